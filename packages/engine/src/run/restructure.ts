import { COMPOSITE_KEYS, type Composite, placementsOf } from "../composite.js";
import { type Site, checkKeys } from "../errors.js";
import type { Path } from "../path.js";
import { copy, show } from "../plain.js";
import { Builder } from "../tree/builder.js";
import { divideState } from "../tree/divide.js";
import { type Daughter, stageAnywhere } from "../tree/handles.js";
import { Branch, GONE, Leaf, type Node, find, instancesUnder, walk } from "../tree/node.js";
import { Actor } from "./actor.js";
import { assemble, launch } from "./assemble.js";
import type { StructuralWrite } from "./changes.js";
import { type Heirs, copyNode, daughterPlacements, placementOf } from "./inherit.js";
import type { Instance } from "./instance.js";
import { redirectWrites } from "./redirect.js";
import type { World } from "./world.js";

/** Makes the changes of structure that one layer or event has asked for. */
export class Restructuring {
  private readonly heirs: Heirs = new Map();
  private actor!: Actor;
  private removed = false;

  constructor(private readonly world: World) {}

  apply(changes: readonly StructuralWrite[]): void {
    for (const write of changes) {
      this.actor = write.actor;
      // What holds the branch has been deleted or has divided, earlier in this same round.
      if (write.branch.displaced === GONE) this.world.droppedUpdates++;
      else this.change(write);
    }
    if (this.removed) redirectWrites(this.world, this.heirs);
  }

  private change({ branch, rest, change }: StructuralWrite): void {
    const { key } = change;
    const builder = new Builder(this.world, this.actor.id);
    const creates = change.kind === "add" || change.kind === "generate";
    const parent = creates
      ? builder.branchAt(branch, rest)
      : this.existing(branch, rest, change.kind);
    if (!(parent instanceof Branch)) this.fail(`${parent.name} is not a branch.`, parent.path);
    switch (change.kind) {
      case "add":
        this.checkVacant(parent, key);
        builder.write(builder.addChild(parent, key), change.state);
        return builder.finish();
      case "generate":
        return this.generate(builder, builder.branchAt(parent, [key]), change.composite);
      case "update":
        return this.update(this.existing(parent, [key], "update"), change.update);
      case "delete":
        return this.delete(parent, key);
      case "move":
        return this.move(builder, this.existing(parent, [key], "move"), change.target);
      case "divide":
        return this.divide(parent, this.existing(parent, [key], "divide"), change.daughters);
    }
  }

  private generate(builder: Builder, top: Branch, composite: Composite): void {
    checkKeys(composite, COMPOSITE_KEYS, "part of a composite", this.site(top.path));
    const placements = placementsOf(composite, this.site(top.path));
    const { schema, state } = composite;
    launch(this.world, assemble(this.world, builder, top, { placements, schema, states: [state] }));
  }

  private update(node: Node, update: unknown): void {
    const proxy = new Actor(this.world, this.actor.id);
    proxy.phase = "update";
    stageAnywhere(node, update, proxy);
    proxy.seal();
    proxy.commit();
    for (const write of this.world.changes.splice(0)) this.change(write);
  }

  private delete(parent: Branch, key: string): void {
    const instance = parent.children.has(key)
      ? undefined
      : parent.instances.find((one) => one.key === key);
    if (instance) {
      parent.instances = parent.instances.filter((one) => one !== instance);
      this.displace();
      this.retire(instance);
    } else {
      const node = this.existing(parent, [key], "delete");
      this.remove(node, instancesUnder(node));
    }
  }

