import type { SparseLists } from "../parameters.js";
import { dot, solveLinear } from "./vectors.js";

/** Relative to the largest gradient at zero. Smaller differences are rounding. */
const TOLERANCE = 1e-10;

/** Columns that share rows only with each other: the transcription units of one operon. */
export interface Block {
  rows: number[];
  columns: number[];
  /** Each column, over `rows`. */
  dense: number[][];
  /** The columns' products with each other. */
  gram: number[][];
}

export function blockOf(rows: number[], columns: number[], dense: number[][]): Block {
  return { rows, columns, dense, gram: dense.map((a) => dense.map((b) => dot(a, b))) };
}

/** Splits a matrix, given by its columns, into independent blocks. */
export function findBlocks({ starts, indexes, values }: SparseLists): Block[] {
  const count = starts.length - 1;
  const parents = Array.from({ length: count }, (_, j) => j);
  const rootOf = (j: number): number => (parents[j] === j ? j : (parents[j] = rootOf(parents[j])));
  const firstUser = new Map<number, number>();
  for (let j = 0; j < count; j++) {
    for (const row of indexes.subarray(starts[j], starts[j + 1])) {
      const other = firstUser.get(row);
      if (other === undefined) firstUser.set(row, j);
      else parents[rootOf(j)] = rootOf(other);
    }
  }
  const groups = new Map<number, number[]>();
  for (let j = 0; j < count; j++) groups.set(rootOf(j), [...(groups.get(rootOf(j)) ?? []), j]);

  return [...groups.values()].map((columns) => {
    const rows = [
      ...new Set(columns.flatMap((j) => [...indexes.subarray(starts[j], starts[j + 1])])),
    ];
    const dense = columns.map((j) => {
      const column = rows.map(() => 0);
      for (let k = starts[j]; k < starts[j + 1]; k++) column[rows.indexOf(indexes[k])] = values[k];
      return column;
    });
    return blockOf(rows, columns, dense);
  });
}

/** Non-negative least squares: the x ≥ 0 that brings the blocks' matrix times x nearest to b. */
export function nnls(blocks: Block[], b: Float64Array, columnCount: number): Float64Array {
  const x = new Float64Array(columnCount);
  for (const block of blocks) {
    const solution = solveBlock(block, b);
    for (let j = 0; j < solution.length; j++) x[block.columns[j]] = solution[j];
  }
  return x;
}

/**
 * Lawson and Hanson's active-set method, on the normal equations. A column that depends on those in
 * use has no gradient, so it never enters; of equal gradients the first wins. Both keep the choice
 * among equally good solutions the same from one call to the next.
 */
export function solveBlock({ rows, dense, gram }: Block, b: Float64Array): number[] {
  const pulls = dense.map((column) => {
    let pull = 0;
    for (let i = 0; i < rows.length; i++) pull += column[i] * b[rows[i]];
    return pull;
  });
  if (pulls.length === 1) return [pulls[0] > 0 ? pulls[0] / gram[0][0] : 0];

  const tolerance = TOLERANCE * Math.max(...pulls.map(Math.abs));
  const x = pulls.map(() => 0);
  let used: number[] = [];
  for (let round = 0; round < 3 * x.length; round++) {
    let [entering, steepest] = [-1, 0];
    for (let j = 0; j < x.length; j++) {
      const gradient = used.includes(j) ? 0 : pulls[j] - dot(gram[j], x);
      if (gradient > steepest + tolerance) [entering, steepest] = [j, gradient];
    }
    if (entering < 0) break;
    used.push(entering);
    for (;;) {
      const free = solveLinear(used.map((i) => [...used.map((j) => gram[i][j]), pulls[i]]));
      // Move towards the unconstrained optimum until the first entry reaches zero.
      let [leaving, step] = [-1, 1];
      used.forEach((j, k) => {
        const reach = free[k] < 0 ? x[j] / (x[j] - free[k]) : Infinity;
        if (reach < step) [leaving, step] = [j, reach];
      });
      used.forEach((j, k) => (x[j] = Math.max(0, x[j] + step * (free[k] - x[j]))));
      if (leaving < 0) break;
      x[leaving] = 0;
      used = used.filter((j) => j !== leaving);
    }
  }
  return x;
}
