import { isPlainObject, mapValues, own, putOwn as put } from "@wc/units";
import { isNumberArray } from "./dtype.js";

/** @internal */
export { isPlainObject, mapValues, own, putOwn as put } from "@wc/units";

export type PlainObject = Record<string, unknown>;

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || isNumberArray(value);
}

export function putAt(object: PlainObject, path: readonly string[], value: unknown): void {
  let holder = object;
  for (const key of path.slice(0, -1)) {
    if (!Object.hasOwn(holder, key)) put(holder, key, {});
    holder = holder[key] as PlainObject;
  }
  put(holder, path[path.length - 1], value);
}

/** A deep copy. It is `structuredClone`, without its cost for small values. */
export function copy<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if (isNumberArray(value)) return value.slice() as T;
  if (Array.isArray(value)) return value.map(copy) as T;
  return isPlainObject(value) ? (mapValues(value, copy) as T) : structuredClone(value);
}

/** `over` on top of `under`, nested objects merged key by key. Changes neither. */
export function mergeDeep(under: unknown, over: unknown): unknown {
  if (over === undefined) return under;
  if (!isPlainObject(under) || !isPlainObject(over)) return over;
  const merged = { ...under };
  for (const key of Object.keys(over)) put(merged, key, mergeDeep(own(under, key), over[key]));
  return merged;
}

/** Equality by content. Two closures of one function count as equal. */
export function alike(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a === "function" && typeof b === "function") return String(a) === String(b);
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (isList(a) || isList(b)) {
    if (!isList(a) || !isList(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!alike(a[i], b[i])) return false;
    return true;
  }
  if (a instanceof Map || a instanceof Set)
    return a.constructor === b.constructor && alike([...a], [...(b as Set<unknown>)]);
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => alike(value, own(b as PlainObject, key)))
  );
}

/** A value as an error message quotes it. */
export function show(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (isList(value) && value.length > 6) return `a list of ${value.length}`;
  if (isList(value)) return `[${Array.from(value, show).join(", ")}]`;
  if (isPlainObject(value)) return `{ ${Object.keys(value).slice(0, 6).join(", ")} }`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
