import { InputError } from "@wc/units";
import { loadSolver } from "../lp/load-solver.js";
import type { Solver } from "../lp/problem.js";
import { isBoundary } from "../model/medium.js";
import type { Model } from "../model/model.js";
import { distanceProgram } from "../network/distance.js";
import { type ModelNetwork, networkOf, steadyState } from "../network/network.js";
import { type Fluxes, type Solution, fluxesOf } from "./flux-balance.js";
import { type SolverOptions, checkFraction, nearOptimum, verdictOf } from "./solving.js";

/** A steady state with the least total flux. */
export interface ParsimoniousFluxes extends Fluxes {
  /** Σ|flux|. */
  readonly totalFlux: number;
}

/** The steady state that is nearest to a reference. */
export interface AdjustedFluxes extends Fluxes {
  /** Σ|flux − reference flux|. */
  readonly distance: number;
}

/** Fluxes by reaction id, or a solution that has them. */
export type ReferenceFluxes = Fluxes | ReadonlyMap<string, number>;

/** What `parsimonious` takes. */
export interface ParsimoniousOptions extends SolverOptions {
  /** The share of the optimum that the objective must keep. Default 1. */
  fraction?: number;
}

/** What `loopless` takes. */
export interface LooplessOptions extends SolverOptions {
  /** The fluxes to take the loops out of. Default the optimal ones. */
  from?: ReferenceFluxes;
}

/** Bounds taken from an earlier solution may be short of feasible by its rounding error. */
const ROUNDING = 1e-8;

function nearest(
  solver: Solver,
  network: ModelNetwork,
  reference: Float64Array = new Float64Array(network.lower.length),
): Solution<AdjustedFluxes> {
  const result = verdictOf(solver.solve(distanceProgram(network, reference)));
  if (result.status !== "optimal") return result;
  const values = reference.map((flux, j) => flux + result.values[2 * j] - result.values[2 * j + 1]);
  return { ...fluxesOf(network, values), distance: result.objective };
}

/** The least total flux with some columns held at, or beyond, values from an earlier solution. */
function leastFlux(
  solver: Solver,
  network: ModelNetwork,
  held: readonly number[],
): Solution<ParsimoniousFluxes> {
  let result = nearest(solver, network);
  if (result.status === "infeasible") {
    for (const j of held) {
      network.lower[j] -= ROUNDING * Math.max(1, Math.abs(network.lower[j]));
      network.upper[j] += ROUNDING * Math.max(1, Math.abs(network.upper[j]));
    }
    result = nearest(solver, network);
  }
  if (result.status !== "optimal") return result;
  const { distance, ...fluxes } = result;
  return { ...fluxes, totalFlux: distance };
}

function referenceValues(network: ModelNetwork, reference: ReferenceFluxes): Float64Array {
  const fluxes = "fluxes" in reference ? reference.fluxes : reference;
  if (!(fluxes instanceof Map)) {
    throw new InputError("The reference has no fluxes. Give an optimal solution, or a Map.");
  }
  const values = new Float64Array(network.lower.length);
  network.reactions.forEach((id, j) => {
    values[j] = Number(fluxes.get(id));
    if (!Number.isFinite(values[j])) {
      throw new InputError(`The reference has no flux for "${id}". Give one for every reaction.`);
    }
  });
  return values;
}

/** Parsimonious FBA: the least total flux that reaches a fraction of the optimum (default 1). */
export async function parsimonious(
  model: Model,
  { fraction = 1, solver: name }: ParsimoniousOptions = {},
): Promise<Solution<ParsimoniousFluxes>> {
  checkFraction(fraction);
  const network = networkOf(model);
  const { objectiveColumn: column, sense } = network;
  const solver = await loadSolver(name);
  const best = verdictOf(solver.solve(steadyState(network, column, sense)));
  if (best.status !== "optimal") return best;
  [network.lower[column], network.upper[column]] = nearOptimum(
    best.values[column],
    sense,
    fraction,
  );
  return leastFlux(solver, network, [column]);
}

/**
 * Linear MOMA: the fluxes that a changed model can carry nearest to a reference, such as the wild
 * type's parsimonious ones. It predicts a mutant that has not yet adapted.
 */
export async function linearMoma(
  model: Model,
  reference: ReferenceFluxes,
  { solver }: SolverOptions = {},
): Promise<Solution<AdjustedFluxes>> {
  const network = networkOf(model);
  const values = referenceValues(network, reference);
  return nearest(await loadSolver(solver), network, values);
}

/**
 * Takes the internal loops out of a solution, by default the optimal one. Boundary fluxes and the
 * objective stay, and no flux grows or turns round (CycleFreeFlux, Desouki et al. 2015). A loop
 * that the bounds or the objective demand remains.
 */
export async function loopless(
  model: Model,
  { from, solver: name }: LooplessOptions = {},
): Promise<Solution<ParsimoniousFluxes>> {
  const network = networkOf(model);
  const { lower, upper, objectiveColumn, sense } = network;
  const held = [...model.reactions.values()].flatMap((r, j) => (isBoundary(r) ? [j] : []));
  let start = from && referenceValues(network, from);
  for (const [id, coefficient] of model.objective.coefficients) {
    if (start) start[objectiveColumn] += coefficient * start[network.columns.get(id) as number];
  }
  const solver = await loadSolver(name);
  if (!start) {
    const best = verdictOf(solver.solve(steadyState(network, objectiveColumn, sense)));
    if (best.status !== "optimal") return best;
    start = best.values;
  }
  const fixed = new Set(held).add(objectiveColumn);
  start.forEach((given, j) => {
    const flux = Math.min(upper[j], Math.max(lower[j], given));
    lower[j] = fixed.has(j) ? flux : Math.max(lower[j], Math.min(0, flux));
    upper[j] = fixed.has(j) ? flux : Math.min(upper[j], Math.max(0, flux));
  });
  return leastFlux(solver, network, [...start.keys()]);
}
