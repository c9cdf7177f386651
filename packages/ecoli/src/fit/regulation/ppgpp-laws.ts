import type { Reconstruction } from "../../knowledge-base/reconstruction/reconstruction.js";
import { type PpgppLaws, boundShare, ribosomePaceAt } from "../../regulation/ppgpp.js";
import { fitTwoTerms, lowestPoint, regressionLine } from "../../numerics/curves.js";
import { physiologyAt } from "../growth-laws.js";
import { rateOf } from "../../numerics/conversions.js";
import { dot } from "../../numerics/vectors.js";

/** min: the doubling times over which the share of active polymerases is fitted. */
const DOUBLING_TIMES = Array.from({ length: 10 }, (_, i) => 25 + (75 * i) / 9);

export interface FittedPpgppLaws extends PpgppLaws {
  /** The fold change, from the fastest growth to full binding, of a gene that follows total RNA. */
  defaultRepression: number;
}

/** Null if the table of growth rates does not count the polymerases. */
export function fitPpgppLaws(cell: Reconstruction): FittedPpgppLaws | null {
  const { parameters, tables } = cell.kb;
  const dryDensity = parameters.density * (1 - parameters.waterFraction);
  const rows = tables.growthRates.map((row) => {
    const measured = tables.composition.find((one) => one.doublingTime === row.doublingTime);
    const rnaps = (row.rnapCount ?? NaN) / (measured?.dryMass ?? NaN);
    return { ...row, ppgpp: row.ppgpp * dryDensity, rnaps, rna: measured?.rna ?? NaN };
  });
  if (rows.some(({ rnaps }) => Number.isNaN(rnaps))) return null;
  const levels = rows.map(({ ppgpp }) => ppgpp);
  const [least, most] = [Math.min(...levels), Math.max(...levels)];

  // Each polymerase sustains one amount of RNA without ppGpp, and another with it.
  const rnaPerRnap = (halfBinding: number): [free: number, bound: number, error: number] => {
    const bound = levels.map((ppgpp) => boundShare({ halfBinding }, ppgpp));
    return fitTwoTerms(
      rows.map(({ rnaps }, i) => rnaps * (1 - bound[i])),
      rows.map(({ rnaps }, i) => rnaps * bound[i]),
      rows.map(({ rna }) => rna),
    );
  };
  const halfBinding = lowestPoint((half) => rnaPerRnap(half)[2], least / 4, most);
  const [withoutPpgpp, withPpgpp] = rnaPerRnap(halfBinding);
  const fastest = boundShare({ halfBinding }, least);

  const cells = DOUBLING_TIMES.map((minutes) => physiologyAt(cell, minutes));
  const shares = cells.map(({ ppgpp }) => boundShare({ halfBinding }, ppgpp));
  const [free, bound] = fitTwoTerms(
    shares.map((share) => 1 - share),
    shares,
    cells.map(({ activeRnapFraction }) => activeRnapFraction),
  );

  const speeds = rows.map(({ ribosomeSpeed }) => ribosomeSpeed);
  const speedError = (halfInhibition: number, hill: number): number => {
    const paces = levels.map((g) => ribosomePaceAt({ ribosome: { halfInhibition, hill } }, g));
    return dot(speeds, speeds) - dot(paces, speeds) ** 2 / dot(paces, paces);
  };
  const bestHalf = (hill: number): number =>
    lowestPoint((half) => speedError(half, hill), least, 10 * most);
  const hill = lowestPoint((one) => speedError(bestHalf(one), one), 0.5, 4);

  const line = regressionLine(rows.map((row) => [row.ppgpp, rateOf(row.doublingTime) ** -0.5]));
  return {
    halfBinding,
    growth: { slope: line(1) - line(0), intercept: line(0) },
    activeRnap: { free, bound },
    ribosome: { halfInhibition: bestHalf(hill), hill },
    defaultRepression: withPpgpp / (withoutPpgpp * (1 - fastest) + withPpgpp * fastest),
  };
}
