import type { Path } from "../path.js";
import type { UpdaterName } from "../ports/updaters.js";
import { Slot } from "../stores/store.js";
import type { TableChanges } from "../stores/table-slot.js";
import type { TableStore } from "../stores/table.js";
import type { Actor } from "./actor.js";
import { StructuralWrite } from "./changes.js";

/** What an update does to one store, in that store's unit. */
export type LoggedChange = { path: Path } & (
  | { kind: "counts" | "tally"; indexes: Int32Array; value: Float64Array }
  /** How many rows it adds and removes, how many values it sets, and which columns it edits. */
  | { kind: "table"; added: number; removed: number; set: number; edited: string[] }
  | {
      kind: "scalar" | "count" | "flag" | "text" | "value" | "vector";
      value: unknown;
      /** Only if the update of a vector named some of its labels. */
      indexes?: number[];
      /** Only if the update named its own. */
      updater?: UpdaterName;
    }
  /** A change to the child `key` of the branch at `path`. */
  | { kind: "add" | "delete" | "move" | "generate" | "divide" | "update"; key: string }
);

/** One process's update, just before it is applied. The arrays are yours to keep. */
export interface LoggedUpdate {
  process: string;
  time: number;
  changes: LoggedChange[];
}

export function describeUpdate(actor: Actor): LoggedUpdate {
  const changes: LoggedChange[] = [];
  for (const write of actor.writes()) {
    if (write instanceof StructuralWrite) {
      changes.push({ path: write.path, kind: write.change.kind, key: write.change.key });
    } else if (write instanceof Slot) {
      changes.push(describeSlot(write as Slot));
    }
  }
  return { process: actor.id, time: actor.world.time, changes };
}

function describeSlot(slot: Slot): LoggedChange {
  const { path, spec } = slot.store.leaf;
  if (spec.kind !== "table")
    return { path, kind: spec.kind, ...(slot.save() as object) } as LoggedChange;
  const { added, removed, set, edited } = slot.save() as TableChanges;
  const width = (slot.store as TableStore).attributes.length + 1;
  return {
    path,
    kind: "table",
    added: added.length / width,
    removed: removed.length,
    set: set.length / 3,
    edited: Object.keys(edited),
  };
}
