import { placementsOf } from "./composite.js";
import { type SimulationOptions, checkOptions } from "./options.js";
import type { PlainObject } from "./plain.js";
import { assemble, launch } from "./run/assemble.js";
import { World } from "./run/world.js";
import { Simulation } from "./simulation.js";
import { Builder } from "./tree/builder.js";

/** Wires a model, sets its processes up, runs its steps once and emits the first row. */
export function simulate<State = PlainObject>(options: SimulationOptions): Simulation<State> {
  checkOptions(options);
  const world = new World(options);
  return new Simulation(world, (recorder, announce) => {
    const placements = placementsOf(options, { time: world.time });
    const parts = { placements, schema: options.schema, states: [options.state] };
    launch(world, assemble(world, new Builder(world), world.root, parts));
    world.started = true;
    world.flow.run();
    announce();
    recorder.consider();
  });
}
