import type { Simulation } from "@wc/engine";
import { MASSIVE_TYPES, type MassiveView } from "./balance.js";
import { type PlainTable, type UniqueType, viewOf } from "./unique.js";

/** As much of a simulation as reading a cell takes. */
export type CellReader = Pick<Simulation, "get" | "time" | "stopped">;

/** The individuals that weigh something, as they are now. */
export function massiveIn(sim: CellReader): MassiveView {
  const views = MASSIVE_TYPES.map((type) => [
    type,
    viewOf(sim.get<PlainTable<UniqueType>>(["unique", type])),
  ]);
  return Object.fromEntries(views) as MassiveView;
}