  private move(builder: Builder, node: Node, target: Path): void {
    const { world } = this;
    const home = builder.branchAt(world.root, target);
    this.checkVacant(home, node.key);
    if (node.path.every((key, i) => home.path[i] === key))
      this.fail(`${node.name} cannot move into itself.`, node.path);
    this.displace();
    node.parent?.children.delete(node.key);
    home.children.set(node.key, node);
    node.parent = home;
    walk(node, (moved) => {
      moved.path = [...(moved.parent as Branch).path, moved.key];
      moved.displaced = world.epoch;
      if (moved instanceof Leaf) moved.columns = undefined;
    });
    builder.applyTemplates(home, node.key);
    const instances = instancesUnder(node);
    const joints = instances.map((instance) => {
      instance.path = [...instance.parent.path, instance.key];
      instance.id = instance.path.join("/");
      instance.order = world.arrivals++;
      return instance.declare(builder);
    });
    builder.finish();
    instances.forEach((instance, i) => instance.bind(joints[i]));
    world.flow.add(instances.filter(({ definition }) => definition.role === "step"));
  }

  private divide(parent: Branch, mother: Node, daughters: readonly Daughter[]): void {
    const { world, heirs } = this;
    const shares = divideState(mother, world, this.actor.id);
    const instances = instancesUnder(mother);
    const inherited = instances.map((instance) => placementOf(instance, mother));
    const memories = instances.map((instance) => (world.current = instance).hooks.save?.());
    this.remove(mother, instances);
    daughters.forEach((daughter, side) => {
      const site = this.site(mother.path);
      checkKeys(daughter, DAUGHTER_KEYS, "part of a daughter", site);
      this.checkVacant(parent, daughter.key);
      const builder = new Builder(world, this.actor.id);
      const top = copyNode(mother, parent, daughter.key, shares[side], { builder, heirs });
      const states = [shares[side], daughter.state];
      if (top instanceof Leaf) {
        for (const state of states) builder.write(top, state);
        return builder.finish();
      }
      // A divider may have given the agent that a process belongs to, to the other daughter.
      const hers = inherited.filter(
        ({ path }) => path.length === 1 || typeof find(top, path.slice(0, -1)) !== "string",
      );
      const placements = daughterPlacements(daughter, hers, site);
      const born = assemble(world, builder, top, { placements, schema: daughter.schema, states });
      launch(world, born);
      if (daughter.processes ?? daughter.steps) return;
      born.forEach((instance, i) => {
        if (!instance.hooks.restore) return;
        const name = placements[i].path.join("/");
        const memory = memories[inherited.findIndex(({ path }) => path.join("/") === name)];
        if (memory !== undefined) (world.current = instance).hooks.restore?.(copy(memory));
      });
    });
  }

  private remove(node: Node, instances: readonly Instance[]): void {
    this.displace();
    this.removed = true;
    node.parent?.children.delete(node.key);
    walk(node, (gone) => (gone.displaced = GONE));
    for (const instance of instances) this.retire(instance);
  }

  private retire(instance: Instance): void {
    instance.alive = false;
    // Only in Vivarium's order can an update that is due now still be waiting. That one applies.
    const due = instance.definition.role === "step" || instance.finish === this.world.time;
    if (!due) for (const write of instance.takeWrites()) write.discard();
    (this.world.current = instance).hooks.dispose?.();
    this.world.current = undefined;
  }

  private displace(): void {
    this.world.epoch++;
    this.world.reshaped = true;
  }

  private existing(from: Branch, path: Path, verb: string): Node {
    const node = find(from, path);
    if (typeof node !== "string") return node;
    this.fail(`it has nothing to ${verb}. ${node}`, [...from.path, ...path]);
  }

  private checkVacant(parent: Branch, key: string): void {
    if (typeof key !== "string" || key === "" || key === "..")
      this.fail(`${show(key)} cannot be a child's key.`, parent.path);
    if (parent.children.has(key))
      this.fail(`${parent.name} has a child "${key}" already.`, [...parent.path, key]);
  }

  private site(path: Path): Site {
    return { process: this.actor.id, path, time: this.world.time };
  }

  private fail(problem: string, path: Path): never {
    throw this.actor.fault(problem, path);
  }
}

const DAUGHTER_KEYS = ["key", ...COMPOSITE_KEYS];
