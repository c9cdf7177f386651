export {
  defineAnalysis,
  type Analysis,
  type AnalysisContext,
  type AnalysisResult,
  type DataTable,
  type Drawing,
  type Figure,
  type Note,
  type ResultHeading,
} from "./analysis.js";
export type { AnalysisOutcome } from "./run/run.js";
export { GENERAL_ANALYSES } from "./general/index.js";
export { topologyFigure, type Wiring } from "./general/topology.js";
export { SCOPES, type CellKeys, type Scope } from "./scopes.js";
export type { Filters } from "./filters.js";
export { toCsv } from "./csv.js";
export { formatValue } from "./format.js";
export {
  DamagedFileError,
  EmptySelectionError,
  QueryError,
  UnfinishedExperimentError,
  UnknownNameError,
} from "./errors.js";

export type { CellFiles } from "./query/cell-files.js";
export type { Connection } from "./query/connection.js";
export { Dataset, type ReadOptions } from "./query/dataset.js";
export {
  readOutput,
  type Experiment,
  type Output,
  type ReadOutputOptions,
} from "./query/experiment.js";
export {
  listStatistics,
  listStatisticsOfEach,
  type ListStatistics,
} from "./query/list-statistics.js";
export { plotMetadata, type PlotMetadata } from "./query/metadata.js";
export { Table, type NdArray, type Row, type Value } from "./query/table.js";
export { connectWasm, type WasmDatabase } from "./query/wasm.js";

export {
  CellSummaryQuery,
  overcrowdingSql,
  timedRowsSql,
  variantListMeanSql,
  variantMeanSql,
  type VariantMeanOptions,
} from "./sql/averages.js";
export {
  CELL_KEYS_SQL,
  countCellsSql,
  datasetSql,
  skipGenerationsSql,
  stackedColumnsSql,
  unionByNameSql,
  type DatasetSql,
  type StackedColumnsOptions,
  type ViewName,
} from "./sql/dataset.js";
export {
  countFractionsSql,
  groupSumsSql,
  leastElementSql,
  listOverScalarSql,
  listRatioSql,
  ratioSql,
  totalSql,
  weightedSumSql,
} from "./sql/expressions.js";
export {
  elementSql,
  namedIndexesSql,
  sliceSql,
  sumOfElementsSql,
  type DimensionIndex,
} from "./sql/indexes.js";
export { doubleSql, quoteName, quoteText } from "./sql/quote.js";

export {
  barChart,
  lineChart,
  panels,
  scatterChart,
  type Axis,
  type Bar,
  type ChartOptions,
  type ChartPoint,
  type LinePoint,
  type ScatterPoint,
} from "./plots/charts.js";
export {
  heatmaps,
  type HeatmapCell,
  type HeatmapOptions,
  type HeatmapPanel,
} from "./plots/heatmap.js";
export { renderSvg } from "./plots/render.js";
export { PALETTE } from "./plots/theme.js";

/** @internal */
export * from "./internal.js";
