import type { OutputConfig } from "./config.js";
import { type CellIdentity, generationOf, tableFolder } from "./layout.js";
import { outputFormats } from "./plan.js";
import type { Storage } from "./storage/storage.js";
import { textFolder } from "./text/emitter.js";
import { removeGenerations } from "./zarr/lineage.js";
import { generationNames, lineageFolder } from "./zarr/names.js";

/** The folders, within its experiment, that hold files once a cell has been run with `config`. */
export function cellOutputFolders(config: OutputConfig, cell: CellIdentity): string[] {
  return outputFormats(config).flatMap((format) => {
    if (format === "parquet")
      return [tableFolder("history", cell), tableFolder("configuration", cell)];
    if (format === "zarr")
      return [`${lineageFolder(cell)}/${generationNames(generationOf(cell)).time}`];
    return [textFolder(format, cell)];
  });
}

/**
 * Removes a cell's output in every format, its marks of success first. In Zarr its descendants go
 * too, since they share its lineage's group.
 */
export async function removeCellOutput(experiment: Storage, cell: CellIdentity): Promise<void> {
  await experiment.removeFolder(tableFolder("success", cell));
  const folders = cellOutputFolders({ emitter: ["parquet", "csv", "jsonl"] }, cell);
  await Promise.all([
    removeGenerations(experiment, cell),
    ...folders.map((folder) => experiment.removeFolder(folder)),
  ]);
}
