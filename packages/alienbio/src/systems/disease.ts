import { Random, type Seed } from "@wc/engine";
import { InputError } from "@wc/units";
import { mapValues, own } from "../data.js";
import { unknownName } from "../errors.js";
import { type Readings, State } from "../world/state.js";
import type { BioSystem } from "./system.js";

/** Both ends count as healthy. */
export interface HealthRange {
  low: number;
  high: number;
}

/** A healthy system's steady state, and the range around each concentration. */
export interface Baseline {
  steadyState: Readings;
  ranges: Record<string, HealthRange>;
  /** By reaction. With these, a cure is told from a system that has been brought to a halt. */
  rateConstants?: Record<string, number>;
}

/** A concentration outside its healthy range. */
export interface Symptom {
  molecule: string;
  value: number;
  range: HealthRange;
  /** The distance outside the range. */
  deviation: number;
}

/** A disease: one reaction's rate is multiplied by `factor`, which is 0 for a removal. */
export interface Perturbation {
  name: string;
  kind: "rate_change" | "reaction_removal";
  reaction: string;
  factor: number;
}

const KINDS = ["rate_change", "reaction_removal"] as const;
const FACTORS = [0.1, 0.5, 2, 5];

/**
 * Runs the system for `steps` (500) to its steady state, where it stays.
 * Healthy is within 20% of each value, or
 * within 0.1 if that is wider. An empty compartment among others says nothing of health, and is
 * left out.
 */
export function measureBaseline(
  system: BioSystem,
  { steps = 500 }: { steps?: number } = {},
): Baseline {
  const state = system.step(steps);
  const counted = Array.from(
    state.volumes,
    (_, id) => state.numCompartments === 1 || state.row(id).some(Boolean),
  );
  const steadyState = Object.fromEntries(
    [...state].filter((_, index) => counted[Math.floor(index / state.numMolecules)]),
  );
  const ranges = mapValues(steadyState, (value) => {
    const margin = Math.max(0.2 * value, 0.1);
    return { low: Math.max(0, value - margin), high: value + margin };
  });
  const rateConstants = mapValues(Object.fromEntries(system.chemistry.reactions), (_, name) =>
    system.simulator.rateConstant(name),
  );
  return { steadyState, ranges, rateConstants };
}

/** Every concentration that is outside its healthy range. */
export function detectSymptoms(now: State | Readings, { ranges }: Baseline): Symptom[] {
  return Object.entries(ranges).flatMap(([molecule, range]) => {
    const value = now instanceof State ? now.get(molecule) : own(now, molecule);
    if (value === undefined) throw new InputError(`There is no reading of ${molecule} to judge.`);
    const deviation = Math.max(range.low - value, value - range.high);
    return deviation <= 0 ? [] : { molecule, value, range, deviation };
  });
}

/** Whether every concentration is within its healthy range. */
export function isHealthy(now: State | Readings, baseline: Baseline): boolean {
  return detectSymptoms(now, baseline).length === 0;
}

/** The disease that multiplies a reaction's rate by a factor. With 0, it is a removal. */
export function perturbation(reaction: string, factor: number): Perturbation {
  return factor === 0
    ? { name: `${reaction}_removed`, kind: "reaction_removal", reaction, factor }
    : { name: `${reaction}_rate_x${factor}`, kind: "rate_change", reaction, factor };
}

/** Changes this system's rates, and no other's. */
export function applyPerturbation(
  system: BioSystem,
  { reaction, factor }: Perturbation,
): BioSystem {
  system.simulator.scaleRate(reaction, factor);
  return system;
}

/** One perturbation for each reaction: its removal, or a factor of 0.1, 0.5, 2 or 5. */
export function generatePerturbations(
  system: BioSystem,
  { seed = 0, kinds = KINDS }: { seed?: Seed; kinds?: readonly Perturbation["kind"][] } = {},
): Perturbation[] {
  const stray = kinds.find((kind) => !KINDS.includes(kind));
  if (stray !== undefined) throw unknownName("kind of perturbation", stray, KINDS);
  if (kinds.length === 0) throw new InputError("Allow at least one kind of perturbation.");
  const random = new Random(seed).fork("perturbations");
  return system.chemistry.reactionNames.list.map((reaction) => {
    const removed = kinds[random.integer(kinds.length)] === "reaction_removal";
    return perturbation(reaction, removed ? 0 : FACTORS[random.integer(FACTORS.length)]);
  });
}
