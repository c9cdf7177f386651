import { readdir, rm, rmdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { FORMAT_FILE, type Storage, cellIdentity, cellOutputFolders } from "@wc/emitters";
import { InputError } from "@wc/units";
import { type Graph, type Node, isCell, planGraph } from "../plan/graph.js";
import { describeTask } from "../plan/task.js";
import type { RunOptions } from "../run.js";
import { MANIFEST_FILE, parametersFile, recordFile } from "./layout.js";
import { type Manifest, findManifest, writeManifest } from "./manifest.js";
import { discard, forgetUnsound, readRecords, superseded } from "./survey.js";

/** What a run writes. `--force` removes these, and leaves whatever else the user keeps there. */
const outputFolders = (): string[] => [
  "workflow/tasks",
  "success",
  ...cellOutputFolders({ emitter: ["parquet", "zarr", "csv", "jsonl"] }, cellIdentity()).map(
    (folder) => folder.split("/")[0],
  ),
  ...[
    "parca",
    "variant_sim_data",
    "colonies",
    "environment",
    "daughter_states",
    "saved_states",
    "update_logs",
    "analyses",
    "workflow/runs",
  ],
];

type Intent = Pick<RunOptions, "resume" | "force">;

/** What must go before a plan can run in an experiment's folder. */
export interface Clearance {
  /** Whether the folder holds no experiment yet. */
  empty: boolean;
  everything: boolean;
  /** Tasks whose key has changed, or that are no longer planned. */
  stale: Node[];
  /** Tasks that failed, or have lost a file. */
  unsound: Node[];
}

/** Compares a plan with what is stored, and gives its nodes the records that still hold. */
export async function findClearance(
  storage: Storage,
  manifest: Manifest,
  graph: Graph,
  { resume, force }: Intent,
): Promise<Clearance> {
  const earlier = await findManifest(storage);
  const empty =
    !earlier && (await storage.folders()).every((name) => !outputFolders().includes(name));
  const clearance = { empty, everything: !empty, stale: [], unsound: [] };
  if (empty || (force && !(resume && earlier))) return clearance;
  if (!resume || !earlier) {
    const resumable = earlier
      ? "Add --resume to continue or extend it, or"
      : "It cannot be resumed. Add";
    throw new InputError(
      `${storage.location} already exists. ${resumable} --force to replace it; or choose another --experiment-id.`,
    );
  }

  const { changed, dropped } = superseded(await planGraph(earlier), graph);
  const stale = [...changed, ...dropped];
  await readRecords(storage, [...stale, ...graph]);
  const lost = dropped.filter((node) => isCell(node) && node.record);
  if (lost.length > 0 && !force) {
    throw new InputError(
      `${storage.location} holds ${lost.length} finished ${lost.length === 1 ? "cell" : "cells"} that this config leaves out, such as ${describeTask(lost[0].task)}. Keep its seeds, generations and variants, or add --force to delete what is left out.`,
    );
  }
  return {
    empty,
    everything: false,
    stale,
    unsound: await forgetUnsound(storage, manifest, graph),
  };
}

export function destroysCells({ everything, stale }: Clearance): boolean {
  return everything || stale.some((node) => isCell(node) && node.record);
}

/** The new manifest is written last, so the folder never holds cells of two configs. */
export async function clear(
  storage: Storage,
  manifest: Manifest,
  clearance: Clearance,
): Promise<void> {
  if (clearance.everything) {
    for (const folder of outputFolders()) await storage.removeFolder(folder);
    await storage.remove(MANIFEST_FILE);
  }
  // A colony goes on from its checkpoint, so it loses only its record.
  const isColony = (node: Node): boolean => isCell(node) && node.task.colony === true;
  const { stale, unsound } = clearance;
  for (const { task } of unsound.filter(isColony)) await storage.remove(recordFile(task));
  await discard(storage, manifest.experiment_id, [
    ...stale,
    ...unsound.filter((node) => !isColony(node)),
  ]);
  if (storage.localPath && !clearance.empty) await removePartialFiles(storage.localPath);
  await writeManifest(storage, manifest);
}

/** A run that is killed as it saves parameters leaves megabytes in a hidden file. */
async function removePartialFiles(experiment: string): Promise<void> {
  for (const folder of [0, 1].map((variant) =>
    join(experiment, dirname(parametersFile(variant))),
  )) {
    const names = await readdir(folder).catch(() => []);
    for (const name of names.filter((file) => /^\..*\.tmp$/.test(file)))
      await rm(join(folder, name));
  }
}

/** Removes a new experiment that bad input stopped, so that the mended command can use its id. */
export async function abandon(storage: Storage): Promise<void> {
  for (const folder of [...outputFolders(), "workflow"]) await storage.removeFolder(folder);
  await storage.remove(FORMAT_FILE);
  // Only an empty folder is removed.
  if (storage.localPath) await rmdir(storage.localPath).catch(() => undefined);
}
