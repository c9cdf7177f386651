import { COMPOSITE_KEYS, type Composite } from "./composite.js";
import type { Emitter } from "./emit/emitter.js";
import { ModelError, checkKeys } from "./errors.js";
import { show } from "./plain.js";
import type { Definition } from "./process.js";
import type { Seed } from "./random/seed.js";
import type { LoggedUpdate } from "./run/update-log.js";

/** How a model is run and recorded. */
export interface SimulationSettings {
  /** 0 by default. Each process's stream derives from the seed and the process's path. */
  seed?: Seed;
  /** 0 by default. */
  initialTime?: number;
  /** Rounds the ends of intervals, and the times when rows fall due, to this many decimals. */
  timePrecision?: number;
  /** Receives the rows. Without one nothing is recorded. */
  emitter?: Emitter;
  /** The time between rows. Without it there is a row for every event. */
  emitStep?: number;
  /** A UUID by default. */
  experimentId?: string;
  /** The emitter is told this and the next two. */
  name?: string;
  description?: string;
  metadata?: Readonly<Record<string, unknown>>;
  /** Whether the emitter's configuration has the wiring (by default), the parameters, the initial state. */
  emitTopology?: boolean;
  emitProcesses?: boolean;
  emitConfig?: boolean;
  /** Times every hook, for `profile()`. */
  profile?: boolean;
  /** Called with a process's path once its update is applied, and before the next one's is. */
  afterUpdate?: (process: string) => void;
  /** Called with each update that changes anything, just before it is applied. */
  logUpdates?: (update: LoggedUpdate) => void;
  /** Follows vivarium-core where this engine differs by choice, for comparing traces. */
  compatibility?: "vivarium";
}

/** A composite, with the settings of its run. */
export interface SimulationOptions extends Composite, SimulationSettings {
  /**
   * For checkpoints, which hold no code: the definitions and the custom updaters and dividers that
   * join the model only later, through `generate` or `divide`.
   */
  definitions?: readonly (Definition | ((...args: never[]) => unknown))[];
}

const SETTING_KEYS: readonly (keyof SimulationSettings)[] = [
  "seed",
  "initialTime",
  "timePrecision",
  "emitter",
  "emitStep",
  "experimentId",
  "name",
  "description",
  "metadata",
  "emitTopology",
  "emitProcesses",
  "emitConfig",
  "profile",
  "afterUpdate",
  "logUpdates",
  "compatibility",
];

export function checkOptions(options: SimulationOptions): void {
  checkKeys(
    options,
    [...COMPOSITE_KEYS, ...SETTING_KEYS, "definitions"],
    "an option of a simulation",
  );
  const demand = (key: keyof SimulationSettings, holds: boolean, what: string): void => {
    if (options[key] === undefined || holds) return;
    throw new ModelError(`${key} must be ${what}, not ${show(options[key])}.`);
  };
  const { initialTime, emitStep = 0, timePrecision = 0, emitter, compatibility } = options;
  const isSeedPart = (part: unknown): boolean => typeof part === "string" || Number.isFinite(part);
  demand("seed", [options.seed].flat().every(isSeedPart), "a number, a string or a list of them");
  demand("initialTime", Number.isFinite(initialTime), "a finite number");
  demand("emitStep", typeof emitStep === "number" && emitStep > 0, "a number above 0");
  demand(
    "timePrecision",
    Number.isInteger(timePrecision) && timePrecision >= 0 && timePrecision <= 15,
    "a whole number from 0 to 15",
  );
  demand("emitter", typeof emitter?.emit === "function", "an object with start, emit and end");
  demand("compatibility", compatibility === "vivarium", '"vivarium"');
}
