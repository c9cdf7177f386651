import type { OutputConfig } from "./config.js";
import { type CellIdentity, tableFolder } from "./layout.js";
import { outputFormats } from "./plan.js";
import type { Storage } from "./storage/storage.js";

/** The folders, within its experiment, that hold files once a cell has been run with `config`. */
export function cellOutputFolders(config: OutputConfig, cell: CellIdentity): string[] {
  return outputFormats(config).flatMap(() => [
    tableFolder("history", cell),
    tableFolder("configuration", cell),
  ]);
}

/** Removes a cell's output in every format, its marks of success first. */
export async function removeCellOutput(experiment: Storage, cell: CellIdentity): Promise<void> {
  for (const table of ["success", "history", "configuration"] as const) {
    await experiment.removeFolder(tableFolder(table, cell));
  }
}
