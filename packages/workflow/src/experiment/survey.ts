import { type Storage, removeCellOutput, forEachConcurrently, cellFolders } from "@wc/emitters";
import { removeColony } from "../colony/layout.js";
import { hasOtherLimits } from "../colony/result.js";
import { writesZarr } from "../config/rules.js";
import { type Graph, type Node, isCell } from "../plan/graph.js";
import { statesOf } from "../plan/state.js";
import { type CellPlace, taskPath } from "../plan/task.js";
import { birthFile, parametersFile, recordFile } from "./layout.js";
import type { Manifest } from "./manifest.js";
import { enables, readRecord } from "./records.js";

/** Gives each node its stored record, if it has one with its key. */
export function readRecords(storage: Storage, nodes: readonly Node[]): Promise<void> {
  return forEachConcurrently(nodes, async (node) => {
    node.record = await readRecord(storage, node.task);
  });
}

/** Takes their records from the nodes that a resumed run must do again, and returns those nodes. */
export async function forgetUnsound(
  storage: Storage,
  manifest: Manifest,
  graph: Graph,
): Promise<Node[]> {
  const unsound = new Set<Node>();
  await forEachConcurrently(graph, async (node) => {
    if (node.record?.status === "failed") unsound.add(node);
    if (node.record?.colony && hasOtherLimits(node.record.colony, manifest.settings))
      unsound.add(node);
    for (const [key, size] of Object.entries(node.record?.files ?? {})) {
      if ((await storage.stat(key))?.size !== size) unsound.add(node);
    }
  });
  // Without `save_all_daughters`, a lineage is extended by growing its last mother again.
  for (const { task, needs, record } of graph.filter(isCell)) {
    const mother = needs.at(1);
    if (!mother?.record || !enables(mother.record) || record?.status === "done") continue;
    if (!(birthFile(task) in mother.record.files)) unsound.add(mother);
  }
  const forgotten = [...unsound];
  for (const node of forgotten) node.record = undefined;
  // A Zarr lineage is written in order, so a generation cannot be replaced without the later ones.
  // Nor would a mother that other code grows again have the same daughters.
  for (const node of writesZarr(manifest.settings) || manifest.kept ? graph : []) {
    if (node.record && node.needs.some((need) => isCell(need) && !need.record)) {
      node.record = undefined;
      forgotten.push(node);
    }
  }
  return forgotten.concat(forgetEarlyAnalyses(graph));
}

/** The same for the analyses that ran before some of their cells. */
export function forgetEarlyAnalyses(graph: Graph): Node[] {
  const states = statesOf(graph);
  const early = graph.filter(
    ({ record, reads }) => record && reads?.some((cell) => states.get(cell) === "pending"),
  );
  for (const node of early) node.record = undefined;
  return early;
}

/** The nodes of an earlier plan that the new one has with another key, and those that it lacks. */
export function superseded(earlier: Graph, graph: Graph): { changed: Node[]; dropped: Node[] } {
  const keys = new Map(graph.map(({ task }) => [taskPath(task), task.key]));
  const gone = earlier.filter(({ task }) => keys.get(taskPath(task)) !== task.key);
  return {
    changed: gone.filter(({ task }) => keys.has(taskPath(task))),
    dropped: gone.filter(({ task }) => !keys.has(taskPath(task))),
  };
}

/** Removes tasks' records and then their output, so that no record outlives what it vouches for. */
export async function discard(
  storage: Storage,
  experimentId: string,
  nodes: readonly Node[],
): Promise<void> {
  await forEachConcurrently(nodes, ({ task }) => storage.remove(recordFile(task)));
  // The cells of one lineage go in turn, as they may share a Zarr group.
  const lineages = new Map<string, CellPlace[]>();
  for (const { task } of nodes.filter(isCell)) {
    const id = `${task.variant}/${task.lineageSeed}`;
    lineages
      .set(id, lineages.get(id) ?? [])
      .get(id)
      ?.push(task);
  }
  await forEachConcurrently(lineages.values(), async (cells) => {
    for (const cell of cells) await removeCell(storage, experimentId, cell);
  });
  await forEachConcurrently(nodes, async ({ task, record }) => {
    if (task.kind === "fit") await storage.remove(parametersFile(0));
    if (task.kind === "variant") await storage.remove(parametersFile(task.variant));
    if (task.kind !== "analysis") return;
    for (const key of Object.keys(record?.files ?? {})) await storage.remove(key);
  });
}

export async function removeCell(
  storage: Storage,
  experimentId: string,
  cell: CellPlace & { colony?: true },
): Promise<void> {
  const { variant, lineageSeed, agentId } = cell;
  if (cell.colony) return removeColony(storage, { experimentId, variant, lineageSeed });
  await removeCellOutput(storage, { experimentId, variant, lineageSeed, agentId });
  for (const folder of Object.values(cellFolders(cell))) await storage.removeFolder(folder);
}
