import { isDeepStrictEqual } from "node:util";
import { within } from "../config/check.js";
import type { Blame } from "../config/layers.js";
import type { Settings } from "../config/schema.js";
import type { ModelMedium } from "../model/model.js";
import { updatePaths } from "../tasks/update-columns.js";
import { countFounders } from "./schema.js";
import { vesselOf } from "./vessel.js";

/** Refuses a colony that could not run, and returns what its user should know. */
export function checkColony(settings: Settings, blame: Blame, medium?: ModelMedium): string[] {
  if (settings.fail_at_max_duration)
    throw blame(["fail_at_max_duration"], "a colony is meant to last max_duration. Remove this.");
  if (updatePaths(settings).length > 0)
    throw blame(
      ["emitter_arg", "view"],
      "a colony has no log_update. Use log_updates, for JSON Lines.",
    );
  const { spatial_environment_config: config, max_cells, engine_process_reports } = settings;
  const count = countFounders(config);
  const inVessel = within(blame, "spatial_environment_config");
  if (count > max_cells)
    throw inVessel(["founders"], `${count} is more than max_cells, ${max_cells}. Raise that.`);
  vesselOf(config, inVessel, medium);
  return isDeepStrictEqual(engine_process_reports ?? [["listeners"]], [["listeners"]])
    ? []
    : ["engine_process_reports is not needed: all is recorded, unless emit_paths says otherwise."];
}
