import { restore } from "../checkpoint/restore.js";
import { SimulationError } from "../errors.js";
import type { SimulationOptions } from "../options.js";
import { type PlainObject, alike, show } from "../plain.js";
import { simulate } from "../simulate.js";
import type { Simulation } from "../simulation.js";
import { DIVISION } from "../stop-reasons.js";
import { type BoundaryPorts, boundaryPorts } from "./boundary.js";
import type { SavedCell } from "./census.js";
import { Boundary, answerWidth, unpackSurroundings } from "./packing.js";

/** The cell that a colony asks its factory for. */
export interface CellRequest {
  /** Daughters append 0 and 1 to their mother's. */
  id: string;
  /** Of her birth. */
  time: number;
  /** Her share of her mother. A founder has none. */
  birth?: Record<string, unknown>;
  /** The seed of her simulation. */
  seed: [colony: number, id: string];
  /** The labels of her `boundary`. */
  molecules: readonly string[];
  /** If she goes on from a checkpoint: what her `pause` hook returned then. */
  resumed?: { memo: unknown };
}

/** A cell's model, with hooks for whoever records her. */
export interface HostedCell {
  /** A composite, with any options of `simulate`. Her `state` is `birth` if it has none. */
  model: SimulationOptions;
  /** Called with her simulation once it exists. */
  begin?(sim: Simulation): void;
  /** Called at each checkpoint. It may return plain data to keep there. */
  pause?(sim: Simulation): unknown;
  /** Called when she stops, leaves or outlives the run. It may return plain data for her record. */
  finish?(sim: Simulation, daughters: readonly Record<string, unknown>[]): unknown;
  /** Always called, last. */
  dispose?(): unknown;
}

/** Builds one cell of a colony: a founder, a daughter, or one from a checkpoint. */
export type CellFactory = (request: CellRequest) => HostedCell | Promise<HostedCell>;

/** A cell that a host is to build. */
export interface Arrival extends Omit<CellRequest, "resumed"> {
  /** @internal */
  surroundings: Float64Array;
  /** If she goes on from a checkpoint. */
  saved?: SavedCell;
}

/** A cell whose simulation has ended. */
export interface Departure {
  id: string;
  time: number;
  /** Why she stopped, if she did. */
  reason?: string;
  /** Their states, if she divided. */
  daughters: Record<string, unknown>[];
  /** What her `finish` hook returned. */
  summary?: unknown;
}

/**
 * Runs some of a colony's cells. To run them on another thread, pass each call on to a `LocalHost`
 * there: arguments and results are plain data. How their arrays are packed is not part of the API.
 */
export interface CellHost {
  /** Builds cells, and returns their packed answers. */
  admit(arrivals: readonly Arrival[]): Promise<Float64Array>;
  /** Tells cells their packed surroundings, and runs them up to a time. */
  step(
    ids: readonly string[],
    surroundings: Float64Array,
    until: number,
  ): Promise<{ answers: Float64Array; departures: Departure[] }>;
  /** For a checkpoint. The cells live on. */
  save(ids: readonly string[]): Promise<SavedCell[]>;
  /** Ends the simulations of these cells, or of all. */
  release(ids?: readonly string[]): Promise<Departure[]>;
}

/** Cells whose output is flushed at once. */
const BATCH = 16;

interface Resident {
  cell: HostedCell;
  sim: Simulation;
  boundary: Boundary;
}

/** Runs cells on this thread, each as a simulation of her own. */
export class LocalHost implements CellHost {
  private readonly cells = new Map<string, Resident>();
  private molecules: readonly string[] = [];
  private ports?: BoundaryPorts;

  constructor(private readonly createCell: CellFactory) {}

  /** The simulations of the living cells, by id. */
  *simulations(): Generator<[string, Simulation]> {
    for (const [id, { sim }] of this.cells) yield [id, sim];
  }

