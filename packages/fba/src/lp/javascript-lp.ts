import type { ConstraintBound, Model, SolveResult, SolverAPI } from "javascript-lp-solver";
import type { LpResult, MixedIntegerProgram, Solver } from "./problem.js";
import { StoredProblem, hasCrossedBounds } from "./stored-problem.js";

/** The library keeps a dense tableau, and a genome-scale one takes minutes. */
const LARGEST_TABLEAU = 2e6;
const PRECISION = 1e-10;

function between(lower: number, upper: number): ConstraintBound {
  return { ...(lower > -Infinity && { min: lower }), ...(upper < Infinity && { max: upper }) };
}

/** The library's variables are at least zero, so one that can be negative is a difference of two. */
function toModel(program: MixedIntegerProgram): Model {
  const { matrix, costs, lower, upper, rowLower, rowUpper, integers } = program;
  const ints: Record<string, boolean> = {};
  const model: Model = { optimize: "cost", opType: "min", constraints: {}, variables: {}, ints };
  rowLower.forEach((bound, row) => (model.constraints[`r${row}`] = between(bound, rowUpper[row])));
  costs.forEach((cost, column) => {
    for (const sign of lower[column] < 0 ? [1, -1] : [1]) {
      const name = `${sign > 0 ? "plus" : "minus"}${column}`;
      const [least, most] =
        sign > 0 ? [lower[column], upper[column]] : [-upper[column], -lower[column]];
      model.constraints[`${name}_`] = between(least > 0 ? least : -Infinity, Math.max(0, most));
      model.variables[name] = { cost: sign * cost, [`${name}_`]: 1 };
      for (let k = matrix.starts[column]; k < matrix.starts[column + 1]; k++) {
        model.variables[name][`r${matrix.indexes[k]}`] = sign * matrix.values[k];
      }
      if (integers?.[column]) ints[name] = true;
    }
  });
  return model;
}

function solve(library: SolverAPI, program: MixedIntegerProgram): LpResult {
  const { matrix, costs } = program;
  if ((matrix.rows + costs.length) * costs.length > LARGEST_TABLEAU) {
    const size = `${matrix.rows} rows and ${costs.length} columns`;
    return { status: "failed", reason: `${size} are too many for javascript-lp-solver` };
  }
  if (hasCrossedBounds(program)) return { status: "infeasible" };
  const result = library.Solve(toModel(program), PRECISION) as SolveResult;
  if (!result.feasible) return { status: "infeasible" };
  if (result.bounded === false) return { status: "unbounded" };
  const part = (name: string): number => Number(result[name] ?? 0);
  const values = costs.map((_, column) => part(`plus${column}`) - part(`minus${column}`));
  const objective = values.reduce((sum, value, column) => sum + value * costs[column], 0);
  return { status: "optimal", objective, values, duals: null };
}

export async function loadJavaScriptLp(): Promise<Solver> {
  const { default: library } = await import("javascript-lp-solver");
  const name = "javascript-lp-solver";
  class ColdProblem extends StoredProblem {
    solve(): LpResult {
      return solve(library, this.program);
    }

    dispose(): void {
      // Nothing is held outside the JavaScript heap.
    }
  }
  return {
    name,
    solve: (program) => solve(library, program),
    load: (program) => new ColdProblem(name, program),
  };
}
