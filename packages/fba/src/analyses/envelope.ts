import { InputError } from "@wc/units";
import type { Problem } from "../lp/problem.js";
import { parseFormula } from "../model/balance.js";
import { boundaryOf, exchangesOf, isBoundary } from "../model/medium.js";
import type { Model } from "../model/model.js";
import { columnsOf, networkOf, steadyState, tidy } from "../network/network.js";
import {
  type SolverOptions,
  type Verdict,
  checkCount,
  checkSize,
  disposing,
  optimumOf,
  verdictOf,
  withSolver,
} from "./solving.js";

const MAX_POINTS = 1e6;

/** What `productionEnvelope` takes. */
export interface EnvelopeOptions extends SolverOptions {
  /** The reaction whose range is wanted, such as a product's exchange. Default the objective. */
  product?: string;
  /** The reactions to hold on a grid over their ranges. Default the objective. */
  along?: readonly string[];
  /** Grid points along each. Default 20. */
  points?: number;
}

/** The range of the product's flux at one point of the grid. */
export interface EnvelopePoint {
  /** The flux of each reaction in `along`. */
  at: number[];
  least: number;
  most: number;
  /** Carbon in the product per carbon taken up, at `most`. Null unless the product is a boundary. */
  carbonYield: number | null;
}

function extreme(problem: Problem, column: number, cost: number): Verdict {
  problem.setCost(column, cost);
  const result = verdictOf(problem.solve());
  problem.setCost(column, 0);
  return result;
}

function valueAt(result: Verdict, column: number, ifUnbounded: number): number {
  return result.status === "optimal" ? tidy(result.values[column]) : ifUnbounded;
}

/**
 * How much of a product can be made at each growth rate or, with two reactions `along`, a
 * phenotype phase plane. Grid points that no steady state reaches are left out.
 */
export async function productionEnvelope(
  model: Model,
  { product, along, points = 20, solver: name }: EnvelopeOptions,
): Promise<EnvelopePoint[]> {
  checkCount("points", points, 2);
  const network = networkOf(model);
  const objective = [network.objectiveColumn];
  const [target] = product === undefined ? objective : columnsOf(model, network, [product]);
  const axes = along?.length ? columnsOf(model, network, along) : objective;
  checkSize(
    points ** axes.length,
    MAX_POINTS,
    "grid points",
    "Ask for fewer, or go along fewer reactions.",
  );
  if (axes.includes(target)) {
    throw new InputError("Name a product, or reactions to go along, that differ from each other.");
  }
  /** Carbon atoms brought in by a unit of a boundary reaction's flux. */
  const carbonOf = (id?: string): number => {
    if (id === undefined || !isBoundary(model.reaction(id))) return 0;
    const { metabolite, imported } = boundaryOf(model.reaction(id));
    return imported * (parseFormula(model.metabolite(metabolite).formula)?.get("C") ?? 0);
  };
  const productCarbon = carbonOf(product);
  const sources = exchangesOf(model).map(({ id }) => [network.columns.get(id) ?? 0, carbonOf(id)]);
  const yieldAt = (result: Verdict): number | null => {
    if (result.status !== "optimal" || productCarbon === 0) return null;
    const taken = sources.reduce((sum, [j, c]) => sum + Math.max(0, c * result.values[j]), 0);
    return tidy(taken) > 0 ? tidy((-productCarbon * result.values[target]) / taken) : null;
  };

  const trace = (problem: Problem): EnvelopePoint[] => {
    optimumOf(problem.solve());
    let grid: number[][] = [[]];
    for (const axis of axes) {
      const [from, to] = [1, -1].map(
        (cost) => optimumOf(extreme(problem, axis, cost)).values[axis],
      );
      const count = tidy(to - from) > 0 ? points : 1;
      const levels = Array.from(
        { length: count },
        (_, k) => from + ((to - from) * k) / (points - 1),
      );
      grid = grid.flatMap((at) => levels.map((level) => [...at, level]));
    }
    return grid.flatMap((at) => {
      axes.forEach((axis, k) => problem.setBounds(axis, at[k], at[k]));
      const lowest = extreme(problem, target, 1);
      if (lowest.status === "infeasible") return [];
      const least = valueAt(lowest, target, -Infinity);
      const highest = extreme(problem, target, -1);
      const most = valueAt(highest, target, Infinity);
      return [{ at: at.map(tidy), least, most, carbonYield: yieldAt(highest) }];
    });
  };
  return withSolver(name, (solver) => disposing(solver.load(steadyState(network)), trace));
}
