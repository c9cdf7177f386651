import { didYouMean } from "@wc/units";
import { DTYPES, type NumberArray, type NumericDtype, fits, surelyFits } from "../dtype.js";
import { checkKeys } from "../errors.js";
import { isList, isPlainObject, mapValues, own, show } from "../plain.js";
import type { AnyDivider, DividerContext, Shares } from "../ports/dividers.js";
import type { Actor } from "../run/actor.js";
import type { Leaf } from "../tree/node.js";
import { RowIndex } from "./row-index.js";
import { type Layout, type Slot, Store } from "./store.js";
import { TableSlot } from "./table-slot.js";
import type { InitialTable, TableState } from "./table-types.js";

export interface Attribute {
  readonly name: string;
  readonly position: number;
  readonly dtype: NumericDtype;
  readonly whole: boolean;
  readonly least: number;
  readonly greatest: number;
  values: NumberArray;
  /** The working copy. While there is an editor, its rows move with the table's. */
  draft: NumberArray | undefined;
  editor: Actor | undefined;
}

const LARGEST_ID = 2 ** 31 - 1;

export class TableStore extends Store {
  size = 0;
  ids: Int32Array = new Int32Array(0);
  /** Ids count upwards, so one comes round again only after 2^31 others. */
  nextId = 0;
  /** Made by the first look-up. Most of the cost of adding and removing rows is in keeping it. */
  index: RowIndex | undefined = undefined;
  rearrangements = 0;
  /** No id in use is as high as `nextId`. */
  private isAhead = true;
  readonly attributes: readonly Attribute[];
  readonly byName: ReadonlyMap<string, Attribute>;
  readonly columns: Record<string, NumberArray> = {};

  constructor(leaf: Leaf) {
    super(leaf);
    this.attributes = Object.entries(leaf.spec.attributes ?? {}).map(([name, dtype], position) => {
      const { array, range } = DTYPES[dtype];
      const [least, greatest] = range ?? [-Infinity, Infinity];
      const values = (this.columns[name] = new array(0));
      const whole = range !== undefined;
      return {
        name,
        position,
        dtype,
        whole,
        least,
        greatest,
        values,
        draft: undefined,
        editor: undefined,
      };
    });
    this.byName = new Map(this.attributes.map((attribute) => [attribute.name, attribute]));
    if (leaf.spec.default !== undefined) this.set(leaf.spec.default);
  }

  get(): TableState {
    const columns = mapValues(this.columns, (values) => values.subarray(0, this.size));
    return { ids: this.ids.subarray(0, this.size), columns, nextId: this.nextId };
  }

  set(given: unknown): void {
    if (!isPlainObject(given))
      throw new TypeError(`It holds { ids, columns }, not ${show(given)}.`);
    checkKeys(given, ["ids", "columns", "nextId"], "part of a table");
    const { ids, columns = {}, nextId } = given as InitialTable;
    const size = (ids ?? Object.values(columns)[0])?.length ?? 0;
    for (const [name, values] of Object.entries({ ids, ...columns })) {
      if (name !== "ids" && !this.byName.has(name)) throw new RangeError(this.unknown(name));
      if (values !== undefined && !(isList(values) && values.length === size)) {
        throw new RangeError(`It has ${size} rows, but "${name}" is ${show(values)}.`);
      }
    }
    if (nextId !== undefined && !isId(nextId)) {
      throw new RangeError(`nextId cannot be ${show(nextId)}.`);
    }
    const editor = this.attributes.find((attribute) => attribute.editor)?.editor;
    if (editor) throw new RangeError(`${editor.id} is in the middle of editing it.`);
    const filled = this.attributes.map((one) => columnFrom(one, own(columns, one.name), size));
    const numbered = idsFrom(ids, size);
    const greatest = greatestOf(numbered);

    this.size = size;
    this.ids = numbered;
    for (const attribute of this.attributes) {
      this.columns[attribute.name] = attribute.values = filled[attribute.position];
      attribute.draft = undefined;
    }
    this.index = undefined;
    this.rearrangements++;
    this.nextId = nextId ?? (greatest + 1) & LARGEST_ID;
    this.isAhead = this.nextId > greatest;
  }

