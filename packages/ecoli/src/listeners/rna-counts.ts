import { type Step, defineStep, output } from "@wc/engine";
import { indexesOfType, pick, unitLabels } from "../cell/labels.js";
import { unique } from "../cell/stores.js";
import type { TableView } from "../cell/unique.js";
import type { FittedParameters } from "../parameters.js";
import { gather, spread } from "./count-by.js";

/** Translatable mRNAs by transcription unit and by cistron, and the rRNA transcripts under way. */
export function rnaCountsListener(parameters: FittedParameters, detailed: boolean): Step {
  const { transcriptionUnits: units, cistrons } = parameters;
  const mrnaUnits = indexesOfType(units.types, "mRNA");
  const rrnaUnits = indexesOfType(units.types, "rRNA");
  const mrnaCistrons = indexesOfType(cistrons.types, "mRNA");
  const labels = unitLabels(parameters);
  const perUnit = output({ labels: pick(labels, mrnaUnits), dtype: "uint32" });
  const perCistron = output({ labels: pick(cistrons.ids, mrnaCistrons), dtype: "uint32" });

  function byCistron(byUnit: Uint32Array): Uint32Array {
    return gather(
      spread(byUnit, units.cistrons, new Uint32Array(cistrons.ids.length)),
      mrnaCistrons,
    );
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
          ...(detailed && { partial_mRNA_cistron_counts: perCistron }),
          partial_rRNA_counts: output({ labels: pick(labels, rrnaUnits), dtype: "uint32" }),
        },
      },
    },
    report({ unique: { RNA } }) {
      const [all, full, partial] = [0, 1, 2].map(() => new Uint32Array(labels.length));
      countRnas(RNA, all, full, partial);
      const rna_counts = {
        mRNA_counts: gather(all, mrnaUnits),
        full_mRNA_counts: gather(full, mrnaUnits),
        partial_mRNA_counts: gather(partial, mrnaUnits),
        mRNA_cistron_counts: byCistron(all),
        full_mRNA_cistron_counts: byCistron(full),
        ...(detailed && { partial_mRNA_cistron_counts: byCistron(partial) }),
        partial_rRNA_counts: gather(partial, rrnaUnits),
      };
      return { listeners: { rna_counts } };
    },
  });
}

/** By unit. An mRNA that has been cut does not count. */
function countRnas(
  { size, columns }: TableView<"RNA">,
  all: Uint32Array,
  full: Uint32Array,
  partial: Uint32Array,
): void {
  const { TU_index, is_mRNA, can_translate, is_full_transcript } = columns;
  for (let row = 0; row < size; row++) {
    if (is_mRNA[row] > can_translate[row]) continue;
    all[TU_index[row]]++;
    full[TU_index[row]] += is_full_transcript[row];
    partial[TU_index[row]] += 1 - is_full_transcript[row];
  }
}
