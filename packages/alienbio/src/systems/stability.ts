import { InputError } from "@wc/units";
import { checkCount, hasDiverged } from "../errors.js";
import type { Readings, State } from "../world/state.js";
import type { BioSystem } from "./system.js";

/** What counts as stable. */
export interface StabilityOptions {
  /** How many of the last states to look at. */
  window?: number;
  /** The variance that a stable molecule stays below. */
  threshold?: number;
}

/** How much a timeline still varies at its end. `unstable` lists what varies too much. */
export interface Stability {
  stable: boolean;
  variance: Readings;
  maxVariance: number;
  unstable: string[];
  stepsRun: number;
}

/** The concentration at which a molecule should stay. */
export interface HomeostasisTarget {
  molecule: string;
  target: number;
  /** The share of the target by which it may be missed, 0.1 by default. */
  tolerance?: number;
}

/** Each concentration's population variance over the last `window` states. */
export function computeVariance(timeline: readonly State[], window: number): Readings {
  if (timeline.length < checkCount(window, "The window", 1)) {
    throw new InputError(`A window of ${window} needs as many states, not ${timeline.length}.`);
  }
  const states = timeline.slice(-window);
  const mean = (of: (state: State) => number): number =>
    states.reduce((sum, state) => sum + of(state), 0) / window;
  return Object.fromEntries(
    [...states[0]].map(([key], i) => {
      const centre = mean(({ concentrations }) => concentrations[i]);
      return [key, mean(({ concentrations }) => (concentrations[i] - centre) ** 2)];
    }),
  );
}

/** Whether every concentration's variance over the last 100 states is below 1e-4, or as `options` say. */
export function checkStability(
  timeline: readonly State[],
  { window = 100, threshold = 1e-4 }: StabilityOptions = {},
): Stability {
  const variance = computeVariance(timeline, window);
  const unstable = Object.keys(variance).filter((key) => !(variance[key] < threshold));
  const maxVariance = Object.values(variance).reduce((a, b) => Math.max(a, b), 0);
  return {
    stable: unstable.length === 0,
    variance,
    maxVariance,
    unstable,
    stepsRun: timeline.length - 1,
  };
}

/** Runs the system until it is stable, checking every `checkInterval` (100) steps, or for `maxSteps` (10,000). */
export function runToEquilibrium(
  system: BioSystem,
  options: StabilityOptions & { maxSteps?: number; checkInterval?: number } = {},
): { timeline: State[]; stability: Stability } {
  const { maxSteps = 10_000, checkInterval = 100, window = 100 } = options;
  checkCount(checkInterval, "checkInterval", 1);
  checkCount(maxSteps, "maxSteps", window - 1);
  const timeline = [system.state.copy()];
  for (;;) {
    const left = maxSteps + 1 - timeline.length;
    for (const state of system.run(Math.min(checkInterval, left)).slice(1)) timeline.push(state);
    if (timeline.length < window) continue;
    const stability = checkStability(timeline, options);
    if (stability.stable || left <= checkInterval) return { timeline, stability };
  }
}

/**
 * The reactions without which an unstable system would vary less, with their rate constants, the
 * worst first, each tried for `steps` (1,000). The system itself is left as it is.
 */
export function findUnstableRates(
  system: BioSystem,
  { steps = 1000, window = 100, threshold = 1e-4 }: StabilityOptions & { steps?: number } = {},
): Record<string, number> {
  checkCount(steps, "The number of steps", window - 1);
  const unrest = (without?: string): number => {
    const trial = system.copy();
    if (without !== undefined) trial.simulator.setRateConstant(without, 0);
    try {
      trial.step(steps - window + 1);
      return checkStability(trial.run(window - 1), { window }).maxVariance;
    } catch (error) {
      if (hasDiverged(error)) return Infinity;
      throw error;
    }
  };
  const whole = unrest();
  if (whole < threshold) return {};
  return Object.fromEntries(
    system.chemistry.reactionNames.list
      .map((reaction) => ({ reaction, variance: unrest(reaction) }))
      // A change of under 1% is a side effect, not a cause.
      .filter(({ variance }) => variance < 0.99 * whole)
      .sort((a, b) => a.variance - b.variance)
      .map(({ reaction }) => [reaction, system.simulator.rateConstant(reaction)]),
  );
}

/** Whether each molecule lies within target × (1 ± tolerance). */
export function checkHomeostasis(
  state: State,
  targets: readonly HomeostasisTarget[],
): Record<string, boolean> {
  return Object.fromEntries(
    targets.map(({ molecule, target, tolerance = 0.1 }) => {
      const value = state.get(molecule);
      return [molecule, value >= target * (1 - tolerance) && value <= target * (1 + tolerance)];
    }),
  );
}
