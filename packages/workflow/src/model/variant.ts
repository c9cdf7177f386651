import type { z } from "zod";
import type { CellName } from "./model.js";

/**
 * A named change to a model. `O` is one of the parameter sets that a config lists under the
 * variant's name. A hook that is handed parameters has its own copy: it may change them in place,
 * or return others.
 */
export interface Variant<P = unknown, C = unknown, O = unknown> {
  /** Every parameter set is checked against this before anything runs. */
  options?: z.ZodType<O>;
  /** Throws an `InputError` for a set that the fit rules out. It is called before anything runs. */
  check?(parameters: P, options: O): void;
  /** Names a parameter set in logs and tables, in a word or two. */
  label?(options: O): string;
  /** Replaces keys of the model's config, such as `condition`, for this variant's cells. */
  configure?(options: O, config: C): Partial<C>;
  /** Changes the fitted parameters, once for the variant. */
  apply?(parameters: P, options: O, config: C): Changed<P>;
  /** Changes the result of `apply` for one cell, as when a gene is induced in some generation. */
  applyToCell?(parameters: P, options: O, cell: CellName, config: C): Changed<P>;
}

/** @inline */
type Changed<P> = P | void | Promise<P | void>; // eslint-disable-line @typescript-eslint/no-invalid-void-type -- a hook need not return

/** Infers the type of a variant's options from their schema. */
export function defineVariant<P, C, O>(variant: Variant<P, C, O>): Variant<P, C, O> {
  return variant;
}
