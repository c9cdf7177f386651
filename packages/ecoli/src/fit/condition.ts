import type { Medium } from "../knowledge-base/media.js";
import type { Reconstruction } from "../knowledge-base/reconstruction.js";
import type { Row } from "../knowledge-base/tables.js";
import type { RnaType } from "../knowledge-base/transcripts.js";
import type { Condition } from "../parameters.js";
import { aminoAcidSupply } from "./amino-acid-supply.js";
import { closeMass, concentrationTargets, type Targets, uptakeLimits } from "./concentrations.js";
import { type BalancedCell, balanceExpression } from "./fixed-point.js";
import { type Physiology, physiologyAt } from "./growth-laws.js";
import type { Proteome } from "./proteome.js";
import { geneDosages } from "./stable-rna.js";
import type { Transcriptome } from "./transcriptome.js";
import { MINUTE, normalize, sum } from "./vectors.js";

/** The parameters of one condition, and the steady state that they came from. */
export interface FittedCondition {
  parameters: Omit<Condition, "targetConcentrations">;
  targets: Targets;
  physiology: Physiology;
  balanced: BalancedCell;
  /** fL, at birth. */
  volume: number;
}

export function fitCondition(
  cell: Reconstruction,
  transcriptome: Transcriptome,
  proteome: Proteome,
  row: Pick<Row<"conditions">, "medium" | "doublingTime">,
): FittedCondition {
  const medium: Medium = cell.media.get(row.medium) ?? new Set();
  const physiology = physiologyAt(cell, row.doublingTime);
  const targets = concentrationTargets(cell, physiology, medium);
  const { volume, dryMass } = closeMass(cell, physiology, targets);
  const balanced = balanceExpression(cell, transcriptome, proteome, physiology);

  const synthesisProbabilities = normalize(balanced.synthesisRates);
  const shareOf = (type: RnaType): number =>
    sum(synthesisProbabilities.filter((_, j) => cell.units[j].type === type));
  // The cell draws initiations for each copy of a promoter, so dosage must not count twice.
  const dosages = geneDosages(cell, physiology);
  const parameters: FittedCondition["parameters"] = {
    medium: row.medium,
    doublingTime: row.doublingTime * MINUTE,
    uptakeLimits: uptakeLimits(cell, medium),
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
