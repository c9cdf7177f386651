import type { Storage } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import type { ColonyResult } from "../colony/result.js";
import type { VariantList } from "../config/variants.js";
import { type Graph, type Node, generationsOf, isCell, planGraph } from "../plan/graph.js";
import { type TaskState, statesOf } from "../plan/state.js";
import { type CellId, type CellPlace, type TaskKind, describeTask } from "../plan/task.js";
import { describeHolder, hasJobs, isActive, lastHolder } from "./lock.js";
import { type Manifest, readManifest } from "./manifest.js";
import type { CellResult, TaskFailure, TaskRecord } from "./records.js";
import { readRecords } from "./survey.js";
import { codeVersionsOf } from "./upgrade.js";

/** What became of a cell: her fate if she has run, else the state of her task. */
export type CellOutcome = CellResult["fate"] | Exclude<TaskState, "done">;

/** One cell that has run. Times are simulated seconds, unless they are called elapsed. */
export interface CellReport extends Partial<Omit<CellResult, "fate">> {
  variant: number;
  lineage_seed: number;
  generation: number;
  agent_id: string;
  fate: CellResult["fate"] | "failed";
  /** Elapsed, for the whole task. */
  seconds: number;
}

/** How far the descendants of one founder have come. */
export interface LineageReport {
  variant: number;
  lineage_seed: number;
  /** The last generation in which a cell divided. */
  generations_done: number;
  /** `complete` if every planned cell divided; else what became of the first that did not. */
  outcome: "complete" | Exclude<CellOutcome, "divided" | "unborn">;
  agent_id?: string;
  reason?: string;
}

/** One colony, with its result once it has run. */
export interface ColonyReport extends Partial<ColonyResult> {
  variant: number;
  lineage_seed: number;
  state: TaskState;
  /** Elapsed, for the latest run. */
  seconds?: number;
}

/** The state of an experiment. Its keys are spelled as in configs, and `--json` prints it as it is. */
export interface ExperimentReport {
  experiment_id: string;
  location: string;
  model: string;
  fitted_from?: string;
  /** Hashes of the code that has worked on it, the latest last. `keepFinished` makes them several. */
  code_versions: string[];
  /** `incomplete`: tasks remain, and nothing is running them. */
  status: "finished" | "failed" | "incomplete" | "running";
  /** Who is writing it, while it is running. */
  writer?: string;
  generations: number;
  variants: Pick<VariantList, "name" | "sets" | "labels">;
  counts: Record<CellOutcome, number>;
  /** The cells that have run. */
  cells: CellReport[];
  lineages: LineageReport[];
  /** With `spatial_environment`, these take the place of `counts`, `cells` and `lineages`. */
  colonies?: ColonyReport[];
  analyses: { analysis: string; state: TaskState | "skipped" }[];
  failures: (TaskFailure & { task: string; task_kind: TaskKind })[];
}

export function reportOf(
  storage: Storage,
  manifest: Manifest,
  graph: Graph,
  writer?: string,
): ExperimentReport {
  const { name, sets, labels } = manifest.variants;
  const states = statesOf(graph);
  const stateOf = (node: Node): CellOutcome =>
    node.record?.cell?.fate ?? (states.get(node) as CellOutcome);
  const counts = {
    divided: 0,
    died: 0,
    stopped: 0,
    max_duration: 0,
    failed: 0,
    pending: 0,
    blocked: 0,
    unborn: 0,
  };
  const cells = graph.filter(isCell).filter(({ task }) => !task.colony);
  const colonies = graph
    .filter(isCell)
    .filter(({ task }) => task.colony)
    .map((node) => colonyReport(node.task, states.get(node) ?? "pending", node.record));
  for (const cell of cells) counts[stateOf(cell)]++;

  const failures = graph.flatMap(({ task, record }) => {
    const failure = record?.failure ?? undividedFailure(manifest, record);
    return failure ? { task: describeTask(task), task_kind: task.kind, ...failure } : [];
  });
  const unfinished = graph.some((node) => states.get(node) === "pending");
  const ended = failures.length > 0 ? "failed" : unfinished ? "incomplete" : "finished";
  return {
    experiment_id: manifest.experiment_id,
    location: storage.location,
    model: manifest.model.name,
    fitted_from: graph[0].record?.fitted_from,
    code_versions: codeVersionsOf(manifest),
    status: writer ? "running" : ended,
    writer,
    generations: generationsOf(manifest.settings),
    variants: { name, sets, labels },
    counts,
    cells: cells.flatMap(({ task, record }) => (record ? cellReport(task, record) : [])),
    lineages: lineageReports(cells, stateOf),
    ...(colonies.length > 0 && { colonies }),
    analyses: graph
      .filter(({ task }) => task.kind === "analysis")
      .map((node) => ({
        analysis: describeTask(node.task),
        state: node.record?.skipped ? "skipped" : (states.get(node) ?? "pending"),
      })),
    failures,
  };
}

function undividedFailure({ settings }: Manifest, record?: TaskRecord): TaskFailure | undefined {
  if (!settings.fail_at_max_duration || !record?.cell) return undefined;
  if (record.cell.fate === "divided" || record.cell.fate === "stopped") return undefined;
  return { kind: "code", message: `${record.cell.reason}, and fail_at_max_duration is set` };
}

export function cellReport(
  { variant, lineageSeed, agentId }: CellPlace,
  { cell, failure, seconds }: Pick<TaskRecord, "cell" | "failure" | "seconds">,
): CellReport {
  const keys = {
    variant,
    lineage_seed: lineageSeed,
    generation: agentId.length,
    agent_id: agentId,
  };
  return { ...keys, ...(cell ?? { fate: "failed", reason: failure?.message }), seconds };
}

export function colonyReport(
  { variant, lineageSeed }: CellPlace,
  state: TaskState,
  record?: Pick<TaskRecord, "colony" | "seconds">,
): ColonyReport {
  return { variant, lineage_seed: lineageSeed, state, seconds: record?.seconds, ...record?.colony };
}

function lineageReports(
  cells: readonly Node<CellId>[],
  stateOf: (node: Node) => CellOutcome,
): LineageReport[] {
  const lineages: LineageReport[] = [];
  for (const node of cells) {
    const { variant, lineageSeed, agentId } = node.task;
    if (agentId.length === 1) {
      lineages.push({
        variant,
        lineage_seed: lineageSeed,
        generations_done: 0,
        outcome: "complete",
      });
    }
    const lineage = lineages[lineages.length - 1];
    const state = stateOf(node);
    if (state === "divided") lineage.generations_done = agentId.length;
    else if (state !== "unborn" && lineage.outcome === "complete") {
      const reason = node.record?.cell?.reason ?? node.record?.failure?.message;
      Object.assign(lineage, { outcome: state, agent_id: agentId, reason });
    }
  }
  return lineages;
}

/** What has become of an experiment so far. It loads no model and writes nothing. */
export async function experimentStatus(location: string): Promise<ExperimentReport> {
  const storage = openStorage(location);
  const manifest = await readManifest(storage);
  const holder = await lastHolder(storage);
  const running = holder && ((await isActive(holder)) || (await hasJobs(holder)));
  const graph = await planGraph(manifest);
  await readRecords(storage, graph);
  return reportOf(storage, manifest, graph, running ? describeHolder(holder) : undefined);
}
