import { InputError, type Kind, defineKind, field } from "@wc/units";
import { readLocation } from "../files.js";

/** A plain state of the engine, as `sim.state()` and `sim.divide()` give it. */
export type CellState = Record<string, unknown>;

/** A cell's state at one moment, as `CELL_STATE` stores it. */
export interface SavedCell {
  /** The lineage's clock, in seconds. */
  timeSeconds: number;
  state: CellState;
}

/** The portable file of a daughter at birth, or of a cell at one of `save_times`. */
export const CELL_STATE: Kind<SavedCell> = defineKind<SavedCell>({
  name: "cell-state",
  version: 1,
  schema: { timeSeconds: field.number.of("time", "s"), state: field.any<CellState>() },
});

/** Reads a file from an experiment's `daughter_states` or `saved_states`, by its path or URI. */
export async function readBirthState(file: string): Promise<CellState> {
  const bytes = await readLocation(file);
  if (!bytes) throw new InputError("there is no such file.", { file });
  return CELL_STATE.decode(bytes, { file }).state;
}
