import { Random } from "@wc/engine";
import { InputError } from "@wc/units";
import { environment } from "../expression/evaluate.js";
import type { ValueMap } from "../expression/values.js";
import type { Registry } from "../registry/registry.js";
import { standardRegistry } from "../registry/standard.js";
import { Budget } from "./budget.js";
import { expandTypedKeys } from "./elements.js";
import type { SpecDocument } from "./load.js";
import { type Context, Scope } from "./scope.js";
import { checkSize, isBlock, toPlain, unquote } from "./tags.js";
import { parseYaml } from "./yaml.js";

/** What a spec is evaluated with. */
export interface SpecOptions {
  /** Of every `!ev` draw. By default 0. */
  seed?: number;
  /** Names that the spec may use without defining them. */
  bindings?: ValueMap;
  /** Values that replace the spec's own constants. A dotted key sets that entry of a scenario. */
  overrides?: ValueMap;
  /** The functions that it may name. By default, the standard set. */
  registry?: Registry;
}

export function createContext(
  { seed = 0, bindings = {}, overrides = {} }: SpecOptions,
  registry: Registry,
): Context {
  const outer = environment(bindings, registry.environment());
  return {
    random: new Random(seed).fork("spec"),
    outer,
    overrides,
    overridden: new Set(),
    depth: 0,
    budget: new Budget(),
  };
}

/** The scope of a whole file. */
export function openSpec(
  source: string | SpecDocument,
  context: Context,
  registry: Registry,
): Scope {
  const { data, file } =
    typeof source === "string" ? { data: parseYaml(source), file: undefined } : source;
  if (!isBlock(data)) {
    const found = data === null ? "This one is empty." : "This one is not.";
    throw new InputError(`A spec is a map of keys and values. ${found}`, { file });
  }
  const typed = expandTypedKeys(data, registry.entityTypes()) as typeof data;
  return new Scope(typed, undefined, [], context);
}

/** An evaluated value as plain data, if it is not too large. */
export function finish(value: unknown, scope: Scope): unknown {
  checkSize(
    value,
    scope.holder ? scope.place() : { file: scope.place(Object.keys(scope.data)[0]).file },
  );
  return toPlain(value);
}

/** Resolves typed keys, `extends`, `!ref`, `!ev` and suite defaults. `!_` and lambdas stay as tags. */
export function expandSpec(source: string | SpecDocument, options: SpecOptions = {}): unknown {
  const { registry = standardRegistry() } = options;
  const scope = openSpec(source, createContext(options, registry), registry);
  return finish(scope.all(), scope);
}

/** Expands a spec, and leaves each `!_` as its bare text. */
export function evaluateSpec(source: string | SpecDocument, options?: SpecOptions): unknown {
  return unquote(expandSpec(source, options));
}
