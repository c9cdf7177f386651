import { type Step, defineStep, output, tally } from "@wc/engine";
import {
  afterBirth,
  bulkOf,
  conditionOn,
  effectiveElongationRate,
  mediaId,
  unique,
} from "../cell/stores.js";
import type { TableView } from "../cell/unique.js";
import { Groups } from "../mechanisms/groups.js";
import { Loading } from "../mechanisms/loading.js";
import { normalize } from "../mechanisms/promoter-shares.js";
import { readingFrames } from "../mechanisms/reading-frames.js";
import type { FittedParameters } from "../parameters.js";

/**
 * Pairs of subunits join on mRNAs, in proportion to each cistron's copies and translation efficiency.
 * A cistron is open as soon as its start is transcribed, so translation begins on nascent mRNA.
 */
export function polypeptideInitiation(parameters: FittedParameters): Step {
  const { monomers, molecules, constants } = parameters;
  const labels = monomers.ids;

  return defineStep({
    name: "ecoli-polypeptide-initiation",
    ports: {
      bulk: bulkOf(parameters),
      unique: { RNA: unique.RNA, active_ribosome: unique.active_ribosome },
      environment: { media_id: mediaId },
      listeners: {
        ribosome_data: {
          effective_elongation_rate: effectiveElongationRate,
          target_prob_translation_per_transcript: output({ labels }),
          actual_prob_translation_per_transcript: output({ labels }),
          max_p_per_protein: output({ labels }),
          mRNA_is_overcrowded: output({ labels, dtype: "bool" }),
          max_p: output(),
          ribosome_init_event_per_monomer: tally({ labels, dtype: "uint32" }),
          did_initialize: tally(),
        },
      },
    },
    when: afterBirth,
    setup() {
      const { starts } = monomers.sequences;
      const loading = new Loading(Float64Array.from(labels, (_, i) => starts[i + 1] - starts[i]));
      const { target, copies, started } = loading;
      const frames = readingFrames(parameters);
      const sitesByProtein = new Groups(copies);
      /** The places where a ribosome can start: a row of the RNA table and a frame, alternating. */
      let sites = new Int32Array(0);

      function findSites({ size, columns }: TableView<"RNA">): void {
        const { TU_index, transcript_length, can_translate } = columns;
        const { starts, offsets, proteins } = frames;
        let count = 0;
        copies.fill(0);
        for (let row = 0; row < size; row++) {
          if (!can_translate[row]) continue;
          const end = starts[TU_index[row] + 1];
          const length = transcript_length[row];
          for (let frame = starts[TU_index[row]]; frame < end && offsets[frame] < length; frame++) {
            if (count === sites.length) sites = doubled(sites);
            sites[count++] = row;
            sites[count++] = frame;
            copies[proteins[frame]]++;
          }
        }
        sitesByProtein.begin();
        for (let site = 0; site < count; site += 2)
          sitesByProtein.add(proteins[sites[site + 1]], site);
      }

      return {
        request({ bulk }) {
          bulk.request(molecules.smallSubunit, bulk.total[molecules.smallSubunit]);
          bulk.request(molecules.largeSubunit, bulk.total[molecules.largeSubunit]);
        },

        update({ bulk, unique, environment, listeners: { ribosome_data } }, { elapsed, random }) {
          const condition = conditionOn(parameters, environment.media_id);
          findSites(unique.RNA);
          const efficiencies = monomers.translationEfficiencies;
          for (let i = 0; i < target.length; i++) target[i] = copies[i] * efficiencies[i];
          normalize(target);

          const speed = Math.max(
            1,
            ribosome_data.effective_elongation_rate || condition.ribosomeSpeed,
          );
          const total = loading.load(
            {
              free: Math.min(
                bulk.allocated(molecules.smallSubunit),
                bulk.allocated(molecules.largeSubunit),
              ),
              activeFraction: condition.activeRibosomeFraction,
              stepsPerDuration: 1 / (speed * elapsed),
              startsPerCopy: (3 * speed * elapsed) / constants.ribosomeFootprint,
            },
            random,
          );
          bulk.add(molecules.smallSubunit, -total);
          bulk.add(molecules.largeSubunit, -total);
          ribosome_data.did_initialize.add(total);

          for (let protein = 0; protein < started.length; protein++) {
            if (started[protein] === 0) continue;
            for (let n = 0; n < started[protein]; n++) {
              const site = sitesByProtein.member(protein, random.integer(copies[protein]));
              unique.active_ribosome.add({
                protein_index: protein,
                peptide_length: 0,
                mRNA_index: unique.RNA.ids[sites[site]],
                pos_on_mRNA: frames.offsets[sites[site + 1]],
              });
            }
            ribosome_data.ribosome_init_event_per_monomer.add(protein, started[protein]);
          }
        },

        report: () => ({
          listeners: {
            ribosome_data: {
              target_prob_translation_per_transcript: target,
              actual_prob_translation_per_transcript: loading.actual,
              max_p_per_protein: new Float64Array(copies).map((count) => count * loading.maxShare),
              mRNA_is_overcrowded: loading.overcrowded,
              max_p: loading.maxShare,
            },
          },
        }),
      };
    },
  });
}

function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(Math.max(1024, 2 * array.length));
  larger.set(array);
  return larger;
}
