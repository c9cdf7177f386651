import { Random } from "@wc/engine";
import { drawMacromolecules } from "../../cell/initial-state/macromolecules.js";
import { fillPools, wetMassAround } from "../../cell/initial-state/small-molecules.js";
import { millimolarPerMolecule } from "../../cell/molar-masses.js";
import { type Switches, resolveSwitches } from "../../cell/switches.js";
import type { Surroundings } from "../../mechanisms/translation/amino-acid-supply.js";
import { expectedExpression } from "../../mechanisms/expected-expression.js";
import type { FittedParameters } from "../../parameters.js";
import { multiply } from "../../numerics/vectors.js";

/** A newborn of this many times the size has the mean counts of as many ordinary ones. */
const CELLS_AVERAGED = 8;

/** The average newborn of one condition, with every ribosome apart and every tRNA uncharged. */
export interface Newborn extends Surroundings {
  bulk: Float64Array;
  /** 1/s */
  growthRate: number;
}

/** Every regulator of transcription that has been fitted so far. */
export function fittedRegulators(parameters: FittedParameters): Switches {
  const { ppgpp, attenuation } = parameters.regulation;
  const { switches } = resolveSwitches(parameters);
  return { ...switches, ppgppRegulation: ppgpp !== null, trnaAttenuation: attenuation !== null };
}

export function averageNewborn(parameters: FittedParameters, conditionName: string): Newborn {
  const growth = expectedExpression(parameters, fittedRegulators(parameters), conditionName);
  const { condition } = growth;
  const { protein, rna, dna, dry } = condition.birthMass;
  const drawn = drawMacromolecules(parameters, growth, CELLS_AVERAGED, new Random(0));
  const bulk = drawn.map((count) => count / CELLS_AVERAGED);
  const wetMass = wetMassAround(parameters, condition, protein + rna + dna);
  fillPools(parameters, condition, wetMass, bulk);
  const volume = wetMass / parameters.constants.density;
  return {
    bulk,
    condition,
    perMolecule: millimolarPerMolecule(volume),
    dryDensity: dry / volume,
    uptakeLimits: condition.uptakeLimits,
    growthRate: Math.LN2 / condition.doublingTime,
  };
}

/** For each amino acid, mM/s that must be made or imported to fill the growing proteins and pool. */
export function netDemand({ monomers, molecules }: FittedParameters, cell: Newborn): Float64Array {
  const { content, sequences } = monomers;
  const copies = multiply(content, cell.bulk, monomers.ids.length);
  const held = Float64Array.from(molecules.aminoAcids, (species) => cell.bulk[species]);
  copies.forEach((count, i) => {
    for (let k = sequences.starts[i]; k < sequences.starts[i + 1]; k++) {
      held[sequences.letters[k]] += count;
    }
  });
  return held.map((count) => count * cell.perMolecule * cell.growthRate);
}
