import { isRecord } from "@wc/units";
import { type JsonObject, canonicalJson } from "../json.js";

/** Lists that inheritance unites, where every other list is replaced. */
const MERGED_LISTS = [
  "save_times",
  "add_processes",
  "exclude_processes",
  "processes",
  "engine_process_reports",
  "initial_state_overrides",
] as const;

/** Lays `over` on `base`, changing neither. Objects merge deeply and other values replace. */
export function mergeObjects(base: JsonObject, over: JsonObject): JsonObject {
  const merged = { ...base };
  for (const [key, value] of Object.entries(over)) {
    const beneath = merged[key];
    merged[key] = isRecord(beneath) && isRecord(value) ? mergeObjects(beneath, value) : value;
  }
  return merged;
}

/** Like `mergeObjects`, but the six merged lists are united, without repeats, and sorted. */
export function mergeConfigs(base: JsonObject, over: JsonObject): JsonObject {
  const merged = mergeObjects(base, over);
  for (const key of MERGED_LISTS) {
    const lists = [base[key] ?? [], over[key]];
    if (!lists.every(Array.isArray)) continue;
    const distinct = new Map(lists.flat().map((item: unknown) => [canonicalJson(item), item]));
    merged[key] = [...distinct.values()].sort(compareItems);
  }
  return merged;
}

/** Numbers by size, text by code unit, and paths key by key. */
function compareItems(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let i = 0; i < Math.min(a.length, b.length); i++) {
      const order = compareItems(a[i], b[i]);
      if (order !== 0) return order;
    }
    return a.length - b.length;
  }
  const [x, y] = [a, b].map((item) => (typeof item === "string" ? item : canonicalJson(item)));
  return x < y ? -1 : Number(x > y);
}
