import { type Step, defineStep, output } from "@wc/engine";
import { indexesOfType, pick, unitLabels } from "../cell/labels.js";
import { unique } from "../cell/stores.js";
import type { FittedParameters } from "../parameters.js";
import { gather } from "./count-by.js";

/** Translatable mRNAs by transcription unit and by cistron, and the rRNA transcripts under way. */
export function rnaCountsListener(parameters: FittedParameters): Step {
  const { transcriptionUnits: units, cistrons } = parameters;
  const mrnaUnits = indexesOfType(units.types, "mRNA");
  const rrnaUnits = indexesOfType(units.types, "rRNA");
  const mrnaCistrons = indexesOfType(cistrons.types, "mRNA");
  const labels = unitLabels(parameters);
  const perUnit = output({ labels: pick(labels, mrnaUnits), dtype: "uint32" });
  const perCistron = output({ labels: pick(cistrons.ids, mrnaCistrons), dtype: "uint32" });

  function byCistron(byUnit: Uint32Array): Uint32Array {
    const { starts, indexes } = units.cistrons;
    const counts = new Uint32Array(cistrons.ids.length);
    for (let unit = 0; unit < byUnit.length; unit++) {
      for (let k = starts[unit]; k < starts[unit + 1]; k++) counts[indexes[k]] += byUnit[unit];
    }
    return gather(counts, mrnaCistrons);
  }

  return defineStep({
    name: "RNA_counts_listener",
    ports: {
      unique: { RNA: unique.RNA },
      listeners: {
        rna_counts: {
          mRNA_counts: perUnit,
          full_mRNA_counts: perUnit,
          partial_mRNA_counts: perUnit,
          mRNA_cistron_counts: perCistron,
          full_mRNA_cistron_counts: perCistron,
          partial_rRNA_counts: output({ labels: pick(labels, rrnaUnits), dtype: "uint32" }),
        },
      },
    },
    report({ unique: { RNA } }) {
      const { TU_index, is_mRNA, can_translate, is_full_transcript } = RNA.columns;
      const [all, full, partial] = [0, 1, 2].map(() => new Uint32Array(labels.length));
      for (let row = 0; row < RNA.size; row++) {
        if (is_mRNA[row] && !can_translate[row]) continue;
        all[TU_index[row]]++;
        (is_full_transcript[row] ? full : partial)[TU_index[row]]++;
      }
      const rna_counts = {
        mRNA_counts: gather(all, mrnaUnits),
        full_mRNA_counts: gather(full, mrnaUnits),
        partial_mRNA_counts: gather(partial, mrnaUnits),
        mRNA_cistron_counts: byCistron(all),
        full_mRNA_cistron_counts: byCistron(full),
        partial_rRNA_counts: gather(partial, rrnaUnits),
      };
      return { listeners: { rna_counts } };
    },
  });
}
