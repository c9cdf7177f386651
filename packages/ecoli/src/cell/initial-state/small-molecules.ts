import type { Condition, FittedParameters } from "../../parameters.js";
import { millimolarPerMolecule, molarMassesOf } from "../molar-masses.js";

/**
 * The wet mass in fg of a cell whose macromolecules weigh `solids`: water and small molecules, at
 * their target concentrations, fill whatever the cell's density leaves.
 */
export function wetMassAround(
  { species, metabolism, constants }: FittedParameters,
  { targetConcentrations }: Condition,
  solids: number,
): number {
  const molarMasses = molarMassesOf(species);
  const gramsPerLitre = targetConcentrations.reduce(
    (sum, target, pool) => sum + (target * molarMasses[metabolism.pools.species[pool]]) / 1e3,
    0,
  );
  return (solids * constants.density) / (constants.density - gramsPerLitre);
}

/** Sets every pool in `bulk` to its target in a cell of `wetMass` fg. */
export function fillPools(
  { metabolism, constants }: FittedParameters,
  { targetConcentrations }: Condition,
  wetMass: number,
  bulk: Float64Array,
): void {
  const perMolecule = millimolarPerMolecule(wetMass / constants.density);
  metabolism.pools.species.forEach((species, pool) => {
    bulk[species] = Math.round(targetConcentrations[pool] / perMolecule);
  });
}
