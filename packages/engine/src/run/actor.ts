import { SimulationError } from "../errors.js";
import type { Path } from "../path.js";
import type { Write } from "../stores/store.js";
import type { World } from "./world.js";

export type Phase = "idle" | "request" | "update" | "report";

/** Whoever stages changes: a process, a step, or the caller of `applyUpdate`. */
export class Actor {
  alive = true;
  /** Whether it has a `request` hook, and so may consume only what it is allocated. */
  requests = false;
  /** The staged changes, as a linked list. */
  first: Write | undefined = undefined;
  private last: Write | undefined = undefined;
  /** The changes that can be judged only once the update has returned. */
  unchecked: { check(): void }[] | undefined = undefined;

  constructor(
    readonly world: World,
    private readonly label = "",
  ) {}

  /** Its path, joined by "/". */
  get id(): string {
    return this.label;
  }

  get priority(): number {
    return 0;
  }

  get phase(): Phase {
    return this.world.current === this ? this.world.phase : "idle";
  }

  /** Has `stage` make an update, for an actor that is no process. If that fails, nothing stays staged. */
  act(stage: () => void): void {
    const { world } = this;
    world.current = this;
    world.phase = "update";
    try {
      stage();
      this.check();
    } catch (error) {
      for (const write of this.takeWrites()) write.discard();
      throw error;
    } finally {
      world.phase = "idle";
      world.current = undefined;
    }
  }

  enqueue(write: Write): void {
    if (write.queued) return;
    write.queued = true;
    write.next = undefined;
    if (this.last !== undefined) this.last.next = write;
    else this.first = write;
    this.last = write;
  }

  checkAfterUpdate(write: { check(): void }): void {
    (this.unchecked ??= []).push(write);
  }

  check(): void {
    const { unchecked } = this;
    while (unchecked !== undefined && unchecked.length > 0) unchecked.pop()?.check();
  }

  commit(): void {
    let write = this.first;
    this.first = this.last = undefined;
    for (; write !== undefined; write = write.next) {
      write.queued = false;
      write.commit();
    }
  }

  writes(): Write[] {
    const writes = [];
    for (let write = this.first; write; write = write.next) writes.push(write);
    return writes;
  }

  /** Empties the queue, and hands over what was in it. */
  takeWrites(): Write[] {
    const writes = this.writes();
    for (const write of writes) write.queued = false;
    this.first = this.last = undefined;
    return writes;
  }

  fault(problem: string, path?: Path, cause?: unknown): SimulationError {
    return new SimulationError(problem, { process: this.id, path, time: this.world.time, cause });
  }
}
