import { batchProblem } from "./batch.js";

/** Amounts at some indexes, as plain data. */
export interface SparseAmounts {
  indexes: Int32Array;
  value: Float64Array;
}

/** Sums by index, where clearing and visiting cost as much as the entries that were touched. */
export class SparseSums {
  readonly sums: Float64Array;
  /** The first `size` are the indexes that were touched, each once. */
  readonly touched: Int32Array;
  size = 0;
  private readonly seen: Uint8Array;

  constructor(length: number) {
    this.sums = new Float64Array(length);
    this.touched = new Int32Array(length + 1);
    this.seen = new Uint8Array(length);
  }

  add(index: number, amount: number): void {
    // Written whether or not it is new, since a branch would often be mispredicted.
    this.touched[this.size] = index;
    this.size += 1 - this.seen[index];
    this.seen[index] = 1;
    this.sums[index] += amount;
  }

  /** Adds `amount` at each of the first `count` of `indexes`. */
  addAtEach(count: number, indexes: Readonly<Int32Array>, amount: number): void {
    const { sums, touched, seen } = this;
    let { size } = this;
    for (let k = 0; k < count; k++) {
      const index = (touched[size] = indexes[k]);
      size += 1 - seen[index];
      seen[index] = 1;
      sums[index] += amount;
    }
    this.size = size;
  }

  clear(): void {
    const { sums, touched, seen } = this;
    for (let k = this.size - 1; k >= 0; k--) sums[touched[k]] = seen[touched[k]] = 0;
    this.size = 0;
  }

  /** Adds the sums to `target`, and clears them. */
  drainInto(target: Float64Array): void {
    const { sums, touched } = this;
    for (let k = this.size - 1; k >= 0; k--) target[touched[k]] += sums[touched[k]];
    this.clear();
  }

  save(): SparseAmounts {
    const indexes = this.touched.slice(0, this.size);
    return { indexes, value: Float64Array.from(indexes, (index) => this.sums[index]) };
  }

  restore({ indexes, value }: SparseAmounts): void {
    const problem = batchProblem(value.length, indexes, this.sums.length);
    if (problem ?? indexes.length !== value.length)
      throw new RangeError(`an update is refused: ${problem ?? "it lacks amounts"}`);
    indexes.forEach((index, k) => this.add(index, value[k]));
  }
}
