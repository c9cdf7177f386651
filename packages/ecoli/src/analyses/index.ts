import type { Analysis } from "@wc/analysis";
import { newGeneHeatmaps } from "./new-genes/heatmaps.js";
import { cellSummary, doublingTimeHist, doublingTimeLine } from "./tables/cell-cycles.js";
import { ecocycTable } from "./tables/ecocyc.js";
import { fitSummary } from "./tables/fit-summary.js";
import { abundantProteins, subgenerationalExpressionTable } from "./tables/proteins.js";
import { exchangeFluxes } from "./time-courses/exchange-fluxes.js";
import { ribosomeUsage, rnapUsage } from "./time-courses/machine-usage.js";
import { massFractionSummary } from "./time-courses/mass-fractions.js";
import { molecules, newGeneCounts } from "./time-courses/molecules.js";
import { replication } from "./time-courses/replication.js";
import { stringentResponse } from "./time-courses/stringent-response.js";
import {
  centralCarbonScatter,
  proteinCountsValidation,
  validation,
} from "./validation/analyses.js";
import { growthLaws } from "./validation/growth-laws.js";

/** In the order of the report. */
export const ECOLI_ANALYSES: readonly Analysis[] = [
  cellSummary,
  massFractionSummary,
  replication,
  ribosomeUsage,
  rnapUsage,
  exchangeFluxes,
  abundantProteins,
  molecules,
  stringentResponse,
  doublingTimeLine,
  doublingTimeHist,
  newGeneCounts,
  newGeneHeatmaps,
  validation,
  growthLaws,
  proteinCountsValidation,
  centralCarbonScatter,
  subgenerationalExpressionTable,
  ecocycTable,
  fitSummary,
];

export { fittedParameters } from "./fitted.js";
export { ribosomesSql, rnapsSql, type MachineSql } from "./machines.js";
export { gridsOf, type Grid, type GridPoint } from "./new-genes/grid.js";
export { completeVariants } from "./new-genes/lineages.js";
export {
  measureGrid,
  type GridMeasurement,
  type GridStatistics,
  type MeasureGridOptions,
} from "./new-genes/measure.js";
export { HEATMAP_METRICS, type HeatmapMetric } from "./new-genes/metrics.js";
export {
  cellSql,
  findMonomer,
  unitsOfMonomers,
  type CellSql,
  type GeneSql,
} from "./new-genes/terms.js";
export { describeValidation, validationTables, type ValidationTable } from "./validation/tables.js";
export {
  validate,
  type Comparison,
  type ValidateOptions,
  type Validation,
} from "./validation/validate.js";
export {
  findMeasurements,
  NO_MEASUREMENTS,
  readMeasurements,
} from "./validation/find-measurements.js";
export {
  VALIDATION_DATA,
  type MeasuredComposition,
  type Measurements,
} from "./validation/measurements.js";
export type { CentralFluxes, FluxComparison } from "./validation/fluxes.js";
export type { HeadlineQuantity, Spread } from "./validation/physiology.js";
export type { ProteinCount, ProteomeComparison } from "./validation/proteome.js";
