/** An object literal, as JSON and YAML give. Arrays, maps and instances of classes are not. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** An object whose properties go by name, an instance of a class included. Lists are not. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  return !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** Reads a key that a user chose, so that "constructor" finds nothing. */
export function own<T>(
  object: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return object !== undefined && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Writes a key that a user chose, so that "__proto__" stays data. */
export function putOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

/** A new object with the same keys, and `change` applied to each value. */
export function mapValues<From, To, Key extends string = string>(
  object: Readonly<Record<Key, From>>,
  change: (value: From, key: Key) => To,
): Record<Key, To> {
  const changed = {} as Record<Key, To>;
  for (const key of Object.keys(object) as Key[]) putOwn(changed, key, change(object[key], key));
  return changed;
}

/** The keys and indexes that lead to a value. */
export type KeyPath = readonly (string | number)[];

/** A path as messages give it, such as `variants.knockout.genes[2]`. */
export function describePath(path: KeyPath): string {
  return path
    .map((key, i) => (typeof key === "number" ? `[${key}]` : i > 0 ? `.${key}` : key))
    .join("");
}
