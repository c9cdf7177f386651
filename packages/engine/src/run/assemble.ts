import type { Placement } from "../composite.js";
import { ModelError } from "../errors.js";
import type { Ports } from "../ports/port.js";
import type { Builder } from "../tree/builder.js";
import type { Branch } from "../tree/node.js";
import { Instance } from "./instance.js";
import type { World } from "./world.js";

export interface Assembly {
  placements: readonly Placement[];
  schema?: Ports;
  /** Written in turn, each over the one before. */
  states: readonly unknown[];
}

/** Puts processes, steps and their stores under `top`. They are not yet set up. */
export function assemble(world: World, builder: Builder, top: Branch, parts: Assembly): Instance[] {
  const instances = parts.placements.map((placement) => place(world, builder, top, placement));
  const joints = instances.map((instance) => instance.declare(builder));
  if (parts.schema) builder.connect(parts.schema, top, undefined);
  for (const state of parts.states) builder.write(top, state);
  builder.finish();
  instances.forEach((instance, i) => instance.bind(joints[i]));
  return instances;
}

export function place(world: World, builder: Builder, top: Branch, placement: Placement): Instance {
  const { path } = placement;
  const parent = builder.branchAt(top, path, undefined, path.length - 1);
  const instance = new Instance(world, parent, placement);
  if (parent.instances.some(({ key }) => key === instance.key)) {
    const site = { process: instance.id, path: instance.path, time: world.time };
    throw new ModelError("another process or step has this name already.", site);
  }
  parent.instances = parent.instances.concat(instance);
  return instance;
}

export function setUp(world: World, instances: readonly Instance[]): void {
  try {
    for (const instance of instances) instance.setUp();
  } catch (error) {
    throw world.blame(error, true);
  }
  world.current = undefined;
}

/** Sets the instances up, and hands them to the scheduler and the flow. */
export function launch(world: World, instances: readonly Instance[]): void {
  setUp(world, instances);
  const steps: Instance[] = [];
  for (const instance of instances) {
    (instance.definition.role === "step" ? steps : world.scheduler.idle).push(instance);
  }
  if (steps.length > 0) world.flow.add(steps);
}
