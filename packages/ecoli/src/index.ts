export * from "./parameters.js";

export { compactFiles, compactKnowledgeBase } from "./knowledge-base/compact/files.js";
export { filesInMemory, type KnowledgeBaseFiles } from "./knowledge-base/files.js";
export { findGene } from "./knowledge-base/find-gene.js";
export { loadKnowledgeBase, type KnowledgeBase, type LoadOptions } from "./knowledge-base/load.js";
export { KnowledgeBaseError } from "./knowledge-base/problems.js";
export { fitParameters, type FitOptions } from "./fit/fit.js";
export { FITTED_PARAMETERS } from "./fit/parameters-file.js";
