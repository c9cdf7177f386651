import {
  DIVISION,
  type Emitter,
  type LoggedUpdate,
  type RunOptions,
  type Simulation,
  simulate,
} from "@wc/engine";
import type { FittedParameters } from "../parameters.js";
import { GROWING } from "../processes/early-verdict.js";
import { MassAudit } from "./audit.js";
import { checkCellOptions } from "./check-options.js";
import { type CellOptions, ecoliCell } from "./composite.js";
import type { CellState } from "./initial-state/overrides.js";
import { type CellSummary, summarizeCell } from "./summary.js";

/** Options of `runCell`. */
export interface RunCellOptions extends CellOptions, RunOptions {
  /** Seconds after which an undivided cell is given up; 10,800 by default. */
  maxDuration?: number;
  /** Seconds on the lineage's clock at birth. A daughter needs her mother's `sim.time`. */
  birthTime?: number;
  /** Receives the rows. Without one nothing is recorded. */
  emitter?: Emitter;
  /** Seconds between rows; 10 by default. The first and the last are always recorded. */
  emitStep?: number;
  /** True throws as soon as a process fails to conserve mass. It makes a run several times slower. */
  audit?: boolean | MassAudit;
  /** True times each process, for `sim.profile()`. */
  profile?: boolean;
  /** Called with what each process changes, just before it is applied. */
  logUpdates?: (update: LoggedUpdate) => void;
}

const RUN_KEYS: readonly (keyof RunCellOptions)[] = [
  ...(["maxDuration", "birthTime", "emitter", "emitStep", "audit"] as const),
  ...(["profile", "logUpdates", "signal", "onProgress"] as const),
];

/** How a cell ended. */
export type CellFate =
  | { fate: "divided"; daughters: [CellState, CellState] }
  | { fate: "died"; reason: string }
  /** Only with `stopWhenClear`. */
  | { fate: "growing" }
  | { fate: "max_duration" };

/** What `runCell` returns. */
export type CellResult = CellFate & {
  /** s */
  age: number;
  summary: CellSummary;
  /** It has ended, and can still be read. */
  sim: Simulation;
};

/** Grows one cell until it divides, dies or runs out of time. */
export async function runCell(
  parameters: FittedParameters,
  options: RunCellOptions = {},
): Promise<CellResult> {
  checkCellOptions(options, RUN_KEYS);
  const { maxDuration = 10_800, birthTime = 0, emitStep = 10, audit: audited, ...rest } = options;
  const { emitter, profile, logUpdates, signal, onProgress, ...cell } = rest;
  const audit = audited === true ? new MassAudit(parameters) : audited || undefined;
  let born: Simulation | undefined = undefined;
  const sim = (born = simulate({
    ...(await ecoliCell(parameters, cell)),
    ...{ seed: cell.seed, emitter, emitStep, profile, logUpdates, initialTime: birthTime },
    afterUpdate: audit && ((process) => born && audit.check(born, String(process))),
  }));
  try {
    audit?.check(sim, "birth");
    await sim.runAsync(maxDuration, { signal, onProgress });
  } catch (error) {
    await sim.end().catch(() => undefined);
    throw error;
  }
  const outcome = {
    ...fateOf(sim),
    age: sim.time - birthTime,
    summary: summarizeCell(parameters, sim),
  };
  await sim.end({ lastRow: true });
  return { ...outcome, sim };
}

function fateOf(sim: Simulation): CellFate {
  const { stopped } = sim;
  if (stopped === DIVISION) return { fate: "divided", daughters: sim.divide() };
  if (stopped === GROWING) return { fate: "growing" };
  if (stopped === undefined) return { fate: "max_duration" };
  return { fate: "died", reason: typeof stopped === "string" ? stopped : JSON.stringify(stopped) };
}
