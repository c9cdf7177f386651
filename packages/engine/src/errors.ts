import { InputError, didYouMean } from "@wc/units";
import type { Path } from "./path.js";
import { show } from "./plain.js";

/** Where and when a fault arose. */
export interface ErrorSite {
  /** The path of the process or step, joined by "/". */
  process?: string;
  /** The path of the store. */
  path?: Path;
  time?: number;
}

/** The model is put together wrongly: a bad wire, a flow cycle, an undeclared key. */
export class ModelError extends InputError implements ErrorSite {
  override name = "ModelError";
  readonly process?: string;
  readonly path?: Path;
  readonly time?: number;

  constructor(problem: string, { cause, ...site }: ErrorSite & ErrorOptions = {}) {
    super(describe(problem, site), { cause });
    ({ process: this.process, path: this.path, time: this.time } = site);
  }
}

/** A running process broke a rule, or threw; `cause` then holds what it threw. */
export class SimulationError extends Error implements ErrorSite {
  override name = "SimulationError";
  readonly process?: string;
  readonly path?: Path;
  readonly time?: number;

  constructor(problem: string, { cause, ...site }: ErrorSite & ErrorOptions = {}) {
    super(describe(problem, site), cause === undefined ? {} : { cause });
    ({ process: this.process, path: this.path, time: this.time } = site);
  }
}

function describe(problem: string, { process, time }: ErrorSite): string {
  const where = [process, time === undefined ? "" : `at time ${time}`].filter(Boolean).join(", ");
  return where ? `${where}: ${problem}` : problem;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Refuses a key of `given` that is not among `valid`. `what` reads as in `an option of count()`. */
export function checkKeys(
  given: object,
  valid: readonly string[],
  what: string,
  site?: ErrorSite,
): void {
  // A caller whom the compiler does not check may pass the one option's value in place of them all.
  if (typeof (given as unknown) !== "object" || (given as unknown) === null) {
    throw new ModelError(
      `Expected an object in which each key is ${what}, not ${show(given)}.`,
      site,
    );
  }
  for (const key of Object.keys(given)) {
    if (valid.includes(key)) continue;
    throw new ModelError(`"${key}" is not ${what}.${didYouMean(key, valid)}`, site);
  }
}
