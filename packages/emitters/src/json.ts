/** JSON of a simulation's value. NaN and the infinities, which JSON lacks, become strings. */
export function toJson(value: unknown): string {
  return JSON.stringify(value ?? null, (_, item: unknown) => {
    if (typeof item === "number") return Number.isFinite(item) ? item : String(item);
    if (typeof item === "bigint")
      return Number.isSafeInteger(Number(item)) ? Number(item) : String(item);
    if (item instanceof Map) return Object.fromEntries(item as Map<string, unknown>);
    if (item instanceof Set || ArrayBuffer.isView(item)) return [...(item as Iterable<unknown>)];
    return item;
  });
}
