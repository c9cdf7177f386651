export { readFolder } from "./folder.js";
export { exportCompact } from "./export-compact.js";
export { DownloadError, type DownloadOptions } from "./fetch/download.js";
export { fetchData, type FetchOptions, type FetchResult } from "./fetch/fetch-data.js";
export { checkInputs, openKnowledgeBase, type InputOptions } from "./inputs.js";
export {
  loadParameters,
  planFit,
  type FitResult,
  type ParameterOptions,
  type PlannedFit,
} from "./load-parameters.js";
export { fetchedFolder, locateKnowledgeBase, type KnowledgeBaseLocation } from "./locate.js";
