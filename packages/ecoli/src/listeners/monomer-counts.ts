import { type Step, defineStep, output } from "@wc/engine";
import { bulkOf, unique } from "../cell/stores.js";
import { multiply } from "../numerics/vectors.js";
import type { FittedParameters } from "../parameters.js";

/** The copies of each protein, whether free, in a complex or in a working ribosome or polymerase. */
export function countMonomers(
  { monomers, molecules }: FittedParameters,
  bulk: ArrayLike<number>,
  {
    active_ribosome,
    active_RNAP,
  }: Record<"active_ribosome" | "active_RNAP", { readonly size: number }>,
): Float64Array {
  const held = new Float64Array(bulk);
  held[molecules.smallSubunit] += active_ribosome.size;
  held[molecules.largeSubunit] += active_ribosome.size;
  held[molecules.rnap] += active_RNAP.size;
  return multiply(monomers.content, held, monomers.ids.length);
}

export function monomerCountsListener(parameters: FittedParameters): Step {
  return defineStep({
    name: "monomer_counts_listener",
    ports: {
      bulk: bulkOf(parameters),
      unique: { active_ribosome: unique.active_ribosome, active_RNAP: unique.active_RNAP },
      listeners: { monomer_counts: output({ labels: parameters.monomers.ids, dtype: "uint32" }) },
    },
    report: ({ bulk, unique }) => ({
      listeners: { monomer_counts: countMonomers(parameters, bulk.total, unique) },
    }),
  });
}
