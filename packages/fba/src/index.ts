export { checkBalance, parseFormula, type Imbalance } from "./model/balance.js";
export type { Annotation, Described, PartDescription } from "./model/described.js";
export { formatEquation } from "./model/equation.js";
export { formatGeneRule, genesOf, parseGeneRule, type GeneRule } from "./model/gene-rule.js";
export { exchangesOf, isBoundary, type BoundaryKind } from "./model/medium.js";
export { Model } from "./model/model.js";
export type {
  Gene,
  Group,
  Metabolite,
  Objective,
  Reaction,
  ReactionChanges,
  Amounts,
} from "./model/parts.js";

export { MAX_MODEL_BYTES } from "./files/limits.js";
export { encodeModel, formatModel, parseModel, type ModelFormat } from "./files/model-file.js";
export type { ReadOptions } from "./files/reading.js";

export { explainInfeasibility, type Conflict, type ConflictingBound } from "./analyses/conflict.js";
export {
  doubleGeneDeletions,
  doubleReactionDeletions,
  essentialGenes,
  essentialReactions,
  geneDeletions,
  reactionDeletions,
  type Growth,
  type PairedDeletions,
  type DeletionOptions,
  type EssentialOptions,
  type PairedDeletionOptions,
} from "./analyses/deletions.js";
export {
  productionEnvelope,
  type EnvelopePoint,
  type EnvelopeOptions,
} from "./analyses/envelope.js";
export {
  FluxProblem,
  optimize,
  type Fluxes,
  type PricedFluxes,
  type Solution,
  type NoFluxes,
} from "./analyses/flux-balance.js";
export {
  minimalMedium,
  type MinimalMedium,
  type MinimalMediumOptions,
} from "./analyses/minimal-medium.js";
export {
  linearMoma,
  loopless,
  parsimonious,
  type ParsimoniousFluxes,
  type AdjustedFluxes,
  type ReferenceFluxes,
  type ParsimoniousOptions,
  type LooplessOptions,
} from "./analyses/nearest.js";
export { NoOptimumError, SolverError, type SolverOptions } from "./analyses/solving.js";
export {
  blockedReactions,
  fluxVariability,
  type FluxRange,
  type BlockedOptions,
  type VariabilityOptions,
} from "./analyses/variability.js";
export type { PoolWorker } from "./jobs/member.js";
export { WorkerPool, type PoolOptions } from "./jobs/pool.js";
export { serveAnalyses, type PoolPort } from "./jobs/serve.js";
export type { JobOptions } from "./jobs/run-job.js";
export { sampleFluxes, type FluxSamples, type SamplingOptions } from "./sampling/sample.js";
export { reportOn, type Report, type ReportOptions } from "./summaries/report.js";
export {
  describeConflict,
  describeReaction,
  summarizeMetabolite,
  summarizeModel,
  type MetaboliteFlow,
  type ModelSummary,
  type MetaboliteSummary,
} from "./summaries/summaries.js";

export {
  HomeostaticProblem,
  type SavedHomeostaticProblem,
} from "./homeostatic/homeostatic-problem.js";
export type {
  HomeostaticNetwork,
  HomeostaticOptimum,
  HomeostaticResult,
} from "./homeostatic/network.js";
export { PREPARED_PROBLEM, type PreparedProblem } from "./homeostatic/prepared.js";

export type { WasmSource } from "./lp/highs.js";
export { SIMPLEX, loadSolver, type SolverName } from "./lp/load-solver.js";
export type {
  LinearProgram,
  LpResult,
  Problem,
  SavedProblem,
  Solver,
  MixedIntegerProgram,
  LpOptimum,
  LpFailure,
} from "./lp/problem.js";
export { MatrixBuilder, type SparseColumns, type SparseMatrix } from "./lp/sparse.js";
