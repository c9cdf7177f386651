import type { SparseMatrix } from "./sparse.js";

/** Minimise `costs · x` with `lower ≤ x ≤ upper` and `rowLower ≤ matrix · x ≤ rowUpper`. */
export interface LinearProgram {
  matrix: SparseMatrix;
  costs: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  rowLower: Float64Array;
  rowUpper: Float64Array;
}

/** A linear programme, of which some variables may have to be whole. */
export interface MixedIntegerProgram extends LinearProgram {
  /** 1 for each column that must take a whole number. */
  integers?: Uint8Array;
}

/** An optimal point. The problem reuses this object and its arrays: copy what must outlive the next change. */
export interface LpOptimum {
  readonly status: "optimal";
  readonly objective: number;
  readonly values: Float64Array;
  /** How the objective changes with each row's bound. Null from a solver that has no duals. */
  readonly duals: Float64Array | null;
}

/** A verdict that there is no optimum, or the reason why the solver gave up. */
export type LpFailure =
  | { readonly status: "infeasible" | "unbounded" }
  | { readonly status: "failed"; readonly reason: string };

/** An optimum, a verdict that there is none, or the reason why the solver gave up. */
export type LpResult = LpOptimum | LpFailure;

/** Plain data, fit for a checkpoint. Only the kind of solver that saved it can read it. */
export interface SavedProblem {
  version: 1;
  solver: string;
  arrays: Record<string, Float64Array | Int32Array | Uint8Array>;
}

/** A programme kept in a solver, which starts each solve from where the last one ended. */
export interface Problem {
  setBounds(column: number, lower: number, upper: number): void;
  setRowBounds(row: number, lower: number, upper: number): void;
  setCost(column: number, cost: number): void;
  solve(): LpResult;
  /** The bounds, the costs and what the solver has learnt. Saving changes nothing. */
  save(): SavedProblem;
  restore(saved: SavedProblem): void;
  /** @internal Makes the present state quick to restore. Later results may differ in their last digits. */
  settle?(): void;
  /** @internal Says that each solve will be much like the last, so that what moved lately is tried first. */
  expectSimilarSolves?(): void;
  /** @internal The basic variables: columns, then rows. Only our own simplex method has these two. */
  getBasis?(): Int32Array;
  /** @internal Starts the next solve from that basis, or from nothing if it is not one. */
  setBasis?(basic: Int32Array): void;
  /** Frees memory that the garbage collector cannot see. */
  dispose(): void;
}

/** A method for linear programmes. */
export interface Solver {
  readonly name: string;
  /** Solves once, from nothing. */
  solve(program: MixedIntegerProgram): LpResult;
  /** For repeated solves. The problem has its own copy of the bounds and costs, and shares the matrix. */
  load(program: LinearProgram): Problem;
}
