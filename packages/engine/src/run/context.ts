import type { Path } from "../path.js";
import type { Context } from "../process.js";
import type { Random } from "../random/random.js";
import type { Write } from "../stores/store.js";
import type { Actor } from "./actor.js";
import type { Timing } from "./cohort.js";
import type { Instance } from "./instance.js";

/** The second argument of every hook. One object for each instance, always current. */
export class InstanceContext implements Context<object> {
  readonly #instance: Instance;

  constructor(
    instance: Instance,
    readonly params: object,
    public timing: Timing,
  ) {
    this.#instance = instance;
  }

  get time(): number {
    return this.timing.start;
  }

  get dt(): number {
    return this.timing.dt;
  }

  get elapsed(): number {
    const { cohort, world, born } = this.#instance;
    return cohort ? cohort.dt : world.flow.elapsedFor(born);
  }

  get path(): Path {
    return this.#instance.path;
  }

  get agentId(): string {
    return this.#instance.parent.key;
  }

  get random(): Random {
    const instance = this.#instance;
    if (instance.phase !== "report") return instance.random;
    throw instance.fault(
      "report() cannot draw random numbers: the run would depend on what is emitted.",
    );
  }

  get stop(): (reason?: unknown) => void {
    const instance = this.#instance;
    return (reason = true) => {
      if (instance.phase !== "update" && instance.phase !== "request") {
        throw instance.fault("stop() can only be called in request() or update().");
      }
      instance.enqueue(new StopWrite(instance, reason));
    };
  }
}

export class StopWrite implements Write {
  next: Write | undefined = undefined;
  queued = false;

  constructor(
    private readonly actor: Actor,
    readonly reason: unknown,
  ) {}

  commit(): void {
    if (this.actor.world.stopped === undefined) this.actor.world.stopped = this.reason;
  }

  discard(): void {
    // A process that is removed no longer asks to stop.
  }
}
