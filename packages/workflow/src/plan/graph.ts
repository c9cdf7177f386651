import type { Settings } from "../config/schema.js";
import { parametersOwner } from "../config/variants.js";
import type { Manifest } from "../experiment/manifest.js";
import type { TaskRecord } from "../experiment/records.js";
import { hashJson, hashOf } from "../json.js";
import type { CellId, Task, TaskId } from "./task.js";

/** A task in its graph. */
export interface Node<Id extends TaskId = TaskId> {
  task: Task<Id>;
  /** These must have succeeded, and if they are cells, divided. */
  needs: readonly Node[];
  /** The cells that an analysis reads. They must have ended, in any way. */
  reads?: readonly Node[];
  /** Its result, if it has one that holds. */
  record?: TaskRecord;
}

/** Every task of an experiment, each after all that it depends on. */
export type Graph = readonly Node[];

export function isCell(node: Node): node is Node<CellId> {
  return node.task.kind === "cell";
}

export function generationsOf(settings: Settings): number {
  return settings.generations ?? 1;
}

/** The cells of an experiment in which every cell divides. */
export function countCells(settings: Settings, parameterSets: number): number {
  const generations = settings.spatial_environment ? 1 : generationsOf(settings);
  const perLineage = settings.single_daughters ? generations : 2 ** generations - 1;
  return (parameterSets + Number(!settings.skip_baseline)) * settings.n_init_sims * perLineage;
}

/** fit → variants → cells → analyses. It needs no model and reads no file. */
export async function planGraph(manifest: Manifest): Promise<Graph> {
  const { settings, variants } = manifest;
  const hashes = { ...manifest.hashes, ...manifest.kept?.hashes };
  const fit: Node = { task: { kind: "fit", key: hashes.fit }, needs: [] };
  const graph = [fit];
  for (let variant = Number(settings.skip_baseline); variant <= variants.sets.length; variant++) {
    let parameters = fit;
    let key = hashes.fit;
    if (variant > 0) {
      key = hashJson(hashes.fit, hashes.variants, variants.name, variants.sets[variant - 1]);
    }
    if (parametersOwner(variants, variant) > 0) {
      parameters = { task: { kind: "variant", variant, key }, needs: [fit] };
      graph.push(parameters);
    }
    const label = variants.labels?.[variant - 1];
    const shift = settings.different_seeds_per_variant ? variant * settings.n_init_sims : 0;
    const first = (settings.lineage_seed || settings.seed) + shift;
    for (let lineageSeed = first; lineageSeed < first + settings.n_init_sims; lineageSeed++) {
      addLineage(graph, { settings, hashes }, parameters, key, { variant, lineageSeed, label });
    }
  }
  if (!manifest.analyses) return graph;
  const { planAnalyses } = await import("./analyses.js");
  return graph.concat(planAnalyses(manifest, manifest.analyses, graph));
}

function addLineage(
  graph: Node[],
  { settings, hashes }: Pick<Manifest, "settings" | "hashes">,
  parameters: Node,
  variantKey: string,
  { variant, lineageSeed, label }: Omit<CellId, "kind" | "agentId">,
): void {
  // A cell follows from her mother and her seed, so her key need not hash her birth state.
  const add = (agentId: string, needs: Node[]): void => {
    const key = hashOf(`${variantKey} ${hashes.cells} ${lineageSeed} ${agentId}`);
    const colony = settings.spatial_environment && { colony: true as const };
    graph.push({
      task: {
        kind: "cell",
        variant,
        lineageSeed,
        agentId,
        key,
        ...colony,
        ...(label && { label }),
      },
      needs,
    });
  };
  const founder = graph.length;
  add("0", [parameters]);
  if (settings.spatial_environment) return;
  for (let i = founder; i < graph.length; i++) {
    const mother = graph[i] as Node<CellId>;
    if (mother.task.agentId.length === generationsOf(settings)) break;
    const needs = [parameters, mother];
    add(`${mother.task.agentId}0`, needs);
    if (!settings.single_daughters) add(`${mother.task.agentId}1`, needs);
  }
}
