import type { SparseMatrix } from "../lp/sparse.js";
import { BasisFactor, MAX_UPDATES } from "./basis-factor.js";
import { SparseVector } from "./entries.js";

/**
 * A factorised basis that remembers how it was reached: the variables last factorised and the
 * exchanges since. Replaying that history rebuilds the factors bit for bit.
 */
export class Basis {
  readonly factor: BasisFactor;
  /** The entering variable's column, and the leaving variable's row, of the inverse. */
  readonly column: SparseVector;
  readonly inverseRow: SparseVector;
  readonly origin: Int32Array;
  /** The number of exchanges, then the row and the variable of each. */
  readonly history = new Int32Array(1 + 2 * MAX_UPDATES);
  /** What the factors were computed from; it differs from `origin` after a restore. */
  private readonly factorised: Int32Array;

  constructor(matrix: SparseMatrix) {
    this.factor = new BasisFactor(matrix);
    this.column = new SparseVector(matrix.rows + 1);
    this.inverseRow = new SparseVector(matrix.rows + 1);
    this.origin = new Int32Array(matrix.rows);
    this.factorised = new Int32Array(matrix.rows).fill(-1);
  }

  /** Starts a new history. False if the variables' columns are singular. */
  factorise(variables: Int32Array): boolean {
    this.origin.set(variables);
    this.history[0] = 0;
    return this.replay();
  }

  /** Needs `column` solved for the variable, and `inverseRow` for the row. */
  exchange(row: number, variable: number): void {
    this.factor.exchange(row, variable, this.column.values[row]);
    const count = (this.history[0] = this.factor.updates);
    this.history[2 * count - 1] = row;
    this.history[2 * count] = variable;
  }

  /** Brings the factors in line with `origin` and `history`. */
  replay(): boolean {
    const { factor, origin, factorised, history } = this;
    let same = 0;
    while (same < origin.length && origin[same] === factorised[same]) same++;
    if (same === origin.length) {
      factor.rewind(origin);
    } else if (factor.factorise(origin)) {
      factorised.set(origin);
    } else {
      factorised.fill(-1);
      return false;
    }
    for (let k = 1, count = history[0]; k <= count; k++) {
      factor.solveColumn(history[2 * k], this.column);
      factor.solveRow(history[2 * k - 1], this.inverseRow);
      this.exchange(history[2 * k - 1], history[2 * k]);
    }
    return true;
  }
}
