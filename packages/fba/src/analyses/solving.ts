import { InputError } from "@wc/units";
import { SIMPLEX, type SolverName, loadSolver } from "../lp/load-solver.js";
import type { LpResult, LpOptimum, Solver } from "../lp/problem.js";

/** What every analysis takes. */
export interface SolverOptions {
  /** Default "highs". */
  solver?: SolverName;
}

/** The solver gave up. That says nothing about the model. */
export class SolverError extends Error {
  override name = "SolverError";
}

/** An analysis needed an optimum, and the model has none. */
export class NoOptimumError extends InputError {
  override name = "NoOptimumError";

  constructor(readonly status: "infeasible" | "unbounded") {
    super(
      status === "infeasible"
        ? "No fluxes meet the model's bounds. explainInfeasibility() names those that conflict."
        : "The objective has no limit. Bound the uptakes.",
    );
  }
}

export type Verdict = LpOptimum | { readonly status: "infeasible" | "unbounded" };

export function verdictOf(result: LpResult): Verdict {
  if (result.status === "failed") throw new SolverError(`The solver failed: ${result.reason}.`);
  return result;
}

export function optimumOf(result: LpResult): LpOptimum {
  const verdict = verdictOf(result);
  if (verdict.status !== "optimal") throw new NoOptimumError(verdict.status);
  return verdict;
}

/**
 * Runs a series of related solves. The default solver hands to HiGHS only what our pivots cannot
 * settle, so HiGHS is not even loaded until that happens; `work` then starts over.
 */
export async function withSolver<Result>(
  name: SolverName = "highs",
  work: (solver: Solver) => Result,
): Promise<Result> {
  try {
    if (name === "highs") return work(SIMPLEX);
  } catch (error) {
    if (!(error instanceof SolverError)) throw error;
  }
  return work(await loadSolver(name));
}

/** Runs `work`, then frees what it was given. */
export function disposing<Resource extends { dispose(): void }, Result>(
  resource: Resource,
  work: (resource: Resource) => Result,
): Result {
  try {
    return work(resource);
  } finally {
    resource.dispose();
  }
}

export function checkFraction(fraction: number): void {
  if (!(fraction >= 0 && fraction <= 1)) {
    throw new InputError(`The fraction of the optimum is ${fraction}. Give 0 to 1, such as 0.9.`);
  }
}

export function checkCount(name: string, count: number, least = 1): void {
  if (!Number.isSafeInteger(count) || count < least) {
    throw new InputError(`${name} is ${count}. Give a whole number of at least ${least}.`);
  }
}

/** Refuses work that would exhaust the memory, before it starts. */
export function checkSize(size: number, limit: number, what: string, remedy: string): void {
  if (size <= limit) return;
  const [asked, most] = [size, limit].map((count) => count.toLocaleString("en"));
  throw new InputError(`That makes ${asked} ${what}, and the limit is ${most}. ${remedy}`);
}

/**
 * Bounds that keep a flux within a fraction of its optimum, whatever the optimum's sign.
 * `cost` is negative if the flux is maximised.
 */
export function nearOptimum(optimum: number, cost: number, fraction: number): [number, number] {
  const leeway = (1 - fraction) * Math.abs(optimum);
  return cost < 0 ? [optimum - leeway, Infinity] : [-Infinity, optimum + leeway];
}
