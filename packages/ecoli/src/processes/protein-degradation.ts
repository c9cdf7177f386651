import { type Step, defineStep } from "@wc/engine";
import { afterBirth, bulkOf } from "../cell/stores.js";
import { type Events, poissonEvents } from "../numerics/poisson-clock.js";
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
      const rates = new Float64Array(species.length);
      let doomed: Events;

      return {
        request({ bulk }, { elapsed, random }) {
          multiply(decayRates, bulk.total, species, rates);
          doomed = poissonEvents(rates, rates.length, elapsed, random);
          let bonds = 0;
          for (let k = 0; k < doomed.places.length; k++) {
            const protein = doomed.places[k];
            const count = Math.min(doomed.counts[k], bulk.total[species[protein]]);
            bulk.request(species[protein], count);
            bonds += count * (lengthOf(protein) - 1);
          }
          bulk.request(water, bonds);
        },

        update({ bulk }) {
          const waterGranted = bulk.allocated(water);
          for (const protein of doomed.places) {
            const count = bulk.allocated(species[protein]);
            if (proteolysis.water + count * (lengthOf(protein) - 1) > waterGranted) continue;
            proteolysis.add(protein, lengthOf(protein), count);
            bulk.add(species[protein], -count);
          }
          proteolysis.settle(bulk);
        },
      };
    },
  });
}

/** Turns the rate for one molecule of each of `species` into the rate for all of them. */
function multiply(
  each: Float64Array,
  counts: Readonly<Float64Array>,
  species: Int32Array,
  all: Float64Array,
): void {
  for (let k = 0; k < species.length; k++) all[k] = each[k] * counts[species[k]];
}
