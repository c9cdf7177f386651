export { type CreateEmitterOptions, createEmitter } from "./create-emitter.js";
export { openStorage } from "./open-storage.js";
export type { BucketOptions } from "./requests.js";

/** @internal */
export { STORAGE_VARIABLES } from "./open-storage.js";
