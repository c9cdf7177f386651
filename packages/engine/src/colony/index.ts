export { type BoundaryPorts, LYSIS, boundaryPorts } from "./boundary.js";
export {
  type ChemostatOptions,
  type EnzymeReaction,
  type Environment,
  type FlaskOptions,
  type LatticeOptions,
  type Measure,
  type MediumOptions,
  chemostat,
  flask,
  lattice,
} from "./environments.js";
export { type Ledger, MOLECULES_PER_MM_FL, Medium } from "./medium.js";
export { CELL_WIDTH, type Rod, rodArea } from "./rods.js";
export { type Founders, checkFounders } from "./founders.js";
export { Colony } from "./colony.js";
export type { ColonyOptions } from "./options.js";
export {
  type Body,
  COLONY_CHECKPOINT,
  type CellFate,
  type CellRecord,
  type ColonyCheckpoint,
  type SavedCell,
} from "./census.js";
export {
  type Arrival,
  type CellFactory,
  type CellHost,
  type CellRequest,
  type Departure,
  type HostedCell,
  LocalHost,
} from "./host.js";
export { type MonodCellConfig, monodCell } from "./monod-cell.js";
