import { type Kind, defineKind, field } from "@wc/units";
import type { Schedule } from "../emit/recorder.js";
import type { Path } from "../path.js";
import type { RandomState } from "../random/random.js";

/** Data in which code is replaced by references, and objects keep the order of their keys. */
export type Frozen = unknown;

/** The position of a value among the checkpoint's `shared` ones. */
export type Shared = number;

export interface SavedDefinition {
  /** The one among the model's own that it was made from. */
  base: number;
  /** The parameters in which it differs from that one. */
  params: Frozen;
  settings: Frozen;
}

export interface SavedLeaf {
  key: string;
  spec: Shared;
  declarer: Frozen;
  pinned?: readonly string[];
  inherited?: boolean;
  value?: Frozen;
}

export interface SavedBranch {
  key: string;
  children: (SavedLeaf | SavedBranch)[];
  templates?: Shared;
  divider?: Frozen;
  emit?: boolean;
}

/** A staged change: to a store, to the children of a branch, or a request to stop. */
export type SavedWrite =
  { store: Path; update: Frozen } | { branch: Path; rest: Path; change: Frozen } | { stop: Frozen };

export interface SavedCohort {
  status: "idle" | "asleep" | "running";
  clock: number;
  finish: number;
  anchor: number;
  ticks: number;
  interval: number;
}

export interface SavedInstance {
  path: Path;
  definition: number;
  wires?: Shared;
  after?: readonly Path[];
  depth: number;
  /** A process's place among the checkpoint's `cohorts`. */
  cohort?: number;
  born: number;
  birthplace?: Path;
  random?: RandomState;
  memory?: Frozen;
  writes: SavedWrite[];
}

/**
 * A simulation between two events, for `restore`. It is plain data, and holds no code. Its other
 * fields are not part of the API: keep it whole, and store it with `CHECKPOINT`.
 */
export interface Checkpoint {
  experimentId: string;
  time: number;
  /** Events so far. */
  step: number;
}

/** All that a checkpoint holds. */
export interface SavedSimulation extends Checkpoint {
  version: 1;
  stopped?: Frozen;
  droppedUpdates: number;
  random: RandomState;
  settings: { timePrecision?: number; emitStep?: number; compatibility?: "vivarium" };
  schedule: Schedule;
  /** The names of the model's own definitions, by which `restore` knows the model again. */
  model: string[];
  definitions: SavedDefinition[];
  shared: Frozen[];
  root: SavedBranch;
  /** When the steps last ran. */
  previousPass?: number;
  cohorts: SavedCohort[];
  /** In order of arrival. */
  instances: SavedInstance[];
}

/** The portable file of a checkpoint: `CHECKPOINT.encode`, or `writePortable(CHECKPOINT, …)` in Node. */
export const CHECKPOINT: Kind<Checkpoint> = /* @__PURE__ */ (() =>
  defineKind<SavedSimulation>({
    name: "checkpoint",
    version: 1,
    schema: {
      version: field.oneOf(1),
      experimentId: field.string,
      time: field.number,
      step: field.integer,
      stopped: field.optional(field.any()),
      droppedUpdates: field.integer,
      random: field.any(),
      settings: field.any(),
      schedule: field.any(),
      model: field.list(field.string),
      definitions: field.list(field.any<SavedDefinition>()),
      shared: field.list(field.any()),
      root: field.any(),
      previousPass: field.optional(field.number),
      cohorts: field.list(field.any<SavedCohort>()),
      instances: field.list(field.any<SavedInstance>()),
    },
  }))();
