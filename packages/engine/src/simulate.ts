import { type TopologyOf, type Tree, placementsOf } from "./composite.js";
import { type SimulationOptions, checkOptions } from "./options.js";
import type { Process, Step } from "./process.js";
import { assemble, launch } from "./run/assemble.js";
import { World } from "./run/world.js";
import { Simulation } from "./simulation.js";
import { Builder } from "./tree/builder.js";

/** @inline */
type None = { readonly [Name in never]: never };

/**
 * The options, with the topology checked against the processes' ports as far as they are known.
 * @inline
 */
type Typed<P, S> = Omit<SimulationOptions, "processes" | "steps" | "topology"> & {
  processes?: P;
  steps?: S;
  topology?: NoInfer<TopologyOf<P & S>>;
};

/** Wires a model, sets its processes up, runs its steps once and emits the first row. */
export function simulate<P extends Tree<Process> = None, S extends Tree<Step> = None>(
  model: Typed<P, S>,
): Simulation {
  const options = model as SimulationOptions;
  checkOptions(options);
  const world = new World(options);
  return new Simulation(world, (recorder, announce) => {
    const placements = placementsOf(options, { time: world.time });
    const parts = { placements, schema: options.schema, state: options.state };
    launch(world, assemble(world, new Builder(world), world.root, parts));
    world.started = true;
    world.flow.run();
    announce();
    recorder.consider();
  });
}
