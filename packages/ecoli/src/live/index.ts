export { Catalog, type CatalogEntry } from "./catalog.js";
export type { CentralStep, CentralStepName } from "./central-metabolism.js";
export { commonName } from "./common-names.js";
export {
  type LiveChange,
  LiveExperiment,
  type LiveOptions,
  type LiveSetup,
  type LineageRole,
} from "./experiment.js";
export type { Life, LiveLineage } from "./lineage.js";
export { type MediumChoice, mediaOf } from "./media.js";
export { type PickedFile, readPickedFolder } from "./picked-folder.js";
export type { Gauge, Portrait, Strand } from "./read-cell.js";
export type { Course, Trace } from "./trace.js";
