import { Entries } from "./entries.js";

/** Values below this are rounding error, and are not propagated. */
export const TINY = 1e-14;

/** A product of elementary matrices, each of which differs from the identity in one line. */
export class Etas {
  readonly entries: Entries;
  private readonly pivots: Int32Array;
  private readonly starts: Int32Array;
  private count = 0;

  constructor(capacity: number) {
    this.entries = new Entries(8 * capacity);
    this.pivots = new Int32Array(capacity);
    this.starts = new Int32Array(capacity + 1);
  }

  clear(): void {
    this.count = this.entries.length = 0;
  }

  /** Makes a matrix of the entries pushed since the last one, if there are any. */
  close(pivot: number): void {
    if (this.entries.length === this.starts[this.count]) return;
    this.pivots[this.count++] = pivot;
    this.starts[this.count] = this.entries.length;
  }

  /** Takes each pivot's multiples from its entries: first to last (step 1), or back (−1). */
  scatter(x: Float64Array, step: 1 | -1): void {
    const { pivots, starts, count } = this;
    const { indexes, values } = this.entries;
    for (let done = 0, eta = step > 0 ? 0 : count - 1; done < count; done++, eta += step) {
      const value = x[pivots[eta]];
      if (Math.abs(value) <= TINY) continue;
      for (let k = starts[eta], end = starts[eta + 1]; k < end; k++) {
        x[indexes[k]] -= value * values[k];
      }
    }
  }

  /** The transpose of `scatter`: takes the weighted entries from each pivot. */
  gather(x: Float64Array, step: 1 | -1): void {
    const { pivots, starts, count } = this;
    const { indexes, values } = this.entries;
    for (let done = 0, eta = step > 0 ? 0 : count - 1; done < count; done++, eta += step) {
      let sum = 0;
      for (let k = starts[eta], end = starts[eta + 1]; k < end; k++) {
        sum += values[k] * x[indexes[k]];
      }
      x[pivots[eta]] -= sum;
    }
  }
}
