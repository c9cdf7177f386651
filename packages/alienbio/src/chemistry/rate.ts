import { z } from "zod";

const amount = z.number().min(0, "This cannot be negative.");
const positive = z.number().positive("This must be above 0.");

export const rateLawSchema = z.discriminatedUnion("law", [
  z.strictObject({ law: z.literal("constant"), flux: amount }),
  z.strictObject({ law: z.literal("mass_action"), k: amount }),
  z.strictObject({
    law: z.literal("michaelis_menten"),
    vmax: amount,
    km: positive,
    substrate: z.string(),
  }),
  z.strictObject({
    law: z.literal("hill"),
    vmax: amount,
    km: positive,
    n: positive,
    substrate: z.string(),
  }),
  z.strictObject({
    law: z.literal("formula"),
    formula: z.string(),
    bindings: z.record(z.string(), z.union([z.number(), z.string()])).optional(),
  }),
]);

/** A rate law as plain data, which can be saved. */
export type RateLaw =
  | { law: "constant"; flux: number }
  | { law: "mass_action"; k: number }
  | { law: "michaelis_menten"; vmax: number; km: number; substrate: string }
  | { law: "hill"; vmax: number; km: number; n: number; substrate: string }
  | {
      law: "formula";
      formula: string;
      /** Names in the formula that stand for a number, or for a molecule of another name. */
      bindings?: Record<string, number | string>;
    };

/** What a rate function sees of the compartment where its reaction runs. */
export interface Concentrations {
  get(molecule: string): number;
}

/** Gives a reaction's flux in one compartment. It is slower than a formula, and cannot be saved. */
export type RateFunction = (concentrations: Concentrations) => number;

/**
 * How fast a reaction runs. Text is a formula over concentrations, such as `"2 * S / (0.5 + S)"`.
 * A bare number is a fixed flux to the reference simulator and a mass-action constant to the others.
 */
export type Rate = number | string | RateLaw | RateFunction;

const CONSTANTS = { constant: "flux", mass_action: "k", michaelis_menten: "vmax", hill: "vmax" };

/** The factor that scales a rate: k, vmax or the flux. For a formula or a function it is 1. */
export function rateConstant(rate: Rate): number {
  if (typeof rate === "number") return rate;
  if (typeof rate !== "object" || rate.law === "formula") return 1;
  return (rate as Record<string, unknown>)[CONSTANTS[rate.law]] as number;
}

/** The rate with that factor replaced. A formula or a function has none, and is as it was. */
export function withRateConstant(rate: Rate, constant: number): Rate {
  if (typeof rate === "number") return constant;
  if (typeof rate !== "object" || rate.law === "formula") return rate;
  return { ...rate, [CONSTANTS[rate.law]]: constant };
}
