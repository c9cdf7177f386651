import type { SparseMatrix } from "../lp/sparse.js";
import { Elimination } from "./elimination.js";
import { Entries, type SparseVector } from "./entries.js";
import { Etas, TINY } from "./etas.js";

/** Column exchanges between two factorisations. */
export const MAX_UPDATES = 100;

/**
 * The basis as L·U, kept current through column exchanges by Forrest and Tomlin's update. Each
 * basic variable is known by the row of its pivot. Vectors have one spare place, which stays zero.
 */
export class BasisFactor {
  /** The variable whose pivot is in each row. */
  readonly basic: Int32Array;
  updates = 0;

  private readonly elimination: Elimination;
  private readonly rowEtas = new Etas(MAX_UPDATES);
  /** The rows in U's triangular order. A row that has moved to the end leaves the spare place. */
  private readonly order: Int32Array;
  private readonly positions: Int32Array;
  private readonly diagonal: Float64Array;
  /** U by columns. A deleted entry is set to zero. */
  private readonly upper: Entries;
  private readonly columnStarts: Int32Array;
  private readonly columnEnds: Int32Array;
  /** U by rows, as chains through `upper`: each entry's column, then the row's next entry. */
  private links = new Int32Array(0);
  private readonly rowHeads: Int32Array;
  /** What the last `solveColumn` and `solveRow` leave for `exchange`. */
  private readonly spike: Entries;
  private readonly rowOfInverse: Entries;

  constructor(private readonly matrix: SparseMatrix) {
    const size = matrix.rows;
    this.basic = new Int32Array(size);
    this.elimination = new Elimination(size);
    this.order = new Int32Array(size + MAX_UPDATES);
    this.positions = new Int32Array(size);
    this.diagonal = new Float64Array(size);
    this.upper = new Entries(16 * size);
    this.columnStarts = new Int32Array(size);
    this.columnEnds = new Int32Array(size);
    this.rowHeads = new Int32Array(size);
    this.spike = new Entries(size);
    this.rowOfInverse = new Entries(size);
  }

  /** Whether it is time to factorise afresh. */
  get isWorn(): boolean {
    return this.updates === MAX_UPDATES;
  }

  /** False if the variables' columns are singular. The result depends on their order alone. */
  factorise(variables: Int32Array): boolean {
    if (!this.elimination.run(this.matrix, variables)) return false;
    this.rewind(variables);
    return true;
  }

  /** Undoes every exchange since `variables` were factorised. */
  rewind(variables: Int32Array): void {
    const { upper: byRow, upperStarts, pivotRows, pivotColumns, pivots } = this.elimination;
    const { columnStarts, columnEnds, rowHeads, upper } = this;
    const size = pivotRows.length;
    const rowOfColumn = this.spike.indexes;
    for (let step = 0; step < size; step++) {
      const row = pivotRows[step];
      rowOfColumn[pivotColumns[step]] = this.order[step] = row;
      this.positions[row] = step;
      this.diagonal[row] = pivots[step];
      this.basic[row] = variables[pivotColumns[step]];
    }
    columnEnds.fill(0);
    for (let k = 0; k < byRow.length; k++) columnEnds[rowOfColumn[byRow.indexes[k]]]++;
    for (let step = 0, start = 0; step < size; step++) {
      const row = pivotRows[step];
      columnStarts[row] = start;
      start += columnEnds[row];
      columnEnds[row] = columnStarts[row];
    }
    upper.length = 0;
    this.reserve(byRow.length);
    upper.length = byRow.length;
    rowHeads.fill(-1);
    for (let step = 0; step < size; step++) {
      for (let k = upperStarts[step]; k < upperStarts[step + 1]; k++) {
        const column = rowOfColumn[byRow.indexes[k]];
        this.link(columnEnds[column]++, pivotRows[step], column, byRow.values[k]);
      }
    }
    this.rowEtas.clear();
    this.updates = 0;
  }

  /** x ← B⁻¹x. The list of non-zeros is rebuilt, and need not be right on entry. */
  solve(vector: SparseVector): void {
    this.elimination.lower.scatter(vector.values, 1);
    this.rowEtas.gather(vector.values, 1);
    this.solveUpper(vector);
  }

  /** x ← B⁻ᵀx, likewise. */
  solveTransposed(vector: SparseVector): void {
    this.solveUpperTransposed(vector.values, 0);
    this.finishTransposed(vector);
  }

