import { Random } from "@wc/engine";
import { millimolarPerMolecule } from "../../cell/molar-masses.js";
import { assemble } from "../../mechanisms/assembly.js";
import { expectedCopies } from "../../mechanisms/expected-expression.js";
import type { Complexation, Condition, FittedParameters } from "../../parameters.js";
import { type Entry, scale, sparseLists } from "../../numerics/vectors.js";

/** The mean cell of a growing culture over a newborn. */
export const MEAN_SIZE = 2 * Math.LN2;

/** Cells whose subunits are assembled together, so that rare complexes get fractional counts. */
const POOLED_CELLS = 20;

/** The mean cell of a culture. Counts are real numbers, and no ligand is bound yet. */
export interface AverageCell {
  bulk: Float64Array;
  /** mM */
  perMolecule: number;
}

/** Only the given `reactions` assemble, since all of them would take long in so many cells. */
export function averageCell(
  parameters: FittedParameters,
  condition: Condition,
  reactions: Complexation,
): AverageCell {
  const { species, monomers, metabolism, constants } = parameters;
  const proteins = expectedCopies(parameters, condition, MEAN_SIZE);
  const pooled = new Float64Array(species.ids.length);
  monomers.species.forEach(
    (monomer, i) => (pooled[monomer] = Math.round(POOLED_CELLS * proteins[i])),
  );
  assemble(reactions, pooled, new Random(0));
  const bulk = scale(pooled, 1 / POOLED_CELLS);

  const volume = (MEAN_SIZE * condition.birthMass.dry) / constants.dryFraction / constants.density;
  const perMolecule = millimolarPerMolecule(volume);
  metabolism.pools.species.forEach((member, pool) => {
    bulk[member] = condition.targetConcentrations[pool] / perMolecule;
  });
  return { bulk, perMolecule };
}

/** The reactions that are linked to these species by any chain of shared ones. */
export function reactionsAround(
  { ids, products, subunits: { starts, indexes, values } }: Complexation,
  wanted: Iterable<number>,
): Complexation {
  const subunitsOf = ids.map((_, r) =>
    Array.from(indexes.subarray(starts[r], starts[r + 1]), (subunit, k): Entry => {
      return [subunit, values[starts[r] + k]];
    }),
  );
  const members = subunitsOf.map((list, r) => [products[r], ...list.map(([subunit]) => subunit)]);
  const reached = new Set(wanted);
  const isLinked = (r: number): boolean => members[r].some((member) => reached.has(member));
  let kept: number[] = [];
  for (let before = -1; kept.length > before;) {
    before = kept.length;
    kept = [...ids.keys()].filter(isLinked);
    for (const member of kept.flatMap((r) => members[r])) reached.add(member);
  }
  return {
    ids: kept.map((r) => ids[r]),
    products: Int32Array.from(kept, (r) => products[r]),
    subunits: sparseLists(kept.map((r) => subunitsOf[r])),
  };
}
