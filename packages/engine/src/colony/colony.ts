import { InputError } from "@wc/units";
import { readingCheckpoint } from "../checkpoint/check.js";
import { ModelError } from "../errors.js";
import { tidy } from "../run/time.js";
import type {
  Body,
  CellRecord,
  ColonyCheckpoint,
  Newborn,
  SavedCell,
  SavedColony,
} from "./census.js";
import { checkCheckpoint } from "./check.js";
import { Crew } from "./crew.js";
import { LocalHost } from "./host.js";
import { withLabels, withoutLabels } from "./labels.js";
import { Medium } from "./medium.js";
import { type ColonyOptions, checkColonyOptions } from "./options.js";
import { surroundingsWidth } from "./packing.js";
import { Population, idsOf } from "./population.js";
import { collectExchanges, surroundingsOf } from "./sharing.js";

/** Why a colony takes no call just now. */
const UNREADY = {
  busy: "is in the middle of another call. Await each before making the next",
  failed: "has failed, and cannot go on",
  ended: "has ended",
};

/** Cells that share an environment. Each is a simulation of her own, and all move in step. */
export class Colony {
  readonly medium: Medium;
  /** Seconds between exchanges with the medium. */
  readonly timeStep: number;

  readonly #options: ColonyOptions;
  readonly #startTime: number;
  readonly #population: Population;
  readonly #crew: Crew;
  #steps: number;
  #stopped: Colony["stopped"];
  #unready: keyof typeof UNREADY | undefined;

