import { InputError } from "@wc/units";
import { checkKeys } from "../errors.js";
import type { ColonyCheckpoint } from "./census.js";
import type { Environment } from "./environments.js";
import type { Founders } from "./founders.js";
import type { CellFactory, CellHost } from "./host.js";

/** What `Colony.start` takes. */
export interface ColonyOptions {
  environment: Environment;
  /** Makes each cell, or else the hosts that do. Results do not depend on how many there are. */
  cells: CellFactory | readonly CellHost[];
  /** 1 by default. */
  founders?: Founders;
  /** 0 by default. Each cell's streams derive from it and her id. */
  seed?: number;
  /** Seconds between exchanges with the medium, 1 by default. A cell's own steps must divide it. */
  timeStep?: number;
  /** s, 0 by default. */
  initialTime?: number;
  /** The colony stops before it would hold more living cells than this. */
  maxCells?: number;
  /** Counting the founders. A cell of the last one stays whole, and inert, when she would divide. */
  generations?: number;
  /** µm */
  cellWidth?: number;
  /** Goes on from here. The other options must be as they were, except `maxCells` and the hosts. */
  checkpoint?: ColonyCheckpoint;
}

const KEYS: readonly (keyof ColonyOptions)[] = [
  "environment",
  "cells",
  "founders",
  "seed",
  "timeStep",
  "initialTime",
  "maxCells",
  "generations",
  "cellWidth",
  "checkpoint",
];

export function checkColonyOptions(options: ColonyOptions): void {
  checkKeys(options, KEYS, "an option of a colony");
  const { cells, timeStep = 1, cellWidth = 1, maxCells = 1, generations = 1 } = options;
  if (typeof cells !== "function" && !(Array.isArray(cells) && cells.length > 0)) {
    throw new InputError("expected a function that makes a cell, or some hosts.", { key: "cells" });
  }
  for (const [key, value] of Object.entries({ timeStep, cellWidth })) {
    if (!(value > 0 && value < Infinity)) throw new InputError("must be above 0.", { key });
  }
  for (const [key, value] of Object.entries({ maxCells, generations })) {
    if (!(value >= 1)) throw new InputError("must be at least 1.", { key });
  }
}
