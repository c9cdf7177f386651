import { didYouMean } from "@wc/units";
import type { Wires } from "../composite.js";
import { ModelError, type ErrorSite, messageOf } from "../errors.js";
import type { Path } from "../path.js";
import { isPlainObject, show } from "../plain.js";
import { type Ports, type Spec, isPort } from "../ports/port.js";
import type { World } from "../run/world.js";
import { createStore } from "../stores/create.js";
import { type Conflict, declare, describeDeclarer } from "./declare.js";
import { Branch, type Declarer, Leaf, type Node, type Template, missing } from "./node.js";
import { type Joint, type Target, isGroup, join } from "./wiring.js";

/** One round of additions to the tree: declarations and values in any order, then `finish`. */
export class Builder {
  /** The leaves that this round created. */
  readonly fresh: Leaf[] = [];
  private readonly values: [Leaf, unknown][] = [];
  /** These two are applied last, once all the nodes are there. */
  readonly overrides: [Target, Spec, Declarer][] = [];
  readonly settings: [Branch, Spec][] = [];
  private readonly conflicts: Conflict[] = [];
  private declares = true;

  constructor(
    private readonly world: World,
    /** The process that asked for the additions, if one did. */
    private readonly actor?: { readonly id: string },
  ) {}

  /** A builder that only follows the wires of ports that are declared already. It needs no `finish`. */
  static tracer(world: World): Builder {
    const builder = new Builder(world);
    builder.declares = false;
    return builder;
  }

  /** Declares a process's ports, or with no `process` a schema, relative to `parent`. */
  connect(ports: Ports, parent: Branch, wires: Wires | undefined, process?: string): Joint {
    return join(this, ports, { from: parent, path: [], wires }, { process, port: "" });
  }

  /** Declares the ports of an `each()` on one child. */
  connectChild({ ports, wires, by }: Template, parent: Branch, key: string): Joint {
    return join(this, ports, { from: parent, path: [key], wires }, by);
  }

  /** The branch at `path`, created if need be. */
  branchAt(from: Branch, path: Path, by?: Declarer, length = path.length): Branch {
    let branch = from;
    for (let i = 0; i < length; i++) {
      const key = path[i];
      const next =
        key === ".." ? branch.parent : (branch.children.get(key) ?? this.addBranch(branch, key));
      if (!next) this.fail("climbs above the root", by, branch.path);
      if (next instanceof Leaf) {
        const other = describeDeclarer(next.declarer);
        this.fail(
          `needs a branch at ${next.name}, but ${other} declares a ${next.spec.kind}() there`,
          by,
          next.path,
        );
      }
      branch = next;
    }
    return branch;
  }

  /** The leaf at `key`, created if need be, with one more declaration. */
  leafAt(parent: Branch, key: string, spec: Spec, by: Declarer): Leaf {
    const node = parent.children.get(key);
    if (node instanceof Branch)
      this.fail(`is a ${spec.kind}(), but it is wired to the branch ${node.name}`, by, node.path);
    if (node) {
      this.redeclare(node, spec, by);
      return node;
    }
    const leaf = new Leaf(parent, key, spec, by);
    if (by.process === undefined) leaf.pinned = Object.keys(spec);
    parent.children.set(key, leaf);
    this.fresh.push(leaf);
    this.applyTemplates(parent, key);
    return leaf;
  }

  /** Creates a child of an `each()` store, with the ports that all its children have. */
  addChild(parent: Branch, key: string): Node {
    const leafy = parent.templates?.find(({ ports }) => isPort(ports) && !isGroup(ports.spec));
    return leafy ? this.connectChild(leafy, parent, key).node : this.addBranch(parent, key);
  }

