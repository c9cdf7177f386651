import type { DIVISION, Ending, RunInfo } from "@wc/engine";
import { InputError } from "@wc/units";
import type { CellIdentity } from "./layout.js";
import type { Storage } from "./storage/storage.js";

/** What every format needs to know. */
export interface OutputOptions {
  /** The folder that holds experiments. Files go into the subfolder named for the experiment. */
  out: Storage;
  /** By default the founder of lineage 0 in the baseline of the experiment `default`. */
  cell?: Partial<CellIdentity>;
  /** The run's settings as plain data, stored beside its output. */
  configuration?: Readonly<Record<string, unknown>>;
  /**
   * Whether the cell divided, asked when a run ends without an error. Only then is it marked as a
   * success. By default, whether a process called `ctx.stop(DIVISION)`.
   */
  succeeded?: (ending: Ending) => boolean;
  /**
   * For a cell of a colony: adds to output that already holds this many rows, which may be 0. Nothing
   * is then removed, and new files are numbered on from there. In Zarr she has a group of her own.
   *
   * @internal
   */
  rowsBefore?: number;
  /**
   * For Parquet: whether each agent is a cell with its own partition, and all else goes to the table
   * `environment`. By default, if the run starts with any agents.
   */
  agents?: boolean;
}

/** The engine's constant, held to it by its type. Importing it would load the engine in each writer. */
export const DIVIDED: typeof DIVISION = "division";

export function hasSucceeded(options: Pick<OutputOptions, "succeeded">, ending?: Ending): boolean {
  if (!ending || ending.error !== undefined) return false;
  return options.succeeded ? options.succeeded(ending) : ending.stopped === DIVIDED;
}

/** What the simulation says of itself, overlaid by the caller's settings. */
export function settingsOf(
  run: RunInfo,
  options: Pick<OutputOptions, "configuration">,
): Record<string, unknown> {
  const { name, description, metadata } = run;
  const all = { name, description, metadata, ...run.configuration, ...options.configuration };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

/** Checks the options that count something, where they are given. */
export function checkCounts(counts: Readonly<Record<string, number | undefined>>): void {
  for (const [key, count] of Object.entries(counts)) {
    if (count === undefined || (Number.isInteger(count) && count >= 1)) continue;
    throw new InputError(`expected a whole number from 1 up, not ${count}.`, { key });
  }
}
