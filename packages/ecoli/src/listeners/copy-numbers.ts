import { type Step, defineStep, output } from "@wc/engine";
import { unitLabels } from "../cell/labels.js";
import { unique } from "../cell/stores.js";
import { UNIQUE_TYPES, type UniqueType } from "../cell/unique.js";
import type { FittedParameters } from "../parameters.js";
import { countBy } from "./count-by.js";

/** The dosage of each promoter and gene. */
export function copyNumberListener(parameters: FittedParameters): Step {
  const promoters = unitLabels(parameters);
  const genes = parameters.cistrons.geneIds;
  return defineStep({
    name: "rna_synth_prob_listener",
    ports: {
      unique: { promoter: unique.promoter, gene: unique.gene },
      listeners: {
        rna_synth_prob: {
          promoter_copy_number: output({ labels: promoters, dtype: "uint16" }),
          gene_copy_number: output({ labels: genes, dtype: "uint16" }),
        },
      },
    },
    report: ({ unique: { promoter, gene } }) => ({
      listeners: {
        rna_synth_prob: {
          promoter_copy_number: countBy(promoter.columns.TU_index, promoter.size, promoters.length),
          gene_copy_number: countBy(gene.columns.cistron_index, gene.size, genes.length),
        },
      },
    }),
  });
}

/** The ribosomes at work on each protein. */
export function ribosomeListener({ monomers: { ids } }: FittedParameters): Step {
  return defineStep({
    name: "ribosome_data_listener",
    ports: {
      unique: { active_ribosome: unique.active_ribosome },
      listeners: {
        ribosome_data: { n_ribosomes_per_transcript: output({ labels: ids, dtype: "uint32" }) },
      },
    },
    report: ({
      unique: {
        active_ribosome: { columns, size },
      },
    }) => ({
      listeners: {
        ribosome_data: {
          n_ribosomes_per_transcript: countBy(columns.protein_index, size, ids.length),
        },
      },
    }),
  });
}

function byType<Value>(value: (type: UniqueType) => Value): Record<UniqueType, Value> {
  const entries = UNIQUE_TYPES.map((type) => [type, value(type)]);
  return Object.fromEntries(entries) as Record<UniqueType, Value>;
}

/** The number of individuals of each type. */
export function uniqueCountsListener(): Step {
  return defineStep({
    name: "unique_molecule_counts",
    ports: {
      unique,
      listeners: { unique_molecule_counts: byType(() => output({ dtype: "int64" })) },
    },
    report: ({ unique }) => ({
      listeners: { unique_molecule_counts: byType((type) => unique[type].size) },
    }),
  });
}
