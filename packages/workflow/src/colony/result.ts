import type { CellFate, Colony } from "@wc/engine/colony";
import type { Settings } from "../config/schema.js";
import type { CellResult } from "../experiment/records.js";

/** What the record of a colony's cell holds beside her fate. @inline */
export type CellDetails = Pick<
  CellResult,
  "values" | "notes" | "steps" | "process_seconds" | "daughters"
>;

/** One cell that has lived in a colony. */
export interface ColonyCell extends Partial<CellDetails> {
  agent_id: string;
  fate: CellFate;
  reason?: string;
  birth_time: number;
  /** For a cell that is alive, the colony's. */
  end_time: number;
}

/** How a colony stands. Times are simulated seconds. */
export interface ColonyResult {
  /** What ended it: its time, its cap on cells, a full lattice, or the end of its last cell. */
  ended_by: "max_duration" | "max_cells" | "full" | "extinct";
  /** For the user, if it ended early. */
  message?: string;
  start_time: number;
  end_time: number;
  /** fg, of all the bodies in the vessel. */
  dry_mass: number;
  /** The limits that it ran under. A resumed run with others takes it further. */
  max_duration: number;
  max_cells: number;
  cells: ColonyCell[];
}

export function resultOf(colony: Colony, settings: Settings): ColonyResult {
  const { max_duration, max_cells, initial_global_time } = settings;
  const messages = {
    max_cells: `it would outgrow max_cells, ${max_cells}. A checkpoint is saved: to go on, add --resume --set max_cells=${2 * max_cells}`,
    full: "its cells fill the lattice. Give it larger bounds",
    extinct: "none of its cells is still growing",
  };
  return {
    ended_by: colony.stopped ?? "max_duration",
    message: colony.stopped && messages[colony.stopped],
    start_time: initial_global_time,
    end_time: colony.time,
    dry_mass: colony.bodies.reduce((sum, { dryMass }) => sum + dryMass, 0),
    max_duration,
    max_cells,
    cells: Array.from(colony.records.values(), (record) => ({
      agent_id: record.id,
      fate: record.fate,
      reason: record.reason,
      birth_time: record.birthTime,
      end_time: record.endTime ?? colony.time,
      ...(record.summary as CellDetails | undefined),
    })),
  };
}

/** Whether a config asks for more, or less, of a colony than it has done. */
export function hasOtherLimits(result: ColonyResult, settings: Settings): boolean {
  const { ended_by, start_time, end_time } = result;
  if (ended_by === "max_cells" && result.max_cells !== settings.max_cells) return true;
  if (result.max_duration === settings.max_duration) return false;
  return ended_by === "max_duration" || end_time - start_time > settings.max_duration;
}

/** One line for the log. */
export function describeColony({ cells, start_time, end_time, message }: ColonyResult): string {
  const alive = cells.filter(({ fate }) => fate === "alive").length;
  const minutes = ((end_time - start_time) / 60).toFixed(1);
  return `${alive} alive after ${minutes} min${message ? `; stopped, as ${message}` : ""}`;
}
