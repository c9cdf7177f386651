import { readdir, rm, rmdir } from "node:fs/promises";
import { join } from "node:path";
import {
  ANALYSES_FOLDER,
  FIT_FOLDER,
  FORMAT_FILE,
  VARIANTS_FOLDER,
  COLONIES_FOLDER,
  ENVIRONMENT_TABLE,
  cellFolders,
  type Storage,
  cellIdentity,
  cellOutputFolders,
} from "@wc/emitters";
import { InputError } from "@wc/units";
import { checkpointFile } from "../colony/layout.js";
import { type Node, isCell, planGraph } from "../plan/graph.js";
import { type CellId, describeTask } from "../plan/task.js";
import type { Prepared, RunOptions } from "../run.js";
import { MANIFEST_FILE, recordFile } from "./layout.js";
import { type Manifest, findManifest, writeManifest } from "./manifest.js";
import { discard, forgetUnsound, readRecords, superseded } from "./survey.js";
import { unaskedChange } from "./upgrade.js";

/** What a run writes. `--force` removes these, and leaves whatever else the user keeps there. */
function outputFolders(): string[] {
  const cell = cellIdentity();
  const partitioned = [
    ...cellOutputFolders({ emitter: ["parquet", "zarr", "csv", "jsonl"] }, cell),
    ...Object.values(cellFolders(cell)),
    ...[FIT_FOLDER, VARIANTS_FOLDER, COLONIES_FOLDER, ENVIRONMENT_TABLE, ANALYSES_FOLDER],
  ];
  const tops = partitioned.map((folder) => folder.split("/")[0]);
  return ["workflow/tasks", "success", ...tops, "workflow/runs"];
}

/** What must go before a plan can run in an experiment's folder. */
export interface Clearance {
  /** Whether the folder holds no experiment yet. */
  empty: boolean;
  everything: boolean;
  /** Tasks whose key has changed, or that are no longer planned. */
  stale: Node[];
  /** Tasks that failed, or have lost a file. */
  unsound: Node[];
  /** The stale cells that have finished, and the stale colonies that have a checkpoint. */
  replaced: Node<CellId>[];
}

/** Compares a plan with what is stored, and gives its nodes the records that still hold. */
export async function findClearance(
  { storage, manifest, graph, config }: Prepared,
  { resume, force, keepFinished }: RunOptions,
): Promise<Clearance> {
  const earlier = await findManifest(storage);
  const empty =
    !earlier && (await storage.folders()).every((name) => !outputFolders().includes(name));
  const clearance = { empty, everything: !empty, stale: [], unsound: [], replaced: [] };
  if (empty || (force && !(resume && earlier))) return clearance;
  if (!resume || !earlier) {
    const resumable = earlier
      ? "Add --resume to continue or extend it, or"
      : "It cannot be resumed. Add";
    throw new InputError(
      `${storage.location} already exists. ${resumable} --force to replace it; or choose another --experiment-id.`,
    );
  }
  if (earlier.experiment_id !== manifest.experiment_id) {
    throw new InputError(
      `${storage.location} was run as "${earlier.experiment_id}", and its cells carry that id. To resume it, give its folder that name again. A copy can go in another --out.`,
    );
  }

  const { changed, dropped } = superseded(await planGraph(earlier), graph);
  const stale = [...changed, ...dropped];
  await readRecords(storage, [...stale, ...graph]);
  const [outdated, leftOut] = [await grown(storage, changed), await grown(storage, dropped)];
  const holds = ({ length, 0: { task } }: Node<CellId>[], which: string): string => {
    const noun = task.colony ? ["colony", "colonies"] : ["finished cell", "finished cells"];
    return `${storage.location} holds ${length} ${noun[Number(length > 1)]}${which}`;
  };
  if (leftOut.length > 0 && !force) {
    throw new InputError(
      `${holds(leftOut, " that this config leaves out")}, such as ${describeTask(leftOut[0].task)}. Keep its seeds, generations and variants, or add --force to delete what is left out.`,
    );
  }
  if (outdated.length > 0 && keepFinished) {
    throw new InputError(
      `${holds(outdated, " that this config changes")}, such as ${describeTask(outdated[0].task)}, so --keep-finished cannot keep them.`,
    );
  }
  const change = unaskedChange(earlier, manifest, config.model);
  if (outdated.length > 0 && change && !force) {
    throw new InputError(
      `${holds(outdated, "")}, but ${change}. Nothing was changed. Add --keep-finished to keep them and grow the rest as things are now, or --force to grow them all again; or choose another --experiment-id.`,
    );
  }
  const unsound = await forgetUnsound(storage, manifest, graph);
  return { empty, everything: false, stale, unsound, replaced: [...outdated, ...leftOut] };
}

/** Those among some tasks whose loss would cost simulated time. */
async function grown(storage: Storage, nodes: readonly Node[]): Promise<Node<CellId>[]> {
  const found: Node<CellId>[] = [];
  for (const node of nodes.filter(isCell)) {
    const { task, record } = node;
    if (record?.status === "done" || (task.colony && (await storage.stat(checkpointFile(task)))))
      found.push(node);
  }
  return found;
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
  await removeOutdatedResults(storage, manifest, clearance.replaced);
  await discard(storage, manifest.experiment_id, [
    ...stale,
    ...unsound.filter((node) => !isColony(node)),
  ]);
  if (storage.localPath && !clearance.empty) await removePartialFiles(storage.localPath);
  await writeManifest(storage, manifest);
}

/** What `wholecell analyze` drew from cells that are replaced would pass for the new cells' plots. */
async function removeOutdatedResults(
  storage: Storage,
  { experiment_id }: Manifest,
  cells: readonly Node<CellId>[],
): Promise<void> {
  if (cells.length === 0 || (await storage.folders(ANALYSES_FOLDER)).length === 0) return;
  const { removeResultsOf } = await import("@wc/analysis");
  const keys = cells.map(({ task: { variant, lineageSeed, agentId, colony } }) => ({
    experiment_id,
    variant,
    lineage_seed: lineageSeed,
    ...(!colony && { generation: agentId.length, agent_id: agentId }),
  }));
  await removeResultsOf(storage.at(ANALYSES_FOLDER), keys);
}

/** A run that is killed as it saves parameters leaves megabytes in a hidden file. */
async function removePartialFiles(experiment: string): Promise<void> {
  for (const folder of [FIT_FOLDER, VARIANTS_FOLDER].map((name) => join(experiment, name))) {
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
