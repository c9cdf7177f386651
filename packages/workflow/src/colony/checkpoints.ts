import { type LineageIdentity, type Storage, ZARR_STORE, forEachConcurrently } from "@wc/emitters";
import type { ColonyCheckpoint } from "@wc/engine/colony";
import { type Kind, defineKind, field } from "@wc/units";
import { sizesIn } from "../files.js";
import { checkpointFile, outputFoldersOf, removeColony } from "./layout.js";

/** A colony, and the output that it had written by then. */
export interface SavedRun {
  /** Of its task. */
  key: string;
  colony: ColonyCheckpoint;
  frames?: { rows: number; lastStep: number };
  /** By key, their sizes. */
  files: Record<string, number>;
}

export const SAVED_RUN: Kind<SavedRun> = defineKind<SavedRun>({
  name: "colony-run",
  version: 1,
  schema: {
    key: field.string,
    colony: field.any(),
    frames: field.optional({ rows: field.integer, lastStep: field.integer }),
    files: field.record(field.integer),
  },
});

/** Call it once all output so far is stored. */
export async function saveRun(
  storage: Storage,
  colony: LineageIdentity,
  run: Omit<SavedRun, "files">,
): Promise<void> {
  const files = await sizesIn(storage, outputFoldersOf(colony));
  await storage.write(checkpointFile(colony), SAVED_RUN.encode({ ...run, files }));
}

/** The colony's checkpoint, if it was made by this task and its output is whole. */
export async function findRun(
  storage: Storage,
  colony: LineageIdentity,
  key: string,
  log: (text: string) => void,
): Promise<SavedRun | undefined> {
  const file = checkpointFile(colony);
  const bytes = await storage.read(file);
  const saved = bytes && SAVED_RUN.decode(bytes, { file: `${storage.location}/${file}` });
  if (saved?.key !== key) return undefined;
  const sizes = await sizesIn(storage, outputFoldersOf(colony));
  // A text format's run.json, and Zarr's metadata and last chunks, are rewritten as rows are added.
  const grows = (name: string): boolean =>
    name.endsWith("/run.json") || name.startsWith(`${ZARR_STORE}/`);
  const lost = Object.keys(saved.files).find(
    (name) => sizes[name] !== saved.files[name] && !(grows(name) && name in sizes),
  );
  if (!lost) return saved;
  log(`starting over, as ${lost} is missing or has changed.`);
  return undefined;
}

/** Removes what was written after a checkpoint, or without one everything. */
export async function rewind(
  storage: Storage,
  colony: LineageIdentity,
  saved?: SavedRun,
): Promise<void> {
  if (!saved) return removeColony(storage, colony);
  const cellOf = (key: string): string | undefined => /^.*?\/agent_id=[^/]+/.exec(key)?.[0];
  const known = new Set(Object.keys(saved.files).map(cellOf)).add(undefined);
  for (const folder of outputFoldersOf(colony)) {
    const later = Object.keys(await sizesIn(storage, [folder])).filter(
      (key) => !(key in saved.files),
    );
    const added = later.filter((key) => known.has(cellOf(key)));
    const unborn = new Set(later.map(cellOf).filter((cell) => !known.has(cell)));
    await forEachConcurrently(added, (key) => storage.remove(key));
    await forEachConcurrently(unborn, (cell) => storage.removeFolder(cell as string));
  }
}
