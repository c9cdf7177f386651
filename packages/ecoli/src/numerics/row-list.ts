/** Some rows of a table, in order. It keeps its memory from step to step. */
export class RowList {
  size = 0;
  /** Valid up to `size`. */
  rows: Int32Array = new Int32Array(0);

  /** Selects, among the first `size` rows, those whose flag is 0. */
  selectUnflagged(flags: ArrayLike<number>, size: number): this {
    const rows = (this.rows = withRoom(this.rows, size));
    let count = 0;
    // Every row is written and only some are kept, since a branch would often be mispredicted.
    for (let row = 0; row < size; row++) {
      rows[count] = row;
      count += Number(flags[row] === 0);
    }
    this.size = count;
    return this;
  }
}

/** `array` if it has `size` elements, else a longer one. The contents are not kept. */
export function withRoom<T extends Int32Array | Float64Array>(array: T, size: number): T {
  if (size <= array.length) return array;
  return new (array.constructor as new (length: number) => T)(2 * size);
}
