import { type Step, defineStep } from "@wc/engine";
import { millimolarPerMolecule } from "../cell/molar-masses.js";
import { afterBirth, bulkOf, mass } from "../cell/stores.js";
import { LigandBinding } from "../mechanisms/signalling/ligand-binding.js";
import type { FittedParameters } from "../parameters.js";
import type { Signalling } from "../regulation/signalling.js";

/**
 * Proteins bind and release their ligands until all are at equilibrium. It requests nothing, so it
 * needs a layer in which no other process draws on the same proteins or pools.
 */
export function equilibrium(parameters: FittedParameters, { bindings }: Signalling): Step {
  return defineStep({
    name: "ecoli-equilibrium",
    ports: { bulk: bulkOf(parameters), listeners: { mass: { volume: mass.volume } } },
    when: afterBirth,
    setup() {
      const binding = new LigandBinding(bindings);
      const { species, counts } = binding;
      return {
        update({ bulk, listeners }, { random }) {
          const { total } = bulk;
          binding.read(total);
          binding.settle(millimolarPerMolecule(listeners.mass.volume));
          binding.round(random);
          for (let slot = 0; slot < species.length; slot++) {
            const change = counts[slot] - total[species[slot]];
            if (change !== 0) bulk.add(species[slot], change);
          }
        },
      };
    },
  });
}
