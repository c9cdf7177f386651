// What @wc/analysis and @wc/workflow share with this package. None of it is public.
export { cellOutputFolders } from "./cell-output.js";
export { COLONIES_FOLDER, COLONY_FILE, type ColonyFile, colonyFolder } from "./colony.js";
export { outputSchema } from "./config.js";
export {
  ANALYSES_FOLDER,
  FIT_FOLDER,
  FORMAT_FILE,
  SAME_AS_FIT_FILE,
  VARIANTS_FILE,
  VARIANTS_FOLDER,
  cellFolders,
  checkFolderVersion,
  writeFolderVersion,
} from "./experiment-folder.js";
export { FORMAT_VERSION, checkFormatVersion } from "./format-version.js";
export {
  ENVIRONMENT_TABLE,
  HIVE_KEYS,
  TABLES,
  ZARR_STORE,
  cellIdentity,
  decodeExperimentId,
  encodeExperimentId,
  generationOf,
  lineagePartition,
  tableFolder,
} from "./layout.js";
export { checkParquetVersion } from "./parquet/version.js";
export { outputLocation } from "./plan.js";
export { isUri } from "./storage/storage.js";
export { forEachConcurrently } from "./tasks.js";
export { csvText } from "./text/formats.js";
export { rewindCell } from "./zarr/continue.js";
