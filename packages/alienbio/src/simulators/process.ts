import { type Process, type VectorPort, defineProcess, vector } from "@wc/engine";
import type { State } from "../world/state.js";
import type { Simulator } from "./simulator.js";

/**
 * The ports of `chemistryProcess`, labelled with the keys of the state and with its compartments.
 * @inline
 */
type ChemistryPorts = Record<"concentrations" | "multiplicities", VectorPort<"float64">>;

/**
 * Any simulator as an engine process. It writes changes, so other processes can share its stores.
 * An interval longer than the simulator's `dt` is cut into equal steps that are not.
 *
 * @example simulate({ processes: { organism: chemistryProcess(simulator, state) } }).run(100)
 */
export function chemistryProcess(
  simulator: Simulator,
  initial: State,
): Process<ChemistryPorts, object> {
  const start = simulator.advance(initial.copy(), 0);
  const ports: ChemistryPorts = {
    concentrations: vector({
      labels: [...start].map(([key]) => key),
      default: start.concentrations,
    }),
    multiplicities: vector({ labels: start.tree.names.list, default: start.multiplicities }),
  };
  return defineProcess({
    name: simulator.chemistry.name,
    timeStep: simulator.dt,
    ports,
    setup(_stores, { random }) {
      const own = simulator.copy(random);
      const state = start.copy();
      return {
        update({ concentrations, multiplicities }, { time, dt }) {
          state.time = time;
          state.concentrations.set(concentrations);
          state.multiplicities.set(multiplicities);
          const steps = Math.max(1, Math.ceil(dt / own.dt - 1e-9));
          own.advance(state, steps, dt / steps);
          return {
            concentrations: state.concentrations.map((value, i) => value - concentrations[i]),
            multiplicities: state.multiplicities.map((value, i) => value - multiplicities[i]),
          };
        },
      };
    },
  });
}
