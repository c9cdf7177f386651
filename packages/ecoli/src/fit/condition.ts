import type { FoldChanges } from "../knowledge-base/reconstruction/fold-changes.js";
import type { Reconstruction } from "../knowledge-base/reconstruction/reconstruction.js";
import type { RnaType } from "../knowledge-base/reconstruction/transcripts.js";
import type { Condition, Medium } from "../parameters.js";
import { type PpgppControl, boundShare } from "../regulation/ppgpp.js";
import { aminoAcidSupply } from "./amino-acid-supply.js";
import { closeMass, concentrationTargets, type Targets } from "./concentrations.js";
import { type BalancedCell, balanceExpression } from "./fixed-point.js";
import { type Physiology, physiologyAt } from "./growth-laws.js";
import { nnls } from "../numerics/nnls.js";
import type { Proteome } from "./proteome.js";
import { geneDosages, rnaSharesOf, tabulatedRnaShares } from "./stable-rna.js";
import type { Transcriptome } from "./transcriptome.js";
import { MINUTE } from "../numerics/conversions.js";
import { multiply, normalize, sum } from "../numerics/vectors.js";

/** What holds in every condition. */
export interface Measurements {
  cell: Reconstruction;
  transcriptome: Transcriptome;
  proteome: Proteome;
}

/** Expression was measured in the basal condition alone, so every other one starts from it. */
export interface Baseline extends Measurements {
  basal: FittedCondition;
  ppgpp: PpgppControl | null;
}

export interface ConditionDefinition {
  medium: string;
  /** min */
  doublingTime: number;
  /** From basal. */
  foldChanges?: FoldChanges;
  /** A factor on every unit that carries a cistron, by that cistron's id. */
  genotype?: Record<string, number>;
}

/** The parameters of one condition, and the steady state that they came from. */
export interface FittedCondition {
  parameters: Omit<Condition, keyof Medium>;
  targets: Targets;
  physiology: Physiology;
  balanced: BalancedCell;
  /** fL, at birth. */
  volume: number;
}

export function fitBasal(data: Measurements, definition: ConditionDefinition): FittedCondition {
  const { cell, transcriptome, proteome } = data;
  const physiology = physiologyAt(cell, definition.doublingTime);
  const start = { expression: transcriptome.expression, shares: tabulatedRnaShares(cell) };
  const balanced = balanceExpression(cell, transcriptome, proteome, physiology, start);
  return describeCondition(data, definition.medium, { physiology, balanced });
}

export function fitCondition(baseline: Baseline, definition: ConditionDefinition): FittedCondition {
  const { cell, transcriptome, proteome, basal, ppgpp } = baseline;
  const { foldChanges = new Map<number, number>(), genotype = {} } = definition;
  const physiology = physiologyAt(cell, definition.doublingTime);

  const levels = multiply(transcriptome.incidence, basal.balanced.expression, cell.cistrons.length);
  for (const [cistron, change] of foldChanges) levels[cistron] *= change;
  // The passes only ever raise ribosomal proteins, so a cell with less rRNA must start them lower.
  const rnaToProtein = ({ fractions }: Physiology): number => fractions.rna / fractions.protein;
  const fewer = Math.min(1, rnaToProtein(physiology) / rnaToProtein(basal.physiology));
  const { smallSubunit, largeSubunit } = proteome.machines;
  for (const monomer of new Map([...smallSubunit, ...largeSubunit]).keys()) {
    levels[cell.monomers[monomer].cistron.index] *= fewer;
  }
  const expression = nnls(transcriptome.operons, levels, cell.units.length).map((level, unit) =>
    cell.units[unit].cistrons.reduce((left, { id }) => left * (genotype[id] ?? 1), level),
  );

  let shares = tabulatedRnaShares(cell);
  if (ppgpp) {
    const bound = boundShare(ppgpp, physiology.ppgpp);
    const steered = basal.balanced.rnas.map(
      (count, unit) => count * ((1 - bound) * ppgpp.free[unit] + bound * ppgpp.bound[unit]),
    );
    shares = rnaSharesOf(cell, steered);
  }
  const start = { expression: normalize(expression), shares };
  const balanced = balanceExpression(cell, transcriptome, proteome, physiology, start);
  return describeCondition(baseline, definition.medium, { physiology, balanced });
}

/** @param supplied Replaces the target of each of these pools whose molecule the medium supplies. */
export function describeCondition(
  { cell, transcriptome, proteome }: Measurements,
  medium: string,
  { physiology, balanced }: Pick<FittedCondition, "physiology" | "balanced">,
  supplied?: Targets,
): FittedCondition {
  const targets = concentrationTargets(cell, physiology, medium, supplied);
  const { volume, dryMass } = closeMass(cell, physiology, targets);
  const synthesisProbabilities = normalize(balanced.synthesisRates);
  const shareOf = (type: RnaType): number =>
    sum(synthesisProbabilities.filter((_, j) => cell.units[j].type === type));
  // The cell draws initiations for each copy of a promoter, so dosage must not count twice.
  const dosages = geneDosages(cell, physiology);
  const parameters: FittedCondition["parameters"] = {
    medium,
    doublingTime: physiology.doublingTime * MINUTE,
    birthMass: { ...physiology.birthMass, dry: dryMass },
    initiationMass: physiology.initiationMass,
    rnapSpeed: physiology.rnapSpeed,
    ribosomeSpeed: physiology.ribosomeSpeed,
    activeRnapFraction: physiology.activeRnapFraction,
    activeRibosomeFraction: physiology.activeRibosomeFraction,
    expression: balanced.expression,
    synthesisProbabilities,
    promoterStrengths: synthesisProbabilities.map((share, j) => share / dosages[j]),
    initiationShares: { mRNA: shareOf("mRNA"), tRNA: shareOf("tRNA"), rRNA: shareOf("rRNA") },
    aminoAcidSupply: aminoAcidSupply(cell, transcriptome, proteome, physiology, balanced, dryMass),
  };
  return { parameters, targets, physiology, balanced, volume };
}
