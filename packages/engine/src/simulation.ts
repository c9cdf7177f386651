import type { Checkpoint } from "./checkpoint/format.js";
import { saveCheckpoint } from "./checkpoint/save.js";
import { type TopologyDescription, describeRun, describeTopology } from "./describe.js";
import { type Snapshot, snapshotOf } from "./emit/memory.js";
import { Recorder } from "./emit/recorder.js";
import { ModelError } from "./errors.js";
import { type PathLike, toPath } from "./path.js";
import { type PlainObject, show } from "./plain.js";
import { Actor } from "./run/actor.js";
import { type Profile, charge } from "./run/profiler.js";
import type { Overrun } from "./run/scheduler.js";
import { before } from "./run/time.js";
import type { World } from "./run/world.js";
import { divideState } from "./tree/divide.js";
import { type Subtree, SubtreeHandle, stageAnywhere } from "./tree/handles.js";
import { type Node, find, instancesUnder } from "./tree/node.js";
import { liveState, plainState } from "./tree/state.js";

export interface Progress {
  time: number;
  /** Where this call began, and where it will end unless a process stops it. */
  start: number;
  end: number;
  /** From 0 to 1. It stays 0 in a run without an end. */
  fraction: number;
}

export interface RunOptions {
  /** Aborting rejects with the signal's reason, between two events. The simulation can go on. */
  signal?: AbortSignal;
  /** Called about twenty times a second, and at the end. */
  onProgress?: (progress: Progress) => void;
}

/** How long `runAsync` computes before it lets the event loop turn, in milliseconds. */
const SLICE = 50;

/** A model in motion. `simulate` makes one. */
export class Simulation {
  readonly #world: World;
  readonly #recorder: Recorder;
  #experimentId: string | undefined;
  #running = false;
  #inEvent = false;
  #failure: { error: unknown } | undefined;
  #ending: Promise<void> | undefined;

  /** `begin` fills the world, and calls back when the emitter may be told of it. */
  constructor(world: World, begin: (recorder: Recorder, announce: () => void) => void) {
    this.#world = world;
    this.#recorder = new Recorder(world);
    const announce = (): void => this.#recorder.start(() => describeRun(world, this.experimentId));
    this.#guard(() => begin(this.#recorder, announce));
  }

  get time(): number {
    return this.#world.time;
  }

  /** Events so far. */
  get step(): number {
    return this.#world.step;
  }

  /** What a process passed to `ctx.stop`, if one has. No call advances time until `resume`. */
  get stopped(): unknown {
    return this.#world.stopped;
  }

  /** Updates that were discarded because their store had been deleted before they were due. */
  get droppedUpdates(): number {
    return this.#world.droppedUpdates;
  }

  get experimentId(): string {
    return (this.#experimentId ??= this.#world.settings.experimentId ?? uuid());
  }

  /**
   * Advances by `duration`, which may be infinite if a process will stop the run. An interval that
   * reaches past the end stays under way, so two runs of 5 equal one of 10.
   */
  run(duration: number): this {
    return this.#runTo(duration, "straddle");
  }

  /** Advances by `interval`, and cuts the processes' last intervals short so that all finish there. */
  update(interval: number): this {
    return this.#runTo(interval, "cut");
  }

  /** Advances by `interval`. A process that would not finish by then is left to a later call. */
  runFor(interval: number, { forceComplete = false } = {}): this {
    return this.#runTo(interval, forceComplete ? "cut" : "postpone");
  }

  /** As `run`, but waits for a slow emitter and lets the event loop turn. */
  async runAsync(duration: number, { signal, onProgress }: RunOptions = {}): Promise<this> {
    const recorder = this.#recorder;
    const start = this.time;
    const end = this.#begin(duration, "straddle");
    try {
      let turn = performance.now() + SLICE;
      for (let more = true; more;) {
        if (recorder.isBusy) await recorder.settle().catch((error: unknown) => this.#fail(error));
        signal?.throwIfAborted();
        more = this.#guard(() => this.#event(end, "straddle"));
        if (more && performance.now() < turn) continue;
        const fraction = end > start ? Math.min(1, (this.time - start) / (end - start)) : 1;
        onProgress?.({ time: this.time, start, end, fraction });
        if (more) await nextTurn();
        turn = performance.now() + SLICE;
      }
      await recorder.settle().catch((error: unknown) => this.#fail(error));
      return this;
    } catch (error) {
      if (this.#failure) await this.#ending?.catch(() => undefined);
      throw error;
    } finally {
      this.#running = false;
    }
  }

  /** As `run`, but hands over each row as it is emitted. Leaving the loop pauses the run there. */
  *rows<State = PlainObject>(duration: number): Generator<Snapshot<State>, void, undefined> {
    const end = this.#begin(duration, "straddle");
    this.#running = false;
    for (let more = true; more;) {
      const emitted: Snapshot[] = [];
      this.#exclusively(() => {
        this.#recorder.tap = (row, columns) => emitted.push(snapshotOf(row, columns));
        more = this.#event(end, "straddle");
        this.#recorder.tap = undefined;
      });
      yield* emitted as Snapshot<State>[];
    }
  }

  /** Runs every step once, as after an event, and emits nothing. */
  runSteps(): this {
    this.#exclusively(() => {
      this.#world.flow.run();
      this.#world.scheduler.wake();
    });
    return this;
  }

