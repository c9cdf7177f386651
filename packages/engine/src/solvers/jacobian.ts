import type { OdeSystem } from "./ode.js";
import { SparseLu } from "./sparse-lu.js";
import { evaluate } from "./stages.js";

/** ∂f/∂y, laid out as the matrix that a stiff step factors. */
export class Jacobian {
  private readonly lu: SparseLu;
  private readonly values: Float64Array;
  /** For each variable, the equations that depend on it. */
  private readonly dependants: (readonly number[])[];
  /** Sets of variables that share no equation, so that one evaluation differentiates them all. */
  private readonly groups: number[][];
  private readonly nudged: Float64Array;
  private readonly slope: Float64Array;

  constructor(
    private readonly system: OdeSystem,
    private readonly atol: number,
  ) {
    const { size, sparsity } = system;
    const all = Array.from({ length: size }, (_, i) => i);
    const rows = sparsity?.map((columns) => [...new Set(columns)]);
    if (
      rows &&
      (rows.length !== size || rows.some((row) => row.some((j) => all[j] === undefined)))
    ) {
      throw new RangeError(
        `The sparsity must list variables from 0 to ${size - 1} for each of ${size} equations.`,
      );
    }
    const dependants = all.map((): number[] => (rows ? [] : all));
    rows?.forEach((columns, i) => columns.forEach((j) => dependants[j].push(i)));
    this.dependants = dependants;
    this.groups = system.jacobian ? [] : rows ? colour(rows, dependants) : all.map((j) => [j]);
    this.lu = new SparseLu(size, rows);
    this.values = new Float64Array(this.lu.values.length);
    this.nudged = new Float64Array(size);
    this.slope = new Float64Array(size);
  }

  update(t: number, y: Float64Array, base: Float64Array): void {
    const { system, values, lu, nudged, slope } = this;
    values.fill(0);
    system.jacobian?.(t, y, (row, column, value) => (values[lu.position(row, column)] += value));
    nudged.set(y);
    for (const group of this.groups) {
      for (const j of group)
        nudged[j] += Math.sqrt(Number.EPSILON) * Math.max(Math.abs(y[j]), 1e3 * this.atol);
      evaluate(system, t, nudged, slope);
      for (const j of group) {
        for (const i of this.dependants[j])
          values[lu.position(i, j)] = (slope[i] - base[i]) / (nudged[j] - y[j]);
        nudged[j] = y[j];
      }
    }
  }

  /** The factors of `shift × I − J`. */
  factorShifted(shift: number): SparseLu {
    const { lu, values } = this;
    for (let at = 0; at < values.length; at++) lu.values[at] = -values[at];
    for (const at of lu.diagonal) lu.values[at] += shift;
    lu.factor();
    return lu;
  }
}

function colour(rows: readonly number[][], dependants: readonly number[][]): number[][] {
  const groups: number[][] = [];
  const groupOf = new Int32Array(rows.length).fill(-1);
  const barredFor = new Int32Array(rows.length).fill(-1);
  dependants.forEach((equations, j) => {
    for (const i of equations) {
      for (const other of rows[i]) if (groupOf[other] >= 0) barredFor[groupOf[other]] = j;
    }
    let group = 0;
    while (barredFor[group] === j) group++;
    (groups[(groupOf[j] = group)] ??= []).push(j);
  });
  return groups;
}
