import type { Composite } from "../composite.js";
import type { Path, PathLike } from "../path.js";

/** With neither `processes` nor `steps`, a daughter inherits her mother's. `state` overrides her share. */
export interface Daughter extends Composite {
  key: string;
}

/** Changes to the children of a branch. They are made, in order, after the layer's other updates. */
export interface Structure<Update = unknown, Initial = unknown> {
  readonly path: Path;
  readonly size: number;
  has(key: string): boolean;
  keys(): IterableIterator<string>;
  /** The same as returning `{ [key]: update }`, without building one large object. */
  update(key: string, update: Update): void;
  /** Creates a child from the ports that all children have. */
  add(key: string, state?: Initial): void;
  /** Removes a child with its processes and their unfinished updates, or one process by its name. */
  delete(key: string): void;
  /** Moves a child to another branch. Its processes keep their clocks; their wires start anew. */
  move(key: string, target: Structure<never, never>): void;
  /** Creates a child with processes of its own, or adds the composite to the child if it exists. */
  generate(key: string, composite: Composite): void;
  /** Replaces a child by two daughters, by default `key + "0"` and `key + "1"`. */
  divide(key: string, daughters?: readonly [Daughter | string, Daughter | string]): void;
}

/** A process's access to an `each()` port. It reads like a `Map`. */
export interface Children<State = unknown, Update = unknown, Initial = unknown>
  extends Structure<Update, Initial>, Iterable<[string, State]> {
  get(key: string): State | undefined;
  values(): IterableIterator<State>;
}

/** A process's access to a `subtree()` port. */
export interface Subtree extends Structure {
  /** The live value at a path, or everything. Do not change it. */
  get<T = unknown>(path?: PathLike): T;
  /** The same access to a branch further down. A branch that is missing is made when needed. */
  at(path: PathLike): Subtree;
}
