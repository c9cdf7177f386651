import { InputError, type Place } from "@wc/units";

/** An input error with what it did not know of its place added. Other errors pass unchanged. */
export function placeError(error: unknown, place: Place): unknown {
  if (!(error instanceof InputError)) return error;
  const known = Object.entries(error.place).filter(([, value]) => value !== undefined);
  const { problem, cause } = error;
  return new InputError(problem, { ...place, ...Object.fromEntries(known), cause });
}

export function placed<Result>(place: Place, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw placeError(error, place);
  }
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** A number as model files spell it, `INF` and `-inf` included. NaN for anything else. */
export function numberIn(text: string): number {
  const trimmed = text.trim();
  if (NUMBER.test(trimmed)) return Number(trimmed);
  if (/^[-+]?\.?inf(inity)?$/i.test(trimmed)) return trimmed[0] === "-" ? -Infinity : Infinity;
  return NaN;
}
