import { InputError, didYouMean } from "@wc/units";

/** A run that cannot go on, because a concentration diverged or a rate law gave no valid rate. */
export class KineticsError extends Error {
  override name = "KineticsError";

  constructor(
    message: string,
    readonly place: { time: number; compartment?: string; molecule?: string; reaction?: string },
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Whether a concentration ran away, where other such errors are those of a rate law. */
export function hasDiverged(error: unknown): boolean {
  return error instanceof KineticsError && error.place.molecule !== undefined;
}

/** As in `Unknown molecule: 'Q'`, followed by the nearest valid name. */
export function unknownName(
  kind: string,
  name: string,
  valid: Iterable<string>,
  key?: string,
): InputError {
  const hint = didYouMean(name, valid);
  return new InputError(`Unknown ${kind}: '${name}'${hint && `.${hint}`}`, { key });
}

export function checkNonNegative(value: number, what: string): number {
  return check(value, value >= 0, what, "a finite number of at least 0");
}

export function checkPositive(value: number, what: string): number {
  return check(value, value > 0, what, "a finite number above 0");
}

export function checkCount(value: number, what: string, least = 0): number {
  const valid = Number.isInteger(value) && value >= least;
  return check(value, valid, what, `a whole number of at least ${least}`);
}

function check(value: number, valid: boolean, what: string, wanted: string): number {
  if (valid && Number.isFinite(value)) return value;
  throw new InputError(`${what} must be ${wanted}, not ${String(value)}.`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