  /**
   * Applies an update from outside, through the stores' updaters, at `path` or the root. A function
   * is handed the branch there, and may add, delete, move, generate and divide its children.
   */
  applyUpdate(update: (branch: Subtree) => void, path?: PathLike): this;
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  applyUpdate(update: unknown, path?: PathLike): this;
  applyUpdate(update: unknown, path: PathLike = []): this {
    const world = this.#world;
    const actor = new Actor(world, "applyUpdate");
    this.#checkReady();
    // Staging changes nothing, so an update that is refused there leaves the simulation usable.
    actor.act(() => {
      if (typeof update !== "function") stageAnywhere(this.#node(path), update, actor);
      else (update as (branch: unknown) => void)(new SubtreeHandle(actor, world.root).at(path));
    });
    this.#exclusively(() => {
      world.commit([actor]);
      world.redirect();
      world.scheduler.wake();
    });
    return this;
  }

  /** Lets a stopped simulation go on. */
  resume(): this {
    this.#world.stopped = undefined;
    return this;
  }

  /** The value of a store or branch as it is now. Arrays are the stores' own: do not change them. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
  get<T = unknown>(path: PathLike): T {
    return liveState(this.#node(path)) as T;
  }

  /** A plain copy of the state, fit to be another simulation's `state`. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
  state<State = PlainObject>(): State {
    return plainState(this.#world.root) as State;
  }

  /** The states of two daughters, by the dividers. This simulation stays as it is. */
  divide<State = PlainObject>(): [State, State] {
    return [...divideState(this.#world.root, this.#world)] as [State, State];
  }

  /** All that `restore` needs to go on exactly from here, as plain data. */
  checkpoint(): Checkpoint {
    if (this.#inEvent || this.#ending) this.#checkReady();
    try {
      return saveCheckpoint(this.#world, this.#recorder.schedule, this.experimentId);
    } catch (error) {
      throw this.#world.blame(error);
    }
  }

  topology(): TopologyDescription {
    return describeTopology(this.#world);
  }

  profile(): Profile {
    const { profiler } = this.#world;
    if (!profiler)
      throw new ModelError("There is no profile. Start the simulation with profile: true.");
    return profiler.summary();
  }

  /**
   * Flushes the emitter and disposes of the processes. With `lastRow`, the present state is emitted
   * first, unless it just was. The state can still be read afterwards.
   */
  async end({ lastRow = false } = {}): Promise<void> {
    if (!this.#ending) {
      const recorder = this.#recorder;
      try {
        this.#exclusively(() => {
          if (lastRow && recorder.schedule.lastTime !== this.time) recorder.emit();
        });
      } catch (error) {
        if (this.#failure) await this.#close().catch(() => undefined);
        throw error;
      }
    }
    // A failure was thrown where it happened. Here only the flush is waited for.
    await this.#close().catch((error: unknown) => {
      if (error !== this.#failure?.error) throw error;
    });
  }

  #runTo(duration: number, overrun: Overrun): this {
    const end = this.#begin(duration, overrun);
    try {
      this.#guard(() => {
        while (this.#event(end, overrun));
      });
    } finally {
      this.#running = false;
    }
    return this;
  }

  #begin(duration: number, overrun: Overrun): number {
    this.#checkReady();
    if (
      !(typeof duration === "number" && duration >= 0) ||
      (duration === Infinity && overrun === "cut")
    ) {
      throw new ModelError(`A simulation cannot advance by ${show(duration)}.`);
    }
    const { scheduler, time } = this.#world;
    if (overrun !== "straddle") scheduler.wake();
    this.#running = true;
    return duration === Infinity ? duration : scheduler.round(time + duration);
  }

  /** Goes through the next event, and says whether there was one by `end`. */
  #event(end: number, overrun: Overrun): boolean {
    const world = this.#world;
    if (world.stopped !== undefined || !before(world.time, end)) return false;
    if (!world.scheduler.advance(end, overrun)) return false;
    world.step++;
    world.flow.run();
    this.#recorder.consider();
    return true;
  }

  #exclusively(work: () => void): void {
    this.#checkReady();
    this.#running = true;
    try {
      this.#guard(work);
    } finally {
      this.#running = false;
    }
  }

  #guard<T>(work: () => T): T {
    this.#inEvent = true;
    try {
      return charge(this.#world.profiler?.totals, "seconds", work);
    } catch (error) {
      return this.#fail(this.#world.blame(error));
    } finally {
      this.#inEvent = false;
      this.#world.current = undefined;
    }
  }

  /** An event that broke off leaves the state half changed, so the run ends and its output is flushed. */
  #fail(error: unknown): never {
    this.#failure ??= { error };
    this.#close().catch(() => undefined);
    throw error;
  }

  #close(): Promise<void> {
    return (this.#ending ??= (async () => {
      const { time, stopped, root } = this.#world;
      const flushed = this.#recorder.end({ time, stopped, ...this.#failure });
      const faults: unknown[] = [];
      for (const instance of instancesUnder(root)) {
        try {
          instance.hooks?.dispose?.();
        } catch (error) {
          this.#world.current = instance;
          faults.push(this.#world.blame(error));
        }
      }
      await flushed;
      if (faults.length > 0) throw faults[0];
    })());
  }

  #checkReady(): void {
    if (this.#failure)
      throw new ModelError("This simulation has failed, and cannot go on.", {
        cause: this.#failure.error,
      });
    if (this.#ending) throw new ModelError("This simulation has ended.");
    if (this.#running) throw new ModelError("This simulation is in the middle of a run.");
  }

  #node(path: PathLike): Node {
    const node = find(this.#world.root, toPath(path));
    if (typeof node === "string") throw new ModelError(node, { path: toPath(path) });
    return node;
  }
}

/** A page that is not served securely has no `crypto.randomUUID`. */
function uuid(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = 0x40 | (bytes[6] & 0x0f);
  bytes[8] = 0x80 | (bytes[8] & 0x3f);
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") setImmediate(resolve);
    else setTimeout(resolve);
  });
}
