import type { Checkpoint } from "./checkpoint/format.js";
import { saveCheckpoint } from "./checkpoint/save.js";
import { type TopologyDescription, describeRun, describeTopology, uuid } from "./describe.js";
import { type Snapshot, snapshotOf } from "./emit/memory.js";
import { Recorder } from "./emit/recorder.js";
import { ModelError, checkKeys } from "./errors.js";
import { type PathLike, toPath } from "./path.js";
import { Actor } from "./run/actor.js";
import { Driver, type RunOptions } from "./run/driver.js";
import type { Profile } from "./run/profiler.js";
import type { World } from "./run/world.js";
import { divideState } from "./tree/divide.js";
import type { Subtree } from "./tree/handle-types.js";
import { SubtreeHandle, stageAnywhere } from "./tree/handles.js";
import { Leaf, type Node, find } from "./tree/node.js";
import { liveState, plainState } from "./tree/state.js";
import { Variable } from "./variable.js";

/** A model in motion. `simulate` makes one. */
export class Simulation {
  readonly #world: World;
  readonly #recorder: Recorder;
  readonly #driver: Driver;
  #experimentId: string | undefined;

  /**
   * `begin` fills the world, and calls back when the emitter may be told of it.
   * @internal
   */
  constructor(world: World, begin: (recorder: Recorder, announce: () => void) => void) {
    this.#world = world;
    this.#recorder = new Recorder(world);
    this.#driver = new Driver(world, this.#recorder);
    const announce = (): void => this.#recorder.start(() => describeRun(world, this.experimentId));
    this.#driver.guard(() => begin(this.#recorder, announce));
  }

  /** In the model's own unit. */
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

  /** The one that was given, or a UUID. */
  get experimentId(): string {
    return (this.#experimentId ??= this.#world.settings.experimentId ?? uuid());
  }

  /**
   * Advances by `duration`, which may be infinite if a process will stop the run. An interval that
   * reaches past the end stays under way, so two runs of 5 equal one of 10.
   */
  run(duration: number): this {
    this.#driver.run(duration, "straddle");
    return this;
  }

  /** Advances by `interval`, and cuts the processes' last intervals short so that all finish there. */
  update(interval: number): this {
    this.#driver.run(interval, "cut");
    return this;
  }

  /** Advances by `interval`. A process that would not finish by then is left to a later call. */
  runFor(interval: number, options: { forceComplete?: boolean } = {}): this {
    checkKeys(options, ["forceComplete"], "an option of runFor()");
    this.#driver.run(interval, options.forceComplete ? "cut" : "postpone");
    return this;
  }

  /** As `run`, but waits for a slow emitter and lets the event loop turn. */
  async runAsync(duration: number, options: RunOptions = {}): Promise<this> {
    checkKeys(options, ["signal", "onProgress"], "an option of runAsync()");
    await this.#driver.runAsync(duration, options);
    return this;
  }

  /** As `run`, but hands over each row as it is emitted. Leaving the loop pauses the run there. */
  *rows<State = Record<string, unknown>>(
    duration: number,
  ): Generator<Snapshot<State>, void, undefined> {
    const end = this.#driver.begin(duration, "straddle");
    for (let more = true; more;) {
      const emitted: Snapshot[] = [];
      this.#driver.exclusively(() => {
        this.#recorder.tap = (row, columns) => emitted.push(snapshotOf(row, columns));
        more = this.#driver.event(end, "straddle");
        this.#recorder.tap = undefined;
      });
      yield* emitted as Snapshot<State>[];
    }
  }

  /** Runs every step once, as after an event, and emits nothing. */
  runSteps(): this {
    this.#driver.exclusively(() => {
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
    this.#driver.checkReady();
    // Staging changes nothing, so an update that is refused there leaves the simulation usable.
    actor.act(() => {
      if (typeof update !== "function") stageAnywhere(this.#node(path), update, actor);
      else (update as (branch: unknown) => void)(new SubtreeHandle(actor, world.root).at(path));
    });
    this.#driver.exclusively(() => {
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
  get<T = unknown>(path: PathLike): T {
    return liveState(this.#node(path)) as T;
  }

  /**
   * One store, found once, for a program that reads or replaces it between many short runs. `set`
   * passes the updater by, and the store must not be moved or deleted meanwhile.
   */
  variable<T = unknown>(path: PathLike): Variable<T> {
    const leaf = this.#node(path);
    if (!(leaf instanceof Leaf) || !leaf.store.isState)
      throw new ModelError(`${leaf.name} is a branch, a tally or an output, and so no variable.`, {
        path: leaf.path,
      });
    return new Variable(leaf.store, this.#driver, this.#world.scheduler);
  }

  /** A plain copy of the state, fit to be another simulation's `state`. */
  state<State = Record<string, unknown>>(): State {
    return plainState(this.#world.root) as State;
  }

  /** The states of two daughters, by the dividers. This simulation stays as it is. */
  divide<State = Record<string, unknown>>(): [State, State] {
    return [...divideState(this.#world.root, this.#world)] as [State, State];
  }

  /** All that `restore` needs to go on exactly from here, as plain data. */
  checkpoint(): Checkpoint {
    this.#driver.checkBetweenEvents();
    try {
      return saveCheckpoint(this.#world, this.#recorder.schedule, this.experimentId);
    } catch (error) {
      throw this.#world.blame(error);
    }
  }

  /** The processes, the stores and the wires between them, as they are now. */
  topology(): TopologyDescription {
    return describeTopology(this.#world);
  }

  /** Where the time has gone so far. It needs the option `profile`. */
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
  async end(options: { lastRow?: boolean } = {}): Promise<void> {
    checkKeys(options, ["lastRow"], "an option of end()");
    await this.#driver.end(options.lastRow ?? false);
  }

  #node(path: PathLike): Node {
    const node = find(this.#world.root, toPath(path));
    if (typeof node === "string") throw new ModelError(node, { path: toPath(path) });
    return node;
  }
}
