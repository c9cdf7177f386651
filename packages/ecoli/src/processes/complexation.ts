import { type Counts, type Step, defineStep, tally } from "@wc/engine";
import { afterBirth, bulkOf } from "../cell/stores.js";
import { Assembly } from "../mechanisms/assembly.js";
import type { FittedParameters } from "../parameters.js";

/** Subunits assemble into every complex that they can. It must be prompt, since free rRNA decays in minutes. */
export function complexation(parameters: FittedParameters, detailed: boolean): Step {
  const { ids } = parameters.complexation;
  const complexation_events = tally({ labels: ids, dtype: "uint32" });

  return defineStep({
    name: "ecoli-complexation",
    ports: {
      bulk: bulkOf(parameters),
      listeners: { ...(detailed && { complexation_listener: { complexation_events } }) },
    },
    when: afterBirth,
    setup() {
      const speciesCount = parameters.species.ids.length;
      const firings = detailed ? new Float64Array(ids.length) : undefined;
      const assembly = new Assembly(parameters.complexation, speciesCount, firings);
      const { changes, changed } = assembly;
      const granted = new Float64Array(speciesCount);

      function isGranted(bulk: Counts): boolean {
        for (let k = 0; k < assembly.changedCount; k++) {
          if (changes[changed[k]] < 0 && bulk.allocated(changed[k]) < -changes[changed[k]])
            return false;
        }
        return true;
      }

      return {
        request({ bulk }, { random }) {
          assembly.run(bulk.total, random);
          for (let k = 0; k < assembly.changedCount; k++) {
            if (changes[changed[k]] < 0) bulk.request(changed[k], -changes[changed[k]]);
          }
        },

        update({ bulk, listeners }, { random }) {
          if (!isGranted(bulk)) {
            // Decay took a subunit that the plan counted on, so assemble again from what was granted.
            granted.fill(0);
            for (let k = 0; k < assembly.changedCount; k++)
              granted[changed[k]] = bulk.allocated(changed[k]);
            assembly.run(granted, random);
          }
          for (let k = 0; k < assembly.changedCount; k++) bulk.add(changed[k], changes[changed[k]]);
          const events = listeners.complexation_listener?.complexation_events;
          firings?.forEach((count, reaction) => events?.add(reaction, count));
        },
      };
    },
  });
}
