import { DTYPES, type NumberArray, surelyFits } from "../dtype.js";
import { own, show } from "../plain.js";
import { missingFrom } from "./missing.js";
import { NewRows } from "./new-rows.js";
import { Slot } from "./store.js";
import { adoptDraft, appendRows, assignValues, removeRows } from "./table-rows.js";
import type { Attribute, TableStore } from "./table.js";
import { Tape } from "./tape.js";

/** A table's staged changes. Molecules are named by id, since rows move while a change waits. */
export interface TableChanges {
  /** For each new molecule: its id, then its attributes in order. */
  added: Float64Array;
  removed: Float64Array;
  /** Triples of id, attribute position and value. */
  set: Float64Array;
  edited: Record<string, NumberArray>;
}

/** One process's `Table`. It checks and keeps its changes until they are due. */
export class TableSlot extends Slot<TableStore> {
  readonly columns = this.store.columns;
  private readonly added = new NewRows(this.store.attributes.map(({ dtype }) => dtype));
  private readonly removed = new Tape();
  /** Where each removed molecule was. It is usually still there, which saves looking it up. */
  private readonly lastSeen = new Tape();
  private readonly assigned = new Tape();
  private holes = new Int32Array(0);

  get size(): number {
    return this.store.size;
  }

  get ids(): Int32Array {
    return this.store.ids;
  }

  get rearrangements(): number {
    return this.store.rearrangements;
  }

  rowOf(id: number): number {
    return this.store.rowOf(id);
  }

  missing(ids: Readonly<Int32Array>, count: number = ids.length): number[] {
    if (!(count <= ids.length))
      this.fail(`missing() cannot look up ${show(count)} of ${ids.length} ids.`);
    const found = missingFrom(this.store.ids, this.store.size, ids, count);
    return found ?? [...ids.subarray(0, count).keys()].filter((k) => this.rowOf(ids[k]) < 0);
  }

  add(given: Readonly<Record<string, number | boolean | undefined>>): number {
    if (!this.queued || this.actor.phase !== "update") this.open("add");
    const { attributes } = this.store;
    const row = this.added.extend(1);
    const { ids, columns } = this.added;
    let expected = 0;
    for (const name in given) {
      // Attributes usually come in the declared order, which saves looking each one up.
      const attribute =
        attributes[expected]?.name === name ? attributes[expected] : this.find(name);
      expected = attribute.position + 1;
      columns[attribute.position][row] = this.checked(attribute, given[name]);
    }
    return (ids[row] = this.store.newId());
  }

  addMany(count: number, columns: Readonly<Record<string, ArrayLike<number> | undefined>>): void {
    if (!this.queued || this.actor.phase !== "update") this.open("addMany");
    const { attributes, leaf } = this.store;
    if (!(Number.isInteger(count) && count >= 0))
      this.fail(`it cannot add ${show(count)} rows to ${leaf.name}.`);
    for (const name in columns) this.checkColumn(this.find(name), columns[name], count);
    const first = this.added.extend(count);
    this.store.newIds(this.added.ids.subarray(first, first + count));
    for (const { name, position } of attributes) {
      const column = own(columns, name);
      if (column) this.added.columns[position].set(leading(column, count), first);
    }
  }

  remove(row: number): void {
    if (!this.queued || this.actor.phase !== "update") this.open("remove");
    this.removed.push(this.idAt(row));
    this.lastSeen.push(row);
  }

  removeMany(count: number, rows: Readonly<Int32Array>): void {
    if (!this.queued || this.actor.phase !== "update") this.open("removeMany");
    this.checkBatch("removeMany", count, rows, this.store.size);
    this.removed.pushPicked(this.store.ids, rows, count);
    this.lastSeen.pushAll(rows.subarray(0, count));
  }

  set(name: string, row: number, value: number | boolean): void {
    if (!this.queued || this.actor.phase !== "update") this.open("set");
    const attribute = this.find(name);
    const at = this.assigned.extend(3);
    const { items } = this.assigned;
    items[at] = this.idAt(row);
    items[at + 1] = attribute.position;
    items[at + 2] = this.checked(attribute, value);
  }

  edit(name: string): NumberArray {
    if (!this.queued || this.actor.phase !== "update") this.open("edit");
    const attribute = this.find(name);
    const { editor, draft, values } = attribute;
    if (editor === this.actor && draft) return draft;
    if (editor) {
      this.fail(
        `it edits "${name}" of ${this.store.leaf.name} while ${editor.id} does. ` +
          "Make one wait for the other, or use set().",
      );
    }
    return this.startDraft(attribute, values.subarray(0, this.store.size));
  }

  read(): this {
    return this;
  }

  stage(): void {
    this.fail(`${this.store.leaf.name} is a table: change it with add, remove, set and edit.`);
  }

