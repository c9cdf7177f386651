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
export type { AminoAcidKinetics, Catalysis } from "./regulation/amino-acids.js";
export type { Attenuation } from "./regulation/attenuation.js";
export type { Charging } from "./regulation/charging.js";
export type { Kinetics } from "./regulation/kinetics.js";
export type { Nucleases } from "./regulation/nucleases.js";
export type { PpgppControl, PpgppLaws } from "./regulation/ppgpp.js";
export type { Regulation } from "./regulation/regulation.js";
export type {
  Binding,
  Phosphorylatable,
  Signalling,
  TwoComponentSystem,
} from "./regulation/signalling.js";
export { MASS_CLASSES, RNA_TYPE } from "./parameters.js";

export { compactFiles, compactKnowledgeBase } from "./knowledge-base/compact/files.js";
export { checkKnowledgeBase, type CheckReport } from "./knowledge-base/check.js";
export { KNOWLEDGE_BASE } from "./knowledge-base/knowledge-base-file.js";
export { filesInMemory, type KnowledgeBaseFiles } from "./knowledge-base/files.js";
export { findGene } from "./knowledge-base/find-gene.js";
export {
  loadKnowledgeBase,
  type KnowledgeBase,
  type KnowledgeBaseScalars,
  type LoadOptions,
} from "./knowledge-base/load.js";
export { KnowledgeBaseError, type Located } from "./knowledge-base/problems.js";
export type { Stoichiometry } from "./knowledge-base/reading/cells.js";
export type { KnowledgeBaseTables } from "./knowledge-base/tables/tables.js";
export { fitParameters, type FitOptions } from "./fit/fit.js";
export { summarizeParameters, type ParameterSummary } from "./fit/summary.js";
export { FITTED_PARAMETERS } from "./fit/parameters-file.js";

export { ecoliCell, type CellOptions, type DivisionRule } from "./cell/composite.js";
export type { ProcessChanges } from "./cell/arrange.js";
export { conditionOn, mediumNames } from "./cell/media.js";
export {
  resolveSwitches,
  type ResolvedSwitches,
  type Switches,
  type SwitchOptions,
} from "./cell/switches.js";
export type { Shifts, Timeline } from "./cell/timeline.js";
export { type Intervention, InterventionSchedule } from "./cell/interventions.js";
export { runCell, type CellFate, type CellResult, type RunCellOptions } from "./cell/run-cell.js";
export type { CellState } from "./cell/initial-state/overrides.js";
export { summarizeCell, type CellSummary } from "./cell/summary.js";
export type { DepletedPool } from "./cell/pools.js";
export type { CellReader } from "./cell/read-cell.js";
export { MassAudit, MassImbalance } from "./cell/audit.js";
export {
  afterBirth,
  bulkOf,
  environmentOf,
  mass,
  nascentPeptides,
  unique,
  type EnvironmentPorts,
} from "./cell/stores.js";
export { millimolarPerMolecule } from "./cell/molar-masses.js";
export {
  expectedFactorEffects,
  type TranscriptionFactors,
} from "./regulation/transcription-factors.js";
export { GROWING } from "./processes/early-verdict.js";
export {
  FluxBalanceModel,
  type FluxBalanceOptions,
  type FluxScale,
} from "./mechanisms/metabolism/flux-balance.js";
export type { MetabolismSettings } from "./mechanisms/metabolism/settings.js";
export { newbornScale } from "./mechanisms/metabolism/steady-growth.js";
export { countMonomers } from "./listeners/monomer-counts.js";
export { expressNewGenes, type NewGeneLevel } from "./variants/new-gene.js";
export { scaleGenes } from "./variants/scale-gene.js";
export type { SurroundingsOptions } from "./surroundings/options.js";
export { type FoldChanges, parseFoldChanges } from "./antibiotics/fold-changes.js";
