import { InputError } from "@wc/units";
import { z } from "zod";
import { parseData, versionSchema } from "../data.js";
import { type NameOrId, Names } from "../names.js";

const treeSchema = z.strictObject({
  version: versionSchema.optional(),
  names: z.array(z.string()),
  parents: z.array(z.union([z.int(), z.string(), z.null()])),
});

/** A tree as plain data: each compartment's name, and the id of its parent. */
export interface CompartmentTreeData {
  version: 1;
  names: string[];
  parents: (number | null)[];
}

/**
 * Which compartment lies in which. Ids count from 0 in the order of creation. States share one
 * tree, so it stops growing once a state or a world uses it; `copy` gives one that can grow again.
 */
export class CompartmentTree {
  readonly names = new Names("compartment");
  readonly #parents: (number | null)[] = [];
  readonly #children: number[][] = [];
  #root: number | undefined;
  #frozen = false;

  /** A tree of one compartment. */
  static single(name = "root"): CompartmentTree {
    const tree = new CompartmentTree();
    tree.addRoot(name);
    return tree;
  }

  get size(): number {
    return this.names.size;
  }

  get root(): number {
    if (this.#root === undefined) throw new InputError("The tree is empty. Add its root first.");
    return this.#root;
  }

  addRoot(name = "root"): number {
    if (this.#root !== undefined) {
      throw new InputError(`'${name}' cannot be the root: '${this.name(this.#root)}' already is.`);
    }
    return (this.#root = this.add(name, null));
  }

  addChild(parent: NameOrId, name = `compartment_${this.size}`): number {
    const parentId = this.id(parent);
    const id = this.add(name, parentId);
    this.#children[parentId].push(id);
    return id;
  }

  id(compartment: NameOrId): number {
    return this.names.id(compartment);
  }

  name(compartment: NameOrId): string {
    return this.names.list[this.id(compartment)];
  }

  parent(compartment: NameOrId): number | null {
    return this.#parents[this.id(compartment)];
  }

  children(compartment: NameOrId): readonly number[] {
    return this.#children[this.id(compartment)];
  }

  isRoot(compartment: NameOrId): boolean {
    return this.parent(compartment) === null;
  }

  /** From the compartment itself up to the root. */
  ancestors(compartment: NameOrId): number[] {
    const line: number[] = [];
    for (let id: number | null = this.id(compartment); id !== null; id = this.#parents[id]) {
      line.push(id);
    }
    return line;
  }

  /** Depth first, without the compartment itself. */
  descendants(compartment: NameOrId): number[] {
    const found: number[] = [];
    const stack = this.children(compartment).toReversed();
    for (let id; (id = stack.pop()) !== undefined;) {
      found.push(id);
      for (const child of this.#children[id].toReversed()) stack.push(child);
    }
    return found;
  }

  /** 0 for the root. */
  depth(compartment: NameOrId): number {
    return this.ancestors(compartment).length - 1;
  }

  /** @internal */
  freeze(): this {
    void this.root;
    this.#frozen = true;
    return this;
  }

  copy(): CompartmentTree {
    return CompartmentTree.fromData(this.toData());
  }

  equals(other: CompartmentTree): boolean {
    if (other === this) return true;
    return (
      this.names.equals(other.names) && this.#parents.every((id, i) => id === other.#parents[i])
    );
  }

  toData(): CompartmentTreeData {
    return { version: 1, names: [...this.names.list], parents: [...this.#parents] };
  }

  /** A parent is a name or an id, and may come after its child. */
  static fromData(data: unknown): CompartmentTree {
    const { names, parents } = parseData(treeSchema, data);
    if (names.length !== parents.length) {
      throw new InputError(`The tree has ${names.length} names but ${parents.length} parents.`);
    }
    const tree = new CompartmentTree();
    names.forEach((name, id) => (parents[id] === null ? tree.addRoot(name) : tree.add(name, null)));
    parents.forEach((parent, id) => {
      if (parent === null) return;
      const parentId = tree.names.id(parent, `the parent of ${names[id]}`);
      tree.#parents[id] = parentId;
      tree.#children[parentId].push(id);
    });
    tree.refuseCycles();
    return tree;
  }

  /** One line for each compartment, indented by its depth. */
  toString(): string {
    if (this.size === 0) return "";
    return [this.root, ...this.descendants(this.root)]
      .map((id) => `${"  ".repeat(this.depth(id))}${this.name(id)} (${id})`)
      .join("\n");
  }

  private add(name: string, parent: number | null): number {
    if (this.#frozen) throw new InputError(`This tree is in use. Add '${name}' to a copy of it.`);
    if (name.includes("/")) throw new InputError(`The compartment name '${name}' cannot hold "/".`);
    const id = this.names.add(name);
    this.#parents.push(parent);
    this.#children.push([]);
    return id;
  }

  /** What the root does not reach must lead into a cycle. */
  private refuseCycles(): void {
    const reached = new Set(
      this.#root === undefined ? [] : [this.#root, ...this.descendants(this.#root)],
    );
    let id = this.#parents.findIndex((_, other) => !reached.has(other));
    if (id < 0) return;
    const seen = new Set<number>();
    for (; !seen.has(id); id = this.#parents[id] ?? id) seen.add(id);
    const cycle = [...[...seen].slice([...seen].indexOf(id)), id].map((member) =>
      this.name(member),
    );
    throw new InputError(`Compartments form a cycle: ${cycle.join(" is in ")}. Change one parent.`);
  }
}
