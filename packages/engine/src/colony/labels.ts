import { isPlainObject } from "@wc/units";
import type { Checkpoint, SavedSimulation } from "../checkpoint/format.js";

// Every cell's checkpoint lists the same species, genes and reactions. At genome scale that is two
// fifths of it, so a colony keeps each list once.

/** The checkpoint with its lists of labels moved to `pool`, unless they are there already. */
export function withoutLabels(checkpoint: Checkpoint, pool: string[][]): Checkpoint {
  const shared = (checkpoint as SavedSimulation).shared.map((item) => {
    if (!Array.isArray(item) || !item.every((label) => typeof label === "string")) return item;
    const found = pool.findIndex(
      (list) => list.length === item.length && list.every((label, i) => label === item[i]),
    );
    return { pooled: found < 0 ? pool.push(item) - 1 : found };
  });
  return { ...checkpoint, shared } as SavedSimulation;
}

export function withLabels(checkpoint: Checkpoint, pool: readonly string[][]): Checkpoint {
  const shared = (checkpoint as SavedSimulation).shared.map((item) =>
    isPlainObject(item) && "pooled" in item ? pool[item.pooled as number] : item,
  );
  return { ...checkpoint, shared } as SavedSimulation;
}
