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
  state?: unknown;
}

/** Puts processes, steps and their stores under `top`. They are not yet set up. */
export function assemble(world: World, builder: Builder, top: Branch, parts: Assembly): Instance[] {
  const instances = parts.placements.map((placement) => place(world, builder, top, placement));
  const joints = instances.map((instance) => instance.declare(builder));
  if (parts.schema) builder.connect(parts.schema, top, undefined);
  builder.write(top, parts.state);
  builder.finish();
  instances.forEach((instance, i) => instance.bind(joints[i]));
  return instances;
}

export function place(world: World, builder: Builder, top: Branch, placement: Placement): Instance {
  const { path } = placement;
  const parent = builder.branchAt(top, path, undefined, path.length - 1);
  const instance = new Instance(world, parent, path[path.length - 1], placement);
  if (parent.instance(instance.key)) {
    const site = { process: instance.id, path: instance.path, time: world.time };
    throw new ModelError("another process or step has this name already.", site);
  }
  parent.addInstance(instance);
  return instance;
}

export function setUp(world: World, instances: readonly Instance[]): void {
  try {
    for (let i = 0; i < instances.length; i++) instances[i].setUp();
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
    if (instance.definition.role === "step") steps.push(instance);
    else world.scheduler.admit(instance);
  }
  if (steps.length > 0) world.flow.add(steps);
}
