import { DIVISION, type Emitter, type Simulation, restore, simulate } from "@wc/engine";
import { type CellOptions, ecoliCell } from "../cell/composite.js";
import type { CellState } from "../cell/initial-state/overrides.js";
import { type Intervention, InterventionSchedule } from "../cell/interventions.js";
import type { FittedParameters } from "../parameters.js";
import { environmentIn } from "./media.js";
import { type Portrait, portraitOf, readGauge } from "./read-cell.js";
import type { Trace } from "./trace.js";

/** Seconds between a trace's samples, and between recorded rows. */
export const SAMPLE_STEP = 30;

/** Seconds after which an undivided cell is given up. Slow media need more than the usual 3 h. */
export const MAX_DURATION = 21_600;

/** One cell of a lineage. Times are in seconds on the lineage's clock. */
export interface Life {
  /** The founder is `0`, and the daughter that is followed appends `0`. */
  agentId: string;
  birthTime: number;
  /** fL */
  birthVolume: number;
  end?: { time: number; fate: "divided" | "died" | "max_duration"; reason?: string };
}

export interface LineageOptions {
  seed: number;
  condition?: string;
  emitterFor?: (agentId: string) => Emitter;
}

/**
 * A cell that is followed through her divisions, and can be read between steps. She
 * has the seeds and the clock that `wholecell run` would give her, and so the same life.
 */
export class LiveLineage {
  /** The last is the present cell. */
  readonly lives: Life[] = [];
  readonly #schedule: InterventionSchedule;
  #sim!: Simulation;
  #birth?: CellState;

  private constructor(
    private readonly parameters: FittedParameters,
    private readonly options: LineageOptions,
    readonly trace: Trace,
  ) {
    this.#schedule = new InterventionSchedule(parameters);
  }

  /** @internal */
  static async found(
    parameters: FittedParameters,
    options: LineageOptions,
    trace: Trace,
  ): Promise<LiveLineage> {
    const lineage = new LiveLineage(parameters, options, trace);
    await lineage.#bear("0", 0);
    return lineage;
  }

  /** The present cell's simulation, to read from. */
  get sim(): Simulation {
    return this.#sim;
  }

  /** The present cell. */
  get life(): Life {
    return this.lives[this.lives.length - 1];
  }

  /** False once a cell has died, or has been given up. */
  get isAlive(): boolean {
    return this.life.end === undefined;
  }

  /** The present cell, as a drawing needs her. */
  portrait(): Portrait {
    return portraitOf(this.parameters, this.#sim);
  }

  /**
   * Stops early only if the lineage ends.
   * @internal
   */
  async advanceTo(time: number): Promise<void> {
    while (this.isAlive && this.#sim.time < time) {
      const [sim, { birthTime }] = [this.#sim, this.life];
      const samples = Math.floor((sim.time - birthTime) / SAMPLE_STEP) + 1;
      const due = birthTime + samples * SAMPLE_STEP;
      sim.run(Math.min(time, due) - sim.time);
      const hasEnded = sim.stopped !== undefined || sim.time >= birthTime + MAX_DURATION;
      if (hasEnded || sim.time === due) this.trace.sample(sim, false);
      if (hasEnded) await this.#end();
    }
  }

  /**
   * Takes effect with the next step.
   * @internal
   */
  intervene(intervention: Omit<Intervention, "time">): void {
    this.#schedule.add({ ...intervention, time: this.#sim.time });
  }

  /** @internal */
  setMedium(medium: string): void {
    this.#sim.applyUpdate(environmentIn(this.parameters, medium), "environment");
  }

  /**
   * An exact copy of a lineage that has had no intervention, which goes on by itself.
   * @internal
   */
  async fork(emitterFor: LineageOptions["emitterFor"]): Promise<LiveLineage> {
    const twin = new LiveLineage(
      this.parameters,
      { ...this.options, emitterFor },
      this.trace.copy(),
    );
    twin.lives.push(...structuredClone(this.lives));
    twin.#birth = this.#birth;
    twin.#sim = restore(this.#sim.checkpoint(), await twin.#simulationOptions());
    return twin;
  }

  /**
   * Flushes the emitter and frees the solver.
   * @internal
   */
  async close(): Promise<void> {
    if (this.isAlive) await this.#sim.end({ lastRow: true });
  }

  async #end(): Promise<void> {
    const [sim, life] = [this.#sim, this.life];
    const { time, stopped } = sim;
    const daughters = stopped === DIVISION ? sim.divide() : undefined;
    await sim.end({ lastRow: true });
    if (daughters) {
      // The mother stays the present cell until her daughter can be read.
      await this.#bear(`${life.agentId}0`, time, daughters[0]);
      life.end = { time, fate: "divided" };
    } else if (stopped === undefined) {
      life.end = { time, fate: "max_duration", reason: `no division in ${MAX_DURATION / 3600} h` };
    } else {
      life.end = {
        time,
        fate: "died",
        reason: typeof stopped === "string" ? stopped : JSON.stringify(stopped),
      };
    }
  }

  async #bear(agentId: string, birthTime: number, birth?: CellState): Promise<void> {
    this.#birth = birth;
    this.#sim = simulate({ ...(await this.#simulationOptions(agentId)), initialTime: birthTime });
    this.lives.push({ agentId, birthTime, birthVolume: readGauge(this.#sim, "volume") });
    this.trace.sample(this.#sim, true);
  }

  async #simulationOptions(agentId = this.life.agentId): Promise<Parameters<typeof simulate>[0]> {
    const { condition, emitterFor } = this.options;
    const seed = [this.options.seed, agentId];
    const cell: CellOptions = {
      seed,
      condition,
      birth: this.#birth,
      interventions: this.#schedule,
    };
    const composite = await ecoliCell(this.parameters, cell);
    return { ...composite, seed, emitter: emitterFor?.(agentId), emitStep: SAMPLE_STEP };
  }
}
