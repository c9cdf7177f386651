import { InputError, didYouMean, nearestNames } from "@wc/units";
import { z } from "zod";

export type Json = Record<string, unknown>;

const tree = z.record(z.string(), z.unknown());

const parts = {
  processes: tree.optional(),
  steps: tree.optional(),
  flow: tree.optional(),
  topology: tree.optional(),
};

const vivariumCase = z.object({
  ...parts,
  templates: z.record(z.string(), z.strictObject(parts)).default({}),
  initial_state: tree.optional(),
  options: z
    .strictObject({
      emit_step: z.number().optional(),
      global_time_precision: z.int().nullish(),
      initial_global_time: z.number().optional(),
      store_schema: tree.optional(),
    })
    .default({}),
  calls: z
    .array(
      z.strictObject({
        call: z.enum(["update", "run_for"]),
        interval: z.number(),
        force_complete: z.boolean().optional(),
      }),
    )
    .default([]),
});

export type Case = z.infer<typeof vivariumCase>;
export type Parts = Case["templates"][string];

export function readCase(json: unknown): Case {
  // A case may carry notes under any key, but a near miss of a real key is a slip.
  const keys = Object.keys(vivariumCase.shape);
  for (const key of Object.keys(json as object)) {
    if (!keys.includes(key) && nearestNames(key, keys).length > 0) {
      throw new InputError(`This is not a key of a case.${didYouMean(key, keys)}`, { key });
    }
  }
  return check(vivariumCase, json, []);
}

export function check<T>(schema: z.ZodType<T>, value: unknown, at: readonly string[]): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ message, path }] = result.error.issues;
  throw new InputError(`${message}.`, { key: [...at, ...path].join(".") });
}

export function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function mapObject<T>(
  object: Json,
  change: (value: unknown, key: string) => T,
): Record<string, T> {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
}

export function deepMerge(under: unknown, over: unknown): unknown {
  if (!isObject(under) || !isObject(over)) return over === undefined ? under : over;
  return { ...under, ...mapObject(over, (value, key) => deepMerge(under[key], value)) };
}
