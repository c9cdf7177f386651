import { FG_PER_DALTON } from "../fit/vectors.js";
import type { FittedParameters, Species } from "../parameters.js";
import { memoize } from "./memoize.js";

/** Each species' whole molar mass, in g/mol. */
export const molarMassesOf: (species: Species) => Float64Array = memoize(
  ({ ids, masses }: Species) =>
    Float64Array.from(ids, (_, species) =>
      masses.values
        .subarray(masses.starts[species], masses.starts[species + 1])
        .reduce((sum, mass) => sum + mass, 0),
    ),
);

/** What one more monomer adds to a chain, in g/mol, by alphabet. */
export function residueMasses({
  species,
  molecules,
}: FittedParameters): Record<"protein" | "rna" | "dna", Float64Array> {
  const masses = molarMassesOf(species);
  const without = (monomers: Int32Array, released: number): Float64Array =>
    Float64Array.from(monomers, (monomer) => masses[monomer] - masses[released]);
  return {
    protein: without(molecules.aminoAcids, molecules.water),
    rna: without(molecules.ntps, molecules.pyrophosphate),
    dna: without(molecules.dntps, molecules.pyrophosphate),
  };
}

/** The concentration in mM of one molecule in a volume given in fL. */
export function millimolarPerMolecule(volume: number): number {
  return (1e3 * FG_PER_DALTON) / volume;
}
