import { show } from "../plain.js";
import type { AnyDivider } from "../ports/dividers.js";
import type { Random, RandomState } from "../random/random.js";
import type { Actor } from "../run/actor.js";
import type { World } from "../run/world.js";
import type { Leaf } from "../tree/node.js";
import { type Claim, type Stock, allocate } from "./allocator.js";
import { elementName, forEachGiven, indexLabels, indexOfLabel, setGiven } from "./labels.js";
import { type SparseAmounts, SparseSums } from "./sparse.js";
import { type Layout, Slot, Store } from "./store.js";

/** A process's access to a `counts()` store. Its cost follows the calls, not the species. */
export interface Counts {
  readonly labels: readonly string[];
  /** The counts before any update of this layer. Always the same array. */
  readonly total: Readonly<Float64Array>;
  has(label: string): boolean;
  /** Throws if there is no such species. Call it once, in `setup`. */
  indexOf(label: string): number;
  indexesOf(labels: Iterable<string>): Int32Array;
  /** In `request`: asks for `n` more molecules. */
  request(index: number, n: number): void;
  /** In `update`: how many this process may consume. Without a `request` hook, the total. */
  allocated(index: number): number;
  /** In `update`: makes molecules, or consumes them if `delta` is negative. */
  add(index: number, delta: number): void;
  /** `add(index, 1)` for the first `count` of `indexes`, which may repeat, in a fraction of the time. */
  addOneEach(count: number, indexes: Readonly<Int32Array>): void;
}

export class CountsStore extends Store implements Stock {
  readonly labels: readonly string[];
  readonly total: Float64Array;
  /** The requests of the round under way. */
  readonly claims: Claim[] = [];
  /** Changes that are staged and not yet applied. What they consume is spoken for. */
  readonly pending = new Set<SparseSums>();
  private demand: SparseSums | undefined;
  private stream: Random | undefined;

  constructor(
    leaf: Leaf,
    private readonly world: World,
  ) {
    super(leaf);
    const { labels, default: initial } = leaf.spec;
    if (!labels) throw new RangeError("One of its ports must give the labels.");
    indexLabels(labels);
    this.labels = labels;
    this.total = new Float64Array(labels.length);
    if (initial !== undefined) this.set(initial);
  }

  get(): Float64Array {
    return this.total;
  }

  set(given: unknown): void {
    setGiven(this.leaf, this.total, given, (index, n) => {
      if (!(Number.isSafeInteger(n) && (n as number) >= 0)) {
        throw new RangeError(
          `${this.labels[index]} must be a whole number of at least 0, not ${show(n)}.`,
        );
      }
      return n as number;
    });
  }

  slot(actor: Actor): Slot {
    return new CountsSlot(this, actor);
  }

  layout(): Layout[] {
    return [{ dtype: "int64", shape: [this.total.length], labels: this.labels }];
  }

  override get divider(): AnyDivider {
    return this.leaf.spec.divider ?? "binomial";
  }

  override get whole(): boolean {
    return true;
  }

  override save(): { total: Float64Array; random?: RandomState } {
    return this.stream ? { total: this.total, random: this.stream.save() } : { total: this.total };
  }

  override restore(saved: unknown): void {
    const { total, random } = saved as ReturnType<CountsStore["save"]>;
    this.set(total);
    if (random) this.random.restore(random);
  }

  get random(): Random {
    return (this.stream ??= this.world.random.fork(-1, ...this.leaf.path));
  }

  available(index: number): number {
    let left = this.total[index];
    if (this.pending.size === 0) return left;
    for (const { sums } of this.pending) left += Math.min(0, sums[index]);
    return Math.max(0, left);
  }

  allocate(): void {
    allocate(this.claims, this, (this.demand ??= new SparseSums(this.total.length)));
    this.claims.length = 0;
  }
}

class CountsSlot extends Slot<CountsStore> implements Counts {
  readonly labels: readonly string[];
  readonly total: Float64Array;
  private changes: SparseSums | undefined = undefined;
  private granted: SparseSums | undefined = undefined;
  /** The round in which `granted` was asked for. In any other it is void. */
  private round = -1;

  constructor(store: CountsStore, actor: Actor) {
    super(store, actor);
    this.labels = store.labels;
    this.total = store.total;
  }

  has(label: string): boolean {
    return indexLabels(this.labels).has(label);
  }