  /** B⁻¹ times a variable's column. */
  solveColumn(variable: number, vector: SparseVector): void {
    const { starts, indexes, values, rows } = this.matrix;
    const x = vector.values;
    vector.clear();
    for (let k = starts[variable]; k < starts[variable + 1]; k++) x[indexes[k]] = values[k];
    this.elimination.lower.scatter(x, 1);
    this.rowEtas.gather(x, 1);
    const { indexes: spikeRows, values: spikeValues } = this.spike;
    let length = 0;
    for (let row = 0; row < rows; row++) {
      if (Math.abs(x[row]) <= TINY) continue;
      spikeRows[length] = row;
      spikeValues[length++] = x[row];
    }
    this.spike.length = length;
    this.solveUpper(vector);
  }

  /** One row of B⁻¹. */
  solveRow(row: number, vector: SparseVector): void {
    vector.clear();
    vector.values[row] = 1;
    this.solveUpperTransposed(vector.values, this.positions[row]);
    this.finishTransposed(vector);
  }

  /**
   * Puts a variable in a row's place. It must follow `solveColumn` of that variable, whose value in
   * the row is `pivot`, and `solveRow` of that row, with no other transposed solve since.
   */
  exchange(row: number, variable: number, pivot: number): void {
    const { spike, rowOfInverse, upper, rowEtas } = this;
    for (let k = 0; k < rowOfInverse.length; k++) {
      const other = rowOfInverse.indexes[k];
      if (other !== row) rowEtas.entries.push(other, -rowOfInverse.values[k] * this.diagonal[row]);
    }
    rowEtas.close(row);

    for (let k = this.rowHeads[row]; k >= 0; k = this.links[2 * k + 1]) upper.values[k] = 0;
    this.rowHeads[row] = -1;
    for (let k = this.columnStarts[row]; k < this.columnEnds[row]; k++) upper.values[k] = 0;
    this.reserve(spike.length);
    this.columnStarts[row] = upper.length;
    for (let k = 0; k < spike.length; k++) {
      if (spike.indexes[k] !== row)
        this.link(upper.length++, spike.indexes[k], row, spike.values[k]);
    }
    this.columnEnds[row] = upper.length;
    this.diagonal[row] *= pivot;

    this.order[this.positions[row]] = this.matrix.rows;
    this.positions[row] = this.matrix.rows + this.updates++;
    this.order[this.positions[row]] = row;
    this.basic[row] = variable;
  }

  private reserve(count: number): void {
    this.upper.reserve(count);
    if (this.links.length === 2 * this.upper.indexes.length) return;
    const links = new Int32Array(2 * this.upper.indexes.length);
    links.set(this.links);
    this.links = links;
  }

  private link(place: number, row: number, column: number, value: number): void {
    this.upper.indexes[place] = row;
    this.upper.values[place] = value;
    this.links[2 * place] = column;
    this.links[2 * place + 1] = this.rowHeads[row];
    this.rowHeads[row] = place;
  }

  private solveUpper(vector: SparseVector): void {
    const { order, diagonal, columnStarts, columnEnds } = this;
    const { indexes, values } = this.upper;
    const { values: x, indexes: nonZeros } = vector;
    let count = 0;
    for (let position = this.matrix.rows + this.updates - 1; position >= 0; position--) {
      const row = order[position];
      if (Math.abs(x[row]) <= TINY) {
        x[row] = 0;
        continue;
      }
      const value = (x[row] /= diagonal[row]);
      nonZeros[count++] = row;
      for (let k = columnStarts[row], end = columnEnds[row]; k < end; k++) {
        x[indexes[k]] -= value * values[k];
      }
    }
    vector.count = count;
  }

  private solveUpperTransposed(x: Float64Array, from: number): void {
    const { order, diagonal, rowHeads, links } = this;
    const { values } = this.upper;
    const { indexes: keptRows, values: keptValues } = this.rowOfInverse;
    let count = 0;
    for (let position = from, end = this.matrix.rows + this.updates; position < end; position++) {
      const row = order[position];
      if (Math.abs(x[row]) <= TINY) continue;
      const value = (x[row] /= diagonal[row]);
      keptRows[count] = row;
      keptValues[count++] = value;
      for (let k = rowHeads[row]; k >= 0; k = links[2 * k + 1])
        x[links[2 * k]] -= value * values[k];
    }
    this.rowOfInverse.length = count;
  }

  private finishTransposed(vector: SparseVector): void {
    const { values: x, indexes: nonZeros } = vector;
    this.rowEtas.scatter(x, -1);
    this.elimination.lower.gather(x, -1);
    let count = 0;
    for (let row = 0, rows = this.matrix.rows; row < rows; row++) {
      if (Math.abs(x[row]) > TINY) nonZeros[count++] = row;
      else x[row] = 0;
    }
    vector.count = count;
  }
}
