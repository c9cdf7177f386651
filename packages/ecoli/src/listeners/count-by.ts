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
