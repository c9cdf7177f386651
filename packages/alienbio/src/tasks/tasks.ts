import { InputError } from "@wc/units";
import { checkCount, checkPositive } from "../errors.js";
import {
  type Baseline,
  type HealthRange,
  type Perturbation,
  applyPerturbation,
  detectSymptoms,
} from "../systems/disease.js";
import type { BioSystem } from "../systems/system.js";

/** What an agent is told. It never holds the answer. */
export type Brief = { description: string } & (
  | { kind: "predict"; molecule: string; steps: number }
  | { kind: "diagnose"; candidates: Perturbation[] }
  | { kind: "cure"; ranges: Record<string, HealthRange>; recoverySteps: number }
  | { kind: "custom" }
);

/** How well a task was done. */
export interface TaskResult {
  /** From 0 to 1. */
  score: number;
  /** False if the goal was missed, whatever the score. Then the trial does not pass. */
  solved?: boolean;
  details: Record<string, unknown>;
}

/** A goal and its scoring. Extend it for a task of your own. */
export abstract class Task {
  abstract readonly name: string;
  abstract readonly description: string;
  /** Whether the system is scored as the agent left it. If not, its actions were only experiments. */
  readonly scoresActions: boolean = false;
  /** Whether the agent may let the system run. */
  readonly allowsWaiting: boolean = true;
  /** How much the agent is told of the healthy system, as for `generateDescription`. 0 is nothing. */
  readonly detail: 0 | 1 | 2 | 3 = 2;

  get brief(): Brief {
    return { kind: "custom", description: this.description };
  }

  /** The system that the agent is given. The healthy one is left as it is. */
  setup(healthy: BioSystem): BioSystem {
    return healthy.copy();
  }

  /** `system` is what `setup` gave, with the agent's actions if `scoresActions` is set. */
  abstract score(system: BioSystem, answer?: unknown): TaskResult;
}

/** Forecast a concentration. The score is 1 minus the relative error, and at least 0. */
export class PredictTask extends Task {
  readonly name = "predict";
  readonly description: string;
  /** An agent that could wait would read the answer, not forecast it. */
  override readonly allowsWaiting = false;
  /** Errors are taken relative to this (0.1) when the true value is smaller. */
  readonly tolerance: number;

  constructor(
    readonly molecule: string,
    readonly steps: number,
    { tolerance = 0.1 }: { tolerance?: number } = {},
  ) {
    super();
    checkCount(steps, "The number of steps");
    this.tolerance = checkPositive(tolerance, "The tolerance");
    this.description = `Predict the concentration of ${molecule} after ${steps} steps, if the system is left alone.`;
  }

  override get brief(): Brief {
    return {
      kind: "predict",
      description: this.description,
      molecule: this.molecule,
      steps: this.steps,
    };
  }

  score(system: BioSystem, predicted?: unknown): TaskResult {
    const actual = system.copy().step(this.steps).get(this.molecule);
    if (typeof predicted !== "number" || !Number.isFinite(predicted)) {
      return { score: 0, details: { actual, invalid: "The answer is not a number." } };
    }
    const error = Math.abs(predicted - actual) / Math.max(actual, this.tolerance);
    return { score: Math.max(0, 1 - error), details: { predicted, actual, error } };
  }
}

function fallIll(healthy: BioSystem, disease: Perturbation, steps: number): BioSystem {
  const system = applyPerturbation(healthy.copy(), disease);
  system.step(steps);
  return system;
}

/** Say which of the candidate diseases the system has. The answer is its index. */
export class DiagnoseTask extends Task {
  readonly name = "diagnose";
  readonly description: string;
  /** Without the healthy rates, nobody could say that one has doubled. */
  override readonly detail = 3;
  /** How long the disease has run when the agent arrives: 100 steps by default. */
  readonly onsetSteps: number;

