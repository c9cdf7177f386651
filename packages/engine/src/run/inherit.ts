import { type Composite, type Placement, placementsOf } from "../composite.js";
import type { ErrorSite } from "../errors.js";
import { copy, isPlainObject, own, putAt } from "../plain.js";
import { createStore } from "../stores/create.js";
import type { OutputStore } from "../stores/output.js";
import { claimOutput } from "../tree/bind.js";
import { Builder } from "../tree/builder.js";
import { divideState } from "../tree/divide.js";
import { Branch, Leaf, type Node, heirOf } from "../tree/node.js";
import type { Actor } from "./actor.js";
import { Instance } from "./instance.js";
import type { World } from "./world.js";

/** Which of two daughters. */
export type Side = 0 | 1;

/** Gives a mother's node its two `heirs`, declared as she is and holding their shares of her values. */
export function divideNode(
  node: Node,
  first: Branch,
  firstKey: string,
  second: Branch,
  secondKey: string,
  by: Actor,
): void {
  const { world } = by;
  if (node instanceof Branch && node.divider === undefined) {
    const heirs = (node.heirs = [
      copyBranch(node, first, firstKey),
      copyBranch(node, second, secondKey),
    ]);
    node.children.forEach((child, key) => divideNode(child, heirs[0], key, heirs[1], key, by));
    return;
  }
  const shares = divideState(node, world, by);
  bequeath(node, first, firstKey, 0, shares[0], by);
  bequeath(node, second, secondKey, 1, shares[1], by);
}

function bequeath(
  node: Node,
  parent: Branch,
  key: string,
  side: Side,
  share: unknown,
  by: Actor,
): void {
  const heir = copyNode(node, parent, key, side, share, by.world);
  if (share === undefined) return;
  if (heir instanceof Leaf && typeof heir.store.divider === "string") return heir.store.set(share);
  // What a custom divider returns is checked as an initial state is.
  const builder = new Builder(by.world, by);
  builder.write(heir, share);
  builder.finish();
}

/** Where a divider shares out the children of an `each()` store, only those in `share` are copied. */
function copyNode(
  node: Node,
  parent: Branch,
  key: string,
  side: Side,
  share: unknown,
  world: World,
): Node {
  const heirs = (node.heirs ??= [undefined, undefined]);
  if (node instanceof Leaf) return (heirs[side] = copyLeaf(node, parent, key, world));
  const heir = (heirs[side] = copyBranch(node, parent, key));
  node.children.forEach((child, name) => {
    const part = isPlainObject(share) ? own(share, name) : undefined;
    if (!node.templates || part !== undefined) copyNode(child, heir, name, side, part, world);
  });
  return heir;
}

function copyLeaf(leaf: Leaf, parent: Branch, key: string, world: World): Leaf {
  const heir = new Leaf(parent, key, leaf.spec, leaf.declarer);
  heir.sources = leaf.sources;
  heir.pinned = world.likeVivarium ? undefined : leaf.pinned;
  heir.inherited = true;
  heir.store = createStore(heir, world);
  parent.children.set(key, heir);
  return heir;
}

function copyBranch(branch: Branch, parent: Branch, key: string): Branch {
  const heir = new Branch(parent, key);
  heir.templates = branch.templates;
  heir.divider = branch.divider;
  heir.emit = branch.emit;
  parent.children.set(key, heir);
  return heir;
}

/** A daughter's copy of one of her mother's instances, bound without following the wires again. */
export function copyInstance(original: Instance, parent: Branch, side: Side): Instance {
  const instance = new Instance(original.world, parent, original.key, original);
  parent.addInstance(instance);
  instance.group = original.group.inherit(instance, side);
  original.outputs?.forEach(({ leaf, port }: OutputStore) =>
    claimOutput(heirOf(leaf, side), instance, port),
  );
  return instance;
}

export function handDown(memory: unknown, instance: Instance): void {
  if (memory !== undefined) (instance.world.current = instance).hooks.restore?.(copy(memory));
}

/** A daughter's processes and steps where she names any part of her own. The rest is as her mother had it. */
export function daughterPlacements(
  daughter: Composite,
  mother: Node,
  instances: readonly Instance[],
  site: ErrorSite,
): Placement[] {
  const { processes, steps, flow, topology } = daughter;
  const depth = mother.path.length;
  let composite = daughter;
  if (!processes && !steps) {
    const trees = { process: {}, step: {} };
    for (const { path, definition } of instances)
      putAt(trees[definition.role], path.slice(depth), definition);
    composite = { processes: trees.process, steps: trees.step, flow, topology };
  }
  return placementsOf(composite, site).map((placement) => {
    const id = [...mother.path, ...placement.path].join("/");
    const mothers = flow && topology ? undefined : instances.find((one) => one.id === id);
    return {
      ...placement,
      ...(!topology && { wires: mothers?.wires }),
      ...(!flow && { after: mothers?.after, depth: mothers?.depth }),
    };
  });
}
