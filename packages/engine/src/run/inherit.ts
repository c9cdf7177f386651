import { type Composite, type Placement, placementsOf } from "../composite.js";
import type { Site } from "../errors.js";
import { isPlainObject, own, putAt } from "../plain.js";
import type { Builder } from "../tree/builder.js";
import { Branch, Leaf, type Node } from "../tree/node.js";
import type { Instance } from "./instance.js";

/** A daughter's processes and steps: her own where she names any, wired as her mother's were. */
export function daughterPlacements(
  daughter: Composite,
  inherited: Placement[],
  site: Site,
): Placement[] {
  const { processes, steps, flow, topology } = daughter;
  if (!processes && !steps && !flow && !topology) return inherited;
  let composite = daughter;
  if (!processes && !steps) {
    const trees = { process: {}, step: {} };
    for (const { path, definition } of inherited) putAt(trees[definition.role], path, definition);
    composite = { processes: trees.process, steps: trees.step, flow, topology };
  }
  const placements = placementsOf(composite, site);
  if (flow && topology) return placements;
  return placements.map((placement) => {
    const name = placement.path.join("/");
    const mothers = inherited.find(({ path }) => path.join("/") === name);
    return {
      ...placement,
      ...(!topology && { wires: mothers?.wires }),
      ...(!flow && { after: mothers?.after, depth: mothers?.depth }),
    };
  });
}

export function placementOf(instance: Instance, top: Node): Placement {
  const { definition, wires, after, depth } = instance;
  return { path: instance.path.slice(top.path.length), definition, wires, after, depth };
}

/** Where each of a mother's leaves went. */
export type Heirs = Map<Leaf, Leaf[]>;

/**
 * Copies a node's declarations, without values, as the child `key` of `parent`. Where a divider
 * shares out the children of an `each()` store, only those in `share` are copied.
 */
export function copyNode(
  node: Node,
  parent: Branch,
  key: string,
  share: unknown,
  into: { builder: Builder; heirs: Heirs },
  divided = false,
): Node {
  let twin: Node;
  if (node instanceof Leaf) {
    twin = new Leaf(parent, key, node.spec, node.declarer);
    twin.sources = node.sources;
    twin.pinned = node.pinned;
    twin.inherited = true;
    into.builder.fresh.push(twin);
    into.heirs.set(node, divided ? [] : [...(into.heirs.get(node) ?? []), twin]);
  } else {
    twin = new Branch(parent, key);
    twin.templates = node.templates;
    twin.divider = node.divider;
    twin.emit = node.emit;
    const whole = divided || node.divider !== undefined;
    for (const [name, child] of node.children) {
      const part = isPlainObject(share) ? own(share, name) : undefined;
      if (!(whole && node.templates && part === undefined))
        copyNode(child, twin, name, part, into, whole);
    }
  }
  parent.children.set(key, twin);
  return twin;
}
