import { loadSolver } from "../lp/load-solver.js";
import type { LpOptimum, Problem, SavedProblem, Solver } from "../lp/problem.js";
import { dotColumn } from "../lp/sparse.js";
import type { Model } from "../model/model.js";
import {
  type ModelNetwork,
  networkOf,
  solverBound,
  steadyState,
  tidy,
} from "../network/network.js";
import { type SolverOptions, verdictOf } from "./solving.js";

/** An optimal steady state, in mmol/g/h. */
export interface Fluxes {
  readonly status: "optimal";
  /** The value of the model's objective. */
  readonly objective: number;
  /** By reaction id. */
  readonly fluxes: ReadonlyMap<string, number>;
}

/** An optimal steady state, with its sensitivities. */
export interface PricedFluxes extends Fluxes {
  /**
   * How the objective changes for each unit of a metabolite drained, so one that limits growth has
   * a negative price. Null from javascript-lp-solver.
   */
  readonly shadowPrices: ReadonlyMap<string, number> | null;
  /** How the objective changes for each unit that a flux is forced up. Null likewise. */
  readonly reducedCosts: ReadonlyMap<string, number> | null;
}

/** The verdict on a model that has no optimum. */
export interface NoFluxes {
  readonly status: "infeasible" | "unbounded";
}

/** Fluxes, or only a status if the model has no optimum. */
export type Solution<Optimal extends Fluxes = PricedFluxes> = Optimal | NoFluxes;

function byId(ids: readonly string[], valueOf: (index: number) => number): Map<string, number> {
  const values = new Map<string, number>();
  ids.forEach((id, index) => values.set(id, tidy(valueOf(index))));
  return values;
}

export function fluxesOf(network: ModelNetwork, values: Float64Array): Fluxes {
  const objective = tidy(values[network.objectiveColumn]);
  return { status: "optimal", objective, fluxes: byId(network.reactions, (j) => values[j]) };
}

function pricedFluxesOf(network: ModelNetwork, { values, duals }: LpOptimum): PricedFluxes {
  const { matrix, sense } = network;
  return {
    ...fluxesOf(network, values),
    shadowPrices: duals && byId(network.metabolites, (row) => sense * duals[row]),
    reducedCosts: duals && byId(network.reactions, (j) => -sense * dotColumn(matrix, j, duals)),
  };
}

/** Flux balance analysis. It starts from nothing each time, so no earlier call affects it. */
export async function optimize(model: Model, { solver }: SolverOptions = {}): Promise<Solution> {
  const network = networkOf(model);
  const program = steadyState(network, network.objectiveColumn, network.sense);
  const result = verdictOf((await loadSolver(solver)).solve(program));
  return result.status === "optimal" ? pricedFluxesOf(network, result) : result;
}

/**
 * A model held in a solver, for loops that change bounds and solve again: each solve starts from
 * the last. The optimum is that of `optimize`; where several flux patterns reach it, the one found
 * depends on the earlier solves. Later changes to the model itself are not seen.
 */
export class FluxProblem {
  private readonly model: Model;
  private readonly network: ModelNetwork;
  private readonly problem: Problem;

  constructor(solver: Solver, model: Model) {
    this.model = model.copy();
    this.network = networkOf(model);
    const { objectiveColumn, sense } = this.network;
    this.problem = solver.load(steadyState(this.network, objectiveColumn, sense));
  }

  setBounds(reaction: string, lower: number, upper: number): void {
    const changed = this.model.changeReaction(reaction, { lower, upper });
    const column = this.network.columns.get(reaction) as number;
    this.problem.setBounds(column, solverBound(changed.lower, -1), solverBound(changed.upper, 1));
  }

  solve(): Solution {
    const result = verdictOf(this.problem.solve());
    return result.status === "optimal" ? pricedFluxesOf(this.network, result) : result;
  }

  /** The objective alone, which is quicker. */
  optimum(): Omit<Fluxes, "fluxes"> | NoFluxes {
    const result = verdictOf(this.problem.solve());
    if (result.status !== "optimal") return result;
    return { status: "optimal", objective: tidy(result.values[this.network.objectiveColumn]) };
  }

  /** The bounds and the solver's state. A problem restored from it goes on exactly as this will. */
  save(): SavedProblem {
    return this.problem.save();
  }

  restore(saved: SavedProblem): void {
    this.problem.restore(saved);
  }

  dispose(): void {
    this.problem.dispose();
  }
}
