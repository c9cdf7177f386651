import { type Step, defineStep, output, tally } from "@wc/engine";
import { conditionOn } from "../cell/media.js";
import { afterBirth, bulkOf, effectiveElongationRate, mediaId, unique } from "../cell/stores.js";
import { Loading } from "../mechanisms/loading.js";
import { readingFrames } from "../mechanisms/translation/reading-frames.js";
import { StartSites } from "../mechanisms/translation/start-sites.js";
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
      const { target, copies } = loading;
      const efficiencies = monomers.translationEfficiencies;
      const sites = new StartSites(readingFrames(parameters), efficiencies);

      return {
        request({ bulk }) {
          bulk.request(molecules.smallSubunit, bulk.total[molecules.smallSubunit]);
          bulk.request(molecules.largeSubunit, bulk.total[molecules.largeSubunit]);
        },

        update({ bulk, unique, environment, listeners: { ribosome_data } }, { elapsed, random }) {
          const condition = conditionOn(parameters, environment.media_id);
          sites.find(unique.RNA, copies);
          const weight = shareStarts(copies, efficiencies, target);

          const speed = Math.max(
            1,
            ribosome_data.effective_elongation_rate || condition.ribosomeSpeed,
          );
          const total = loading.plan(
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

          // Crowding holds down every site whose efficiency is above this.
          const cap = (loading.maxShare * weight) / loading.relief;
          const starts = sites.draw(unique.RNA, total, cap, random);
          unique.active_ribosome.addMany(total, starts);
          ribosome_data.ribosome_init_event_per_monomer.addOneEach(total, starts.protein_index);
        },

        report: () => ({
          listeners: {
            ribosome_data: {
              target_prob_translation_per_transcript: target,
              actual_prob_translation_per_transcript: loading.actual,
              max_p_per_protein: scaled(copies, loading.maxShare),
              mRNA_is_overcrowded: loading.overcrowded,
              max_p: loading.maxShare,
            },
          },
        }),
      };
    },
  });
}

/** Sets each protein's share of the starts, and returns the weight of all sites. */
function shareStarts(copies: Int32Array, efficiencies: Float64Array, shares: Float64Array): number {
  let weight = 0;
  for (let i = 0; i < shares.length; i++) weight += copies[i] * efficiencies[i];
  const scale = weight > 0 ? 1 / weight : 0;
  for (let i = 0; i < shares.length; i++) shares[i] = copies[i] * efficiencies[i] * scale;
  return weight;
}

function scaled(counts: Int32Array, factor: number): Float64Array {
  const products = new Float64Array(counts.length);
  for (let i = 0; i < counts.length; i++) products[i] = counts[i] * factor;
  return products;
}
