import { InputError } from "@wc/units";
import { normalizeInPlace } from "../mechanisms/transcription/promoter-shares.js";
import type { FittedParameters } from "../parameters.js";

/** How strongly inserted genes are transcribed and translated. */
export interface NewGeneLevel {
  /** Multiplies the expression of a barely expressed gene; 10⁷ takes several percent of mRNA starts. */
  expression: number;
  /** Replaces the gene's translation efficiency, on the scale where the mean is about 1.1. */
  translationEfficiency: number;
}

/**
 * A copy of the parameters with the inserted genes switched on. No burden is imposed: the genes
 * compete with the host's for polymerases, ribosomes and amino acids.
 */
export function expressNewGenes(
  parameters: FittedParameters,
  level: NewGeneLevel,
): FittedParameters {
  const { newGeneBaselines: baselines, cistrons, monomers, transcriptionUnits: units } = parameters;
  if (!baselines) {
    throw new InputError('these parameters hold no new gene. Name one, such as "gfp".', {
      key: "parca_options.new_genes",
    });
  }
  const isNewUnit = (unit: number): boolean =>
    cistrons.isNew[units.cistrons.indexes[units.cistrons.starts[unit]]] === 1;
  const raised = (values: Float64Array, baseline: number): Float64Array =>
    values.map((value, unit) => (isNewUnit(unit) ? baseline * level.expression : value));

  const conditions = Object.entries(parameters.conditions).map(([name, condition]) => {
    const changed = {
      expression: normalizeInPlace(raised(condition.expression, baselines.expression)),
      synthesisProbabilities: normalizeInPlace(
        raised(condition.synthesisProbabilities, baselines.synthesisProbability),
      ),
      promoterStrengths: raised(condition.promoterStrengths, baselines.promoterStrength),
    };
    return [name, { ...condition, ...changed }] as const;
  });
  const translationEfficiencies = monomers.translationEfficiencies.map((efficiency, monomer) =>
    cistrons.isNew[monomers.cistrons[monomer]] ? level.translationEfficiency : efficiency,
  );
  return {
    ...parameters,
    conditions: Object.fromEntries(conditions),
    monomers: { ...monomers, translationEfficiencies },
  };
}
