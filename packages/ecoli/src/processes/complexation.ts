import { type Step, defineStep } from "@wc/engine";
import { afterBirth, bulkOf } from "../cell/stores.js";
import { Assembly } from "../mechanisms/assembly.js";
import type { FittedParameters } from "../parameters.js";

/** Subunits assemble into every complex that they can. It must be prompt, since free rRNA decays in minutes. */
export function complexation(parameters: FittedParameters): Step {
  return defineStep({
    name: "ecoli-complexation",
    ports: { bulk: bulkOf(parameters) },
    when: afterBirth,
    setup() {
      const assembly = new Assembly(parameters.complexation);
      const { species, counts } = assembly;
      const changes = new Float64Array(species.length);
      const changed: number[] = [];

      return {
        request({ bulk }, { random }) {
          const { total } = bulk;
          for (let slot = 0; slot < species.length; slot++) counts[slot] = total[species[slot]];
          assembly.run(random);
          changed.length = 0;
          for (let slot = 0; slot < species.length; slot++) {
            const change = (changes[slot] = counts[slot] - total[species[slot]]);
            if (change !== 0) changed.push(slot);
            if (change < 0) bulk.request(species[slot], -change);
          }
        },

        update({ bulk }, { random }) {
          if (changed.every((slot) => bulk.allocated(species[slot]) >= -changes[slot])) {
            for (const slot of changed) bulk.add(species[slot], changes[slot]);
            return;
          }
          // Decay took a subunit that the plan counted on, so assemble again from what was granted.
          counts.fill(0);
          for (const slot of changed) counts[slot] = bulk.allocated(species[slot]);
          assembly.run(random);
          for (let slot = 0; slot < species.length; slot++) {
            const granted = changes[slot] < 0 ? bulk.allocated(species[slot]) : 0;
            if (counts[slot] !== granted) bulk.add(species[slot], counts[slot] - granted);
          }
        },
      };
    },
  });
}
