import { type PlainObject, copy, put } from "../plain.js";
import { Leaf, type Node } from "./node.js";

/** A plain copy of the model's state under a node. Tallies and outputs are not state. */
export function plainState(node: Node): unknown {
  return gather(node, (leaf) => (leaf.store.isState ? copy(leaf.store.get()) : undefined));
}

/** The stores' own values under a node, not copied. An output is computed only if it is the node. */
export function liveState(node: Node): unknown {
  if (node instanceof Leaf) return node.store.get();
  return gather(node, (leaf) => (leaf.spec.kind === "output" ? undefined : leaf.store.get()));
}

/** Leaves out a branch of nothing but tallies and outputs, and keeps one that is simply empty. */
function gather(node: Node, read: (leaf: Leaf) => unknown, top = true): unknown {
  if (node instanceof Leaf) return read(node);
  const state: PlainObject = {};
  let kept = top || node.children.size === 0 || node.parent?.templates !== undefined;
  for (const [key, child] of node.children) {
    const value = gather(child, read, false);
    if (value === undefined) continue;
    put(state, key, value);
    kept = true;
  }
  return kept ? state : undefined;
}
