import type { Composite } from "../composite.js";
import { type Path, type PathLike, toPath } from "../path.js";
import { copy, isPlainObject, show } from "../plain.js";
import type { Actor } from "../run/actor.js";
import { type Change, StructuralWrite } from "../run/changes.js";
import type { Binding } from "../stores/store.js";
import { bind } from "./bind.js";
import { Builder } from "./builder.js";
import type { Daughter } from "./handle-types.js";
import {
  type Branch,
  GONE,
  Leaf,
  type Node,
  type Template,
  find,
  heirOf,
  missing,
} from "./node.js";
import { liveState } from "./state.js";

/** Stages an update of whatever stores there are, declared by this actor or not. */
export function stageAnywhere(node: Node, update: unknown, actor: Actor): void {
  if (node instanceof Leaf) node.store.slot(actor, 1).stage(update);
  else new SubtreeHandle(actor, node).stage(update);
}

const HERE: Path = [];

export class SubtreeHandle implements Binding {
  readonly volatile = false;

  constructor(
    protected readonly actor: Actor,
    readonly node: Branch,
    /** The way on from `node`, which may not exist yet. */
    private readonly rest: Path = HERE,
  ) {}

  get path(): Path {
    return [...this.node.path, ...this.rest];
  }

  get size(): number {
    return this.children.size;
  }

  has(key: string): boolean {
    return this.children.has(key);
  }

  keys(): IterableIterator<string> {
    return this.children.keys();
  }

  get(path: PathLike = []): unknown {
    const node = find(this.node, [...this.rest, ...toPath(path)]);
    if (typeof node === "string") throw this.actor.fault(node, this.path);
    return liveState(node);
  }

  at(path: PathLike): SubtreeHandle {
    const rest = [...this.rest, ...toPath(path)];
    const node = find(this.node, rest);
    if (node instanceof Leaf) throw this.actor.fault(`${node.name} is not a branch.`, node.path);
    return typeof node === "string"
      ? new SubtreeHandle(this.actor, this.node, rest)
      : new SubtreeHandle(this.actor, node);
  }

  update(key: string, update: unknown): void {
    if (update === undefined) return;
    this.checkPhase("update");
    const child = this.children.get(key);
    if (child) this.stageChild(child, update);
    // It may be about to arrive. If it does not, that is an error then.
    else if (this.node.templates || this.rest.length > 0)
      this.change({ kind: "update", key, update: copy(update) });
    else
      throw this.actor.fault(`its update has nowhere to go. ${missing(this.node, key)}`, [
        ...this.path,
        key,
      ]);
  }

  add(key: string, state?: unknown): void {
    this.change({ kind: "add", key, state: copyState(state) });
  }

  delete(key: string): void {
    this.change({ kind: "delete", key });
  }

  move(key: string, target: unknown): void {
    if (!(target instanceof SubtreeHandle)) {
      throw this.actor.fault(
        `it can move "${key}" only to an each() or subtree() port, not to ${show(target)}.`,
      );
    }
    this.change({ kind: "move", key, target: target.path });
  }

  generate(key: string, composite: Composite): void {
    this.change({ kind: "generate", key, composite: withOwnState(composite) });
  }

  divide(key: string, daughters: readonly (Daughter | string)[] = [`${key}0`, `${key}1`]): void {
    if (daughters.length !== 2) {
      throw this.actor.fault(
        `"${key}" must divide into two daughters, not ${daughters.length}.`,
        this.path,
      );
    }
    const both = daughters.map((one) =>
      typeof one === "string" ? { key: one } : withOwnState(one),
    );
    this.change({ kind: "divide", key, daughters: both });
  }

  inherit(actor: Actor, side: 0 | 1): Binding {
    return new SubtreeHandle(actor, heirOf(this.node, side));
  }

  displacedSince(epoch: number): Node | undefined {
    return this.node.displaced > epoch ? this.node : undefined;
  }

  read(): this {
    return this;
  }

  stage(update: unknown): void {
    if (!isPlainObject(update)) {
      throw this.actor.fault(
        `its update of ${this.node.name} must be an object, not ${show(update)}.`,
        this.path,
      );
    }
    for (const key of Object.keys(update)) this.update(key, update[key]);
  }

  protected get children(): ReadonlyMap<string, Node> {
    return this.rest.length === 0 ? this.node.children : new Map();
  }

  protected stageChild(child: Node, update: unknown): void {
    stageAnywhere(child, update, this.actor);
  }

  private change(change: Change): void {
    this.checkPhase(change.kind);
    if (typeof change.key !== "string") {
      throw this.actor.fault(`a child's key must be a string, not ${show(change.key)}.`, this.path);
    }
    this.actor.enqueue(new StructuralWrite(this.actor, this.node, this.rest, change));
  }

  private checkPhase(method: string): void {
    if (this.actor.phase === "update") return;
    throw this.actor.fault(
      `${method}() on ${this.node.name} can only be called in update().`,
      this.path,
    );
  }
}

/** Children are bound when first used, so an agent pays nothing for a port on its whole colony. */
export class ChildrenHandle extends SubtreeHandle {
  private bound: Map<Node, Binding> | undefined = undefined;
  private epoch = 0;

  constructor(
    actor: Actor,
    node: Branch,
    private readonly template: Template | undefined,
    private readonly port: Path,
  ) {
    super(actor, node);
  }

  override inherit(actor: Actor, side: 0 | 1): Binding {
    return new ChildrenHandle(actor, heirOf(this.node, side), this.template, this.port);
  }

  override get(key: PathLike): unknown {
    const child = this.node.children.get(key as string);
    return child && this.view(child);
  }

  *values(): IterableIterator<unknown> {
    for (const child of this.node.children.values()) yield this.view(child);
  }

  *[Symbol.iterator](): IterableIterator<[string, unknown]> {
    for (const child of this.node.children.values()) yield [child.key, this.view(child)];
  }

  protected override stageChild(child: Node, update: unknown): void {
    if (this.template) this.binding(child, this.template).stage(update);
    else super.stageChild(child, update);
  }

  private view(child: Node): unknown {
    return this.template ? this.binding(child, this.template).read() : {};
  }

  private binding(child: Node, template: Template): Binding {
    const { world } = this.actor;
    const bound = (this.bound ??= new Map<Node, Binding>());
    if (this.epoch !== world.epoch) {
      for (const node of bound.keys()) {
        if (node.displaced === GONE || node.displaced > this.epoch) bound.delete(node);
      }
      this.epoch = world.epoch;
    }
    let binding = bound.get(child);
    if (!binding) {
      const tracer = Builder.tracer(world);
      const joint = tracer.connectChild(template, this.node, child.key);
      if (tracer.fresh.length > 0) {
        const [{ name, path }] = tracer.fresh;
        throw this.actor.fault(
          `port "${this.port.join(".")}" needs ${name}, which has been deleted.`,
          path,
        );
      }
      binding = bind(joint, this.actor, [...this.port, "*"]);
      if (binding) bound.set(child, binding);
    }
    return binding as Binding;
  }
}

/** A state may hold live arrays, and must not change while the update waits. Quantities are kept. */
function copyState(state: unknown): unknown {
  if (!isPlainObject(state))
    return ArrayBuffer.isView(state) || Array.isArray(state) ? copy(state) : state;
  return Object.fromEntries(Object.entries(state).map(([key, value]) => [key, copyState(value)]));
}

function withOwnState<C extends Composite>(composite: C): C {
  return composite.state ? { ...composite, state: copyState(composite.state) } : composite;
}
