import { type SavedUpdate, Slot, type Write } from "../stores/store.js";
import { Division } from "../tree/divide.js";
import { GONE, type Leaf } from "../tree/node.js";
import { StructuralWrite } from "./changes.js";
import { isAlive, membersOf } from "./cohort.js";
import type { Instance } from "./instance.js";
import type { World } from "./world.js";

/**
 * Sees to the unfinished updates whose stores have just left the tree. A mother's go to her
 * daughters, divided as she was, so that what a slower process feeds her is not lost.
 */
export function redirectWrites(world: World): void {
  for (const process of membersOf(world.scheduler.agenda.all()).filter(isAlive)) {
    if (!process.writes().some(isOrphan)) continue;
    for (const write of process.takeWrites()) {
      if (!isOrphan(write)) {
        process.enqueue(write);
        continue;
      }
      if (write instanceof Slot) forward(process, (write as Slot).store.leaf, write.save());
      else world.droppedUpdates++;
      write.discard();
    }
  }
}

function isOrphan(write: Write): boolean {
  if (write instanceof StructuralWrite) return write.branch.displaced === GONE;
  return write instanceof Slot && (write as Slot).store.leaf.displaced === GONE;
}

function forward(process: Instance, leaf: Leaf, saved: unknown): void {
  const { world } = process;
  const { store, spec } = leaf;
  const daughters = leaf.heirs;
  if (leaf.displaced !== GONE) {
    store.slot(process, 1).restore(saved);
  } else if (!daughters || world.likeVivarium) {
    world.droppedUpdates++;
  } else if (store.isState && (underDivider(leaf) || !resets(store.divider))) {
    const updater = (saved as SavedUpdate).updater ?? spec.updater;
    const linear =
      typeof store.divider !== "function" &&
      (store.divider === "set" || typeof updater !== "function");
    if (underDivider(leaf) || spec.kind === "table" || !linear) {
      throw process.fault(
        `${leaf.name} divided while an update of it was under way, and its divider cannot share ` +
          "an update out. Let the process finish its intervals when divisions happen.",
        leaf.path,
      );
    }
    const shares = store.divide(
      (saved as SavedUpdate).value,
      new Division(leaf, world, process.id),
    );
    daughters.forEach((heir, side) =>
      forward(process, heir as Leaf, { ...(saved as object), value: shares[side] }),
    );
  }
}

/** Whether the daughters' values are the same whatever the mother's was. */
function resets(divider: unknown): boolean {
  return divider === "zero" || divider === "null" || typeof divider === "object";
}

/** Whether the divider of a branch above it was used in place of its own. */
function underDivider(leaf: Leaf): boolean {
  for (let node = leaf.parent; node?.displaced === GONE; node = node.parent)
    if (node.divider) return true;
  return false;
}
