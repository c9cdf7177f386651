import type { Emitter } from "@wc/engine";
import { InputError } from "@wc/units";
import { type Intervention, InterventionSchedule } from "../cell/interventions.js";
import type { FittedParameters } from "../parameters.js";
import { type CentralStep, centralSteps } from "./central-metabolism.js";
import { LiveLineage, MAX_DURATION, SAMPLE_STEP } from "./lineage.js";
import { environmentIn } from "./media.js";
import { Trace } from "./trace.js";

/** Each keeps its own copy of some parameters, and all are checked again at every new one. */
const MAX_CHANGES = 200;

/** An intervention, a new medium, or both. Its time is a whole number of seconds. */
export type LiveChange = Intervention & { medium?: string };

/** All that decides an experiment's outcome, beside the fitted parameters. */
export interface LiveSetup {
  seed: number;
  /** `basal` by default. */
  condition?: string;
  changes?: readonly LiveChange[];
}

/** The lineage that is changed, or its untouched copy. */
export type LineageRole = "cell" | "twin";

/** How an experiment is recorded. */
export interface LiveOptions {
  /** Called for each cell that is born. The twin's rows begin at the first change. */
  emitterFor?: (role: LineageRole, agentId: string) => Emitter;
}

/**
 * A lineage that can be changed while it grows. At the first change it is copied, and the copy goes
 * on untouched as its twin. Await each call before making the next.
 */
export class LiveExperiment {
  twin?: LiveLineage;
  /** In order of time. Those up to `time` have been made. */
  #changes: LiveChange[];
  #made = 0;

  private constructor(
    readonly parameters: FittedParameters,
    private readonly given: LiveSetup,
    private readonly options: LiveOptions,
    readonly centralSteps: readonly CentralStep[],
    readonly cell: LiveLineage,
  ) {
    this.#changes = inOrder(given.changes ?? []);
  }

  static async start(
    parameters: FittedParameters,
    setup: LiveSetup,
    options: LiveOptions = {},
  ): Promise<LiveExperiment> {
    check(parameters, setup.changes ?? []);
    const steps = centralSteps(parameters);
    const emitterFor = options.emitterFor?.bind(undefined, "cell");
    const cell = await LiveLineage.found(
      parameters,
      { ...setup, emitterFor },
      new Trace(parameters, steps),
    );
    const experiment = new LiveExperiment(parameters, setup, options, steps, cell);
    await experiment.advance(0);
    return experiment;
  }

  /** s since the founder's birth. */
  get time(): number {
    return this.cell.sim.time;
  }

  /** With the changes that were made on the way. Another experiment can start from it. */
  get setup(): Required<LiveSetup> {
    const { seed, condition = "basal" } = this.given;
    return { seed, condition, changes: this.#changes };
  }

  /** Runs for a whole number of seconds, or until the changed cell's lineage ends. */
  async advance(seconds: number): Promise<void> {
    const end = this.time + Math.floor(seconds);
    while (this.cell.isAlive) {
      const next = this.#changes.at(this.#made);
      await this.cell.advanceTo(Math.min(end, next?.time ?? end));
      await this.twin?.advanceTo(this.time);
      if (next?.time !== this.time || !this.cell.isAlive) return;
      this.twin ??= await this.cell.fork(this.options.emitterFor?.bind(undefined, "twin"));
      if (next.medium !== undefined) this.cell.setMedium(next.medium);
      if (isIntervention(next)) this.cell.intervene(withoutMedium(next));
      this.#made++;
    }
  }

  /** Makes a change now. One that is refused leaves the experiment as it was. */
  async change(change: Omit<LiveChange, "time">): Promise<void> {
    if (!this.cell.isAlive) throw new InputError("This lineage has ended. Start a new one.");
    const changes = inOrder([...this.#changes, { ...change, time: this.time }]);
    check(this.parameters, changes);
    this.#changes = changes;
    await this.advance(0);
  }

  /** The config with which `wholecell run` grows the changed cells so far, given the same fit. */
  config(): Record<string, unknown> {
    const { seed, condition, changes } = this.setup;
    const interventions = changes.filter(isIntervention).map((change) => {
      const { time, knockout, degrade, restore, newGenes } = change;
      const new_genes = newGenes && {
        exp: newGenes.expression,
        trl_eff: newGenes.translationEfficiency,
      };
      return { time, knockout, degrade, restore, new_genes };
    });
    // Of several media at one time, the last holds.
    const media = new Map(changes.flatMap(({ time, medium }) => (medium ? [[time, medium]] : [])));
    const shifts = [...media].map((shift) => shift.join(" "));
    return {
      lineage_seed: seed,
      condition,
      generations: this.cell.lives.length,
      emit_step: SAMPLE_STEP,
      max_duration: MAX_DURATION,
      ...(shifts.length > 0 && { timeline: shifts.join(", ") }),
      ...(interventions.length > 0 && { interventions }),
    };
  }

  /** Flushes the emitters and frees the solvers. */
  async close(): Promise<void> {
    await Promise.all([this.cell.close(), this.twin?.close()]);
  }
}

const inOrder = (changes: readonly LiveChange[]): LiveChange[] =>
  changes.toSorted((a, b) => a.time - b.time);

const isIntervention = ({ knockout, degrade, restore, newGenes }: LiveChange): boolean =>
  (knockout ?? degrade ?? restore ?? newGenes) !== undefined;

function withoutMedium(change: LiveChange): Intervention {
  const genes = { ...change };
  delete genes.medium;
  return genes;
}

/** Finds now the faults that would otherwise wait for their times to come. */
function check(parameters: FittedParameters, changes: readonly LiveChange[]): void {
  if (changes.length > MAX_CHANGES) {
    throw new InputError(`An experiment takes at most ${MAX_CHANGES} changes. Start a new one.`);
  }
  for (const { time, medium } of changes) {
    if (!Number.isSafeInteger(time) || time < 0) {
      throw new InputError(`A change needs a time in whole seconds from 0 up, not ${time}.`);
    }
    if (medium !== undefined) environmentIn(parameters, medium);
  }
  new InterventionSchedule(parameters, changes.map(withoutMedium));
}
