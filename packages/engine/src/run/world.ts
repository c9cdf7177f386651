import { InputError } from "@wc/units";
import { ModelError, SimulationError, messageOf } from "../errors.js";
import type { SimulationOptions } from "../options.js";
import { Random } from "../random/random.js";
import type { CountsStore } from "../stores/counts.js";
import { Branch } from "../tree/node.js";
import type { Actor, Phase } from "./actor.js";
import type { StructuralWrite } from "./changes.js";
import { Flow } from "./flow.js";
import type { Instance } from "./instance.js";
import { Profiler } from "./profiler.js";
import { redirectWrites } from "./redirect.js";
import { Restructuring } from "./restructure.js";
import { Scheduler } from "./scheduler.js";

import { describeUpdate } from "./update-log.js";

/** All the state of one simulation, and the two moves that change it: invoke and commit. */
export class World {
  readonly root = new Branch(undefined, "");
  readonly random: Random;
  readonly scheduler: Scheduler;
  readonly flow = new Flow(this);
  readonly profiler: Profiler | undefined;
  readonly likeVivarium: boolean;
  time = NaN;
  /** Events so far. */
  step = 0;
  stopped: unknown = undefined;
  /** Whether construction is over. */
  started = false;
  arrivals = 0;
  /** Counts the changes that removed or moved something. */
  epoch = 0;
  /** Whether the columns may have changed since the recorder last looked. */
  reshaped = true;
  /** Counts the rounds of requests. */
  round = 0;
  readonly claimed: CountsStore[] = [];
  /** Structural changes whose turn comes when the ordinary updates are in. */
  readonly changes: StructuralWrite[] = [];
  /** Whether a store has gone that an unfinished update may be meant for. */
  hasOrphans = false;
  droppedUpdates = 0;
  /** Whose code ran last. */
  current: Actor | undefined = undefined;
  phase: Phase = "idle";
  /** Whether any instance requests or dispatches. */
  prepares = false;
  private readonly watched: boolean;

  constructor(readonly settings: SimulationOptions) {
    this.random = new Random(settings.seed ?? 0);
    this.scheduler = new Scheduler(this, settings.timePrecision);
    this.time = settings.initialTime ?? 0;
    this.profiler = settings.profile ? new Profiler() : undefined;
    this.likeVivarium = settings.compatibility === "vivarium";
    this.watched = this.likeVivarium || Boolean(settings.afterUpdate ?? settings.logUpdates);
  }

  /** Has a group that starts together request, be allocated, and compute its updates. */
  invoke(group: readonly Instance[]): void {
    this.round++;
    if (this.prepares) this.prepare(group);
    const { epoch } = this;
    this.phase = "update";
    for (let i = 0; i < group.length; i++) {
      const instance = (this.current = group[i]);
      const { hooks, group: ports } = instance;
      if (hooks.update === undefined) continue;
      if (instance.epoch !== epoch) instance.checkWires();
      const update = hooks.update(ports.read(), instance.context);
      if (update !== undefined) ports.stage(update);
      if (instance.unchecked !== undefined) instance.check();
    }
    this.phase = "idle";
  }

  /** Applies the staged updates, one actor at a time, and then the changes of structure. */
  commit(group: readonly Actor[]): void {
    this.current = undefined;
    if (this.watched) for (const actor of group) this.commitWatched(actor);
    else for (let i = 0; i < group.length; i++) group[i].commit();
    if (this.changes.length > 0) this.restructure();
  }

  /** Sees to the unfinished updates of stores that have gone. It looks at them all, so once a pass is enough. */
  redirect(): void {
    if (this.hasOrphans) redirectWrites(this);
    this.hasOrphans = false;
  }

  /** An error that names the process that was running, with what it threw as the cause. */
  blame(error: unknown, settingUp = false): unknown {
    const { current, time } = this;
    this.current = undefined;
    if (!current || error instanceof SimulationError || error instanceof ModelError) return error;
    const Fault = settingUp && error instanceof InputError ? ModelError : SimulationError;
    return new Fault(messageOf(error), { process: current.id, time, cause: error });
  }

  private prepare(group: readonly Instance[]): void {
    this.phase = "request";
    for (const instance of group) instance.hooks.request?.(instance.state(), instance.context);
    for (const store of this.claimed) store.allocate();
    this.claimed.length = 0;
    this.phase = "update";
    for (const instance of group) instance.hooks.dispatch?.(instance.state(), instance.context);
  }

  private commitWatched(actor: Actor): void {
    const { afterUpdate, logUpdates } = this.settings;
    if (actor.first) logUpdates?.(describeUpdate(actor));
    actor.commit();
    if (this.likeVivarium && this.changes.length > 0) this.restructure();
    afterUpdate?.(actor.id);
  }

  private restructure(): void {
    const changes = this.changes.splice(0);
    new Restructuring(this).apply(changes);
    this.current = undefined;
  }
}
