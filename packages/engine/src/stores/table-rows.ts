// Applies checked changes to a table's arrays. A column that is being edited has a draft, whose rows
// must move with the table's.
import type { NumberArray } from "../dtype.js";
import type { NewRows } from "./new-rows.js";
import type { Attribute, TableStore } from "./table.js";
import type { Tape } from "./tape.js";

/** Makes the draft the column and says so, unless it holds NaN. */
export function adoptDraft(store: TableStore, attribute: Attribute): boolean {
  const draft = attribute.draft as NumberArray;
  if (!attribute.whole && (draft as Float64Array).subarray(0, store.size).includes(NaN))
    return false;
  attribute.draft = attribute.values;
  store.columns[attribute.name] = attribute.values = draft;
  attribute.editor = undefined;
  return true;
}

/** The tape holds triples of id, attribute position and value. */
export function assignValues(store: TableStore, { items, size }: Tape): void {
  const { attributes } = store;
  for (let at = 0; at < size; at += 3) {
    const row = store.rowOf(items[at] | 0);
    // Another process has removed the molecule meanwhile, and its attributes went with it.
    if (row < 0) continue;
    const { values, draft, editor } = attributes[items[at + 1]];
    values[row] = items[at + 2];
    if (editor && draft) draft[row] = items[at + 2];
  }
}

/** Fills each of the ascending `holes`, from the last to the first, with what is then the last row. */
export function removeRows(store: TableStore, holes: Int32Array): void {
  const { index, ids } = store;
  const last = store.size - 1;
  if (index) for (const row of holes) index.delete(ids[row]);
  fillHoles(ids, holes, last);
  store.size -= holes.length;
  store.rearrangements++;
  if (index) for (const row of holes) if (row < store.size) index.set(ids[row], row);
  for (const { values, draft, editor } of store.attributes) {
    fillHoles(values, holes, last);
    if (editor && draft) fillHoles(draft, holes, last);
  }
}

export function appendRows(store: TableStore, { ids, columns, size }: NewRows): void {
  const first = store.size;
  const end = first + size;
  if (end > store.ids.length) store.resize(Math.ceil(1.5 * end));
  copyRows(ids, size, store.ids, first);
  if (store.index) for (let row = first; row < end; row++) store.index.set(store.ids[row], row);
  for (const { values, draft, editor, position } of store.attributes) {
    copyRows(columns[position], size, values, first);
    if (editor && draft) copyRows(columns[position], size, draft, first);
  }
  store.size = end;
}

function copyRows(from: NumberArray, count: number, to: NumberArray, first: number): void {
  to.set(from.subarray(0, count), first);
}

function fillHoles(values: NumberArray, holes: Int32Array, last: number): void {
  for (let k = holes.length - 1, from = last; k >= 0; k--) values[holes[k]] = values[from--];
}
