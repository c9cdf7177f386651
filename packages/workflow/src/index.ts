export { fixedKey } from "./config/fixed-key.js";
export {
  type Cell,
  type CellContext,
  type CellName,
  type CellProgress,
  type CellSummary,
  type Fit,
  type FitContext,
  type Fitted,
  type Model,
  defineModel,
} from "./model/model.js";
export { type Variant, defineVariant } from "./model/variant.js";
