export { simulate } from "./simulate.js";
export { restore } from "./checkpoint/restore.js";
export { CHECKPOINT, type Checkpoint } from "./checkpoint/format.js";
export type { Simulation } from "./simulation.js";
export { DIVISION } from "./stop-reasons.js";
export type { Variable } from "./variable.js";
export type { Progress, RunOptions } from "./run/driver.js";
export type { SimulationOptions, SimulationSettings } from "./options.js";
export { ModelError, SimulationError, type ErrorSite } from "./errors.js";
export type { Path, PathLike } from "./path.js";

export { defineProcess, defineStep, isDefinition } from "./process.js";
export type {
  Behaviour,
  Context,
  Definition,
  Hooks,
  Process,
  ProcessRole,
  ProcessSettings,
  ProcessSpec,
  ReportContext,
  Step,
  StepSpec,
  TimeStep,
} from "./process.js";
export { defineComposer, merge, nest } from "./composite.js";
export type { Composer, Composite, Tree, Wire, Wires } from "./composite.js";

export {
  branch,
  count,
  counts,
  each,
  flag,
  output,
  override,
  scalar,
  subtree,
  table,
  tally,
  text,
  value,
  vector,
} from "./ports/ports.js";
export type {
  CountsPort,
  EachPort,
  FlagPort,
  NumberPort,
  OutputPort,
  TablePort,
  TallyPort,
  TextPort,
  ValuePort,
  VectorPort,
} from "./ports/ports.js";
export type {
  BranchOptions,
  ColumnOptions,
  CountsOptions,
  OutputOptions,
  OverrideOptions,
  PortOptions,
  TableOptions,
  TallyOptions,
  VectorOptions,
} from "./ports/ports.js";
export type {
  InitialOf,
  Port,
  PortKind,
  Ports,
  ReportOf,
  StateOf,
  StoreKind,
  UpdateOf,
} from "./ports/port.js";
export {
  scaled,
  using,
  type DictUpdate,
  type NumericUpdaterName,
  type Scaled,
  type UpdaterFunction,
  type UpdaterName,
  type Using,
} from "./ports/updaters.js";
export type { Divider, DividerContext, DividerFunction, DividerName } from "./ports/dividers.js";
export type { Counts } from "./stores/counts.js";
export type { Attributes, InitialTable, Table, TableState } from "./stores/table-types.js";
export type { ScalarTally, VectorTally } from "./stores/tally.js";
export type { Children, Daughter, Structure, Subtree } from "./tree/handle-types.js";
export type { ArrayOf, Dtype, NumberArray, NumericDtype } from "./dtype.js";

export type { Column, Emitter, Ending, Moment, Row, RunInfo } from "./emit/emitter.js";
export { memoryEmitter, type MemoryEmitter, type Series, type Snapshot } from "./emit/memory.js";
export type { ProcessDescription, TopologyDescription, WireDescription } from "./describe.js";
export type { ProcessProfile, Profile } from "./run/profiler.js";
export type { LoggedChange, LoggedUpdate } from "./run/update-log.js";

export { Random, type RandomState } from "./random/random.js";
export type { Seed } from "./random/seed.js";

export { clock } from "./library/clock.js";
export { division, growingCell, growth, type GrowingCellConfig } from "./library/growth.js";
export { ode, type OdeOptions } from "./library/ode.js";
export { reactions, type Reaction, type ReactionsOptions } from "./library/reactions.js";
export { timeline, type TimelineOptions } from "./library/timeline.js";
export { IntegrationError, OdeSolver, type OdeSettings, type OdeSystem } from "./solvers/ode.js";
export { StochasticSolver, type StochasticSettings } from "./solvers/stochastic.js";
export type { IndexedReaction, Stoichiometry } from "./solvers/network.js";
