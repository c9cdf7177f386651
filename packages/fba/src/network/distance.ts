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
    lower[2 * j] = Math.max(0, least);
    upper[2 * j] = Math.max(0, most);
    lower[2 * j + 1] = Math.max(0, -most);
    upper[2 * j + 1] = Math.max(0, -least);
    for (let k = matrix.starts[j]; k < matrix.starts[j + 1]; k++) {
      imbalance[matrix.indexes[k]] -= matrix.values[k] * flux;
    }
  });
  const costs = lower.map((_, column) => (column >> 1 === network.objectiveColumn ? 0 : 1));
  return { matrix: builder.build(), costs, lower, upper, rowLower: imbalance, rowUpper: imbalance };
}
