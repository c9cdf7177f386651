export { combineEmitters } from "./combine.js";
export type { OutputConfig } from "./config.js";
export { EmitError } from "./emit-error.js";
export type { OutputOptions } from "./output.js";
export { type OutputFormat, checkOutput, outputFormats } from "./plan.js";
export { removeCellOutput } from "./cell-output.js";
export {
  type CellIdentity,
  HIVE_TYPES,
  LABELS_PREFIX,
  type LineageIdentity,
  type TableName,
  UNITS_PREFIX,
  cellPartition,
  columnName,
  parseCellPartition,
  tableGlob,
} from "./layout.js";

export { memoryStorage } from "./storage/memory.js";
export {
  type ByteRange,
  type Storage,
  StorageError,
  type StoredFile,
  listFiles,
  readText,
} from "./storage/storage.js";

export { type ArchiveOptions, ParquetArchive } from "./parquet/archive.js";
export type { ParquetCompression } from "./parquet/compression.js";
export { type ParquetOptions, parquetEmitter } from "./parquet/emitter.js";
export { type TextEmitterOptions, textEmitter } from "./text/emitter.js";

export type { ZarrCodecs, ZarrCompression } from "./zarr/codecs.js";
export type { ZarrFormat } from "./zarr/dtype.js";
export { type ZarrOptions, zarrEmitter } from "./zarr/emitter.js";
export { listLineages, openLineage } from "./zarr/open-lineage.js";
export type { ZarrRows } from "./zarr/pieces.js";
export type { ZarrPredicate, ZarrStepTest } from "./zarr/predicate.js";
export type { ZarrGeneration, ZarrLineage, ZarrSelection, ZarrVariable } from "./zarr/reader.js";
export type { ZarrView, ZarrViewBranch, ZarrViewLeaf, ZarrViewTree } from "./zarr/view.js";

/** @internal */
export * from "./internal.js";
