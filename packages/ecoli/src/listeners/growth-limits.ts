import { type Step, defineStep, output } from "@wc/engine";
import { millimolarPerMolecule } from "../cell/molar-masses.js";
import { bulkOf, mass } from "../cell/stores.js";
import type { FittedParameters } from "../parameters.js";

/** The concentration of ppGpp, the signal of amino-acid starvation. */
export function growthLimitsListener(parameters: FittedParameters): Step {
  return defineStep({
    name: "growth_limits_listener",
    ports: {
      bulk: bulkOf(parameters),
      listeners: {
        mass: { volume: mass.volume },
        growth_limits: { ppgpp_conc: output({ unit: "uM" }) },
      },
    },
    report({ bulk, listeners }) {
      const millimolar =
        bulk.total[parameters.molecules.ppgpp] * millimolarPerMolecule(listeners.mass.volume);
      return { listeners: { growth_limits: { ppgpp_conc: 1e3 * millimolar } } };
    },
  });
}
