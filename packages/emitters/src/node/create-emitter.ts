import type { Emitter } from "@wc/engine";
import { combineEmitters } from "../combine.js";
import type { OutputConfig } from "../config.js";
import { cellIdentity } from "../layout.js";
import type { OutputOptions } from "../output.js";
import { buildEmitter, outputLocation, planOutput } from "../plan.js";
import { openStorage } from "./open-storage.js";
import { backgroundEmitter } from "./thread/background.js";

/** Which cell `createEmitter` records, and where. */
export interface CreateEmitterOptions extends Omit<OutputOptions, "out"> {
  /** The path or URI of the folder that holds experiments, in place of the config's. */
  out?: string;
}

/**
 * One cell's emitter, from a config's `emitter`, `emitter_arg` and `emit_paths`. Call it before you
 * build the simulation: the writer thread loads its libraries meanwhile.
 */
export function createEmitter(config: OutputConfig = {}, cell: CreateEmitterOptions = {}): Emitter {
  cellIdentity(cell.cell);
  const output = { ...cell, out: openStorage(cell.out ?? outputLocation(config)) };
  return combineEmitters(
    planOutput(config).map((plan) =>
      (plan.threaded ? backgroundEmitter : buildEmitter)(plan, output),
    ),
  );
}
