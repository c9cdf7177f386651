import {
  ENVIRONMENT_TABLE,
  type LineageIdentity,
  type Storage,
  TABLES,
  ZARR_STORE,
  colonyFolder,
  lineagePartition,
  cellFolders,
} from "@wc/emitters";

export function checkpointFile(colony: Omit<LineageIdentity, "experimentId">): string {
  return `${colonyFolder(colony)}/checkpoint.cbor`;
}

/** The folders that a colony's cells and its medium write. Success comes first, to be removed first. */
export function outputFoldersOf(colony: LineageIdentity): string[] {
  const tables = [...TABLES.toReversed(), ENVIRONMENT_TABLE, ZARR_STORE, "csv", "jsonl"];
  const states = Object.values(cellFolders({ ...colony, agentId: "0" }));
  return [
    ...tables.map((table) => `${table}/${lineagePartition(colony)}`),
    ...states.map((folder) => folder.split("/generation=")[0]),
  ];
}

export async function removeColony(storage: Storage, colony: LineageIdentity): Promise<void> {
  for (const folder of [colonyFolder(colony), ...outputFoldersOf(colony)])
    await storage.removeFolder(folder);
}
