import { type HomeostaticNetwork, MatrixBuilder, type Solver } from "@wc/fba";

export interface Step {
  concentrations: number[];
  targets: number[];
  reactionLimits: number[];
  uptakeLimits: number[];
  maintenance: number;
  /** Lower, target and upper. */
  kinetics: number[][];
}

/**
 * The stated objective, from a programme written the textbook way: no pruning or merging, and a
 * row with four slacks for each kinetic target. It counts in µM, with costs a thousand times those per mM.
 */
export function plainOptimum(solver: Solver, network: HomeostaticNetwork, step: Step): number {
  const { stoichiometry, exchanges, pools, maintenance, fluxCost = 1e-7 } = network;
  const kinetic = Array.from(network.kinetics?.reactions ?? []);
  const massRow = network.metabolites.length;
  const builder = new MatrixBuilder(massRow + 1 + kinetic.length);
  const rows = new Float64Array(builder.rows);
  const columns: number[][] = [];
  const end = (cost, upper = Infinity, lower = 0) => {
    builder.endColumn();
    columns.push([1e3 * cost, 1e3 * lower, 1e3 * upper]);
  };
  const hydrolyse = (factor) =>
    Array.from(maintenance.metabolites, (row, k) =>
      builder.add(row, factor * maintenance.coefficients[k]),
    );

  network.reactions.forEach((_, j) => {
    builder.addColumn(stoichiometry, j);
    if (kinetic.includes(j)) builder.add(massRow + 1 + kinetic.indexOf(j), 1);
    end(fluxCost, step.reactionLimits[j]);
  });
  Array.from(exchanges.metabolites, (row, k) => {
    const mass = exchanges.molarMasses[k] / 1e3;
    builder.add(row, -1).add(massRow, -mass);
    end(0.001 * mass);
    builder.add(row, 1).add(massRow, mass);
    end(0, step.uptakeLimits[k]);
  });
  hydrolyse(maintenance.perMassImported);
  builder.add(massRow, -1);
  end(0);
  hydrolyse(1);
  end(0, step.maintenance, step.maintenance);
  hydrolyse(-1);
  end(1e3, step.maintenance);
  Array.from(pools.metabolites, (row, k) => {
    rows[row] = 1e3 * (step.targets[k] - step.concentrations[k]);
    const cost = Math.min(1e3, Math.max(0.01, 1 / pools.targets[k]));
    builder.add(row, 1);
    end(cost, step.targets[k]);
    builder.add(row, -1);
    end(cost);
  });
  step.kinetics.forEach(([lower, target, upper], k) => {
    rows[massRow + 1 + k] = 1e3 * target;
    const cost = target > 0 ? Math.min(1e-3, 1e-7 / target) : 0;
    for (const [sign, room] of [
      [1, target - lower],
      [-1, upper - target],
    ]) {
      builder.add(massRow + 1 + k, sign);
      end(0.01 * cost, room);
      builder.add(massRow + 1 + k, sign);
      end(cost);
    }
  });
  const [costs, lower, upper] = [0, 1, 2].map((part) => Float64Array.from(columns, (c) => c[part]));
  const result = solver.solve({
    matrix: builder.build(),
    costs,
    lower,
    upper,
    rowLower: rows,
    rowUpper: rows,
  });
  if (result.status !== "optimal") throw new Error(`The plain programme is ${result.status}.`);
  return result.objective / 1e6;
}
