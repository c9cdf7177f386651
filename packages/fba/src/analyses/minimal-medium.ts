import { InputError } from "@wc/units";
import { loadSolver } from "../lp/load-solver.js";
import type { LinearProgram, MixedIntegerProgram, Problem, Solver } from "../lp/problem.js";
import { MatrixBuilder } from "../lp/sparse.js";
import { boundaryOf, exchangesOf, uptakeLimit } from "../model/medium.js";
import type { Model } from "../model/model.js";
import { DEFAULT_BOUND } from "../model/parts.js";
import { networkOf, steadyState, tidy } from "../network/network.js";
import { type SolverOptions, disposing, optimumOf, verdictOf } from "./solving.js";

/** What `minimalMedium` takes. */
export interface MinimalMediumOptions extends SolverOptions {
  /** The least that the objective must reach (the most, if it is minimised). Default 0.1. */
  objective?: number;
  /** What to minimise: the summed uptake (default), or the number of nutrients. */
  minimize?: "uptake" | "nutrients";
  /** Choose from every exchange, not only those now open, each up to this uptake (true: 1000). */
  openExchanges?: boolean | number;
}

/** Uptake limits by exchange, unless no medium reaches the objective. */
export type MinimalMedium =
  | { readonly status: "optimal"; readonly medium: Map<string, number> }
  | { readonly status: "infeasible" };

/** The network with each nutrient's uptake as a column of its own, after `first`, at a cost of 1. */
interface Feeding {
  program: LinearProgram;
  first: number;
  nutrients: string[];
}

function feedingOf(
  model: Model,
  { objective = 0.1, openExchanges }: MinimalMediumOptions,
): Feeding {
  const network = networkOf(model);
  const { matrix, objectiveColumn, sense } = network;
  const lower = Array.from(network.lower);
  const upper = Array.from(network.upper);
  (sense < 0 ? lower : upper)[objectiveColumn] = objective;
  const builder = new MatrixBuilder(matrix.rows);
  for (let j = 0; j <= objectiveColumn; j++) builder.addColumn(matrix, j).endColumn();
  const nutrients: string[] = [];
  for (const exchange of exchangesOf(model)) {
    const opened = openExchanges === true ? DEFAULT_BOUND : openExchanges;
    const limit = opened || uptakeLimit(exchange);
    if (!(limit > 0)) continue;
    const j = network.columns.get(exchange.id) as number;
    const inward = Math.sign(boundaryOf(exchange).imported);
    builder.addColumn(matrix, j, inward).endColumn();
    lower.push(Math.min(limit, Math.max(0, inward > 0 ? lower[j] : -upper[j])));
    upper.push(limit);
    const outward = inward > 0 ? Math.min : Math.max;
    [lower[j], upper[j]] = [outward(0, lower[j]), outward(0, upper[j])];
    nutrients.push(exchange.id);
  }
  const bounds = { lower: new Float64Array(lower), upper: new Float64Array(upper) };
  const program = steadyState({ matrix: builder.build(), ...bounds });
  program.costs.fill(1, objectiveColumn + 1);
  return { program, first: objectiveColumn + 1, nutrients };
}

/** Adds a switch for each nutrient, and asks for at least one from each of the sets `needed`. */
function withSwitches(
  { program, first, nutrients }: Feeding,
  needed: number[][],
): MixedIntegerProgram {
  const { matrix } = program;
  const count = nutrients.length;
  const builder = new MatrixBuilder(matrix.rows + count + needed.length);
  for (let j = 0; j < first + count; j++) {
    builder.addColumn(matrix, j);
    if (j >= first) builder.add(matrix.rows + j - first, -1);
    builder.endColumn();
  }
  for (let k = 0; k < count; k++) {
    builder.add(matrix.rows + k, Math.min(program.upper[first + k], 1e3 * DEFAULT_BOUND));
    needed.forEach((set, row) => set.includes(k) && builder.add(matrix.rows + count + row, 1));
    builder.endColumn();
  }
  const extended = (start: Float64Array, length: number, value: number): Float64Array => {
    const values = new Float64Array(length).fill(value);
    values.set(start);
    return values;
  };
  const columns = first + 2 * count;
  return {
    matrix: builder.build(),
    costs: new Float64Array(columns).fill(1, first + count),
    integers: new Uint8Array(columns).fill(1, first + count),
    lower: extended(program.lower, columns, 0),
    upper: extended(program.upper, columns, 1),
    rowLower: new Float64Array(builder.rows).fill(1, matrix.rows + count),
    rowUpper: extended(program.rowUpper, builder.rows, Infinity),
  };
}

/**
 * Leaves open the fewest nutrients that will do. A trace element can slip through a switch that is
 * off within the solver's tolerance, so each choice is checked, and ruled out if it fails.
 */
function keepFewest(solver: Solver, problem: Problem, feeding: Feeding): void {
  const { program, first, nutrients } = feeding;
  const all = [...nutrients.keys()];
  const growsWithout = (absent: number[]): boolean => {
    for (const k of all) {
      const upper = absent.includes(k) ? 0 : program.upper[first + k];
      problem.setBounds(first + k, program.lower[first + k], upper);
    }
    return verdictOf(problem.solve()).status === "optimal";
  };
  const needed = all.map((k) => [k]).filter((alone) => !growsWithout(alone));
  for (;;) {
    const { values } = optimumOf(solver.solve(withSwitches(feeding, needed)));
    let absent = all.filter((k) => values[first + nutrients.length + k] < 0.5);
    if (growsWithout(absent)) return;
    for (const k of absent) {
      const fewer = absent.filter((other) => other !== k);
      if (!growsWithout(fewer)) absent = fewer;
    }
    needed.push(absent);
  }
}

/** The least medium on which the objective reaches a value. `setMedium` takes the result. */
export async function minimalMedium(
  model: Model,
  options: MinimalMediumOptions = {},
): Promise<MinimalMedium> {
  const { minimize = "uptake", objective = 0 } = options;
  if (minimize !== "uptake" && minimize !== "nutrients") {
    throw new InputError(`"${String(minimize)}" cannot be minimised. Choose uptake or nutrients.`);
  }
  if (!Number.isFinite(objective)) throw new InputError(`The objective cannot reach ${objective}.`);
  const feeding = feedingOf(model, options);
  const solver = await loadSolver(options.solver);
  return disposing(solver.load(feeding.program), (problem): MinimalMedium => {
    if (verdictOf(problem.solve()).status !== "optimal") return { status: "infeasible" };
    if (minimize === "nutrients") keepFewest(solver, problem, feeding);
    const { values } = optimumOf(problem.solve());
    const uptakes = feeding.nutrients.map(
      (id, k) => [id, tidy(values[feeding.first + k])] as const,
    );
    return { status: "optimal", medium: new Map(uptakes.filter(([, uptake]) => uptake > 0)) };
  });
}
