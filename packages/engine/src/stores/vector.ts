import { DTYPES, type NumberArray, type NumericDtype, fits, isNumberArray } from "../dtype.js";
import { messageOf } from "../errors.js";
import { type PlainObject, alike, isList, isPlainObject, show } from "../plain.js";
import { type Updater, applyUpdater, isScaled, isUsing } from "../ports/updaters.js";
import type { Actor } from "../run/actor.js";
import type { Leaf } from "../tree/node.js";
import { inUnit } from "../units.js";
import { elementName, indexOfLabel, lengthOf, setGiven } from "./labels.js";
import { type Layout, type SavedUpdate, Slot, Store, saveUpdate } from "./store.js";

export class VectorStore extends Store {
  readonly dtype: NumericDtype;
  /** The same array for the store's whole life. */
  readonly values: NumberArray;
  /** A copy of the values, which `scaled` updates of them share. */
  private frozen: Float64Array | undefined;
  private frozenIsCurrent = false;
  private borrowers = 0;

  constructor(leaf: Leaf) {
    super(leaf);
    const { spec } = leaf;
    const length = lengthOf(spec) ?? (isList(spec.default) ? spec.default.length : undefined);
    if (length === undefined)
      throw new RangeError("One of its ports must give labels or a length.");
    this.dtype = (spec.dtype as NumericDtype | undefined) ?? "float64";
    this.values = new DTYPES[this.dtype].array(length);
    if (spec.default !== undefined) this.set(spec.default);
  }

  get(): NumberArray {
    return this.values;
  }

  set(given: unknown): void {
    const { leaf, values } = this;
    this.changed();
    if (given instanceof Float64Array && this.dtype === "float64" && copyNumbers(given, values))
      return;
    setGiven(leaf, values, inUnit(given, leaf.spec.unit), (index, value) =>
      this.checked(index, typeof value === "boolean" ? Number(value) : value),
    );
  }

  slot(actor: Actor, factor: number): Slot {
    return new VectorSlot(this, actor, factor);
  }

  layout(): Layout[] {
    return [{ dtype: this.dtype, shape: [this.values.length], labels: this.leaf.spec.labels }];
  }

  override get whole(): boolean {
    return DTYPES[this.dtype].range !== undefined;
  }

  write(index: number, value: unknown): void {
    this.values[index] = this.checked(index, value);
  }

  private checked(index: number, value: unknown): number {
    if (fits(this.dtype, value)) return value;
    throw new RangeError(
      `${elementName(this.leaf, index)} (${this.dtype}) cannot be ${show(value)}.`,
    );
  }

  changed(): void {
    this.frozenIsCurrent = false;
  }

  /** The values as they are now, unchanged until `giveBack`. */
  borrow(): Float64Array {
    if (!this.frozen || (!this.frozenIsCurrent && this.borrowers > 0)) {
      this.frozen = new Float64Array(this.values.length);
      this.frozenIsCurrent = false;
      this.borrowers = 0;
    }
    if (!this.frozenIsCurrent) this.frozen.set(this.values);
    this.frozenIsCurrent = true;
    this.borrowers++;
    return this.frozen;
  }

  giveBack(array: Float64Array): void {
    if (array === this.frozen) this.borrowers--;
  }
}

/** `indexes` is there when the update named only some labels. */
type SavedVector = SavedUpdate<Float64Array> & { indexes?: number[] };

class VectorSlot extends Slot<VectorStore> {
  /** The update is `scale × source`, at `indexes` if there are any. */
  private source!: Float64Array;
  private scale = NaN;
  private indexes: number[] | undefined;
  private updater: Updater | undefined;
  private buffer: Float64Array | undefined;
  /** The latest update by label. The next usually names the same ones, and reuses it. */
  private named: { labels: string[]; indexes: number[]; source: Float64Array } | undefined;
  private converted: Float64Array | undefined;

  override get volatile(): boolean {
    return this.factor !== 1;
  }

  read(): NumberArray {
    const { values } = this.store;
    if (this.factor === 1) return values;
    const converted = (this.converted ??= new Float64Array(values.length));
    for (let i = 0; i < values.length; i++) converted[i] = values[i] * this.factor;
    return converted;
  }

