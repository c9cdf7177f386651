import type { Path } from "../path.js";
import type { World } from "../run/world.js";
import { OutputStore } from "../stores/output.js";
import type { Store } from "../stores/store.js";
import { TallyStore } from "../stores/tally.js";
import { Leaf, type Node } from "../tree/node.js";
import type { Column } from "./emitter.js";

/** Where a column's values come from. */
export interface Source {
  store: Store;
  /** Which of the store's columns it is. */
  part: number;
}

export interface Survey {
  /** The emitted columns, in the order of the tree. */
  sources: Map<Column, Source>;
  /** All tallies, emitted or not, since a report may read any. */
  tallies: TallyStore[];
}

export function survey(world: World): Survey {
  const found: Survey = { sources: new Map(), tallies: [] };
  const visit = (node: Node, ruling: boolean | undefined, agent: Path | undefined): void => {
    if (!(node instanceof Leaf)) {
      for (const child of node.children.values()) {
        visit(
          child,
          node.emit ?? ruling,
          node.templates && !(child instanceof Leaf) ? child.path : agent,
        );
      }
      return;
    }
    const { store, spec } = node;
    if (store instanceof TallyStore) found.tallies.push(store);
    if (store instanceof OutputStore && !store.reporter?.alive) return;
    const emit = node.pinned?.includes("emit") ? spec.emit : ruling;
    if (!(emit ?? spec.emit ?? (spec.kind !== "table" && !world.likeVivarium))) return;
    if (!node.columns || node.columns[0].agent !== agent) node.columns = columnsOf(node, agent);
    node.columns.forEach((column, part) => found.sources.set(column, { store, part }));
  };
  visit(world.root, undefined, undefined);
  return found;
}

function columnsOf({ store, spec, path }: Leaf, agent: Path | undefined): Column[] {
  const { unit, description } = spec;
  return store.layout().map(({ key, dtype, shape, labels }) => ({
    path: key === undefined ? path : [...path, key],
    dtype,
    shape,
    ...(labels && { labels }),
    ...(unit !== undefined && { unit }),
    ...(description !== undefined && { description }),
    ...(agent && { agent }),
  }));
}
