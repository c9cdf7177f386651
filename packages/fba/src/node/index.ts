export { readModel, writeModel } from "./files.js";
export { createPool } from "./pool.js";
