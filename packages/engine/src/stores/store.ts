import { didYouMean } from "@wc/units";
import type { Column } from "../emit/emitter.js";
import { show } from "../plain.js";
import { updatersOf } from "../ports/check.js";
import {
  type AnyDivider,
  type DividerContext,
  type Shares,
  applyDivider,
} from "../ports/dividers.js";
import type { Updater, Using } from "../ports/updaters.js";
import type { Actor } from "../run/actor.js";
import { type Leaf, type Node, heirOf } from "../tree/node.js";
import { batchProblem } from "./batch.js";

/** A column's type. With `key`, it is one of several that the store emits under its own path. */
export type Layout = Pick<Column, "dtype" | "shape" | "labels"> & { key?: string };

/** The value of one leaf. A method that refuses a value throws a sentence; its caller adds where. */
export abstract class Store {
  constructor(readonly leaf: Leaf) {}

  /** The live value, in plain form. */
  abstract get(): unknown;
  /** Takes a value from an initial state, and keeps no reference to it. A refusal changes nothing. */
  abstract set(value: unknown): void;
  /** One actor's access. A value in the port's unit is `factor` times that in the store's. */
  abstract slot(actor: Actor, factor: number): Slot;
  abstract layout(): Layout[];

  /** What goes into a row for one of its columns. */
  emitted(column: number): unknown;
  emitted(): unknown {
    return this.get();
  }

  /** Whether it belongs to the model's state, as opposed to its output. */
  get isState(): boolean {
    return true;
  }

  get divider(): AnyDivider {
    return this.leaf.spec.divider ?? "set";
  }

  get whole(): boolean {
    return false;
  }

  divide(mother: unknown, context: DividerContext): Shares {
    return applyDivider(this.divider, mother, this.whole, context);
  }

  /** All that a checkpoint must hold. */
  save(): unknown {
    return this.get();
  }

  restore(saved: unknown): void {
    this.set(saved);
  }
}

/** A change that waits in an actor's queue for its interval or layer to end. */
export interface Write {
  next: Write | undefined;
  queued: boolean;
  commit(): void;
  discard(): void;
}

/** What stands behind one key of a process's state. */
export interface Binding {
  /** Whether `read` must be called again before each use. */
  readonly volatile: boolean;
  read(): unknown;
  /** Takes the part of a returned update that lies under this key. */
  stage(update: unknown): void;
  /** The same binding for a daughter's copy of its actor. */
  inherit(actor: Actor, side: 0 | 1): Binding;
  /** A node of its that has been moved or removed since `epoch`. */
  displacedSince(epoch: number): Node | undefined;
}

/** One actor's access to one store, and the change that it has staged there. */
export abstract class Slot<S extends Store = Store> implements Write, Binding {
  next: Write | undefined = undefined;
  queued = false;

  constructor(
    readonly store: S,
    readonly actor: Actor,
    protected readonly factor = 1,
  ) {}

  get volatile(): boolean {
    return false;
  }

  abstract read(): unknown;
  abstract stage(update: unknown): void;
  abstract commit(): void;
  /** The staged change as plain data, in the store's unit. */
  abstract save(): unknown;
  /** Stages what `save` returned. */
  abstract restore(saved: unknown): void;

  inherit(actor: Actor, side: 0 | 1): Binding {
    return heirOf(this.store.leaf, side).store.slot(actor, this.factor);
  }

  displacedSince(epoch: number): Node | undefined {
    return this.store.leaf.displaced > epoch ? this.store.leaf : undefined;
  }

  discard(): void {
    // Most slots hold nothing that the next update does not overwrite.
  }

  protected fail(problem: string, cause?: unknown): never {
    throw this.actor.fault(problem, this.store.leaf.path, cause);
  }

  /** For handles: refuses a change outside `update`, and otherwise joins the queue. */
  protected open(method: string): void {
    if (this.actor.phase !== "update") {
      this.fail(`${method}() on ${this.store.leaf.name} can only be called in update().`);
    }
    this.actor.enqueue(this);
  }

  /** For handles: refuses a batch unless the first `count` of `positions` are all below `length`. */
  protected checkBatch(
    method: string,
    count: number,
    positions: Readonly<Int32Array>,
    length: number,
  ): void {
    const problem = batchProblem(count, positions, length);
    if (problem) this.fail(`${method}() on ${this.store.leaf.name} is refused: ${problem}.`);
  }

  protected updaterOf({ $updater }: Using<unknown>): Updater {
    const { spec, name } = this.store.leaf;
    const valid = updatersOf(spec.kind);
    if (valid.includes($updater)) return $updater;
    this.fail(
      `${show($updater)} is not an updater of ${name}.${didYouMean(String($updater), valid)}`,
    );
  }
}

/** What the slot of a plain store saves. */
export interface SavedUpdate<T = unknown> {
  value: T;
  /** Only if the update named its own. */
  updater?: Updater;
}

export function saveUpdate<T>(value: T, updater: Updater | undefined): SavedUpdate<T> {
  return updater === undefined ? { value } : { value, updater };
}