  /** −1 if there is no such molecule. */
  rowOf(id: number): number {
    return (this.index ??= new RowIndex(this.ids, this.size)).get(id);
  }

  newId(): number {
    for (;;) {
      const id = this.nextId;
      this.nextId = (id + 1) & LARGEST_ID;
      if (id === LARGEST_ID) this.isAhead = false;
      if (this.isAhead || this.rowOf(id) < 0) return id;
    }
  }

  /** `newId` for each place in `ids`. */
  newIds(ids: Int32Array): void {
    const first = this.nextId;
    if (this.isAhead && first + ids.length < LARGEST_ID) {
      this.nextId += ids.length;
      for (let k = 0; k < ids.length; k++) ids[k] = first + k;
    } else for (let k = 0; k < ids.length; k++) ids[k] = this.newId();
  }

  slot(actor: Actor): Slot {
    return new TableSlot(this, actor);
  }

  layout(): Layout[] {
    const all = [{ name: "ids", dtype: "int32" } as const, ...this.attributes];
    return all.map(({ name, dtype }) => ({ key: name, dtype, shape: [null] }));
  }

  override emitted(column = 0): NumberArray {
    return (column === 0 ? this.ids : this.attributes[column - 1].values).subarray(0, this.size);
  }

  override get divider(): AnyDivider {
    return this.leaf.spec.divider ?? "binomial";
  }

  override divide(mother: unknown, context: DividerContext): Shares {
    const { divider, size } = this;
    if (divider !== "binomial" && divider !== "split" && divider !== "zero") {
      return super.divide(mother, context);
    }
    const { random } = context;
    const sides = new Int8Array(size).fill(-1);
    if (divider === "binomial") sides.forEach((_, row) => (sides[row] = random.integer(2)));
    if (divider === "split") {
      const odd = random.integer(2);
      sides.set(random.shuffle(sides.map((_, row) => (row + odd) % 2)));
    }
    const { ids, columns } = mother as TableState;
    const take = (side: number): TableState => ({
      ids: ids.filter((_, row) => sides[row] === side),
      columns: mapValues(columns, (values) => values.filter((_, row) => sides[row] === side)),
    });
    return [take(0), take(1)];
  }

  unknown(name: string): string {
    return `${this.leaf.name} has no attribute "${name}".${didYouMean(name, this.byName.keys())}`;
  }

  /** Replaces every array with one of `capacity`, keeping the rows. */
  resize(capacity: number): void {
    const resized = <T extends NumberArray>(old: T): T => {
      const values = new (old.constructor as new (length: number) => T)(capacity);
      values.set(old.subarray(0, this.size));
      return values;
    };
    this.ids = resized(this.ids);
    for (const attribute of this.attributes) {
      this.columns[attribute.name] = attribute.values = resized(attribute.values);
      attribute.draft = attribute.editor && attribute.draft && resized(attribute.draft);
    }
  }
}

const isId = (id: number): boolean => typeof id === "number" && (id & LARGEST_ID) === id;

function columnFrom(
  { name, dtype }: Attribute,
  given: ArrayLike<unknown> | undefined,
  size: number,
): NumberArray {
  const values = new DTYPES[dtype].array(size);
  if (surelyFits(dtype, given)) {
    values.set(given as NumberArray);
    return values;
  }
  for (let row = 0; given && row < size; row++) {
    const value = typeof given[row] === "boolean" ? Number(given[row]) : given[row];
    if (!fits(dtype, value)) throw new RangeError(`"${name}" (${dtype}) cannot be ${show(value)}.`);
    values[row] = value;
  }
  return values;
}

function idsFrom(given: ArrayLike<number> | undefined, size: number): Int32Array {
  const ids = new Int32Array(size);
  for (let row = 0; row < size; row++) {
    const id = given ? given[row] : row;
    if (!isId(id)) throw new RangeError(`An id cannot be ${show(id)}.`);
    ids[row] = id;
  }
  return ids;
}

/** −1 if there is none. It refuses ids that repeat. */
function greatestOf(ids: Int32Array): number {
  const sorted = ids.slice().sort();
  for (let k = 1; k < sorted.length; k++) {
    if (sorted[k] === sorted[k - 1]) throw new RangeError(`Two rows have the id ${sorted[k]}.`);
  }
  return sorted.at(-1) ?? -1;
}
