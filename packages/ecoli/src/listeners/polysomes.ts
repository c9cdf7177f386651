import { type Step, defineStep, output } from "@wc/engine";
import { unique } from "../cell/stores.js";
import { rowNumbers } from "../cell/unique.js";
import type { FittedParameters } from "../parameters.js";

/** The ribosomes on each finished mRNA and behind each RNA polymerase, and where the polymerases are. */
export function polysomeListener({ monomers: { ids } }: FittedParameters): Step {
  const { RNA, active_RNAP, active_ribosome } = unique;
  const small = output({ ragged: true, dtype: "uint16" });

  return defineStep({
    name: "polysome_listener",
    ports: {
      unique: { RNA, active_RNAP, active_ribosome },
      listeners: {
        ribosome_data: {
          mRNA_TU_index: small,
          n_ribosomes_on_each_mRNA: small,
          n_ribosomes_on_partial_mRNA_per_transcript: output({ labels: ids, dtype: "uint32" }),
        },
        rnap_data: {
          active_rnap_coordinates: output({ ragged: true, dtype: "int32" }),
          active_rnap_domain_indexes: small,
          active_rnap_n_bound_ribosomes: small,
        },
      },
    },
    report({ unique: { RNA: rnas, active_RNAP: rnaps, active_ribosome: ribosomes } }) {
      const { TU_index, RNAP_index, is_full_transcript, can_translate } = rnas.columns;
      const onRna = new Int32Array(rnas.size);
      const onNascent = new Uint32Array(ids.length);
      const onRnap = new Int32Array(rnaps.size);
      for (let ribosome = 0; ribosome < ribosomes.size; ribosome++) {
        const row = rnas.rowOf(ribosomes.columns.mRNA_index[ribosome]);
        if (row < 0) continue;
        onRna[row]++;
        if (is_full_transcript[row]) continue;
        onNascent[ribosomes.columns.protein_index[ribosome]]++;
        onRnap[rnaps.rowOf(RNAP_index[row])]++;
      }

      const intact = rowNumbers(rnas.size).filter(
        (row) => is_full_transcript[row] && can_translate[row],
      );
      const ribosome_data = {
        mRNA_TU_index: intact.map((row) => TU_index[row]),
        n_ribosomes_on_each_mRNA: intact.map((row) => onRna[row]),
        n_ribosomes_on_partial_mRNA_per_transcript: onNascent,
      };
      const rnap_data = {
        active_rnap_coordinates: rnaps.columns.coordinates.slice(0, rnaps.size),
        active_rnap_domain_indexes: rnaps.columns.domain_index.slice(0, rnaps.size),
        active_rnap_n_bound_ribosomes: onRnap,
      };
      return { listeners: { ribosome_data, rnap_data } };
    },
  });
}
