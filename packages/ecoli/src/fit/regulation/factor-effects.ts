import { findBlocks, nnls } from "../../numerics/nnls.js";
import { type Entry, mean, sparseLists } from "../../numerics/vectors.js";

/**
 * The least share of its basal strength that a factor leaves a promoter. Fold changes compare two
 * states of partial occupancy, and are no evidence that either extreme is silent.
 */
const LEAK = 0.05;

/** A factor is taken to change its occupancy by at least this much, which bounds its effects. */
const LEAST_SWING = 0.06;

/** A factor's occupancy on glucose, and in the two conditions that its fold changes compare. */
export interface Occupancies {
  basal: number;
  active: number;
  inactive: number;
}

/** A transcription unit that a factor binds, and its active over its inactive expression. */
export interface Target {
  unit: number;
  foldChange: number;
}

/**
 * Fold changes are measured on genes, but factors act on promoters. This finds the changes of the
 * target units that best explain those of their operons' genes, each in the direction that most of
 * its genes take.
 *
 * @param foldChanges By cistron, active over inactive.
 * @param shares For each unit, the share of each of its cistrons' basal copies that lie on it.
 * @param isFree Whether a unit's expression is for factors to change.
 * @param isActiveInBasal If so, the measured change is that of losing the factor.
 */
export function findTargets(
  foldChanges: ReadonlyMap<number, number>,
  shares: Entry[][],
  isFree: (unit: number) => boolean,
  isActiveInBasal: boolean,
): Target[] {
  const fromBasal = (foldChange: number): number => (isActiveInBasal ? 1 / foldChange : foldChange);
  const units = [...shares.keys()].filter((j) => shares[j].some(([i]) => foldChanges.has(i)));
  const directions = units.map((unit) => {
    const votes = shares[unit].reduce(
      (sum, [i]) => sum + Math.sign((foldChanges.get(i) ?? 1) - 1),
      0,
    );
    return votes >= 0 === isActiveInBasal ? -1 : 1;
  });
  const columns = units.map((unit, k) =>
    isFree(unit) ? shares[unit].map(([i, share]): Entry => [i, directions[k] * share]) : [],
  );
  const changes = new Float64Array(1 + Math.max(...shares.flat().map(([i]) => i)));
  for (const [i, foldChange] of foldChanges) changes[i] = fromBasal(foldChange) - 1;
  const sizes = nnls(findBlocks(sparseLists(columns)), changes, units.length);
  return units.map((unit, k) => ({
    unit,
    foldChange: fromBasal(Math.max(LEAK, 1 + directions[k] * sizes[k])),
  }));
}

/** The effect that gives this fold change, or comes nearest while bound and free promoters both leak. */
export function effectFor(foldChange: number, { basal, active, inactive }: Occupancies): number {
  const swing = Math.max(active - inactive, LEAST_SWING);
  const isActiveInBasal = Math.abs(active - basal) < Math.abs(inactive - basal);
  const low = isActiveInBasal ? active - swing : inactive;
  const leverage = swing + (1 - foldChange) * (low - basal);
  const exact = (foldChange - 1) / Math.max(leverage, Number.EPSILON);
  return Math.max((LEAK - 1) / (1 - basal), Math.min(exact, (1 - LEAK) / basal));
}

/** The mean squared error in the logarithms of the fold changes, with the best effects there are. */
export function misfit(targets: Target[], occupancies: Occupancies): number {
  const { basal, active, inactive } = occupancies;
  const errors = targets
    .filter(({ foldChange }) => foldChange !== 1)
    .map(({ foldChange }) => {
      const effect = effectFor(foldChange, occupancies);
      const achieved = (1 + effect * (active - basal)) / (1 + effect * (inactive - basal));
      return Math.log(achieved / foldChange) ** 2;
    });
  return errors.length > 0 ? mean(errors) : 0;
}