  commit(): void {
    const { store } = this;
    for (const attribute of store.attributes) {
      if (attribute.editor === this.actor && !adoptDraft(store, attribute))
        this.checked(attribute, NaN);
    }
    if (this.assigned.size > 0) assignValues(store, this.assigned);
    if (this.removed.size > 0) removeRows(store, this.removedRows());
    if (this.added.size > 0) appendRows(store, this.added);
    this.added.clear();
    this.removed.size = this.lastSeen.size = this.assigned.size = 0;
  }

  override discard(): void {
    for (const attribute of this.store.attributes) {
      if (attribute.editor === this.actor) attribute.editor = undefined;
    }
    this.added.clear();
    this.removed.size = this.lastSeen.size = this.assigned.size = 0;
  }

  save(): TableChanges {
    const edited: TableChanges["edited"] = {};
    for (const { name, editor, draft } of this.store.attributes) {
      if (editor === this.actor && draft) edited[name] = draft.slice(0, this.store.size);
    }
    return {
      added: this.added.save(),
      removed: this.removed.save(),
      set: this.assigned.save(),
      edited,
    };
  }

  restore(saved: unknown): void {
    const { added, removed, set, edited } = saved as TableChanges;
    checkRecords(added, this.store.attributes.length + 1);
    checkRecords(removed, 1);
    checkRecords(set, 3);
    this.added.restore(added);
    this.removed.restore(removed);
    this.lastSeen.restore(new Float64Array(removed.length));
    this.assigned.restore(set);
    for (const [name, values] of Object.entries(edited)) this.startDraft(this.find(name), values);
    this.actor.enqueue(this);
  }

  private startDraft(attribute: Attribute, content: NumberArray): NumberArray {
    const draft = (attribute.draft ??= new DTYPES[attribute.dtype].array(attribute.values.length));
    draft.set(content);
    attribute.editor = this.actor;
    return draft;
  }

  /** In ascending order. */
  private removedRows(): Int32Array {
    const { store } = this;
    const { items, size } = this.removed;
    const seen = this.lastSeen.items;
    if (this.holes.length < size) this.holes = new Int32Array(2 * size);
    const holes = this.holes.subarray(0, size);
    let isOrdered = true;
    for (let k = 0; k < size; k++) {
      const id = items[k] | 0;
      const row = seen[k] | 0;
      holes[k] = row < store.size && store.ids[row] === id ? row : store.rowOf(id);
      if (holes[k] < 0) this.refuseRemoval(id);
      if (k > 0 && holes[k] <= holes[k - 1]) isOrdered = false;
    }
    if (isOrdered) return holes;
    const twice = holes.sort().find((row, k) => k > 0 && row === holes[k - 1]);
    return twice === undefined ? holes : this.refuseRemoval(store.ids[twice]);
  }

  private refuseRemoval(id: number): never {
    this.fail(`it removes molecule ${id} of ${this.store.leaf.name}, which is already removed.`);
  }

  private find(name: string): Attribute {
    return this.store.byName.get(name) ?? this.fail(this.store.unknown(name));
  }

  private idAt(row: number): number {
    const { ids, size, leaf } = this.store;
    if (row < size && ids[row] !== undefined) return ids[row];
    this.fail(`${leaf.name} has no row ${show(row)}; its size is ${size}.`);
  }

  private checkColumn(
    attribute: Attribute,
    column: ArrayLike<number> | undefined,
    count: number,
  ): void {
    if (column === undefined) return;
    if (!(column.length >= count)) {
      this.fail(
        `it adds ${count} rows to ${this.store.leaf.name}, but "${attribute.name}" is ${show(column)}.`,
      );
    }
    if (surelyFits(attribute.dtype, column)) return;
    for (let k = 0; k < count; k++) this.checked(attribute, column[k]);
  }

  private checked(attribute: Attribute, value: unknown): number {
    if (typeof value === "number" && value >= attribute.least && value <= attribute.greatest) {
      if (!attribute.whole || Math.floor(value) === value) return value;
    }
    if (typeof value === "boolean") return Number(value);
    const { name, dtype } = attribute;
    this.fail(`"${name}" (${dtype}) of ${this.store.leaf.name} cannot be ${show(value)}.`);
  }
}

function leading(column: ArrayLike<number>, count: number): ArrayLike<number> {
  return ArrayBuffer.isView(column)
    ? (column as NumberArray).subarray(0, count)
    : Array.from({ length: count }, (_, k) => column[k]);
}

/** A checkpoint holds each kind of change as records of `width` numbers, end to end. */
function checkRecords(saved: unknown, width: number): void {
  if (saved instanceof Float64Array && saved.length % width === 0) return;
  throw new TypeError(`a table's changes are ${show(saved)}`);
}