  constructor(
    readonly candidates: readonly Perturbation[],
    readonly answer: number,
    { onsetSteps = 100 }: { onsetSteps?: number } = {},
  ) {
    super();
    this.onsetSteps = checkCount(onsetSteps, "onsetSteps");
    if (candidates[answer] === undefined) {
      throw new InputError(`There is no candidate ${answer} among ${candidates.length}.`);
    }
    const lines = candidates.map(({ reaction, factor }, i) =>
      factor === 0
        ? `${i}: ${reaction} has stopped`
        : `${i}: ${reaction} runs at ${factor} times its rate`,
    );
    this.description = ["The system is ill. Give the number of the cause.", ...lines].join("\n");
  }

  override get brief(): Brief {
    return {
      kind: "diagnose",
      description: this.description,
      candidates: structuredClone([...this.candidates]),
    };
  }

  override setup(healthy: BioSystem): BioSystem {
    return fallIll(healthy, this.candidates[this.answer], this.onsetSteps);
  }

  score(_system: BioSystem, given?: unknown): TaskResult {
    const predicted = typeof given === "number" ? (this.candidates[given]?.name ?? null) : null;
    const actual = this.candidates[this.answer].name;
    const invalid = predicted === null && { invalid: "The answer is not a candidate's number." };
    return { score: Number(given === this.answer), details: { predicted, actual, ...invalid } };
  }
}

/** The course of a disease that is to be cured, in steps. */
export interface CureOptions {
  /** How long the healthy system runs before it falls ill (0). */
  settlingSteps?: number;
  /** How long the disease has run when the agent arrives (100). */
  onsetSteps?: number;
  /** How long after the treatment the system is judged (200). */
  recoverySteps?: number;
}

/** A reaction below this share of its healthy rate constant has been halted. A disease slows one to a tenth. */
const HALTED = 0.1 * (1 - 1e-9);

/**
 * Bring an ill system back to health. The score is the share of concentrations in range. It is solved
 * when all are, unless the agent has halted healthy reactions, which would hold any state in place.
 */
export class CureTask extends Task {
  readonly name = "cure";
  readonly description: string;
  override readonly scoresActions = true;
  readonly settlingSteps: number;
  readonly onsetSteps: number;
  readonly recoverySteps: number;

  constructor(
    readonly baseline: Baseline,
    readonly disease: Perturbation,
    { settlingSteps = 0, onsetSteps = 100, recoverySteps = 200 }: CureOptions = {},
  ) {
    super();
    if (Object.keys(baseline.ranges).length === 0)
      throw new InputError("The baseline has no ranges.");
    this.settlingSteps = checkCount(settlingSteps, "settlingSteps");
    this.onsetSteps = checkCount(onsetSteps, "onsetSteps");
    this.recoverySteps = checkCount(recoverySteps, "recoverySteps");
    this.description = [
      `The system is ill. Treat it so that, ${recoverySteps} steps later, these hold.`,
      ...Object.entries(baseline.ranges).map(
        ([key, { low, high }]) => `${key}: ${low.toPrecision(3)} to ${high.toPrecision(3)}`,
      ),
      ...(baseline.rateConstants
        ? ["Leave no healthy reaction below a tenth of its rate constant."]
        : []),
    ].join("\n");
  }

  override get brief(): Brief {
    const { description, recoverySteps } = this;
    const ranges = structuredClone(this.baseline.ranges);
    return { kind: "cure", description, ranges, recoverySteps };
  }

  override setup(healthy: BioSystem): BioSystem {
    const settled = healthy.copy();
    settled.step(this.settlingSteps);
    return fallIll(settled, this.disease, this.onsetSteps);
  }

  score(system: BioSystem): TaskResult {
    const { ranges, rateConstants = {} } = this.baseline;
    const symptoms = detectSymptoms(system.copy().step(this.recoverySteps), this.baseline);
    const total = Object.keys(ranges).length;
    const halted = Object.keys(rateConstants).filter(
      (name) =>
        name !== this.disease.reaction &&
        system.simulator.rateConstant(name) < HALTED * rateConstants[name],
    );
    return {
      score: 1 - symptoms.length / total,
      solved: symptoms.length === 0 && halted.length === 0,
      details: { symptoms: symptoms.map(({ molecule }) => molecule), halted, total },
    };
  }
}
