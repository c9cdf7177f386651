import { InputError, didYouMean, nearestNames } from "@wc/units";
import {
  type DataMap,
  at,
  checkVersion,
  isMap,
  joinMaps,
  keepPlaces,
  omit,
  own,
  setPlace,
} from "../data.js";
import { parseExpression } from "../expression/parser.js";
import { checkName, freeNames } from "../expression/syntax.js";
import { Callable } from "../expression/values.js";
import { GENERATOR_KEYS, generate } from "../generator/generate.js";
import type { Registry } from "../registry/registry.js";
import { standardRegistry } from "../registry/standard.js";
import { deepMerge, typeOf } from "../spec/elements.js";
import { type SpecOptions, createContext, finish, openSpec } from "../spec/expand.js";
import { type SpecDocument, nameOf } from "../spec/load.js";
import type { Scope } from "../spec/scope.js";
import { isBlock, readTag } from "../spec/tags.js";
import { Scenario } from "./scenario.js";
import { scenarioSchema } from "./schema.js";

const KEYS = [...Object.keys(scenarioSchema.shape), ...GENERATOR_KEYS];
const NOT_INHERITED = ["_type", "name", "description", "constants", "modules"];
const RUNNABLE = ["scenario", "generator", "experiment", "suite"];

export class SeveralTargets extends InputError {}

export function severalTargets(scope: Scope, names: readonly string[]): SeveralTargets {
  const problem = `There are several things to run here: ${names.join(", ")}. Add one to the name, after a dot.`;
  return new SeveralTargets(problem, { file: scope.place(names[0]).file });
}

/** The scope itself, or the one runnable element of a file that holds nothing else to run. */
export function soleElement(scope: Scope): Scope {
  if (scope.type !== undefined && scope.type !== "scope") return scope;
  const names = Object.keys(scope.data).filter((key) =>
    RUNNABLE.includes(typeOf(scope.data[key]) ?? ""),
  );
  if (names.length > 1) throw severalTargets(scope, names);
  return (names.length === 1 && scope.child(names[0])) || scope;
}

/** What a scenario is built with. */
export interface BuildOptions extends SpecOptions {
  /** Picks one of a spec's several scenarios. */
  name?: string;
}

/** A scenario from YAML text or a loaded spec, ready to run. */
export function buildScenario(source: string | SpecDocument, options: BuildOptions = {}): Scenario {
  return new Scenario(buildSpec(source, options), options);
}

/** The same scenario as plain data, evaluated and generated. */
export function buildSpec(source: string | SpecDocument, options: BuildOptions = {}): DataMap {
  const { registry = standardRegistry(), name, seed = 0 } = options;
  const root = openSpec(source, createContext(options, registry), registry);
  return scenarioData(soleElement(name === undefined ? root : root.element(name)), seed, registry);
}

/** Evaluates and generates a scenario, as data that needs nothing outside itself. */
export function scenarioData(scope: Scope, seed: number, registry: Registry): DataMap {
  if (scope.type !== undefined && !["scenario", "generator", "scope"].includes(scope.type)) {
    throw new InputError(
      `This is of the type ${scope.type}, and a scenario is needed here.`,
      scope.place(),
    );
  }
  checkVersion(scope.data);
  let spec = gather(scope);
  const { overrides, overridden } = scope.context;
  for (const [name, value] of Object.entries(overrides)) {
    const path = name.split(".").map(checkName);
    if (overridden.has(name) || !KEYS.includes(path[0])) continue;
    // Below these, the rest of the name is one key, dots and all.
    const keys = ["initial_state", "globals"].includes(path[0])
      ? [path[0], path.slice(1).join(".")]
      : path;
    spec = deepMerge(
      spec,
      keys.reduceRight((inner: unknown, key) => ({ [key]: inner }), value),
    ) as DataMap;
    overridden.add(name);
  }
  const generated = generate(spec, scope, registry);
  const constants = capture(generated, scope);
  const stray = Object.keys(scope.written).find(
    (key) =>
      !KEYS.includes(key) && key !== "extends" && !scope.read.has(key) && !isNested(scope, key),
  );
  if (stray !== undefined) {
    const hint =
      didYouMean(stray, KEYS) || " Nothing refers to it. Put values of your own under constants.";
    throw new InputError(`Unknown key "${stray}".${hint}`, scope.place(stray));
  }
  checkDefaults(scope);
  const unused = Object.keys(overrides).find((name) => !overridden.has(name));
  if (unused !== undefined) {
    const hint = didYouMean(unused, scope.environment().names());
    throw new InputError(
      `"${unused}" is neither a constant that the scenario uses nor one of its keys.${hint}`,
    );
  }
  const title = scope.path.at(-1) ?? fileTitle(scope);
  const name = generated.name === undefined && title !== undefined ? { name: title } : {};
  const added = {
    ...(Object.keys(constants).length > 0 && { constants }),
    ...("_ground_truth_" in generated && { _seed: generated._seed ?? seed }),
  };
  return finish(
    joinMaps(name, omit(generated, ["_type", "constants", "modules"]), added),
    scope,
  ) as DataMap;
}

