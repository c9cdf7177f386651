import { DTYPES, type NumericDtype, fits } from "../dtype.js";
import { messageOf } from "../errors.js";
import { show } from "../plain.js";
import type { AnyDivider } from "../ports/dividers.js";
import { type Updater, applyUpdater, isUsing } from "../ports/updaters.js";
import type { Actor } from "../run/actor.js";
import type { Leaf } from "../tree/node.js";
import { inUnit } from "../units.js";
import { type Layout, type SavedUpdate, Slot, Store, saveUpdate } from "./store.js";

/** A `scalar()` or a `count()`. */
export class NumberStore extends Store {
  // Fields that start as NaN are stored as raw doubles, so writing them allocates nothing.
  value = NaN;

  constructor(leaf: Leaf) {
    super(leaf);
    if (leaf.spec.default === undefined) this.value = 0;
    else this.set(leaf.spec.default);
  }

  get(): number {
    return this.value;
  }

  set(given: unknown): void {
    const value = typeof given === "number" ? given : inUnit(given, this.leaf.spec.unit);
    if (!this.holds(value)) throw new RangeError(`It holds ${this.content}, not ${show(value)}.`);
    this.value = value;
  }

  slot(actor: Actor, factor: number): Slot {
    return new NumberSlot(this, actor, factor);
  }

  layout(): Layout[] {
    return [{ dtype: this.dtype, shape: [] }];
  }

  override get divider(): AnyDivider {
    return this.leaf.spec.divider ?? (this.leaf.spec.kind === "count" ? "binomial" : "set");
  }

  override get whole(): boolean {
    return DTYPES[this.dtype].range !== undefined;
  }

  get dtype(): NumericDtype {
    const { dtype, kind } = this.leaf.spec;
    return (dtype as NumericDtype | undefined) ?? (kind === "count" ? "int64" : "float64");
  }

  get content(): string {
    if (this.leaf.spec.kind === "count") return "a whole number of at least 0";
    return this.whole ? `an integer of type ${this.dtype}` : "a number";
  }

  holds(value: unknown): value is number {
    const { kind, dtype } = this.leaf.spec;
    if (kind === "scalar" && dtype === undefined)
      return typeof value === "number" && value === value;
    return fits(this.dtype, value) && (value >= 0 || kind !== "count");
  }
}

class NumberSlot extends Slot<NumberStore> {
  private amount = NaN;
  private updater: Updater | undefined = undefined;

  override get volatile(): boolean {
    return true;
  }

  read(): number {
    return this.store.value * this.factor;
  }

  stage(update: unknown): void {
    if (typeof update !== "number" || update !== update || this.queued) {
      this.stageUnusual(update);
      return;
    }
    this.amount = update / this.factor;
    this.updater = undefined;
    this.actor.enqueue(this);
  }

  commit(): void {
    const { store } = this;
    const { spec } = store.leaf;
    const updater = this.updater ?? spec.updater;
    const value = updater === undefined ? store.value + this.amount : this.apply(updater);
    if (value !== value || spec.kind === "count" || spec.dtype !== undefined) this.check(value);
    store.value = value;
  }

  save(): SavedUpdate {
    return saveUpdate(this.amount, this.updater);
  }

  restore(saved: unknown): void {
    ({ value: this.amount, updater: this.updater } = saved as SavedUpdate<number>);
    this.actor.enqueue(this);
  }

  private stageUnusual(update: unknown): void {
    if (this.queued) {
      this.store.slot(this.actor, this.factor).stage(update);
    } else if (isUsing(update)) {
      this.stage(update.value);
      this.updater = this.updaterOf(update);
    } else {
      this.fail(`its update of ${this.store.leaf.name} is ${show(update)}, not a number.`);
    }
  }

  private apply(updater: Updater): number {
    if (updater === "set") return this.amount;
    let value: unknown;
    try {
      value = applyUpdater(updater, this.store.value, this.amount);
    } catch (error) {
      this.fail(`cannot update ${this.store.leaf.name}. ${messageOf(error)}`, error);
    }
    if (typeof value !== "number") this.check(value);
    return value as number;
  }

  private check(value: unknown): void {
    const { store } = this;
    if (store.holds(value)) return;
    this.fail(
      `its update of ${this.amount} would take ${store.leaf.name} from ${store.value} to ` +
        `${show(value)}, which is not ${store.content}.`,
    );
  }
}
