import { HIVE_KEYS } from "@wc/emitters";
import { z } from "zod";
import type { CellKeys } from "./scopes.js";

const index = z.int().nonnegative();
const range = z
  .tuple([index, index])
  .refine(([start, end]) => start < end, "a range is [start, end), so its end must be the larger");

/** Which cells to read. Keys combine with AND. A range is [start, end) and overrides its list. */
export const filtersSchema = z.strictObject({
  experiment_id: z.array(z.string()).optional(),
  variant: z.array(index).optional(),
  lineage_seed: z.array(index).optional(),
  generation: z.array(index).optional(),
  agent_id: z.array(z.string()).optional(),
  variant_range: range.optional(),
  lineage_seed_range: range.optional(),
  generation_range: range.optional(),
});

/** Which cells to read, as lists or ranges of their keys. */
export type Filters = z.infer<typeof filtersSchema>;

/** Whether a cell passes the filters of every key that it has. */
export function matchesFilters(cell: Partial<CellKeys>, filters: Filters): boolean {
  return HIVE_KEYS.every((key) => {
    const value = cell[key];
    if (value === undefined) return true;
    const bounds = key !== "experiment_id" && key !== "agent_id" && filters[`${key}_range`];
    if (bounds) return Number(value) >= bounds[0] && Number(value) < bounds[1];
    const wanted: readonly (string | number)[] | undefined = filters[key];
    return wanted?.includes(value) ?? true;
  });
}

/** `base` with each key that `overrides` mentions, as a list or a range, replaced. */
export function overrideFilters(base: Filters, overrides: Filters): Filters {
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  const stem = (key: string): string => key.replace(/_range$/, "");
  const replaced = new Set(given.map(([key]) => stem(key)));
  const kept = Object.entries(base).filter(([key]) => !replaced.has(stem(key)));
  return Object.fromEntries([...kept, ...given]);
}

/** `filters`, narrowed to one group of a scope. */
export function narrowFilters(filters: Filters, keys: Partial<CellKeys>): Filters {
  const exact = Object.entries(keys).map(([key, value]) => [key, [value]]);
  return overrideFilters(filters, Object.fromEntries(exact) as Filters);
}

/** Such as "variant 1, 2; generation 3 to 8". */
export function describeFilters(filters: Filters): string {
  return Object.entries(filters)
    .flatMap(([key, values]) => {
      if (values === undefined) return [];
      if (!key.endsWith("_range")) return `${key} ${values.join(", ")}`;
      return `${key.replace(/_range$/, "")} ${values[0]} to ${Number(values[1]) - 1}`;
    })
    .join("; ");
}
