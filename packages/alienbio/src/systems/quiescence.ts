import { checkCount } from "../errors.js";
import { AgentInterface } from "../tasks/interface.js";
import type { TaskMeasurements } from "../tasks/operations.js";
import type { BioSystem } from "./system.js";

/** `runUntilQuiet` ran out of steps. */
export class QuiescenceTimeout extends Error {
  override name = "QuiescenceTimeout";

  constructor(
    readonly steps: number,
    readonly lastChange: number,
  ) {
    super(
      `The system was not quiet after ${steps} steps: the last one changed it by ${lastChange}.`,
    );
  }
}

/** What counts as quiet: by default a change of at most 0.01 for 50 steps, within 10,000. */
export interface QuiescenceOptions<Name extends keyof TaskMeasurements> {
  /** What to watch, `all_concentrations` by default. Changes in a map are summed. */
  measure?: Name;
  params?: TaskMeasurements[Name]["params"];
  delta?: number;
  span?: number;
  timeout?: number;
}

/** Steps until a measurement has changed by at most `delta` for `span` steps running. Returns the steps taken. */
export function runUntilQuiet<Name extends keyof TaskMeasurements = "all_concentrations">(
  system: BioSystem,
  { measure, params, delta = 0.01, span = 50, timeout = 10_000 }: QuiescenceOptions<Name> = {},
): number {
  checkCount(span, "span", 1);
  const access = new AgentInterface(system);
  const read = (): number[] => {
    const value = access.measure<keyof TaskMeasurements>(measure ?? "all_concentrations", params);
    return typeof value === "number" ? [value] : Object.values(value);
  };
  let [last, quiet, change] = [read(), 0, NaN];
  for (let step = 1; step <= timeout; step++) {
    system.step();
    const now = read();
    change = now.reduce((sum, value, i) => sum + Math.abs(value - last[i]), 0);
    quiet = change <= delta ? quiet + 1 : 0;
    if (quiet >= span) return step;
    last = now;
  }
  throw new QuiescenceTimeout(timeout, change);
}
