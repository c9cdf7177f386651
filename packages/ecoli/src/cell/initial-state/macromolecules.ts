import type { Random } from "@wc/engine";
import { assemble } from "../../mechanisms/assembly.js";
import { listMaturations } from "../../mechanisms/transcription/maturation.js";
import type { ExpectedExpression } from "../../mechanisms/expected-expression.js";
import type { FittedParameters } from "../../parameters.js";
import { FG_PER_DALTON } from "../../numerics/conversions.js";
import { molarMassesOf } from "../molar-masses.js";

/** The founder's bulk proteins, RNAs and complexes, at `size` times a newborn's masses. */
export function drawMacromolecules(
  parameters: FittedParameters,
  { condition, expression, proteome }: ExpectedExpression,
  size: number,
  random: Random,
): Float64Array {
  const { species, monomers, transcriptionUnits: units } = parameters;
  const molarMasses = molarMassesOf(species);
  const bulk = new Float64Array(species.ids.length);
  const maturations = listMaturations(parameters);

  // A precursor counts for what is left of it once its spacers are gone.
  const lastingMasses = molarMasses.slice();
  for (const { source, products } of maturations) {
    lastingMasses[source] = products.reduce((sum, [rna, each]) => sum + each * molarMasses[rna], 0);
  }
  function draw(members: Int32Array, weights: Float64Array, mass: number): void {
    const weight = weights.reduce((sum, value) => sum + value);
    const daltons = weights.reduce((sum, value, i) => sum + value * lastingMasses[members[i]], 0);
    const total = Math.round((mass * weight) / (daltons * FG_PER_DALTON));
    const counts = random.multinomial(total, weights);
    members.forEach((member, i) => (bulk[member] += counts[i]));
  }
  draw(monomers.species, proteome, size * condition.birthMass.protein);
  draw(units.species, expression, size * condition.birthMass.rna);

  for (const { source, products, discards } of maturations) {
    for (const [product, each] of products) bulk[product] += each * bulk[source];
    for (const { share, product } of discards)
      bulk[product] -= random.binomial(bulk[source], share);
    bulk[source] = 0;
  }

  assemble(parameters.complexation, bulk, random);
  return bulk;
}
