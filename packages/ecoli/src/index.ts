export type {
  Chromosome,
  Cistrons,
  Complexation,
  Condition,
  Constants,
  FittedParameters,
  MassClass,
  MatureRnas,
  Medium,
  Metabolism,
  Molecules,
  Monomers,
  NewGeneBaselines,
  Sequences,
  Source,
  SparseLists,
  Species,
  TranscriptionUnits,
} from "./parameters.js";
export { MASS_CLASSES, RNA_TYPE } from "./parameters.js";

export { compactFiles, compactKnowledgeBase } from "./knowledge-base/compact/files.js";
export { checkKnowledgeBase, type CheckReport } from "./knowledge-base/check.js";
export { KNOWLEDGE_BASE } from "./knowledge-base/knowledge-base-file.js";
export { filesInMemory, type KnowledgeBaseFiles } from "./knowledge-base/files.js";
export { findGene } from "./knowledge-base/find-gene.js";
export { loadKnowledgeBase, type KnowledgeBase, type LoadOptions } from "./knowledge-base/load.js";
export { KnowledgeBaseError } from "./knowledge-base/problems.js";
export { fitParameters, type FitOptions } from "./fit/fit.js";
export { summarizeParameters, type ParameterSummary } from "./fit/summary.js";
export { FITTED_PARAMETERS } from "./fit/parameters-file.js";

export { ecoliCell, type CellOptions, type DivisionRule } from "./cell/composite.js";
export { conditionOn, mediumNames, uptakeLimitsIn } from "./cell/media.js";
export { resolveSwitches, type Switches, type SwitchOptions } from "./cell/switches.js";
export type { Shifts, Timeline } from "./cell/timeline.js";
export { type Intervention, InterventionSchedule } from "./cell/interventions.js";
export { runCell, type CellFate, type CellResult, type RunCellOptions } from "./cell/run-cell.js";
export type { CellState } from "./cell/initial-state/overrides.js";
export { summarizeCell, type CellSummary } from "./cell/summary.js";
export { MassAudit, MassImbalance } from "./cell/audit.js";
export { afterBirth, bulkOf, environmentOf, mass, nascentPeptides, unique } from "./cell/stores.js";
export { millimolarPerMolecule } from "./cell/molar-masses.js";
export { expectedFactorEffects } from "./regulation/transcription-factors.js";
export { GROWING } from "./processes/early-verdict.js";
export { FluxBalanceModel, type FluxScale } from "./mechanisms/metabolism/flux-balance.js";
export { newbornScale } from "./mechanisms/metabolism/steady-growth.js";
export { countMonomers } from "./listeners/monomer-counts.js";
export { expressNewGenes, type NewGeneLevel } from "./variants/new-gene.js";
export { scaleGenes } from "./variants/scale-gene.js";
export type { SurroundingsOptions } from "./surroundings/options.js";
export { type FoldChanges, parseFoldChanges } from "./antibiotics/fold-changes.js";
