import type { SparseLists } from "../../parameters.js";

/** The share of a factor that can bind DNA. `inactive` is −1 for one that has no signal. */
export function activeShare(bulk: ArrayLike<number>, active: number, inactive: number): number {
  if (inactive < 0) return 1;
  return bulk[active] > 0 ? bulk[active] / (bulk[active] + bulk[inactive]) : 0;
}

/** Its targets are bound as often as a factor is active, as far as its molecules go round. */
export function occupancyOf(
  bulk: ArrayLike<number>,
  active: number,
  inactive: number,
  promoters: number,
): number {
  return promoters > 0
    ? Math.min(activeShare(bulk, active, inactive), bulk[active] / promoters)
    : 0;
}

/** Sets each factor's number of target promoters, from the copies of each transcription unit. */
export function countTargets(
  { starts, indexes }: SparseLists,
  copies: ArrayLike<number>,
  promoters: Float64Array,
): Float64Array {
  for (let factor = 0; factor < promoters.length; factor++) {
    let sum = 0;
    for (let k = starts[factor]; k < starts[factor + 1]; k++) sum += copies[indexes[k]];
    promoters[factor] = sum;
  }
  return promoters;
}
