import { COMPOSITE_KEYS, type Composite, placementsOf } from "../composite.js";
import { type ErrorSite, checkKeys } from "../errors.js";
import type { Path } from "../path.js";
import { show } from "../plain.js";
import { Builder } from "../tree/builder.js";

import type { Daughter } from "../tree/handle-types.js";
import { stageAnywhere } from "../tree/handles.js";
import { Branch, GONE, Leaf, type Node, find, heirOf, instancesUnder, walk } from "../tree/node.js";
import { Actor } from "./actor.js";
import { assemble, launch } from "./assemble.js";
import type { StructuralWrite } from "./changes.js";
import { type Side, copyInstance, daughterPlacements, divideNode, handDown } from "./inherit.js";
import type { Instance } from "./instance.js";

import type { World } from "./world.js";

/** Makes the changes of structure that one layer or event has asked for. */
export class Restructuring {
  private actor!: Actor;

  constructor(private readonly world: World) {}

  apply(changes: readonly StructuralWrite[]): void {
    for (const write of changes) {
      this.actor = write.actor;
      // What holds the branch has been deleted or has divided, earlier in this same round.
      if (write.branch.displaced === GONE) this.world.droppedUpdates++;
      else this.change(write);
    }
  }

  private change(write: StructuralWrite): void {
    const { branch, change } = write;
    if (change.kind !== "divide") return this.alter(write);
    const mother =
      (write.rest.length === 0 && branch.children.get(change.key)) ||
      this.existing(branch, [...write.rest, change.key], "divide");
    this.divide(mother.parent as Branch, mother, change.daughters);
  }

  private alter({ branch, rest, change }: StructuralWrite): void {
    const { key } = change;
    const builder = new Builder(this.world, this.actor);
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
    }
  }

  private generate(builder: Builder, top: Branch, composite: Composite): void {
    checkKeys(composite, COMPOSITE_KEYS, "part of a composite", this.site(top.path));
    const placements = placementsOf(composite, this.site(top.path));
    const { schema, state } = composite;
    launch(this.world, assemble(this.world, builder, top, { placements, schema, state }));
  }

  private update(node: Node, update: unknown): void {
    const proxy = new Actor(this.world, this.actor.id);
    proxy.act(() => stageAnywhere(node, update, proxy));
    proxy.commit();
    for (const write of this.world.changes.splice(0)) this.change(write);
  }

  private delete(parent: Branch, key: string): void {
    const instance = parent.children.has(key) ? undefined : parent.instance(key);
    if (instance) {
      parent.removeInstance(instance);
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
    const instances = instancesUnder(node);
    for (const instance of instances) instance.birthplace ??= instance.path;
    node.parent?.children.delete(node.key);
    home.children.set(node.key, node);
    node.parent = home;
    walk(node, (moved) => {
      moved.knownPath = undefined;
      moved.displaced = world.epoch;
      if (moved instanceof Leaf) moved.columns = undefined;
    });
    builder.applyTemplates(home, node.key);
    const joints = instances.map((instance) => {
      instance.order = world.arrivals++;
      return instance.declare(builder);
    });
    builder.finish();
    instances.forEach((instance, i) => instance.bind(joints[i]));
    world.flow.add(instances.filter(({ definition }) => definition.role === "step"));
  }

  private divide(parent: Branch, mother: Node, daughters: readonly Daughter[]): void {
    const { world } = this;
    const instances = instancesUnder(mother);
    const memories = instances.map((instance) => (world.current = instance).hooks.save?.());
    const first = daughters[0].key;
    const second = daughters[1].key;
    // A daughter may keep her mother's key.
    if (first !== mother.key) this.checkVacant(parent, first);
    if (second !== mother.key) this.checkVacant(parent, second);
    if (first === second)
      this.fail(`both daughters of ${mother.name} have the key "${first}".`, mother.path);
    this.remove(mother, instances);
    divideNode(mother, parent, first, parent, second, this.actor);
    this.raise(mother, instances, memories, daughters[0], 0);
    this.raise(mother, instances, memories, daughters[1], 1);
  }

  /** Gives a daughter, whose stores are in place, her processes and steps. */
  private raise(
    mother: Node,
    instances: readonly Instance[],
    memories: readonly unknown[],
    daughter: Daughter,
    side: Side,
  ): void {
    if (
      Object.keys(daughter).length > 1 &&
      this.customise(mother, instances, memories, daughter, side)
    )
      return;
    const { world } = this;
    for (let i = 0; i < instances.length; i++) {
      // A divider may have given the agent that it belongs to, to the other daughter.
      const parent = instances[i].parent.heirs?.[side];
      if (parent === undefined) continue;
      const instance = copyInstance(instances[i], parent as Branch, side);
      instance.setUp();
      handDown(memories[i], instance);
      if (instance.definition.role === "step") world.flow.admit(instance);
      else world.scheduler.admit(instance);
    }
  }

  /** Applies what a daughter has of her own, and says whether that has settled her processes. */
  private customise(
    mother: Node,
    instances: readonly Instance[],
    memories: readonly unknown[],
    daughter: Daughter,
    side: Side,
  ): boolean {
    const { world } = this;
    const { processes, steps, flow, topology, schema, state } = daughter;
    const site = this.site(mother.path);
    checkKeys(daughter, ["key", ...COMPOSITE_KEYS], "part of a daughter", site);
    const top = heirOf(mother, side);
    const builder = new Builder(world, this.actor);
    if (!(processes ?? steps ?? flow ?? topology ?? schema)) {
      builder.write(top, state);
      builder.finish();
      return false;
    }
    if (top instanceof Leaf)
      this.fail(`${top.name} is not a branch, so it takes only a state.`, top.path);
    const hers = instances.filter(({ parent }) => parent.heirs?.[side]);
    const placements = daughterPlacements(daughter, mother, hers, site);
    const born = assemble(world, builder, top, { placements, schema, state });
    launch(world, born);
    for (const instance of (processes ?? steps) ? [] : born) {
      handDown(
        memories[
          instances.findIndex(
            ({ parent, key }) => key === instance.key && heirOf(parent, side) === instance.parent,
          )
        ],
        instance,
      );
    }
    return true;
  }

  private remove(node: Node, instances: readonly Instance[]): void {
    this.displace();
    this.world.hasOrphans = true;
    node.parent?.children.delete(node.key);
    walk(node, markGone);
    for (let i = 0; i < instances.length; i++) this.retire(instances[i]);
  }

  private retire(instance: Instance): void {
    const { world, cohort, hooks } = instance;
    instance.alive = false;
    // Only in Vivarium's order can an update that is due now still be waiting. That one applies.
    if (instance.first !== undefined && cohort && cohort.finish !== world.time) {
      for (const write of instance.takeWrites()) write.discard();
    }
    world.current = instance;
    hooks.dispose?.();
    world.current = undefined;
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

  private site(path: Path): ErrorSite {
    return { process: this.actor.id, path, time: this.world.time };
  }

  private fail(problem: string, path: Path): never {
    throw this.actor.fault(problem, path);
  }
}

function markGone(node: Node): void {
  node.displaced = GONE;
}
