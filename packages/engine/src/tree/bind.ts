import { didYouMean } from "@wc/units";
import { ModelError } from "../errors.js";
import type { Path } from "../path.js";
import { type PlainObject, isPlainObject, show } from "../plain.js";
import type { Actor } from "../run/actor.js";
import type { Instance } from "../run/instance.js";
import type { OutputStore } from "../stores/output.js";
import { type Binding, Slot } from "../stores/store.js";
import { factorBetween } from "../units.js";
import { ChildrenHandle, SubtreeHandle, stageAnywhere } from "./handles.js";
import { type Branch, Leaf, type Node, heirOf } from "./node.js";
import type { Joint } from "./wiring.js";

/** A branch of ports: the object that a process reads, and the way in for its updates. */
export class Group implements Binding {
  constructor(
    private readonly actor: Actor,
    private readonly node: Branch,
    private readonly port: Path,
    /** Every port in order. */
    private readonly names: readonly string[],
    /** An output has none. */
    readonly bindings: readonly (Binding | undefined)[],
    /** The positions of the ports whose values in `view` go out of date. */
    private readonly refreshed: readonly number[],
    readonly view: PlainObject,
  ) {
    for (let i = 0; i < names.length; i++) {
      const binding = bindings[i];
      if (binding !== undefined) view[names[i]] = binding.read();
    }
  }

  get volatile(): boolean {
    return this.refreshed.length > 0;
  }

  inherit(actor: Actor, side: 0 | 1): Group {
    // Not map(): once compiled it makes arrays of another internal kind, which slows every reader.
    const bindings = this.bindings.slice();
    for (let i = 0; i < bindings.length; i++) bindings[i] = bindings[i]?.inherit(actor, side);
    return new Group(
      actor,
      heirOf(this.node, side),
      this.port,
      this.names,
      bindings,
      this.refreshed,
      {},
    );
  }

  displacedSince(epoch: number): Node | undefined {
    let found: Node | undefined;
    for (let i = 0; i < this.bindings.length; i++)
      found ??= this.bindings[i]?.displacedSince(epoch);
    return found;
  }

  read(): PlainObject {
    const { view, refreshed, names, bindings } = this;
    for (let k = 0; k < refreshed.length; k++) {
      view[names[refreshed[k]]] = (bindings[refreshed[k]] as Binding).read();
    }
    return view;
  }

  stage(update: unknown): void {
    if (typeof update !== "object" || update === null) this.refuse(update);
    const { names, bindings } = this;
    let count = 0;
    for (const name in update) {
      const value = (update as PlainObject)[name];
      const binding = bindings[names[count] === name ? count : names.indexOf(name)];
      count++;
      if (value === undefined) continue;
      if (binding) binding.stage(value);
      else this.stageUndeclared(name, value);
    }
    if (count === 0 && !isPlainObject(update)) this.refuse(update);
  }

  /** Refuses a reported key that is no output. Values are not read, so getters stay lazy. */
  checkReport(report: unknown): void {
    if (typeof report !== "object" || report === null) return;
    for (const name of Object.keys(report)) {
      const position = this.names.indexOf(name);
      const binding = this.bindings[position];
      if (binding instanceof Group) binding.checkReport((report as PlainObject)[name]);
      else if (binding || position < 0) {
        const hint = binding ? "" : didYouMean(name, this.names);
        throw this.actor.fault(
          `it reports "${this.label(name)}", which is not one of its outputs.${hint}`,
        );
      }
    }
  }

  private stageUndeclared(name: string, value: unknown): void {
    const existing = this.node.children.get(name);
    if (existing && this.actor.world.likeVivarium) {
      stageAnywhere(existing, value, this.actor);
      return;
    }
    const why = this.names.includes(name)
      ? "an output: return it from report()."
      : `not one of its ports.${didYouMean(name, this.names)}`;
    throw this.actor.fault(`it updates "${this.label(name)}", which is ${why}`, [
      ...this.node.path,
      name,
    ]);
  }

  private label(name: string): string {
    return [...this.port, name].join(".");
  }

  private refuse(update: unknown): never {
    const what = this.port.length > 0 ? `its update of "${this.port.join(".")}"` : "its update";
    const hint = update instanceof Promise ? " Updates cannot be asynchronous." : "";
    throw this.actor.fault(
      `${what} must be an object of ports, not ${show(update)}.${hint}`,
      this.node.path,
    );
  }
}

/**
 * Turns wired ports into bindings. After a move, `previous` lends its view objects and the slots
 * whose stores are the same, so that what the process kept from `setup` stays good.
 */
export function bind(
  joint: Joint,
  actor: Actor,
  port: Path,
  previous?: Binding,
): Binding | undefined {
  const { node, spec, members, template } = joint;
  if (node instanceof Leaf) {
    if (spec?.kind === "output") return claimOutput(node, actor, port);
    if (previous instanceof Slot && previous.store === node.store) return previous;
    return node.store.slot(actor, factorBetween(node.spec.unit, spec?.unit));
  }
  if (!members) {
    if (previous instanceof SubtreeHandle && previous.node === node) return previous;
    return spec?.kind === "each"
      ? new ChildrenHandle(actor, node, template, port)
      : new SubtreeHandle(actor, node);
  }
  const old = previous instanceof Group ? previous : undefined;
  const names = members.map(([name]) => name);
  const bindings = members.map(([name, member], i) =>
    bind(member, actor, [...port, name], old?.bindings[i]),
  );
  const refreshed = names
    .map((_, i) => i)
    .filter((i) => bindings[i]?.volatile)
    .slice();
  return new Group(actor, node, port, names, bindings, refreshed, old?.view ?? {});
}

export function claimOutput(leaf: Leaf, actor: Actor, port: Path): undefined {
  const store = leaf.store as OutputStore;
  const site = { process: actor.id, path: leaf.path, time: actor.world.time };
  if (port.includes("*")) {
    throw new ModelError(
      `the output ${leaf.name} is inside each(); let the child report it.`,
      site,
    );
  }
  if (store.reporter?.alive && store.reporter !== actor) {
    throw new ModelError(
      `it reports ${leaf.name}, which ${store.reporter.id} reports already.`,
      site,
    );
  }
  store.reporter = actor as Instance;
  store.port = port;
  store.reporter.outputs = [...(store.reporter.outputs ?? []), store];
  actor.world.reshaped = true;
  return undefined;
}