  async admit(arrivals: readonly Arrival[]): Promise<Float64Array> {
    if (arrivals.length > 0 && !(this.ports && alike(arrivals[0].molecules, this.molecules))) {
      this.ports = boundaryPorts((this.molecules = arrivals[0].molecules));
    }
    const { molecules } = this;
    const answers = new Float64Array(arrivals.length * answerWidth(molecules.length));
    for (const [i, { surroundings, saved, ...request }] of arrivals.entries()) {
      const resumed = saved && { memo: saved.memo };
      const cell = await this.createCell({ ...request, molecules, resumed });
      let sim: Simulation;
      try {
        const state = (cell.model.state ?? request.birth ?? {}) as PlainObject;
        const met = {
          ...(state.boundary as object),
          ...unpackSurroundings(surroundings),
          exchange: molecules.map(() => 0),
        };
        const options = {
          ...cell.model,
          schema: { ...cell.model.schema, boundary: this.ports as BoundaryPorts },
          state: { ...state, boundary: met },
          seed: request.seed,
          initialTime: request.time,
        };
        sim = saved ? restore(saved.checkpoint, options) : simulate(options);
      } catch (error) {
        await cell.dispose?.();
        throw error;
      }
      const boundary = new Boundary(request.id, sim, molecules);
      this.cells.set(request.id, { cell, sim, boundary });
      cell.begin?.(sim);
      boundary.answer(answers, i);
    }
    return answers;
  }

  async step(
    ids: readonly string[],
    surroundings: Float64Array,
    until: number,
  ): ReturnType<CellHost["step"]> {
    const answers = new Float64Array(ids.length * answerWidth(this.molecules.length));
    const stopped: string[] = [];
    for (let i = 0; i < ids.length; i++) {
      const id = ids[i];
      const { cell, sim, boundary } = this.find(id);
      boundary.tell(surroundings, i);
      try {
        const duration = Math.max(0, until - sim.time);
        // Only an emitter can have to be waited for.
        if (cell.model.emitter) await sim.runAsync(duration);
        else sim.run(duration);
      } catch (error) {
        if (error instanceof SimulationError) error.message = `cell ${id}: ${error.message}`;
        throw error;
      }
      boundary.answer(answers, i);
      if (sim.stopped !== undefined) stopped.push(id);
    }
    return { answers, departures: stopped.length > 0 ? await this.release(stopped) : [] };
  }

  save(ids: readonly string[]): Promise<SavedCell[]> {
    return inBatches(ids, async (id) => {
      const { cell, sim } = this.find(id);
      const [checkpoint, memo] = [sim.checkpoint(), await cell.pause?.(sim)];
      return memo === undefined ? { checkpoint } : { checkpoint, memo };
    });
  }

  release(ids: readonly string[] = [...this.cells.keys()]): Promise<Departure[]> {
    return inBatches(ids, async (id) => {
      const { cell, sim } = this.find(id);
      const { time, stopped } = sim;
      this.cells.delete(id);
      try {
        const daughters = stopped === DIVISION ? sim.divide() : [];
        const summary = await cell.finish?.(sim, daughters);
        await sim.end({ lastRow: true });
        const reason =
          typeof stopped === "string" || stopped === undefined ? stopped : show(stopped);
        return { id, time, reason, daughters, summary };
      } catch (error) {
        // Her rows are kept, but she is no success.
        await Promise.allSettled([sim.resume().end({ lastRow: true })]);
        throw error;
      } finally {
        await cell.dispose?.();
      }
    });
  }

  private find(id: string): Resident {
    const found = this.cells.get(id);
    if (found) return found;
    throw new RangeError(`Cell ${id} is not on this host.`);
  }
}

/** One failure does not keep the other items from their turn. */
async function inBatches<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: Promise<R>[] = [];
  for (let i = 0; i < items.length; i += BATCH) {
    const batch = items.slice(i, i + BATCH).map(work);
    results.push(...batch);
    await Promise.allSettled(batch);
  }
  return Promise.all(results);
}
