import { type Schema, field } from "@wc/units";
import { concentration, fraction, ratios } from "./fields.js";

/** What ppGpp does, as population measurements at several growth rates give it. */
export interface PpgppLaws {
  /** mM at which half of the polymerases hold ppGpp. */
  halfBinding: number;
  /** The growth rate that a level of ppGpp stands for is (slope × mM + intercept)⁻², in 1/s. */
  growth: { slope: number; intercept: number };
  /** The share of polymerases at work, among those without ppGpp and those with it. */
  activeRnap: { free: number; bound: number };
  /** Ribosome speed falls as 1/(1 + (ppGpp/halfInhibition)^hill). */
  ribosome: { halfInhibition: number; hill: number };
}

/** How ppGpp steers polymerases and slows ribosomes. */
export interface PpgppControl extends PpgppLaws {
  /** mM, in the basal condition. */
  basal: number;
  /**
   * For each transcription unit, its RNA level if no polymerase held ppGpp, and if all did, over its
   * basal level.
   */
  free: Float64Array;
  bound: Float64Array;
}

export const PPGPP = {
  halfBinding: concentration,
  growth: { slope: field.number, intercept: field.number },
  activeRnap: { free: fraction, bound: fraction },
  ribosome: { halfInhibition: concentration, hill: field.number },
  basal: concentration,
  free: ratios,
  bound: ratios,
} satisfies Schema<PpgppControl>;

/** The share of polymerases that hold ppGpp, of which each has two sites. */
export function boundShare({ halfBinding }: Pick<PpgppLaws, "halfBinding">, ppgpp: number): number {
  return ppgpp ** 2 / (halfBinding ** 2 + ppgpp ** 2);
}

/** 1/s */
export function growthRateAt({ growth }: PpgppLaws, ppgpp: number): number {
  return (growth.slope * ppgpp + growth.intercept) ** -2;
}

export function activeRnapFractionAt(laws: PpgppLaws, ppgpp: number): number {
  const bound = boundShare(laws, ppgpp);
  return laws.activeRnap.bound * bound + laws.activeRnap.free * (1 - bound);
}

/** Of the ribosome's speed without ppGpp. */
export function ribosomePaceAt({ ribosome }: Pick<PpgppLaws, "ribosome">, ppgpp: number): number {
  return 1 / (1 + (ppgpp / ribosome.halfInhibition) ** ribosome.hill);
}
