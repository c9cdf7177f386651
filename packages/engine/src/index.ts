export type { ArrayOf, Dtype, NumberArray, NumericDtype } from "./dtype.js";
export type { Column, Emitter, Ending, Moment, Row, RunInfo } from "./emit/emitter.js";
export { Random, type RandomState } from "./random/random.js";
export type { Seed } from "./random/seed.js";
