import { FG_PER_DALTON } from "../numerics/conversions.js";
import type { FittedParameters, Species } from "../parameters.js";
import { memoize } from "./memoize.js";

/** Each species' whole molar mass, in g/mol. */
export const molarMassesOf: (species: Species) => Float64Array = memoize(
  ({ ids, masses }: Species) => {
    const { starts, values } = masses;
    const sums = new Float64Array(ids.length);
    for (let species = 0; species < sums.length; species++) {
      for (let k = starts[species]; k < starts[species + 1]; k++) sums[species] += values[k];
    }
    return sums;
  },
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
