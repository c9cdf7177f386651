import type { Random } from "@wc/engine";
import { InputError, type Place, didYouMean } from "@wc/units";
import { type DataMap, at, getPlace, joinMaps, keepPlaces, own } from "../data.js";
import { type Environment, evaluateNode } from "../expression/evaluate.js";
import { parseExpression } from "../expression/parser.js";
import type { Node } from "../expression/syntax.js";
import { Effort, type Value, type ValueMap } from "../expression/values.js";
import { SPEC_LIMITS } from "../limits.js";
import type { Budget } from "./budget.js";
import { deepMerge, inherit, typeOf } from "./elements.js";
import { dereference, find, namesIn } from "./lookup.js";
import { isBlock, mapEntries, readTag, toPlain } from "./tags.js";

/** What all the scopes of one build share. */
export interface Context {
  random: Random;
  /** Names outside every scope: bindings and registered functions. */
  outer: Environment;
  /** Values that replace the constants and scope keys of these names, and those that were read. */
  overrides: ValueMap;
  overridden: Set<string>;
  /** An element of another file, by its name under the source roots. */
  external?(name: string): Scope | undefined;
  depth: number;
  budget: Budget;
}

/** These are evaluated by the generator, once for each instance or region. */
const DEFERRED = ["_instantiate_", "interactions", "parameters"];
const LOOP = /\{\s*\w+\s+in\s.+\}/;

export function isLoop(key: string): boolean {
  return LOOP.test(key);
}

/**
 * A map or list of a spec, whose entries are evaluated once, when first read. The file and each
 * typed element show their keys to the expressions inside them; any map shows its `constants`.
 */
export class Scope {
  /** Its own entries, over those that it inherits. */
  readonly data: DataMap;
  /** Where lookup goes next: the element that it extends, else the map that holds it. */
  readonly parent: Scope | undefined;
  /** The keys that a reference or an expression has read. */
  readonly read = new Set<string>();
  private readonly values = new Map<string, unknown>();
  private readonly children = new Map<string, Scope | undefined>();
  private readonly busy = new Set<string>();

  constructor(
    readonly written: DataMap,
    readonly holder: Scope | undefined,
    readonly path: readonly string[],
    readonly context: Context,
    /** Whether the generator made it, for an instance or a turn of a loop. */
    readonly isLocal: boolean = holder?.isLocal ?? false,
  ) {
    this.data = written;
    this.parent = holder;
    context.budget.spend("values", Object.keys(written).length);
    const name = this.isElement ? own(written, "extends") : undefined;
    if (name === undefined) return;
    const base = at(this.place("extends"), () => {
      if (typeof name !== "string")
        throw new InputError("extends takes the name of another element.");
      return (holder ?? this).element(
        name,
        typeOf(written) === "template" ? "templates" : undefined,
      );
    });
    context.budget.spend("values", Object.keys(base.data).length);
    this.parent = base;
    this.data = inherit(base.data, written);
  }

  get type(): string | undefined {
    return typeOf(this.data);
  }

  get isElement(): boolean {
    return this.holder === undefined || typeOf(this.written) !== undefined;
  }

  place(key?: string): Place {
    const place = key === undefined ? undefined : getPlace(this.data, key);
    const inherited = place ?? this.holder?.place(this.path.at(-1));
    return { ...inherited, key: [...this.path, key ?? []].flat().join(".") || undefined };
  }

  /** A scope inside this one, with names of its own and a random stream that follows from `path`. */
  inner(path: readonly string[], data: DataMap, constants: DataMap = {}): Scope {
    return new Scope(joinMaps(data, { constants }), this, path, this.context, true);
  }

  /** Every entry, evaluated. */
  all(): unknown {
    if (this.type === "template") return this.data;
    const values = mapEntries(this.data, (_, key) => this.value(key));
    return isBlock(values) && this.type === "scenario"
      ? deepMerge(this.defaults(), values)
      : values;
  }

  value(key: string): unknown {
    if (this.values.has(key)) return this.values.get(key);
    return this.guard(key, "value", () => {
      const value = this.compute(key);
      // References share their parts. Measuring each as it is made keeps a huge one from any reader.
      this.context.budget.measure(value);
      this.values.set(key, value);
      return value;
    });
  }

  /** An entry as plain data that shares nothing, and so may be changed. */
  copyOf(key: string): unknown {
    const { budget } = this.context;
    const value = this.value(key);
    at(this.place(key), () => budget.spend("values", budget.measure(value)));
    return toPlain(value);
  }

