import { checkNonNegative } from "../errors.js";
import type { Readings, State } from "../world/state.js";
import type { BioSystem } from "./system.js";

// Each experiment works on a copy, and leaves the system as it was.

/** How a system took a sudden dose. */
export interface SpikeResult {
  before: Readings;
  after: Readings;
  /** Whether every concentration ended within the tolerance of its value before the spike. */
  recovered: boolean;
  /** The step from which they all stayed there. */
  recoveryStep: number | null;
  maxDeviation: number;
  timeline: State[];
}

/** Where a system ends with and without a reaction. */
export interface DriftResult {
  reaction: string;
  withReaction: Readings;
  withoutReaction: Readings;
  /** Without the reaction, minus with it. */
  drift: Readings;
  maxDrift: number;
  drifted: boolean;
}

/** So that a molecule that was absent can count as recovered. */
const SMALLEST_MARGIN = 1e-9;

/**
 * Lets the system settle for `recoverySteps` (50), adds `amount` of a molecule, and watches it for as
 * long again. It has recovered if every concentration is back within a share `tolerance` (0.1).
 */
export function injectSpike(
  system: BioSystem,
  molecule: string,
  amount: number,
  { recoverySteps = 50, tolerance = 0.1 }: { recoverySteps?: number; tolerance?: number } = {},
): SpikeResult {
  const trial = system.copy();
  const before = trial.step(recoverySteps).copy();
  trial.state.set(molecule, before.get(molecule) + checkNonNegative(amount, "The spike"));
  const timeline = trial.run(recoverySteps);
  const lastAway = timeline.findLastIndex(({ concentrations }) =>
    before.concentrations.some(
      (value, i) =>
        Math.abs(concentrations[i] - value) > Math.max(tolerance * value, SMALLEST_MARGIN),
    ),
  );
  const recovered = lastAway < recoverySteps;
  return {
    before: before.toReadings(),
    after: trial.state.toReadings(),
    recovered,
    recoveryStep: recovered ? lastAway + 1 : null,
    maxDeviation: timeline.reduce(
      (most, state) => Math.max(most, largest(change(before, state))),
      0,
    ),
    timeline,
  };
}

/** Compares `steps` (50) steps with and without a reaction. A difference above `driftThreshold` (0.01) is drift. */
export function removeReactionDrift(
  system: BioSystem,
  reaction: string,
  { steps = 50, driftThreshold = 0.01 }: { steps?: number; driftThreshold?: number } = {},
): DriftResult {
  const removed = system.copy();
  removed.simulator.setRateConstant(reaction, 0);
  const [whole, without] = [system.copy().step(steps), removed.step(steps)];
  const drift = change(whole, without);
  const maxDrift = largest(drift);
  return {
    reaction,
    withReaction: whole.toReadings(),
    withoutReaction: without.toReadings(),
    drift,
    maxDrift,
    drifted: maxDrift > driftThreshold,
  };
}

/** Sets some concentrations, runs for `steps` (50), and gives each one's change from before they were set. */
export function measureInterventionResponse(
  system: BioSystem,
  intervention: Readonly<Readings>,
  { steps = 50 }: { steps?: number } = {},
): Readings {
  const trial = system.copy();
  for (const [molecule, value] of Object.entries(intervention)) trial.state.set(molecule, value);
  return change(system.state, trial.step(steps));
}

function change(from: State, to: State): Readings {
  return Object.fromEntries(
    [...to].map(([key, value], i) => [key, value - from.concentrations[i]]),
  );
}

function largest(changes: Readings): number {
  return Object.values(changes).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}