  /** Gives a node its initial value, once the round is finished. */
  write(node: Node, value: unknown): void {
    if (value === undefined) return;
    if (node instanceof Leaf) {
      this.values.push([node, value]);
      return;
    }
    if (!isPlainObject(value)) {
      throw new ModelError(
        `The state of ${node.name} must be an object, not ${show(value)}.`,
        this.site(node.path),
      );
    }
    for (const key of Object.keys(value)) {
      const child = node.children.get(key) ?? (node.templates && this.addChild(node, key));
      if (!child) {
        const path = [...node.path, key];
        const hint = didYouMean(key, node.children.keys());
        throw new ModelError(
          `The state sets ${path.join("/")}, which no port declares.${hint}`,
          this.site(path),
        );
      }
      this.write(child, value[key]);
    }
  }

  finish(): void {
    this.settings.sort(([a], [b]) => a.path.length - b.path.length);
    for (const [branch, spec] of this.settings) this.settle(branch, spec);
    for (const [target, spec, by] of this.overrides) this.applyOverride(target, spec, by);
    for (const { leaf, field, by, problem } of this.conflicts) {
      if (field && leaf.pinned?.includes(field)) continue;
      throw new ModelError(problem, { ...this.site(leaf.path), process: by.process });
    }
    let current: Leaf | undefined;
    try {
      for (current of this.fresh) current.store = createStore(current, this.world);
      for (const [leaf, value] of this.values) (current = leaf).store.set(value);
    } catch (cause) {
      const problem = `Cannot set up ${current?.name}. ${messageOf(cause)}`;
      throw new ModelError(problem, { ...this.site(current?.path), cause });
    }
  }

  /** Hands a node that has just arrived the ports that all its parent's children have. */
  applyTemplates(parent: Branch, key: string): void {
    this.world.reshaped = true;
    for (const template of parent.templates ?? []) this.connectChild(template, parent, key);
  }

  private redeclare(leaf: Leaf, spec: Spec, by: Declarer): void {
    const before = leaf.spec;
    if (!this.declares || (spec === before && by.process !== undefined)) return;
    this.conflicts.push(...declare(leaf, spec, by, this.world.likeVivarium));
    if (leaf.spec !== before) this.world.reshaped = true;
  }

  private addBranch(parent: Branch, key: string): Branch {
    const branch = new Branch(parent, key);
    parent.children.set(key, branch);
    this.applyTemplates(parent, key);
    return branch;
  }

  private applyOverride({ from, path }: Target, spec: Spec, by: Declarer): void {
    const parent = this.branchAt(from, path, by, path.length - 1);
    const key = path[path.length - 1];
    const node = parent.children.get(key);
    if (!node)
      throw new ModelError(
        `The schema overrides nothing. ${missing(parent, key)}`,
        this.site(parent.path),
      );
    if (node instanceof Leaf) {
      this.redeclare(node, spec, by);
    } else {
      const stray = ["default", "updater", "unit"].find((field) => field in spec);
      if (stray) this.fail(`sets a ${stray}, but ${node.name} is a branch`, by, node.path);
      this.settle(node, spec);
    }
  }

  private settle(branch: Branch, { divider, emit }: Spec): void {
    if (divider !== undefined) branch.divider = divider;
    if (emit === undefined || emit === branch.emit) return;
    this.world.reshaped = true;
    if (!this.world.likeVivarium) branch.emit = emit;
    else this.stamp(branch, emit);
  }

  /** In Vivarium a branch's setting reaches only the leaves that it has at the time. */
  private stamp(node: Node, emit: boolean): void {
    if (node instanceof Branch) for (const child of node.children.values()) this.stamp(child, emit);
    else if (!node.pinned?.includes("emit")) node.spec = { ...node.spec, emit };
  }

  site(path?: Path): ErrorSite {
    return { process: this.actor?.id, path, time: this.world.time };
  }

  fail(problem: string, by?: Declarer, path?: Path): never {
    const subject = !by
      ? "A process's path"
      : by.process === undefined
        ? describeDeclarer(by)
        : `port "${by.port}"`;
    throw new ModelError(`${subject} ${problem}.`, {
      ...this.site(path),
      process: by?.process ?? this.actor?.id,
    });
  }
}
