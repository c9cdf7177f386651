export { cacheFolder } from "./cache.js";
export { readFolder } from "./folder.js";
export type { InputOptions } from "./inputs.js";
export {
  loadParameters,
  planFit,
  type FitResult,
  type ParameterOptions,
  type PlannedFit,
} from "./load-parameters.js";
export { fetchedFolder, locateKnowledgeBase, type KnowledgeBaseLocation } from "./locate.js";
