export { type RunOptions, type RunReport, runExperiment } from "./run.js";
export { type PlanReport, planExperiment } from "./dry-run.js";
export { type ReplayOptions, type ReplayReport, replay } from "./replay.js";
export { cancelExperiment } from "./cancel.js";
export { type OpenedExperiment, openExperiment } from "./open.js";
export { type AnalysesOptions, analysesOf } from "./analyses-of.js";
export {
  type CellReport,
  type CellOutcome,
  type ColonyReport,
  type ExperimentReport,
  type LineageReport,
  experimentStatus,
} from "./experiment/report.js";
export type { CellResult, TaskFailure } from "./experiment/records.js";
export type { ColonyCell, ColonyResult } from "./colony/result.js";
export type { TaskState } from "./plan/state.js";
export type { TaskKind } from "./plan/task.js";
export {
  CELL_STATE,
  type CellState,
  type SavedCell,
  readBirthState,
} from "./experiment/cell-state.js";

export { type LoadedConfig, type ConfigSource, loadConfig } from "./config/load.js";
export { type Override, outputOverrides, parseAssignment } from "./config/overrides.js";
export type { VariantList } from "./config/variants.js";
export type { JsonObject } from "./json.js";
export { fixedKey } from "./config/fixed-key.js";
export { configJsonSchema } from "./config/json-schema.js";

export {
  type Cell,
  type CellContext,
  type CellName,
  type Progress,
  type CellSummary,
  type Fit,
  type FitContext,
  type FitOutput,
  type Model,
  type ModelMedium,
  defineModel,
} from "./model/model.js";
export type { AnyModel } from "./model/load.js";
export { type Variant, defineVariant } from "./model/variant.js";

export { RunError } from "./executors/executor.js";
export { type ImageOptions, buildImage } from "./executors/container/build.js";

/** @internal */
export { fitExperiment } from "./run.js";
/** @internal */
export { runJob } from "./executors/run-job.js";
/** @internal */
export { importModel } from "./model/load.js";
