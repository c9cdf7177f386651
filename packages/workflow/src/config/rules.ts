import { checkOutput, outputFormats } from "@wc/emitters";
import { InputError } from "@wc/units";
import { parseKey } from "../json.js";
import { countCells } from "../plan/graph.js";
import type { Blame } from "./layers.js";
import type { Settings } from "./schema.js";

/** The plan is held in memory. */
const MAX_CELLS = 2_000_000;
/** More would take months, so it is a slip in a unit. */
const MAX_STEPS = 1e9;

/** Refuses keys that are valid one by one but not together. */
export function checkRules(settings: Settings, blame: Blame): void {
  const { seed, lineage_seed, save, save_times, max_duration } = settings;
  if (seed !== 0 && lineage_seed !== 0 && seed !== lineage_seed) {
    throw blame(["seed"], `stands for lineage_seed, which is ${lineage_seed}. Remove one of them.`);
  }
  if (!settings.spatial_environment) {
    if (Object.keys(settings.spatial_environment_config).length > 0)
      throw blame(["spatial_environment_config"], 'needs "spatial_environment": true.');
    if (JSON.stringify(settings.engine_process_reports ?? [["listeners"]]) !== '[["listeners"]]')
      throw blame(["engine_process_reports"], "choose what is recorded with emit_paths.");
  }
  if (max_duration / settings.time_step > MAX_STEPS) {
    const key = settings.time_step < 1 ? "time_step" : "max_duration";
    throw blame([key], "max_duration holds over a billion time steps. Both are in seconds.");
  }
  if (save && save_times.length === 0) throw blame(["save"], "needs save_times.");
  if (!save && save_times.length > 0) throw blame(["save_times"], 'needs "save": true.');
  const late = save_times.findIndex((time) => time > max_duration);
  if (late >= 0) throw blame(["save_times", late], `is after max_duration, ${max_duration} s.`);
  if (/\.(cPickle|pkl|pickle)$/.test(settings.sim_data_path ?? "")) {
    throw blame(
      ["sim_data_path"],
      "Python pickles cannot be read. Set it to null to fit, or give a file from `wholecell fit`.",
    );
  }
  try {
    checkOutput(settings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw blame(parseKey(error.place.key ?? "emitter"), error.problem);
  }
}

export function checkSize(settings: Settings, parameterSets: number, blame: Blame): void {
  const cells = countCells(settings, parameterSets);
  if (cells > MAX_CELLS) {
    const { single_daughters, n_init_sims } = settings;
    const largest = parameterSets > n_init_sims ? "variants" : "n_init_sims";
    const key = single_daughters ? largest : "generations";
    const problem = `makes ${cells.toPrecision(3)} cells. An experiment holds ${MAX_CELLS} at most, so split it.`;
    throw blame([key], problem);
  }
}

export function writesZarr(settings: Settings): boolean {
  return outputFormats(settings).includes("zarr");
}
