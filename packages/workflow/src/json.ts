import { createHash } from "node:crypto";
import { type KeyPath, isRecord } from "@wc/units";

export type { KeyPath } from "@wc/units";
/** @internal */
export { describePath } from "@wc/units";

/** A parsed JSON object. */
export type JsonObject = Record<string, unknown>;

/** The path of a key as errors spell it, such as `view[0].root` or `founders.1`. */
export function parseKey(key: string): KeyPath {
  return key.split(/[.[\]]+/).flatMap((name) => (/^\d+$/.test(name) ? Number(name) : name || []));
}

export function valueAt(root: unknown, path: KeyPath): unknown {
  let value = root;
  for (const key of path) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as JsonObject)[key];
  }
  return value;
}

/** A copy of `object` without some keys, each of which may be a dotted path. */
export function without(object: JsonObject, keys: readonly string[]): JsonObject {
  const copy = structuredClone(object);
  for (const path of keys.map((key) => key.split("."))) {
    const parent = valueAt(copy, path.slice(0, -1));
    if (isRecord(parent)) Reflect.deleteProperty(parent, path[path.length - 1]);
  }
  return copy;
}

/** JSON with sorted keys, so that equal values give equal text. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) =>
    isRecord(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item,
  );
}

/** 128 bits of SHA-256, in hexadecimal. */
export function hashOf(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex").slice(0, 32);
}

export function hashJson(...values: unknown[]): string {
  return hashOf(canonicalJson(values));
}

export function toJsonFile(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
