import { type Step, defineStep, output } from "@wc/engine";
import { promoterStoresOf } from "../cell/regulatory-stores.js";
import { afterBirth, bulkOf, unique } from "../cell/stores.js";
import { ROLES } from "../knowledge-base/roles.js";
import {
  activeShare,
  countTargets,
  occupancyOf,
} from "../mechanisms/transcription/promoter-occupancy.js";
import type { FittedParameters } from "../parameters.js";
import {
  setFactorEffects,
  type TranscriptionFactors,
} from "../regulation/transcription-factors.js";

/**
 * Active transcription factors occupy their target promoters. They come and go within a step, so they
 * stay counted in `bulk`, and no promoter remembers them.
 */
export function tfBinding(parameters: FittedParameters, factors: TranscriptionFactors): Step {
  const { ids: labels, active, inactive, targets } = factors;
  const { promoterStrengths } = parameters.conditions[ROLES.basalCondition];

  return defineStep({
    name: "ecoli-tf-binding",
    ports: {
      bulk: bulkOf(parameters),
      unique: { promoter: unique.promoter },
      process_state: { promoters: { factor_effects: promoterStoresOf(parameters).factor_effects } },
      listeners: {
        rna_synth_prob: {
          p_promoter_bound: output({ labels }),
          n_actual_bound: output({ labels, dtype: "uint16" }),
          n_available_promoters: output({ labels, dtype: "uint16" }),
        },
      },
    },
    when: afterBirth,
    setup() {
      const copies = new Int32Array(promoterStrengths.length);
      const factor_effects = new Float64Array(promoterStrengths.length);
      const update = { process_state: { promoters: { factor_effects } } };
      const [shares, promoters, bound, occupancies] = Array.from(
        { length: 4 },
        () => new Float64Array(labels.length),
      );

      return {
        update({ bulk: { total }, unique: { promoter } }, { random }) {
          countCopies(promoter.columns.TU_index, promoter.size, copies);
          countTargets(targets, copies, promoters);
          for (let factor = 0; factor < labels.length; factor++) {
            const sites = promoters[factor];
            const expected = sites * occupancyOf(total, active[factor], inactive[factor], sites);
            shares[factor] = activeShare(total, active[factor], inactive[factor]);
            bound[factor] = random.round(expected);
            occupancies[factor] = sites > 0 ? bound[factor] / sites : 0;
          }
          setFactorEffects(factors, promoterStrengths, occupancies, factor_effects);
          return update;
        },

        report: () => ({
          listeners: {
            rna_synth_prob: {
              p_promoter_bound: shares,
              n_actual_bound: bound,
              n_available_promoters: promoters,
            },
          },
        }),
      };
    },
  });
}

function countCopies(units: ArrayLike<number>, size: number, copies: Int32Array): void {
  copies.fill(0);
  for (let row = 0; row < size; row++) copies[units[row]]++;
}
