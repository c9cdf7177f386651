import { molarMassesOf } from "../cell/molar-masses.js";
import type { Switches } from "../cell/switches.js";
import { scaleToMass } from "../numerics/vectors.js";
import { type Condition, type FittedParameters, RNA_TYPE } from "../parameters.js";
import { expectedFactorEffects } from "../regulation/transcription-factors.js";
import { normalizeInPlace } from "./transcription/promoter-shares.js";
import { Promoters, replicationLeads } from "./transcription/promoters.js";

/** What a cell expresses, on average, once it has long grown in one condition. */
export interface ExpectedExpression {
  condition: Condition;
  /** For each transcription unit, its share of the transcripts that get past their leader. */
  synthesis: Float64Array;
  /** For each transcription unit, its share of RNA molecules. */
  expression: Float64Array;
  /** For each monomer, its share of all monomers, free or not. */
  proteome: Float64Array;
  activeRnapFraction: number;
}

/** mM, as measured at a condition's growth rate. */
export function ppgppIn({ metabolism, molecules }: FittedParameters, condition: Condition): number {
  return condition.targetConcentrations[metabolism.pools.species.indexOf(molecules.ppgpp)];
}

/** The cell with these switches, if it grew as fast as was measured and its regulators stood as fitted. */
export function expectedExpression(
  parameters: FittedParameters,
  switches: Switches,
  conditionName: string,
): ExpectedExpression {
  const { transcriptionUnits: units, regulation } = parameters;
  const condition = parameters.conditions[conditionName];
  const growthRate = Math.LN2 / condition.doublingTime;
  const promoters = new Promoters(parameters, switches);
  const inputs = {
    condition,
    copies: replicationLeads(parameters).map((lead) => Math.exp(growthRate * lead)),
    ppgpp: ppgppIn(parameters, condition),
    factorEffects: switches.transcriptionFactors
      ? expectedFactorEffects(parameters, conditionName)
      : undefined,
  };
  const synthesis = new Float64Array(units.ids.length);
  promoters.share(inputs, synthesis);
  const attenuation = switches.trnaAttenuation ? regulation.attenuation : null;
  attenuation?.units.forEach((unit, i) => {
    synthesis[unit] *= attenuation.readThrough[conditionName][i];
  });

  const expression = synthesis.map((share, unit) => share / (growthRate + units.decayRates[unit]));
  return {
    condition,
    synthesis: normalizeInPlace(synthesis),
    expression: normalizeInPlace(expression),
    proteome: steadyProteome(parameters, condition, expression),
    activeRnapFraction: promoters.activeFraction(inputs),
  };
}

/** The copies of each monomer in a steadily growing cell of `size` times a newborn's protein. */
export function expectedCopies(
  parameters: FittedParameters,
  condition: Condition,
  size = 1,
): Float64Array {
  const molarMasses = molarMassesOf(parameters.species);
  return scaleToMass(
    steadyProteome(parameters, condition, condition.expression),
    Float64Array.from(parameters.monomers.species, (monomer) => molarMasses[monomer]),
    size * condition.birthMass.protein,
  );
}

/** Monomers at which synthesis balances dilution, and the decay of those that no complex takes in. */
function steadyProteome(
  parameters: FittedParameters,
  condition: Condition,
  expression: Float64Array,
): Float64Array {
  const { monomers, complexation, species, matureRnas, cistrons } = parameters;
  const made = proteinSynthesis(parameters, condition, expression);
  const free = new Float64Array(species.ids.length);
  monomers.species.forEach((monomer, i) => (free[monomer] = made[i]));
  // Ribosomal proteins are fitted to the supply of rRNA.
  matureRnas.species.forEach((rna, i) => {
    if (cistrons.types[matureRnas.cistrons[i]] === RNA_TYPE.rRNA) free[rna] = Infinity;
  });
  const { starts, indexes, values } = complexation.subunits;
  complexation.products.forEach((product, reaction) => {
    let formed = Infinity;
    for (let k = starts[reaction]; k < starts[reaction + 1]; k++) {
      formed = Math.min(formed, free[indexes[k]] / values[k]);
    }
    for (let k = starts[reaction]; k < starts[reaction + 1]; k++) {
      free[indexes[k]] -= formed * values[k];
    }
    free[product] += formed;
  });

  const growthRate = Math.LN2 / condition.doublingTime;
  const decayed = (i: number): number =>
    (free[monomers.species[i]] * monomers.decayRates[i]) / (growthRate + monomers.decayRates[i]);
  return normalizeInPlace(made.map((rate, i) => Math.max(0, rate - decayed(i))));
}

/**
 * Relative rates at which monomers are finished. An mRNA may be cut before its polymerase reaches a
 * cistron, or before a ribosome reaches the end of one.
 */
function proteinSynthesis(
  { monomers, cistrons, transcriptionUnits: units }: FittedParameters,
  { rnapSpeed, ribosomeSpeed }: Condition,
  expression: Float64Array,
): Float64Array {
  const { starts, indexes, values: offsets } = units.cistrons;
  const made = new Float64Array(monomers.ids.length);
  expression.forEach((level, unit) => {
    for (let k = starts[unit]; k < starts[unit + 1]; k++) {
      const monomer = cistrons.monomers[indexes[k]];
      if (monomer < 0) continue;
      const codons = monomers.sequences.starts[monomer + 1] - monomers.sequences.starts[monomer];
      const exposure = offsets[k] / rnapSpeed + codons / ribosomeSpeed;
      const surviving = Math.exp(-units.decayRates[unit] * exposure);
      made[monomer] += level * surviving * monomers.translationEfficiencies[monomer];
    }
  });
  return made;
}
