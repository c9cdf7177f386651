import { type SavedUpdate, Slot, type Write } from "../stores/store.js";
import { Division } from "../tree/divide.js";
import { GONE, type Leaf } from "../tree/node.js";
import { StructuralWrite } from "./changes.js";
import type { Heirs } from "./inherit.js";
import type { Instance } from "./instance.js";
import type { World } from "./world.js";

/**
 * Sees to the unfinished updates whose stores have just left the tree. A mother's go to her
 * daughters, divided as she was, so that what a slower process feeds her is not lost.
 */
export function redirectWrites(world: World, heirs: Heirs): void {
  for (const process of world.scheduler.agenda.all()) {
    if (!process.writes().some(isOrphan)) continue;
    for (const write of process.takeWrites()) {
      if (!isOrphan(write)) {
        process.enqueue(write);
        continue;
      }
      if (write instanceof Slot) forward(process, (write as Slot).store.leaf, write.save(), heirs);
      else world.droppedUpdates++;
      write.discard();
    }
  }
}

function isOrphan(write: Write): boolean {
  if (write instanceof StructuralWrite) return write.branch.displaced === GONE;
  return write instanceof Slot && (write as Slot).store.leaf.displaced === GONE;
}

function forward(process: Instance, leaf: Leaf, saved: unknown, heirs: Heirs): void {
  const { world } = process;
  const { store, spec } = leaf;
  const daughters = heirs.get(leaf);
  if (leaf.displaced !== GONE) {
    store.slot(process, 1).restore(saved);
  } else if (!daughters || world.likeVivarium) {
    world.droppedUpdates++;
  } else if (store.isState && !resets(store.divider)) {
    const updater = (saved as SavedUpdate).updater ?? spec.updater;
    const linear =
      typeof store.divider !== "function" &&
      (store.divider === "set" || typeof updater !== "function");
    if (daughters.length !== 2 || spec.kind === "table" || !linear) {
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
      forward(process, heir, { ...(saved as object), value: shares[side] }, heirs),
    );
  }
}

/** Whether the daughters' values are the same whatever the mother's was. */
function resets(divider: unknown): boolean {
  return divider === "zero" || divider === "null" || typeof divider === "object";
}
