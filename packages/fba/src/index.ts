export {
  HomeostaticProblem,
  type SavedHomeostaticProblem,
} from "./homeostatic/homeostatic-problem.js";
export type {
  HomeostaticNetwork,
  HomeostaticOptimum,
  HomeostaticResult,
} from "./homeostatic/network.js";
export { loadSolver, type SolverName } from "./lp/load-solver.js";
export type { LinearProgram, LpResult, Problem, SavedProblem, Solver } from "./lp/problem.js";
export { MatrixBuilder, type SparseColumns, type SparseMatrix } from "./lp/sparse.js";