  /** The map or list under a key, or the one that a `!ref` there leads to. */
  child(key: string): Scope | undefined {
    if (this.children.has(key)) return this.children.get(key);
    const child = this.guard(key, "child", () => {
      const raw = own(this.data, key);
      const tag = readTag(raw);
      if (tag?.name === "!ref") {
        const target = find(this, tag.text.split("."), key);
        return target?.rest.length === 0 ? target.scope.child(target.key) : undefined;
      }
      const opens = isBlock(raw) || Array.isArray(raw);
      return opens ? new Scope(raw as DataMap, this, [...this.path, key], this.context) : undefined;
    });
    this.children.set(key, child);
    return child;
  }

  /** The names that this map defines. `constants: !ref other` is looked up while they are still being opened. */
  constants(): Scope | undefined {
    const isOpen = Object.hasOwn(this.data, "constants") && !this.busy.has("child constants");
    return isOpen ? this.child("constants") : undefined;
  }

  /** The element of a name: in scope, else under the source roots, else there in `folder`. */
  element(name: string, folder?: string): Scope {
    const { context } = this;
    const target = find(this, name.split("."));
    const found =
      (target?.rest.length === 0 ? target.scope.child(target.key) : undefined) ??
      (folder === undefined ? undefined : context.external?.(`${folder}.${name}`)) ??
      context.external?.(name);
    if (found) return found;
    throw new InputError(`There is nothing named "${name}".${didYouMean(name, namesIn(this))}`);
  }

  /** What the suites around this element give it by default, the innermost last. */
  defaults(): DataMap {
    const { holder } = this;
    if (holder?.type !== "suite") return {};
    const given = holder.value("defaults") ?? {};
    if (!isBlock(given)) throw new InputError("defaults must be a map.", holder.place("defaults"));
    return deepMerge(holder.defaults(), given) as DataMap;
  }

  /** The names that an expression at `key` can use. */
  environment(key?: string): Environment {
    const { outer, overrides, overridden } = this.context;
    return {
      get: (name) => {
        const target = find(this, [name], key);
        if (target) return target.scope.value(target.key) as Value;
        if (!Object.hasOwn(overrides, name)) return outer.get(name);
        overridden.add(name);
        return overrides[name];
      },
      names: () => [...namesIn(this), ...outer.names()],
    };
  }

  evaluate(expression: Node, key?: string): Value {
    const { context } = this;
    const effort = new Effort(context.random.fork(...this.path, key ?? ""));
    const value = evaluateNode(expression, this.environment(key), effort);
    context.budget.spend("work", effort.spent);
    return value;
  }

  private compute(key: string): unknown {
    const { overrides, overridden } = this.context;
    const raw = own(this.data, key);
    const isNamed = this.isElement || this.path.at(-1) === "constants";
    if (isNamed && !this.isLocal && Object.hasOwn(overrides, key)) {
      overridden.add(key);
      return overrides[key];
    }
    if (isLoop(key) || (this.isElement && DEFERRED.includes(key))) return raw;
    const tag = readTag(raw);
    if (tag?.name === "!ev") return this.evaluate(parseExpression(tag.text), key);
    if (tag?.name === "!ref") return dereference(this, tag.text, key);
    if (tag?.name === "!include")
      throw new InputError("An include works only in a spec that is read from a file.");
    return this.child(key)?.all() ?? raw;
  }

  private guard<T>(key: string, task: string, work: () => T): T {
    const { context, busy } = this;
    const refuse = (problem: string): InputError => new InputError(problem, this.place(key));
    if (busy.has(`${task} ${key}`))
      throw refuse(`"${key}" depends on itself, through !ref, !ev or extends.`);
    if (context.depth >= 3 * SPEC_LIMITS.depth) throw refuse("References are chained too deeply.");
    busy.add(`${task} ${key}`);
    context.depth++;
    try {
      return work();
    } catch (error) {
      if (error instanceof RangeError)
        throw refuse("References and expressions are nested too deeply.");
      if (
        !(error instanceof InputError) ||
        error.place.line !== undefined ||
        error.place.key !== undefined
      )
        throw error;
      throw refuse(error.problem);
    } finally {
      busy.delete(`${task} ${key}`);
      context.depth--;
    }
  }
}

/** Evaluates one raw entry of `source` afresh, under `constants` and with its own random stream. */
export function evaluateEntry(
  scope: Scope,
  path: readonly string[],
  source: DataMap,
  key: string,
  constants?: DataMap,
): unknown {
  return scope.inner(path, keepPlaces({ [key]: source[key] }, source), constants).value(key);
}
