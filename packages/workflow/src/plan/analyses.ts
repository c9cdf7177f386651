import { groupCells, matchesFilters } from "@wc/analysis";
import type { AnalysisRequests } from "../config/analysis-options.js";
import type { Manifest } from "../experiment/manifest.js";
import { hashJson } from "../json.js";
import { type Graph, type Node, isCell } from "./graph.js";

/** One task for each analysis and each group of its scope that the filters leave cells in. */
export function planAnalyses(manifest: Manifest, requests: AnalysisRequests, graph: Graph): Node[] {
  const needs = [graph[0]];
  const { filters } = requests;
  const cells = graph
    .filter(isCell)
    .map((node) => ({
      experiment_id: manifest.experiment_id,
      variant: node.task.variant,
      lineage_seed: node.task.lineageSeed,
      generation: node.task.agentId.length,
      agent_id: node.task.agentId,
      node,
    }))
    .filter((cell) => matchesFilters(cell, filters));
  return requests.runs.flatMap(({ scope, name, params }) => {
    const request = hashJson(manifest.hashes.analyses, needs[0].task.key, name, params, filters);
    const groups = scope === "parca" ? [{ keys: {}, cells: [] }] : groupCells(scope, cells);
    return groups.map(({ keys, cells: group }): Node => {
      const reads = group.map(({ node }) => node);
      const key = hashJson(
        request,
        reads.map(({ task }) => task.key),
      );
      return { task: { kind: "analysis", scope, name, keys, key }, needs, reads };
    });
  });
}
