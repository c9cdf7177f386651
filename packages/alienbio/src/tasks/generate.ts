import { Random, type Seed } from "@wc/engine";
import { InputError } from "@wc/units";
import { KineticsError, checkCount } from "../errors.js";
import { type Perturbation, measureBaseline } from "../systems/disease.js";
import type { BioSystem } from "../systems/system.js";
import { CureTask, DiagnoseTask, PredictTask } from "./tasks.js";

/** How hard a generated task is, and which one is drawn. */
export interface TaskOptions {
  /** 1 is the easiest. */
  difficulty?: number;
  seed?: Seed;
}

const SETTLING_STEPS = 500;

/**
 * Asks for a molecule 10 × difficulty steps ahead. It is one for which repeating the present value
 * scores under 0.5 if there is one, and else the one for which that scores least.
 */
export function generatePredictTask(
  system: BioSystem,
  { difficulty = 1, seed = 0 }: TaskOptions = {},
): PredictTask {
  const steps = 10 * checkCount(difficulty, "The difficulty", 1);
  const now = system.state.concentrations;
  const changes = [...system.copy().step(steps)]
    .map(([key, value], i) => ({ key, error: Math.abs(value - now[i]) / Math.max(value, 0.1) }))
    .sort((a, b) => b.error - a.error);
  if (!(changes[0]?.error > 0.01)) {
    throw new InputError(
      `Nothing changes by 1% in ${steps} steps, so measuring would give the answer. Disturb the system first.`,
    );
  }
  const hard = changes.filter(({ error }, i) => error > 0.5 || i === 0);
  return new PredictTask(hard[new Random(seed).fork("predict").integer(hard.length)].key, steps);
}

/**
 * Offers 2 × difficulty candidates, or the whole pool if that is smaller. A disease is left out of
 * the pool if no measurement could tell it from health or from another candidate.
 */
export function generateDiagnosisTask(
  system: BioSystem,
  perturbations: readonly Perturbation[],
  { difficulty = 1, seed = 0 }: TaskOptions = {},
): DiagnoseTask {
  const wanted = 2 * checkCount(difficulty, "The difficulty", 1);
  const random = new Random(seed).fork("diagnose");
  const healthy = system.copy();
  healthy.step(new DiagnoseTask(perturbations, 0).onsetSteps);
  const seen = [signs(healthy)];
  const candidates: Perturbation[] = [];
  for (const disease of random.shuffle([...perturbations])) {
    const shown = survived(() => signs(new DiagnoseTask([disease], 0).setup(system)));
    if (
      !shown ||
      seen.some((other) => other.every((value, i) => Math.abs(value - shown[i]) < 1e-6))
    )
      continue;
    seen.push(shown);
    if (candidates.push(disease) === wanted) break;
  }
  if (candidates.length < 2) {
    throw new InputError("A diagnosis needs two perturbations whose effects can be told apart.");
  }
  return new DiagnoseTask(candidates, random.integer(candidates.length));
}

/**
 * Picks a disease that does not heal by itself: one that leaves most concentrations out of range if
 * there is one, else the gravest. The system falls ill once it has settled, and is itself left as it is.
 * Difficulty lengthens the time for which the cure must hold.
 */
export function generateCureTask(
  system: BioSystem,
  perturbations: readonly Perturbation[],
  { difficulty = 1, seed = 0 }: TaskOptions = {},
): CureTask {
  const recoverySteps = 200 * checkCount(difficulty, "The difficulty", 1);
  const settled = system.copy();
  const baseline = measureBaseline(settled, { steps: SETTLING_STEPS });
  let gravest = { task: undefined as CureTask | undefined, untreated: 1 };
  for (const disease of new Random(seed).fork("cure").shuffle([...perturbations])) {
    const task = new CureTask(baseline, disease, { recoverySteps });
    const untreated = survived(() => task.score(task.setup(settled)).score) ?? 1;
    if (untreated < gravest.untreated) gravest = { task, untreated };
    if (untreated < 0.5) break;
  }
  if (!gravest.task) throw new InputError("None of these perturbations makes the system ill.");
  if (gravest.task.score(settled).score < 1) {
    throw new InputError("The healthy system leaves its own ranges. Run it to equilibrium first.");
  }
  const { disease } = gravest.task;
  return new CureTask(baseline, disease, { settlingSteps: SETTLING_STEPS, recoverySteps });
}

/** Everything that an agent can measure. */
function signs({ state, simulator, chemistry }: BioSystem): number[] {
  return [
    ...state.concentrations,
    ...chemistry.reactionNames.list.map((name) => simulator.flux(name, state)),
  ];
}

/** A disease under which the system diverges makes no task. */
function survived<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    if (error instanceof KineticsError) return undefined;
    throw error;
  }
}
