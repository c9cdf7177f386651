import type { Chemistry } from "../chemistry/chemistry.js";
import type { State } from "../world/state.js";
import type { World } from "../world/world.js";
import { Simulator, type SimulatorOptions } from "./simulator.js";

/**
 * Fixed explicit steps, with every rate read from the state at the start of the step. A bare
 * number is a fixed flux.
 */
export class ReferenceSimulator extends Simulator {
  private readonly fluxes = new Float64Array(this.kinetics.length);

  constructor(world: World | Chemistry, options: SimulatorOptions = {}) {
    super(world, { ...options, numericRate: options.numericRate ?? "flux" });
  }

  protected integrate(state: State, dt: number): void {
    const { kinetics, constants, fluxes, world } = this;
    const c = state.concentrations;
    const everywhere = world.sites.size === 0;
    for (let site = 0; site < state.numCompartments; site++) {
      const offset = site * state.numMolecules;
      for (let r = 0; r < kinetics.length; r++) {
        const runs = everywhere || world.runsIn(kinetics[r].name, site);
        const flux = runs ? kinetics[r].flux(constants[r], c, offset) : 0;
        if (!(flux >= 0 && flux < Infinity)) throw kinetics[r].badFlux(flux, state, offset);
        fluxes[r] = flux;
      }
      for (let r = 0; r < kinetics.length; r++) kinetics[r].apply(fluxes[r] * dt, c, offset);
    }
    for (const flow of this.flows) flow.apply(state, dt);
  }
}
