import type { LinearProgram } from "../lp/problem.js";
import { MatrixBuilder } from "../lp/sparse.js";
import type { ModelNetwork } from "./network.js";

/**
 * The programme for the steady state with the least Σ|flux − reference|. Reaction `j` rises above
 * its reference by column `2j`, and falls below it by column `2j + 1`.
 */
export function distanceProgram(network: ModelNetwork, reference: Float64Array): LinearProgram {
  const { matrix } = network;
  const builder = new MatrixBuilder(matrix.rows);
  const lower = new Float64Array(2 * reference.length);
  const upper = new Float64Array(2 * reference.length);
  const imbalance = new Float64Array(matrix.rows);
  reference.forEach((flux, j) => {
    builder.addColumn(matrix, j, 1).endColumn();
    builder.addColumn(matrix, j, -1).endColumn();
    const [least, most] = [network.lower[j] - flux, network.upper[j] - flux];
    splitBounds(least, most, (part, from, to) => {
      lower[2 * j + part] = from;
      upper[2 * j + part] = to;
    });
    for (let k = matrix.starts[j]; k < matrix.starts[j + 1]; k++) {
      imbalance[matrix.indexes[k]] -= matrix.values[k] * flux;
    }
  });
  const costs = lower.map((_, column) => (column >> 1 === network.objectiveColumn ? 0 : 1));
  return { matrix: builder.build(), costs, lower, upper, rowLower: imbalance, rowUpper: imbalance };
}

/** Calls `set` with the bounds of the rising part (0) and the falling part (1) of a difference. */
export function splitBounds(
  least: number,
  most: number,
  set: (part: 0 | 1, lower: number, upper: number) => void,
): void {
  set(0, Math.max(0, least), Math.max(0, most));
  set(1, Math.max(0, -most), Math.max(0, -least));
}