/** The name of the file that a scope fills, if it came from one. */
function fileTitle(scope: Scope): string | undefined {
  const { file } = scope.place(Object.keys(scope.written)[0]);
  return file === undefined ? undefined : nameOf(file);
}

/** Another scenario of the suite may be the one that refers to a default, so only a near miss is an error. */
function checkDefaults({ holder: suite }: Scope): void {
  if (suite?.type !== "suite") return;
  const defaults = suite.child("defaults");
  for (const key of Object.keys(defaults?.data ?? {})) {
    const [near] = KEYS.includes(key) || defaults?.read.has(key) ? [] : nearestNames(key, KEYS, 1);
    if (near)
      throw new InputError(
        `Unknown key "${key}". Did you mean "${near}"? Put values of your own under constants.`,
        defaults?.place(key),
      );
  }
  checkDefaults(suite);
}

/** A template or another element that a plain file keeps beside its scenario's keys. */
function isNested(scope: Scope, key: string): boolean {
  return typeOf(scope.data[key]) !== undefined;
}

/** The scenario's keys: its own, its suites' defaults, and what the scopes around it define. */
function gather(scope: Scope): DataMap {
  const pick = (from: Scope, keys: string[]): DataMap =>
    keepPlaces(
      Object.fromEntries(
        keys
          .filter((key) => key in from.data && !isNested(from, key))
          .map((key) => [key, from.value(key)]),
      ),
      from.data,
    );
  const written = Object.keys(scope.data).filter((key) => KEYS.includes(key));
  const spec = deepMerge(scope.defaults(), pick(scope, written)) as DataMap;
  for (let outer = scope.parent; outer; outer = outer.parent) {
    if (!outer.isElement) continue;
    const missing = KEYS.filter(
      (key) => !(key in spec) && !(key in scope.data) && !NOT_INHERITED.includes(key),
    );
    const inherited = joinMaps(
      outer.type === "scenario"
        ? omit(
            outer.defaults(),
            KEYS.filter((key) => !missing.includes(key)),
          )
        : {},
      pick(outer, missing),
    );
    keepPlaces(Object.assign(spec, inherited), inherited);
  }
  // A default that is no key of a scenario is a constant, if anything refers to it.
  const extra = Object.keys(spec).filter((key) => !KEYS.includes(key));
  return omit(spec, extra);
}

/** The values that the scenario's deferred expressions will need from the scopes around them. */
function capture(spec: DataMap, scope: Scope): DataMap {
  const constants: DataMap = {};
  const known = scope.environment();
  const visit = (node: unknown, isExpression: boolean): void => {
    const text =
      node instanceof Callable
        ? node.source
        : isExpression && typeof node === "string"
          ? node
          : readTag(node)?.text;
    if (text === undefined) {
      if (!Array.isArray(node) && !isMap(node)) return;
      for (const [key, child] of Object.entries(node)) {
        visit(
          child,
          ["rate", "assert", "terminate", "cost_formula", "value", "scoring", "changes"].includes(
            key,
          ) ||
            (isExpression && isMap(node) && !("law" in node)),
        );
      }
      return;
    }
    for (const name of namesIn(text)) {
      if (Object.hasOwn(constants, name)) continue;
      const isOwn = isBlock(spec.constants) && own(spec.constants, name) !== undefined;
      const value =
        KEYS.includes(name) && !isOwn ? undefined : at(scope.place(), () => known.get(name));
      if (
        value === undefined ||
        typeOf(value) !== undefined ||
        (value instanceof Callable && value.source === name)
      )
        continue;
      constants[name] = value;
      setPlace(constants, name, scope.place());
      visit(value, false);
    }
  };
  visit(omit(spec, ["constants", "_ground_truth_", "script"]), false);
  return constants;
}

/** A fault in the text is reported, with its place, when the scenario is compiled. */
function namesIn(text: string): Set<string> {
  try {
    return freeNames(parseExpression(text));
  } catch (error) {
    if (error instanceof InputError) return new Set();
    throw error;
  }
}
