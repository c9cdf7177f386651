import { type Step, defineStep, tally } from "@wc/engine";
import { afterBirth, bulkOf, unique } from "../cell/stores.js";
import { PoissonClock } from "../mechanisms/poisson-clock.js";
import { type FittedParameters, RNA_TYPE } from "../parameters.js";

/** Decay is served before assembly, so a molecule that is due to decay does. */
export const DECAY_PRIORITY = 10;

interface Substrate {
  species: number;
  /** 1/s */
  rate: number;
  /** A, C, G, U */
  bases: Int32Array;
  cistrons: Int32Array;
}

/**
 * First-order decay of RNA. A cut mRNA takes no new ribosome, and is destroyed in a later step, once
 * its transcription is complete. Free tRNA and rRNA are destroyed at once; rRNA in a subunit is safe.
 */
export function rnaDegradation(parameters: FittedParameters): Step {
  const { transcriptionUnits: units, matureRnas: mature, cistrons, molecules } = parameters;

  return defineStep({
    name: "ecoli-rna-degradation",
    priority: DECAY_PRIORITY,
    ports: {
      bulk: bulkOf(parameters),
      unique: { RNA: unique.RNA },
      listeners: {
        rna_degradation_listener: {
          count_RNA_degraded_per_cistron: tally({ labels: cistrons.ids, dtype: "uint16" }),
        },
      },
    },
    when: afterBirth,
    setup() {
      const { starts, indexes } = units.cistrons;
      const transcripts = Array.from(units.species, (species, unit): Substrate => ({
        species,
        rate: units.decayRates[unit],
        bases: units.baseCounts.subarray(4 * unit, 4 * unit + 4),
        cistrons: indexes.subarray(starts[unit], starts[unit + 1]),
      }));
      const freeRnas = [
        ...transcripts.filter(
          (_, unit) => units.types[unit] === RNA_TYPE.rRNA || units.types[unit] === RNA_TYPE.tRNA,
        ),
        ...Array.from(mature.species, (species, rna): Substrate => ({
          species,
          rate: mature.decayRates[rna],
          bases: mature.baseCounts.subarray(4 * rna, 4 * rna + 4),
          cistrons: mature.cistrons.subarray(rna, rna + 1),
        })),
      ];
      const lengthOf = ({ bases }: Substrate): number => bases[0] + bases[1] + bases[2] + bases[3];
      const cutRows: number[] = [];
      const doomedRows: number[] = [];
      const doomedFree: { rna: Substrate; count: number }[] = [];

      return {
        request({ bulk, unique: { RNA } }, { elapsed, random }) {
          const { TU_index, can_translate, is_full_transcript } = RNA.columns;
          const clock = new PoissonClock(random);
          let water = 0;
          cutRows.length = doomedRows.length = doomedFree.length = 0;
          for (let row = 0; row < RNA.size; row++) {
            if (can_translate[row]) {
              if (clock.events(units.decayRates[TU_index[row]] * elapsed) > 0) cutRows.push(row);
            } else if (is_full_transcript[row]) {
              doomedRows.push(row);
              water += units.lengths[TU_index[row]];
            }
          }
          for (const rna of freeRnas) {
            const present = bulk.total[rna.species];
            const count = Math.min(present, clock.events(present * rna.rate * elapsed));
            if (count === 0) continue;
            doomedFree.push({ rna, count });
            bulk.request(rna.species, count);
            water += count * lengthOf(rna);
          }
          bulk.request(molecules.water, water);
        },

        update({ bulk, unique: { RNA }, listeners }) {
          const degraded = listeners.rna_degradation_listener.count_RNA_degraded_per_cistron;
          let water = bulk.allocated(molecules.water);

          /** RNA + n H₂O → n NMP + n H⁺ + PPi. Returns how many there was water for. */
          function digest(rna: Substrate, wanted: number): number {
            const length = lengthOf(rna);
            const count = Math.min(wanted, Math.floor(water / length));
            water -= count * length;
            molecules.nmps.forEach((nmp, base) => bulk.add(nmp, count * rna.bases[base]));
            bulk.add(molecules.water, -count * length);
            bulk.add(molecules.proton, count * length);
            bulk.add(molecules.pyrophosphate, count);
            for (const cistron of rna.cistrons) degraded.add(cistron, count);
            return count;
          }

          for (const row of cutRows) RNA.set("can_translate", row, 0);
          for (const row of doomedRows) {
            if (digest(transcripts[RNA.columns.TU_index[row]], 1) === 1) RNA.remove(row);
          }
          for (const { rna, count } of doomedFree) {
            bulk.add(rna.species, -digest(rna, Math.min(count, bulk.allocated(rna.species))));
          }
        },
      };
    },
  });
}
