import { AVOGADRO, InputError } from "@wc/units";
import type { Reconstruction } from "../knowledge-base/reconstruction/reconstruction.js";
import { ROLES } from "../knowledge-base/roles.js";
import { ATP_PER_CHARGE, type Constants } from "../parameters.js";
import type { FittedCondition } from "./condition.js";
import type { Proteome } from "./proteome.js";
import { MINUTE } from "../numerics/conversions.js";
import { dot } from "../numerics/vectors.js";

export function fitConstants(
  { kb }: Reconstruction,
  { lengths }: Proteome,
  basal: FittedCondition,
): Constants {
  const { parameters } = kb;
  // The cell pays for translation bond by bond, so that part leaves the measured cost of growth.
  const residues = dot(basal.balanced.proteins, lengths);
  const mmolPerGram = (1e3 * residues) / AVOGADRO / (basal.parameters.birthMass.dry * 1e-15);
  const translation = (parameters.gtpPerPeptideBond + ATP_PER_CHARGE) * mmolPerGram;
  if (translation > parameters.growthMaintenance) {
    throw new InputError(
      `Translation alone costs ${translation.toFixed(1)} mmol ATP/g, which is more than the whole ` +
        `cost of growth. Raise it from ${parameters.growthMaintenance}.`,
      { file: "parameters.tsv", key: "growth_associated_maintenance" },
    );
  }
  const footprintOf = (id: string): number =>
    kb.tables.footprints.find((row) => row.id === id)?.size ?? NaN;
  return {
    density: parameters.density,
    dryFraction: 1 - parameters.waterFraction,
    forkSpeed: parameters.forkSpeed,
    dPeriod: parameters.dPeriod * MINUTE,
    rrnaTranscriptionSpeed: parameters.rrnaTranscriptionSpeed,
    maxRibosomeSpeed: parameters.maxRibosomeSpeed,
    rnapFootprint: footprintOf(ROLES.rnap),
    ribosomeFootprint: footprintOf(ROLES.ribosomeFootprint),
    gtpPerPeptideBond: parameters.gtpPerPeptideBond,
    residualGrowthMaintenance: parameters.growthMaintenance - translation,
    nonGrowthMaintenance: parameters.nonGrowthMaintenance,
    secretionCost: parameters.secretionCost,
  };
}
