import { type Step, defineStep, output } from "@wc/engine";
import { bulkOf, unique } from "../cell/stores.js";
import type { UniqueView } from "../cell/unique.js";
import type { FittedParameters } from "../parameters.js";

/** The copies of each protein, whether free, in a complex or in a working ribosome or polymerase. */
export function countMonomers(
  { monomers, molecules }: FittedParameters,
  bulk: ArrayLike<number>,
  { active_ribosome, active_RNAP }: UniqueView<"active_ribosome" | "active_RNAP">,
): Float64Array {
  const { starts, indexes, values } = monomers.content;
  const counts = new Float64Array(monomers.ids.length);
  function add(species: number, count: number): void {
    for (let k = starts[species]; k < starts[species + 1]; k++)
      counts[indexes[k]] += count * values[k];
  }
  for (let species = 0; species < bulk.length; species++) add(species, bulk[species]);
  add(molecules.smallSubunit, active_ribosome.size);
  add(molecules.largeSubunit, active_ribosome.size);
  add(molecules.rnap, active_RNAP.size);
  return counts;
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
