import { InputError } from "@wc/units";
import { checkNames } from "./config/check-names.js";
import type { VariantList } from "./config/variants.js";
import { loadExecutor } from "./executors/executor.js";
import { countWorkers } from "./executors/local/local.js";
import { findClearance } from "./experiment/begin.js";
import { resolvedConfig } from "./experiment/manifest.js";
import { needsRehearsal, rehearse } from "./experiment/rehearse.js";
import type { JsonObject } from "./json.js";
import { type Node, generationsOf, isCell } from "./plan/graph.js";
import { packingOf, planStages } from "./plan/jobs.js";
import { pendingNodes } from "./plan/state.js";
import type { TaskKind } from "./plan/task.js";
import { type RunOptions, prepare } from "./run.js";

/** What a run would do. Counts of cells suppose that every cell divides. */
export interface PlanReport {
  /** With every default filled in. It can be saved and run as it is. */
  config: JsonObject;
  location: string;
  executor: string;
  /** Why the run would be refused as things stand, such as an experiment that exists. */
  obstacle?: string;
  variants: Pick<VariantList, "name" | "sets">;
  lineages: number;
  generations: number;
  tasks: Record<TaskKind, { planned: number; to_run: number }>;
  /** Finished cells that would be deleted. */
  cells_replaced: number | "all";
  /** For the local executor. */
  workers?: number;
  /** For a cluster. */
  stages?: { name: string; jobs: number; tasks: number }[];
}

/** Checks a config and plans its run, without writing an experiment. */
export async function planExperiment(options: RunOptions = {}): Promise<PlanReport> {
  const prepared = await prepare(options);
  const { config, storage, fit, manifest, graph } = prepared;
  await checkNames(config, fit);
  if (needsRehearsal(config)) await rehearse(prepared, options.signal);
  const { settings, placement } = config;
  let obstacle: string | undefined;
  const noteObstacle = (error: unknown): undefined => {
    if (!(error instanceof InputError)) throw error;
    obstacle ??= error.message;
  };
  const clearance = await findClearance(prepared, options).catch(noteObstacle);
  const proposal = {
    placement,
    manifest,
    blame: config.blame,
    log: options.log ?? (() => undefined),
  };
  await loadExecutor(placement)
    .then((executor) => executor.check?.(proposal))
    .catch(noteObstacle);
  const pending = pendingNodes(graph);
  const tally = (kind: TaskKind): PlanReport["tasks"][TaskKind] => {
    const count = (nodes: readonly Node[]): number =>
      nodes.filter(({ task }) => task.kind === kind).length;
    return { planned: count(graph), to_run: count(pending) };
  };
  const isLocal = placement.executor === "local";
  return {
    config: resolvedConfig(manifest),
    location: storage.location,
    executor: placement.executor,
    obstacle,
    variants: { name: manifest.variants.name, sets: manifest.variants.sets },
    lineages: graph.filter((node) => isCell(node) && node.task.agentId === "0").length,
    generations: generationsOf(settings),
    tasks: {
      fit: tally("fit"),
      variant: tally("variant"),
      cell: tally("cell"),
      analysis: tally("analysis"),
    },
    cells_replaced: clearance?.everything ? "all" : (clearance?.replaced.length ?? 0),
    workers: isLocal ? countWorkers(settings, pending) : undefined,
    stages: isLocal
      ? undefined
      : planStages(pending, packingOf(settings)).map(({ name, jobs }) => ({
          name,
          jobs: jobs.length,
          tasks: jobs.reduce((sum, job) => sum + job.length, 0),
        })),
  };
}