  /** Builds the founders, or the cells of a checkpoint. */
  static async start(options: ColonyOptions): Promise<Colony> {
    checkColonyOptions(options);
    const saved = options.checkpoint as SavedColony | undefined;
    const colony = new Colony(options, saved);
    try {
      await (saved ? colony.#revive(saved) : colony.#found());
    } catch (error) {
      await Promise.allSettled([colony.end()]);
      throw error;
    }
    return colony;
  }

  private constructor(options: ColonyOptions, saved: SavedColony | undefined) {
    const { environment, cells, timeStep = 1 } = options;
    if (saved) checkCheckpoint(saved, environment, timeStep);
    this.medium = new Medium(environment);
    if (saved) this.medium.restore(saved.medium);
    this.timeStep = timeStep;
    this.#options = options;
    this.#startTime = saved?.startTime ?? options.initialTime ?? 0;
    this.#steps = saved?.steps ?? 0;
    this.#population = new Population(options, saved);
    const hosts = typeof cells === "function" ? [new LocalHost(cells)] : cells;
    this.#crew = new Crew(hosts, environment.molecules.length);
  }

  /** s */
  get time(): number {
    return tidy(this.#startTime + this.#steps * this.timeStep);
  }

  /** How many it has taken since its founding. */
  get steps(): number {
    return this.#steps;
  }

  /** Why the colony cannot go on, if it cannot. */
  get stopped(): "max_cells" | "full" | "extinct" | undefined {
    return this.#stopped;
  }

  /** The cells in the vessel, living or not. */
  get bodies(): readonly Readonly<Body>[] {
    return this.#population.bodies;
  }

  /** Those of `bodies` that are alive. */
  get living(): readonly Readonly<Body>[] {
    return this.#population.living;
  }

  /** Every cell that has lived, by her id, in order of birth. */
  get records(): ReadonlyMap<string, Readonly<CellRecord>> {
    return this.#population.records;
  }

  /** Takes the whole steps that fit in `duration`, or fewer if the colony stops. */
  async run(duration: number): Promise<this> {
    if (!(duration >= 0)) throw new InputError(`A colony cannot advance by ${duration}.`);
    const last = this.#steps + Math.floor(duration / this.timeStep + 1e-9);
    while (this.#steps < last && !this.#stopped) await this.step();
    return this;
  }

  /** Cells take from the medium as it was. It then reacts and moves, and they divide and push. */
  async step(): Promise<void> {
    if (this.#stopped) return;
    // A step that breaks off leaves some cells ahead of the others.
    await this.#exclusively(() => this.#advance(), "failed");
  }

  /** All that `Colony.start` needs to go on exactly from here. */
  checkpoint(): Promise<ColonyCheckpoint> {
    return this.#exclusively(() => this.#save());
  }

  /** Ends the living cells' simulations, which flushes their output. It can still be read afterwards. */
  async end(): Promise<void> {
    if (this.#unready === "busy") this.#checkReady();
    this.#unready ??= "ended";
    for (const { id, summary } of await this.#crew.release())
      this.#population.note(id, { summary });
  }

  #checkReady(): void {
    if (this.#unready) throw new ModelError(`This colony ${UNREADY[this.#unready]}.`);
  }

  async #exclusively<T>(work: () => Promise<T>, afterFailure?: "failed"): Promise<T> {
    this.#checkReady();
    this.#unready = "busy";
    try {
      const result = await work();
      this.#unready = undefined;
      return result;
    } catch (error) {
      this.#unready = afterFailure;
      throw error;
    }
  }

  async #advance(): Promise<void> {
    const { medium } = this;
    const population = this.#population;
    const { living } = population;
    const surroundings = surroundingsOf(living, medium);
    this.#steps++;
    const { time } = this;
    const { answers, departures } = await this.#crew.step(idsOf(living), surroundings, time);
    collectExchanges(living, answers, medium);
    population.measure(living, answers);
    medium.advance(this.timeStep);
    medium.followTimeline(this.#steps * this.timeStep);
    if (departures.length > 0) population.replace(departures);
    if (medium.environment.flow) {
      for (const { id, summary } of await this.#crew.release(idsOf(population.washOut(time))))
        population.note(id, { fate: "washed_out", endTime: time, summary });
    }
    await this.#settle();
  }

  async #save(): Promise<SavedColony> {
    const ids = idsOf(this.#population.hosted);
    const labels: string[][] = [];
    const cells = (await this.#crew.save(ids)).map((cell, i) => ({
      id: ids[i],
      ...cell,
      checkpoint: withoutLabels(cell.checkpoint, labels),
    }));
    return {
      startTime: this.#startTime,
      timeStep: this.timeStep,
      steps: this.#steps,
      molecules: [...this.medium.environment.molecules],
      medium: this.medium.save(),
      ...this.#population.save(),
      cells,
      labels,
    };
  }

  async #found(): Promise<void> {
    this.#population.found(this.time);
    this.medium.followTimeline(0);
    await this.#settle();
  }

  async #revive({ cells, labels, waiting }: SavedColony): Promise<void> {
    const returning = cells.map(({ id, checkpoint, memo }) => ({
      id,
      time: (this.records.get(id) as CellRecord).birthTime,
      saved: { checkpoint: readingCheckpoint(() => withLabels(checkpoint, labels)), memo },
    }));
    await this.#admit(returning);
    if (waiting.length > 0) await this.#settle();
    else this.#judge();
  }

  /** Brings the newborn to life if there is room for all of them, and parts the rods. */
  async #settle(): Promise<void> {
    const population = this.#population;
    const due = population.waiting.length;
    if (due > 0) {
      if (this.#crew.size + due > (this.#options.maxCells ?? Infinity)) {
        this.#stopped = "max_cells";
        return;
      }
      await this.#admit(population.deliver());
    }
    population.spread();
    this.#judge();
  }

  #judge(): void {
    if (this.#crew.size === 0) this.#stopped = "extinct";
    else if (this.#population.isFull) this.#stopped = "full";
  }

  async #admit(newcomers: readonly (Newborn & { saved?: SavedCell })[]): Promise<void> {
    const { seed = 0, environment } = this.#options;
    const { molecules } = environment;
    const byId = new Map(this.#population.bodies.map((body) => [body.id, body]));
    const bodies = newcomers.map(({ id }) => byId.get(id) as Body);
    const width = surroundingsWidth(molecules.length);
    const packed = surroundingsOf(bodies, this.medium);
    const arrivals = newcomers.map((newcomer, i) => ({
      ...newcomer,
      seed: [seed, newcomer.id] as [number, string],
      molecules,
      // Nothing may be taken before her first step.
      surroundings: packed
        .slice(i * width, (i + 1) * width)
        .fill(0, molecules.length, 2 * molecules.length),
    }));
    this.#population.measure(bodies, await this.#crew.admit(arrivals));
  }
}
