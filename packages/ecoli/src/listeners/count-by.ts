import type { SparseLists } from "../parameters.js";

/** How many of the first `size` rows have each value of an index column. */
export function countBy(column: ArrayLike<number>, size: number, values: number): Uint32Array {
  const counts = new Uint32Array(values);
  for (let row = 0; row < size; row++) counts[column[row]]++;
  return counts;
}

export function gather(counts: Uint32Array, indexes: Int32Array): Uint32Array {
  const gathered = new Uint32Array(indexes.length);
  for (let k = 0; k < indexes.length; k++) gathered[k] = counts[indexes[k]];
  return gathered;
}

/** Adds each unit's amount to those of its cistrons. */
export function spread<Amounts extends Uint32Array | Float64Array>(
  byUnit: Amounts,
  { starts, indexes }: SparseLists,
  byCistron: Amounts,
): Amounts {
  for (let unit = 0; unit < byUnit.length; unit++) {
    if (byUnit[unit] === 0) continue;
    for (let k = starts[unit]; k < starts[unit + 1]; k++) byCistron[indexes[k]] += byUnit[unit];
  }
  return byCistron;
}