  stage(update: unknown): void {
    const { store } = this;
    if (this.queued) {
      store.slot(this.actor, this.factor).stage(update);
      return;
    }
    this.updater = isUsing(update) ? this.updaterOf(update) : undefined;
    const inner = isUsing(update) ? update.value : update;
    const given = isScaled(inner) ? inner.values : inner;
    this.scale = (isScaled(inner) ? inner.$factor : 1) / this.factor;
    this.indexes = undefined;
    const { length } = store.values;
    if (given === store.values) {
      this.source = store.borrow();
    } else if (isList(given) && given.length === length) {
      // Copied, because it may be the process's scratch array or another store's live one.
      this.source = this.buffer ??= new Float64Array(length);
      this.source.set(isNumberArray(given) ? given : Array.from(given, numberOrNaN));
    } else if (isPlainObject(given)) {
      this.stageByLabel(given);
    } else {
      const found = isList(given) ? given.length : show(given);
      this.fail(`its update of ${store.leaf.name} must be ${length} numbers, not ${found}.`);
    }
    this.actor.enqueue(this);
  }

  commit(): void {
    const { store, source, scale } = this;
    const updater = this.updater ?? store.leaf.spec.updater ?? "accumulate";
    try {
      const isPlain = store.dtype === "float64" && !this.indexes;
      if (isPlain && (updater === "accumulate" || updater === "set")) {
        const values = store.values as Float64Array;
        if (updater === "set") values.fill(0);
        if (addScaled(values, source, scale)) values.forEach((value, i) => store.write(i, value));
      } else {
        this.apply(updater);
      }
    } catch (error) {
      this.fail(`cannot update ${store.leaf.name}: ${messageOf(error)}`, error);
    }
    store.changed();
    this.discard();
  }

  override discard(): void {
    this.store.giveBack(this.source);
  }

  save(): SavedVector {
    const saved = saveUpdate(
      this.source.map((x) => x * this.scale),
      this.updater,
    );
    return this.indexes ? { ...saved, indexes: [...this.indexes] } : saved;
  }

  restore(saved: unknown): void {
    ({ value: this.source, updater: this.updater, indexes: this.indexes } = saved as SavedVector);
    this.scale = 1;
    this.actor.enqueue(this);
  }

  private stageByLabel(given: PlainObject): void {
    const labels = Object.keys(given);
    let { named } = this;
    if (!named || !alike(named.labels, labels)) {
      const indexes = labels.map((label) => indexOfLabel(this.store.leaf, label));
      named = this.named = { labels, indexes, source: new Float64Array(labels.length) };
    }
    for (let k = 0; k < labels.length; k++) named.source[k] = numberOrNaN(given[labels[k]]);
    this.indexes = named.indexes;
    this.source = named.source;
  }

  private apply(updater: Updater): void {
    const { store, source, scale, indexes } = this;
    const { values } = store;
    if (typeof updater === "function") {
      const update = new Float64Array(values.length);
      source.forEach((x, k) => (update[indexes ? indexes[k] : k] = x * scale));
      store.set(applyUpdater(updater, values, update));
    } else if (updater !== "null") {
      const floor = updater === "nonnegativeAccumulate" ? 0 : -Infinity;
      for (let k = 0; k < source.length; k++) {
        const i = indexes ? indexes[k] : k;
        store.write(i, Math.max(floor, source[k] * scale + (updater === "set" ? 0 : values[i])));
      }
    }
  }
}

function numberOrNaN(value: unknown): number {
  return typeof value === "number" || typeof value === "boolean" ? Number(value) : NaN;
}

/** Copies `source` and says so, unless its length differs or it holds NaN. */
function copyNumbers(source: Float64Array, target: NumberArray): boolean {
  const { length } = source;
  if (length !== target.length) return false;
  for (let i = 0; i < length; i++) if (source[i] !== source[i]) return false;
  for (let i = 0; i < length; i++) target[i] = source[i];
  return true;
}

/** `values += scale × source`. Says whether the result may hold a NaN, without a test per element. */
function addScaled(values: Float64Array, source: Float64Array, scale: number): boolean {
  const { length } = values;
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 3 < length; i += 4) {
    even += (values[i] += scale * source[i]) + (values[i + 1] += scale * source[i + 1]);
    odd += (values[i + 2] += scale * source[i + 2]) + (values[i + 3] += scale * source[i + 3]);
  }
  for (; i < length; i++) even += values[i] += scale * source[i];
  return Number.isNaN(even + odd);
}