  indexOf(label: string): number {
    return indexOfLabel(this.store.leaf, label);
  }

  indexesOf(labels: Iterable<string>): Int32Array {
    return Int32Array.from(labels, (label) => this.indexOf(label));
  }

  request(index: number, n: number): void {
    if (!(Number.isInteger(n) && n >= 0) || this.total[index] === undefined)
      this.refuse("request", index, n);
    if (this.actor.phase !== "request") {
      this.fail(`request() on ${this.store.leaf.name} can only be called in request().`);
    }
    if (n === 0) return;
    const granted = (this.granted ??= new SparseSums(this.total.length));
    const { world, priority } = this.actor;
    if (this.round !== world.round) {
      this.round = world.round;
      granted.clear();
      if (this.store.claims.push({ amounts: granted, priority }) === 1)
        world.claimed.push(this.store);
    }
    granted.add(index, n);
  }

  allocated(index: number): number {
    if (this.total[index] === undefined) this.refuse("read", index, 0);
    if (this.actor.phase !== "update") {
      this.fail(`allocated() on ${this.store.leaf.name} can only be called in update().`);
    }
    return this.limit(index);
  }

  add(index: number, delta: number): void {
    if (!Number.isInteger(delta) || this.total[index] === undefined)
      this.refuse("add", index, delta);
    if (delta !== 0) this.staged("add").add(index, delta);
  }

  addOneEach(count: number, indexes: Readonly<Int32Array>): void {
    this.checkBatch("addOneEach", count, indexes, this.total.length);
    if (count > 0) this.staged("addOneEach").addAtEach(count, indexes, 1);
  }

  read(): Counts {
    return this;
  }

  stage(update: unknown): void {
    const { leaf } = this.store;
    forEachGiven(leaf, this.total.length, update, (index, n) => this.add(index, n as number));
  }

  /** Holds the net changes to the allocation, once the update has returned. */
  check(): void {
    const changes = this.changes as SparseSums;
    const { touched, sums, size } = changes;
    for (let k = 0; k < size; k++) {
      const index = touched[k];
      if (sums[index] >= 0 || -sums[index] <= this.limit(index)) continue;
      const had = this.actor.requests
        ? `was allocated ${this.limit(index)} of the ${this.total[index]} there are`
        : `there are only ${this.total[index]}`;
      this.fail(
        `it consumes ${-sums[index]} of ${elementName(this.store.leaf, index)}, but ${had}.`,
      );
    }
    this.store.pending.add(changes);
  }

  commit(): void {
    const { total } = this;
    const { touched, sums, size } = this.changes as SparseSums;
    for (let k = 0; k < size; k++) {
      const index = touched[k];
      if (total[index] + sums[index] < 0) {
        this.fail(
          `it consumes ${-sums[index]} of ${elementName(this.store.leaf, index)}, but others have ` +
            `left only ${total[index]}. Processes that share a molecule must all request it.`,
        );
      }
      total[index] += sums[index];
    }
    this.discard();
  }

  override discard(): void {
    this.store.pending.delete(this.changes as SparseSums);
    this.changes?.clear();
  }

  save(): SparseAmounts {
    return (this.changes as SparseSums).save();
  }

  restore(saved: unknown): void {
    this.changes ??= new SparseSums(this.total.length);
    this.changes.restore(saved as SparseAmounts);
    this.store.pending.add(this.changes);
    this.actor.enqueue(this);
  }

  private staged(method: string): SparseSums {
    if (!this.queued || this.actor.phase !== "update") {
      this.open(method);
      this.actor.checkAfterUpdate(this);
    }
    return (this.changes ??= new SparseSums(this.total.length));
  }

  private limit(index: number): number {
    if (!this.actor.requests) return this.total[index];
    return this.round === this.actor.world.round ? (this.granted as SparseSums).sums[index] : 0;
  }

  private refuse(verb: string, index: number, n: number): never {
    const { leaf } = this.store;
    if (this.total[index] === undefined) {
      this.fail(`${leaf.name} has no index ${show(index)}; it holds ${this.total.length} species.`);
    }
    const rule = verb === "request" ? "a whole number of at least 0" : "a whole number";
    this.fail(`it cannot ${verb} ${show(n)} of ${elementName(leaf, index)}: that is not ${rule}.`);
  }
}
