import type { Simulation } from "@wc/engine";
import { type MassiveView, massiveView } from "./balance.js";

/** As much of a simulation as reading a cell takes. */
export type CellReader = Pick<Simulation, "get" | "time" | "stopped">;

/** The individuals that weigh something, as they are now. */
export function massiveIn(sim: CellReader): MassiveView {
  return massiveView((type) => sim.get(["unique", type]));
}
