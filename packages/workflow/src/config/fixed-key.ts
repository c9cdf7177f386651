import { isDeepStrictEqual } from "node:util";
import { z } from "zod";

/**
 * The schema of a key that is known but cannot be changed: a config may leave it out or give
 * `value`, and anything else is refused with `reason`, a sentence that says what to do instead.
 */
export function fixedKey(value: unknown, reason: string): z.ZodOptional<z.ZodUnknown> {
  return z
    .unknown()
    .refine((given) => isDeepStrictEqual(given, value), {
      error: `only ${JSON.stringify(value)} is supported. ${reason}`,
    })
    .optional()
    .meta({ description: reason, const: value });
}
