import type { SparseMatrix } from "../lp/sparse.js";
import { Buckets, Entries, Lists } from "./entries.js";
import { Etas } from "./etas.js";

/** A pivot is at least this share of its column's largest entry. */
const THRESHOLD = 0.05;
const SMALLEST_PIVOT = 1e-11;
/** How many rows and columns to look at for each pivot. */
const SEARCH = 4;

/** Sparse Gaussian elimination. Markowitz's rule picks the pivots that cause the least fill. */
export class Elimination {
  readonly lower: Etas;
  /** The rows of the upper factor, one after another, without the pivots. Indexed by column. */
  readonly upper: Entries;
  /** For each step: where its row of `upper` starts, and its pivot. */
  readonly upperStarts: Int32Array;
  readonly pivotRows: Int32Array;
  readonly pivotColumns: Int32Array;
  readonly pivots: Float64Array;

  private readonly columns: Lists;
  /** Which columns each row meets. Entries that have gone are not taken out. */
  private readonly rows: Lists;
  private readonly rowCounts: Int32Array;
  private readonly columnBuckets: Buckets;
  private readonly rowBuckets: Buckets;
  private bestRow = 0;
  private bestColumn = 0;
  private leastFill = 0;

  constructor(private readonly size: number) {
    this.lower = new Etas(size);
    this.upper = new Entries(8 * size);
    this.upperStarts = new Int32Array(size + 1);
    this.pivotRows = new Int32Array(size);
    this.pivotColumns = new Int32Array(size);
    this.pivots = new Float64Array(size);
    this.columns = new Lists(size);
    this.rows = new Lists(size);
    this.rowCounts = new Int32Array(size);
    this.columnBuckets = new Buckets(size);
    this.rowBuckets = new Buckets(size);
  }

  /** Factorises the chosen columns of a matrix. False if they are singular. */
  run(matrix: SparseMatrix, chosen: Int32Array): boolean {
    this.load(matrix, chosen);
    for (let step = 0; step < this.size; step++) {
      if (!this.choosePivot()) return false;
      this.eliminate(step, this.bestRow, this.bestColumn);
    }
    return true;
  }

  private load({ starts, indexes, values }: SparseMatrix, chosen: Int32Array): void {
    const { columns, rows, rowCounts, size, pivotColumns: lengths } = this;
    rowCounts.fill(0);
    for (let column = 0; column < size; column++) {
      const end = starts[chosen[column] + 1];
      lengths[column] = end - starts[chosen[column]];
      for (let k = starts[chosen[column]]; k < end; k++) rowCounts[indexes[k]]++;
    }
    columns.reset(lengths);
    rows.reset(rowCounts);
    for (let column = 0; column < size; column++) {
      for (let k = starts[chosen[column]], end = starts[chosen[column] + 1]; k < end; k++) {
        columns.append(column, indexes[k], values[k]);
        rows.append(indexes[k], column, 0);
      }
    }
    this.columnBuckets.fill(columns.lengths);
    this.rowBuckets.fill(rowCounts);
    this.lower.clear();
    this.upper.length = 0;
  }

  private choosePivot(): boolean {
    const { columnBuckets, rowBuckets, rows } = this;
    this.bestRow = -1;
    this.leastFill = 0x3fffffff;
    let searched = 0;
    for (let count = 1; count <= this.size; count++) {
      const unbeatable = (count - 1) * (count - 1);
      for (let j = columnBuckets.first[count]; j >= 0; j = columnBuckets.next[j]) {
        this.consider(j, -1);
        if (this.leastFill <= unbeatable || (this.bestRow >= 0 && ++searched >= SEARCH))
          return true;
      }
      for (let i = rowBuckets.first[count]; i >= 0; i = rowBuckets.next[i]) {
        for (let k = rows.starts[i], end = k + rows.lengths[i]; k < end; k++) {
          this.consider(rows.store.indexes[k], i);
        }
        if (this.leastFill <= unbeatable || (this.bestRow >= 0 && ++searched >= SEARCH))
          return true;
      }
    }
    return this.bestRow >= 0;
  }

  /** Weighs the entries of a column as pivots: only the one in `row`, unless that is −1. */
  private consider(column: number, row: number): void {
    const { indexes, values } = this.columns.store;
    const start = this.columns.starts[column];
    const length = this.columns.lengths[column];
    let largest = 0;
    for (let k = start; k < start + length; k++) {
      if (Math.abs(values[k]) > largest) largest = Math.abs(values[k]);
    }
    if (largest < SMALLEST_PIVOT) return;
    for (let k = start; k < start + length; k++) {
      if ((row >= 0 && indexes[k] !== row) || Math.abs(values[k]) < THRESHOLD * largest) continue;
      const fill = (length - 1) * (this.rowCounts[indexes[k]] - 1);
      if (fill >= this.leastFill) continue;
      this.leastFill = fill;
      this.bestRow = indexes[k];
      this.bestColumn = column;
    }
  }

  private eliminate(step: number, row: number, column: number): void {
    const { columns, rows, rowCounts, rowBuckets, columnBuckets } = this;
    const multipliers = this.lower.entries;
    const first = multipliers.length;
    const place = columns.find(column, row);
    const pivot = columns.store.values[place];
    columns.removeAt(column, place);
    columnBuckets.remove(column);
    rowBuckets.remove(row);
    for (let k = columns.starts[column], end = k + columns.lengths[column]; k < end; k++) {
      const other = columns.store.indexes[k];
      multipliers.push(other, columns.store.values[k] / pivot);
      rowBuckets.remove(other);
      rowCounts[other]--;
    }
    columns.lengths[column] = 0;
    this.lower.close(row);

    for (let k = rows.starts[row], end = k + rows.lengths[row]; k < end; k++) {
      const other = rows.store.indexes[k];
      const at = columns.find(other, row);
      if (at < 0) continue;
      const value = columns.store.values[at];
      columns.removeAt(other, at);
      this.upper.push(other, value);
      for (let e = first; e < multipliers.length; e++) {
        this.add(multipliers.indexes[e], other, -value * multipliers.values[e]);
      }
      columnBuckets.remove(other);
      columnBuckets.add(other, columns.lengths[other]);
    }
    for (let e = first; e < multipliers.length; e++) {
      rowBuckets.add(multipliers.indexes[e], rowCounts[multipliers.indexes[e]]);
    }
    this.upperStarts[step + 1] = this.upper.length;
    this.pivotRows[step] = row;
    this.pivotColumns[step] = column;
    this.pivots[step] = pivot;
  }

  private add(row: number, column: number, change: number): void {
    const { columns } = this;
    const place = columns.find(column, row);
    if (place < 0) {
      columns.append(column, row, change);
      this.rows.append(row, column, 0);
      this.rowCounts[row]++;
    } else if (Math.abs((columns.store.values[place] += change)) < 1e-14 * Math.abs(change)) {
      columns.removeAt(column, place);
      this.rowCounts[row]--;
    }
  }
}
