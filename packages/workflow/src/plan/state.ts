import { enables } from "../experiment/records.js";
import type { Graph, Node } from "./graph.js";

/**
 * How a task stands. `unborn`: an ancestor ended without dividing. `blocked`: something that it needs has failed.
 * `pending`: it is yet to run, though its mother may still die.
 */
export type TaskState = "done" | "failed" | "pending" | "unborn" | "blocked";

export function statesOf(graph: Graph): Map<Node, TaskState> {
  const states = new Map<Node, TaskState>();
  for (const node of graph) {
    let state: TaskState = node.record?.status ?? "pending";
    for (const need of state === "pending" ? node.needs : []) {
      const needed = states.get(need);
      if (needed === "failed" || needed === "blocked") state = "blocked";
      else if (needed === "unborn" || (needed === "done" && !enables(need.record)))
        state = "unborn";
    }
    states.set(node, state);
  }
  return states;
}

export function pendingNodes(graph: Graph): Node[] {
  const states = statesOf(graph);
  return graph.filter((node) => states.get(node) === "pending");
}
