/** A growing list of numbers that keeps its memory when emptied. */
export class Tape {
  items = new Float64Array(0);
  size = 0;

  /** Makes room for `count` more, and returns where they start. */
  extend(count: number): number {
    const start = this.size;
    this.size += count;
    if (this.size > this.items.length) {
      const items = new Float64Array(2 * this.size);
      items.set(this.items);
      this.items = items;
    }
    return start;
  }

  push(item: number): void {
    const at = this.extend(1);
    this.items[at] = item;
  }

  /** Pushes a column's values in the first `count` of `rows`. */
  pushPicked(column: Int32Array, rows: Readonly<Int32Array>, count: number): void {
    const start = this.extend(count);
    const { items } = this;
    for (let k = 0; k < count; k++) items[start + k] = column[rows[k]];
  }

  pushAll(more: ArrayLike<number>): void {
    const start = this.extend(more.length);
    this.items.set(more, start);
  }

  save(): Float64Array {
    return this.items.slice(0, this.size);
  }

  restore(items: Float64Array): void {
    this.items = items.slice();
    this.size = items.length;
  }
}
