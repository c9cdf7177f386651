import type { LinearProgram, SavedProblem } from "../lp/problem.js";
import { steadyState } from "../network/network.js";
import type { ReducedNetwork } from "../network/reduced.js";
import {
  NoOptimumError,
  type SolverOptions,
  disposing,
  nearOptimum,
  optimumOf,
  withSolver,
} from "./solving.js";

/**
 * A solved programme. Every task of a long analysis starts from it, so the results do not depend
 * on which worker ran which task.
 */
export interface Start {
  program: LinearProgram;
  saved: SavedProblem;
  values: Float64Array;
  /** The column whose bounds hold the objective near its optimum, if there is one. */
  held?: number;
}

/**
 * The optimum. Given a `fraction`, the objective then becomes a bound and nothing has a cost;
 * given null, the objective is ignored.
 */
export async function startOf(
  reduced: ReducedNetwork,
  { solver: name, fraction }: SolverOptions & { fraction?: number | null },
): Promise<Start> {
  if (reduced.infeasible) throw new NoOptimumError("infeasible");
  const column = fraction === null ? -1 : reduced.objectiveColumn;
  const cost = reduced.objectiveCost;
  const program = steadyState(reduced, column, cost);
  return withSolver(name, (solver) =>
    disposing(solver.load(program), (problem) => {
      const values = optimumOf(problem.solve()).values.slice();
      problem.settle?.();
      if (typeof fraction !== "number" || column < 0) {
        return { program, saved: problem.save(), values };
      }
      const [lower, upper] = [program.lower.slice(), program.upper.slice()];
      const optimum = Math.min(upper[column], Math.max(lower[column], values[column]));
      const [least, most] = nearOptimum(optimum, cost, fraction);
      lower[column] = Math.max(lower[column], least);
      upper[column] = Math.min(upper[column], most);
      problem.setBounds(column, lower[column], upper[column]);
      problem.setCost(column, 0);
      const bounded = steadyState({ matrix: program.matrix, lower, upper });
      return { program: bounded, saved: problem.save(), values, held: column };
    }),
  );
}
