import { messageOf } from "../errors.js";
import { copy, isList, isPlainObject, show } from "../plain.js";
import { type Updater, applyUpdater, isUsing } from "../ports/updaters.js";
import type { Actor } from "../run/actor.js";
import type { Leaf } from "../tree/node.js";
import { type Layout, type SavedUpdate, Slot, Store, saveUpdate } from "./store.js";

const KINDS = {
  flag: { dtype: "bool", initial: false },
  text: { dtype: "string", initial: "" },
  value: { dtype: "json", initial: null },
} as const;

/** A `flag()`, a `text()` or a `value()`. */
export class DataStore extends Store {
  value: unknown;
  private readonly kind: keyof typeof KINDS;

  constructor(leaf: Leaf) {
    super(leaf);
    this.kind = leaf.spec.kind as keyof typeof KINDS;
    this.set(leaf.spec.default ?? KINDS[this.kind].initial);
  }

  get(): unknown {
    return this.value;
  }

  set(value: unknown): void {
    this.check(value);
    this.value = copy(value);
  }

  slot(actor: Actor): Slot {
    return new DataSlot(this, actor);
  }

  layout(): Layout[] {
    return [{ dtype: KINDS[this.kind].dtype, shape: [] }];
  }

  check(value: unknown): void {
    const type = typeof KINDS[this.kind].initial;
    if (this.kind === "value" ? typeof value !== "function" : typeof value === type) return;
    const content = this.kind === "value" ? "plain data" : `a ${type}`;
    throw new TypeError(`It holds ${content}, not ${show(value)}.`);
  }
}

class DataSlot extends Slot<DataStore> {
  private update: unknown;
  private updater: Updater | undefined;

  override get volatile(): boolean {
    return true;
  }

  read(): unknown {
    return this.store.value;
  }

  stage(update: unknown): void {
    const value = isUsing(update) ? update.value : update;
    if (holdsNaN(value)) this.fail(`its update of ${this.store.leaf.name} holds NaN.`);
    const slot = this.queued ? this.store.slot(this.actor) : this;
    slot.restore(saveUpdate(value, isUsing(update) ? this.updaterOf(update) : undefined));
  }

  commit(): void {
    const { store } = this;
    try {
      const updater = this.updater ?? store.leaf.spec.updater ?? "set";
      const value = applyUpdater(updater, store.value, this.update);
      store.check(value);
      store.value = value;
    } catch (error) {
      this.fail(`cannot update ${store.leaf.name}. ${messageOf(error)}`, error);
    }
  }

  save(): SavedUpdate {
    return saveUpdate(copy(this.update), this.updater);
  }

  restore(saved: unknown): void {
    const { value, updater } = saved as SavedUpdate;
    this.update = copy(value);
    this.updater = updater;
    this.actor.enqueue(this);
  }
}

function holdsNaN(value: unknown): boolean {
  if (isList(value)) return (value as unknown[]).some(holdsNaN);
  return isPlainObject(value) ? Object.values(value).some(holdsNaN) : Number.isNaN(value);
}
