// What a workflow writes beside the emitters' output, and an analysis reads.
import { InputError } from "@wc/units";
import { FORMAT_VERSION, checkFormatVersion } from "./format-version.js";
import { type CellIdentity, generationOf } from "./layout.js";
import { type Storage, readText } from "./storage/storage.js";

/** The version of the folder's layout, and of the files whose form has no room for one. */
export const FORMAT_FILE = "format.json";

export const FIT_FOLDER = "parca/kb";
export const VARIANTS_FOLDER = "variant_sim_data";
/** The list of variants, in vEcoli's form. */
export const VARIANTS_FILE = `${VARIANTS_FOLDER}/metadata.json`;
/** Tells readers that no variant has a file, as each runs on the fit. */
export const SAME_AS_FIT_FILE = `${VARIANTS_FOLDER}/same_as_fit`;
export const ANALYSES_FOLDER = "analyses";

/** The folders that a cell writes beside her emitter's. */
export function cellFolders(
  cell: Omit<CellIdentity, "experimentId">,
): Record<"daughters" | "states" | "updates", string> {
  const keys = `variant=${cell.variant}/seed=${cell.lineageSeed}/generation=${generationOf(cell)}/agent_id=${cell.agentId}`;
  return {
    daughters: `daughter_states/${keys}`,
    states: `saved_states/${keys}`,
    updates: `update_logs/${keys}`,
  };
}

export function writeFolderVersion(experiment: Storage): Promise<void> {
  return experiment.write(FORMAT_FILE, `${JSON.stringify({ format_version: FORMAT_VERSION })}\n`);
}

/** A folder without the file, as vEcoli or a bare emitter writes it, is of version 1. */
export async function checkFolderVersion(experiment: Storage): Promise<void> {
  const text = await readText(experiment, FORMAT_FILE);
  if (!text) return;
  const file = `${experiment.location}/${FORMAT_FILE}`;
  const version = /"format_version"\s*:\s*(\d+)/.exec(text)?.[1];
  if (version === undefined)
    throw new InputError("It has no format_version. Remove it if it is damaged.", { file });
  checkFormatVersion(Number(version), file);
}
