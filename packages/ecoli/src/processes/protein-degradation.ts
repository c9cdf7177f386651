import { type Step, defineStep } from "@wc/engine";
import { afterBirth, bulkOf } from "../cell/stores.js";
import { PoissonClock } from "../mechanisms/poisson-clock.js";
import { Proteolysis } from "../mechanisms/proteolysis.js";
import type { FittedParameters } from "../parameters.js";
import { DECAY_PRIORITY } from "./rna-degradation.js";

/** First-order decay of free monomers to amino acids, at no cost in ATP. Complexes never decay. */
export function proteinDegradation(parameters: FittedParameters): Step {
  const { species, decayRates, sequences } = parameters.monomers;
  const { water } = parameters.molecules;
  const lengthOf = (protein: number): number =>
    sequences.starts[protein + 1] - sequences.starts[protein];

  return defineStep({
    name: "ecoli-protein-degradation",
    priority: DECAY_PRIORITY,
    ports: { bulk: bulkOf(parameters) },
    when: afterBirth,
    setup() {
      const proteolysis = new Proteolysis(parameters);
      const doomed: number[] = [];

      return {
        request({ bulk }, { elapsed, random }) {
          const clock = new PoissonClock(random);
          const { total } = bulk;
          let bonds = 0;
          doomed.length = 0;
          for (let protein = 0; protein < species.length; protein++) {
            const free = total[species[protein]];
            const count = Math.min(free, clock.events(free * decayRates[protein] * elapsed));
            if (count === 0) continue;
            doomed.push(protein);
            bulk.request(species[protein], count);
            bonds += count * (lengthOf(protein) - 1);
          }
          bulk.request(water, bonds);
        },

        update({ bulk }) {
          for (const protein of doomed) {
            const count = bulk.allocated(species[protein]);
            if (proteolysis.water + count * (lengthOf(protein) - 1) > bulk.allocated(water))
              continue;
            proteolysis.add(protein, lengthOf(protein), count);
            bulk.add(species[protein], -count);
          }
          proteolysis.settle(bulk);
        },
      };
    },
  });
}
