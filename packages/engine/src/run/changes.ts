import type { Composite } from "../composite.js";
import type { Path } from "../path.js";
import type { Write } from "../stores/store.js";
import type { Daughter } from "../tree/handle-types.js";
import type { Branch } from "../tree/node.js";
import type { Actor } from "./actor.js";

/** A change to the child `key` of a branch. */
export type Change = { key: string } & (
  | { kind: "add"; state: unknown }
  | { kind: "delete" }
  | { kind: "move"; target: Path }
  | { kind: "generate"; composite: Composite }
  | { kind: "divide"; daughters: readonly Daughter[] }
  | { kind: "update"; update: unknown }
);

export class StructuralWrite implements Write {
  next: Write | undefined = undefined;
  queued = false;

  constructor(
    readonly actor: Actor,
    readonly branch: Branch,
    /** The way on from `branch` to the one that changes. */
    readonly rest: Path,
    readonly change: Change,
  ) {}

  get path(): Path {
    return [...this.branch.path, ...this.rest];
  }

  commit(): void {
    this.actor.world.changes.push(this);
  }

  discard(): void {
    // Nothing is held until the change is made.
  }
}
