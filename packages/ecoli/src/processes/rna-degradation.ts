import { type Step, defineStep, tally } from "@wc/engine";
import { pick } from "../cell/labels.js";
import { millimolarPerMolecule } from "../cell/molar-masses.js";
import { afterBirth, bulkOf, mass, unique } from "../cell/stores.js";
import type { Tables } from "../cell/unique.js";
import { poissonEvents } from "../numerics/poisson-clock.js";
import { withRoom } from "../numerics/row-list.js";
import { type FittedParameters, RNA_TYPE } from "../parameters.js";
import { type Nucleases, cuttingCapacity } from "../regulation/nucleases.js";

/** Decay is served before assembly, so a molecule that is due to decay does. */
export const DECAY_PRIORITY = 10;

interface Substrate {
  /** Among the transcription units, and then the mature RNAs. */
  index: number;
  species: number;
  /** A tRNA's charged form, which counts towards its decay; else −1. */
  charged: number;
  /** 1/s */
  rate: number;
  /** A, C, G, U */
  bases: Int32Array;
  cistrons: Int32Array;
}

/**
 * The decay of RNA. A cut mRNA takes no new ribosome, and is destroyed in a later step, once
 * its transcription is complete. Free tRNA and rRNA are destroyed at once; rRNA in a subunit is safe.
 *
 * Without `nucleases`, decay is first order and yields NMPs. With them, all RNAs compete for the
 * endonucleases that the cell holds, which leave fragments.
 */
export function rnaDegradation(
  parameters: FittedParameters,
  nucleases: Nucleases | null,
  detailed: boolean,
): Step {
  const { transcriptionUnits: units, matureRnas: mature, cistrons, molecules } = parameters;
  const labels = pick(parameters.species.ids, [...units.species, ...mature.species]);

  return defineStep({
    name: "ecoli-rna-degradation",
    priority: DECAY_PRIORITY,
    ports: {
      bulk: bulkOf(parameters),
      unique: { RNA: unique.RNA },
      listeners: {
        mass: { volume: mass.volume },
        rna_degradation_listener: {
          count_RNA_degraded_per_cistron: tally({ labels: cistrons.ids, dtype: "uint16" }),
          ...(detailed && { count_rna_degraded: tally({ labels, dtype: "uint16" }) }),
        },
      },
    },
    when: afterBirth,
    setup() {
      const { starts, indexes } = units.cistrons;
      const { charging } = parameters.regulation;
      const chargedForms = new Map(
        Array.from(charging?.charged ?? [], (charged, k) => [charging?.trnas.indexes[k], charged]),
      );
      const transcripts = Array.from(units.species, (species, unit): Substrate => ({
        index: unit,
        species,
        charged: chargedForms.get(species) ?? -1,
        rate: units.decayRates[unit],
        bases: units.baseCounts.subarray(4 * unit, 4 * unit + 4),
        cistrons: indexes.subarray(starts[unit], starts[unit + 1]),
      }));
      const freeRnas = [
        ...transcripts.filter(
          (_, unit) => units.types[unit] === RNA_TYPE.rRNA || units.types[unit] === RNA_TYPE.tRNA,
        ),
        ...Array.from(mature.species, (species, rna): Substrate => ({
          index: transcripts.length + rna,
          species,
          charged: chargedForms.get(species) ?? -1,
          rate: mature.decayRates[rna],
          bases: mature.baseCounts.subarray(4 * rna, 4 * rna + 4),
          cistrons: mature.cistrons.subarray(rna, rna + 1),
        })),
      ];
      const lengthOf = ({ bases }: Substrate): number => bases[0] + bases[1] + bases[2] + bases[3];
      const products = nucleases?.fragments ?? molecules.nmps;
      const freeRates = new Float64Array(freeRnas.length);
      let rowRates = new Float64Array(0);
      let cutRows: number[] = [];
      let doomedRows: number[] = [];
      const doomedFree: { rna: Substrate; count: number }[] = [];

      const copiesOf = ({ species, charged }: Substrate, bulk: ArrayLike<number>): number =>
        bulk[species] + (charged < 0 ? 0 : bulk[charged]);

      return {
        request({ bulk, unique: { RNA }, listeners }, { elapsed, random }) {
          rowRates = withRoom(rowRates, RNA.size);
          let demand = rateRows(RNA, units.decayRates, rowRates);
          for (let k = 0; k < freeRnas.length; k++) {
            demand += freeRates[k] = freeRnas[k].rate * copiesOf(freeRnas[k], bulk.total);
          }
          let exposure = elapsed;
          if (nucleases) {
            // Competitive Michaelis–Menten kinetics come to one factor on all first-order rates.
            const spare = nucleases.spareCapacity / millimolarPerMolecule(listeners.mass.volume);
            exposure *= cuttingCapacity(nucleases, bulk.total) / (spare + demand);
          }
          cutRows = poissonEvents(rowRates, RNA.size, exposure, random).places;
          doomedRows = spentRows(RNA);
          let water = 0;
          for (const row of doomedRows) water += units.lengths[RNA.columns.TU_index[row]];
          doomedFree.length = 0;
          const cuts = poissonEvents(freeRates, freeRates.length, exposure, random);
          for (let k = 0; k < cuts.places.length; k++) {
            const rna = freeRnas[cuts.places[k]];
            const count = Math.min(bulk.total[rna.species], cuts.counts[k]);
            if (count === 0) continue;
            doomedFree.push({ rna, count });
            bulk.request(rna.species, count);
            water += count * lengthOf(rna);
          }
          if (!nucleases) bulk.request(molecules.water, water);
        },

        update({ bulk, unique: { RNA }, listeners }) {
          const degraded = listeners.rna_degradation_listener.count_RNA_degraded_per_cistron;
          let water = bulk.allocated(molecules.water);

          /** RNA → n residues + PPi, or with n H₂O to n NMP + n H⁺. Returns how many there was water for. */
          function digest(rna: Substrate, wanted: number): number {
            const hydrolysed = nucleases ? 0 : lengthOf(rna);
            const count = nucleases ? wanted : Math.min(wanted, Math.floor(water / hydrolysed));
            water -= count * hydrolysed;
            products.forEach((product, base) => bulk.add(product, count * rna.bases[base]));
            bulk.add(molecules.water, -count * hydrolysed);
            bulk.add(molecules.proton, count * hydrolysed);
            bulk.add(molecules.pyrophosphate, count);
            for (const cistron of rna.cistrons) degraded.add(cistron, count);
            listeners.rna_degradation_listener.count_rna_degraded?.add(rna.index, count);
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

/** Sets the rate at which each RNA is cut, which is 0 unless it is an intact mRNA, and returns the sum. */
function rateRows(
  { size, columns }: Tables<"RNA">["RNA"],
  byUnit: Float64Array,
  rates: Float64Array,
): number {
  const { TU_index, can_translate } = columns;
  let sum = 0;
  for (let row = 0; row < size; row++)
    sum += rates[row] = can_translate[row] * byUnit[TU_index[row]];
  return sum;
}

/** The mRNAs that are cut and complete. */
function spentRows({ size, columns }: Tables<"RNA">["RNA"]): number[] {
  const { can_translate, is_full_transcript } = columns;
  const rows = [];
  for (let row = 0; row < size; row++) {
    while (row < size && is_full_transcript[row] <= can_translate[row]) row++;
    if (row < size) rows.push(row);
  }
  return rows;
}
