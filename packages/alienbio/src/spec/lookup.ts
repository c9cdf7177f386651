import { InputError, didYouMean } from "@wc/units";
import type { DataMap } from "../data.js";
import { checkName } from "../expression/syntax.js";
import { SPEC_LIMITS } from "../limits.js";
import type { Scope } from "./scope.js";
import { isBlock } from "./tags.js";

// Which entry of which scope a name means.

/** An entry of a scope, and the keys still to be followed inside its value. */
interface Target {
  scope: Scope;
  key: string;
  rest: string[];
}

/** The entry that dotted keys lead to from a scope. A key may itself hold dots; the longest wins. */
export function descend(scope: Scope, parts: readonly string[]): Target | undefined {
  for (let length = parts.length; length > 0; length--) {
    const key = parts.slice(0, length).join(".");
    if (!Object.hasOwn(scope.data, key)) continue;
    const rest = parts.slice(length);
    const inner = rest.length > 0 ? scope.child(key) : undefined;
    return (inner && descend(inner, rest)) ?? { scope, key, rest };
  }
  return undefined;
}

/** The nearest entry of a name. The entry at `asking` never finds itself, so `k: !ev k * 2` looks outward. */
export function find(from: Scope, parts: readonly string[], asking?: string): Target | undefined {
  if (parts.length > SPEC_LIMITS.depth)
    throw new InputError(`A name may have ${SPEC_LIMITS.depth} parts.`);
  for (const scope of visibleFrom(from)) {
    const target = scope === from && parts[0] === asking ? undefined : descend(scope, parts);
    if (!target || isWithin(target, from, asking)) continue;
    scope.read.add(parts[0]);
    return target;
  }
  return undefined;
}

/** The value of a `!ref` that is written at `key`. */
export function dereference(from: Scope, name: string, key: string): unknown {
  const parts = name.split(".").map(checkName);
  const target = find(from, parts, key);
  const start = target ? target.scope.value(target.key) : from.environment(key).get(parts[0]);
  if (start === undefined) {
    const other = from.context.external?.(name);
    if (other) return other.all();
    const hint =
      parts[0] === key ? " It cannot refer to itself." : didYouMean(parts[0], namesIn(from));
    throw new InputError(`There is nothing named "${parts[0]}" in scope.${hint}`);
  }
  return (target?.rest ?? parts.slice(1)).reduce((node: unknown, part) => {
    const entries = isBlock(node) || Array.isArray(node) ? (node as DataMap) : {};
    if (Object.hasOwn(entries, part)) return entries[part];
    throw new InputError(
      `${name}: there is no key "${part}".${didYouMean(part, Object.keys(entries))}`,
    );
  }, start);
}

/** The names in scope, for suggestions. */
export function namesIn(scope: Scope): string[] {
  return [...visibleFrom(scope)]
    .flatMap(({ data }) => Object.keys(data))
    .filter((name) => !name.startsWith("_"));
}

/** Whether the entry at `key` of `scope` is the target, or lies inside it. */
function isWithin(target: Target, scope: Scope | undefined, key: string | undefined): boolean {
  if (!scope || key === undefined) return false;
  const isTarget = target.scope === scope && target.key === key;
  return isTarget || isWithin(target, scope.holder, scope.path.at(-1));
}

/** The maps whose keys are in scope, the nearest first. */
function* visibleFrom(scope: Scope): Generator<Scope> {
  const { holder, parent } = scope;
  const constants = scope.constants();
  if (constants) yield constants;
  if (scope.isElement) yield scope;
  if (scope.type === "scenario") yield* defaultsOf(holder);
  if (parent) yield* visibleFrom(parent);
  if (holder?.type === "suite" && parent !== holder) yield* visibleFrom(holder);
}

/** A suite's defaults are its scenarios' own keys, so their expressions can name them. */
function* defaultsOf(suite: Scope | undefined): Generator<Scope> {
  if (suite?.type !== "suite") return;
  const defaults = suite.child("defaults");
  for (const scope of [defaults?.child("constants"), defaults]) if (scope) yield scope;
  yield* defaultsOf(suite.holder);
}
