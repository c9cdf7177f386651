import { InputError } from "@wc/units";
import { findGene } from "../knowledge-base/find-gene.js";
import type { FittedParameters } from "../parameters.js";

/**
 * A copy of the parameters in which each named gene makes `factor` times as much protein; 0 is a
 * knockout. It acts on translation, so it holds whatever regulates the gene, and leaves the other
 * genes of its operon alone. Genes go by symbol, EcoCyc id or b-number.
 */
export function scaleGenes(
  parameters: FittedParameters,
  genes: readonly string[],
  factor: number,
): FittedParameters {
  if (!(factor >= 0 && factor < Infinity)) {
    throw new InputError(`A gene cannot be scaled by ${factor}. Give a number of at least 0.`);
  }
  const { cistrons, monomers } = parameters;
  const translationEfficiencies = monomers.translationEfficiencies.slice();
  for (const gene of genes) {
    const monomer = cistrons.monomers[findGene(cistrons, gene)];
    if (monomer < 0)
      throw new InputError(`${gene} makes no protein. Only protein genes can be changed.`);
    translationEfficiencies[monomer] = factor * monomers.translationEfficiencies[monomer];
  }
  return { ...parameters, monomers: { ...monomers, translationEfficiencies } };
}
