import type { FittedParameters } from "../parameters.js";
import { millimolarPerMolecule } from "./molar-masses.js";

/** A pool below this share of its target has missed it by far more than one step's use explains. */
const DEPLETED = 0.8;

/** A pool that metabolism has let fall below its target. */
export interface DepletedPool {
  id: string;
  /** Its position in `metabolism.pools`. */
  pool: number;
  /** Of its target. */
  share: number;
}

/**
 * The pools that are below their targets, the emptiest first.
 *
 * @param targets mM
 * @param volume fL
 */
export function depletedPools(
  { metabolism, species }: FittedParameters,
  targets: ArrayLike<number>,
  bulk: ArrayLike<number>,
  volume: number,
): DepletedPool[] {
  return Array.from(metabolism.pools.species, (index, pool) => ({
    id: species.ids[index],
    pool,
    share: (bulk[index] * millimolarPerMolecule(volume)) / targets[pool],
  }))
    .filter(({ share }) => share < DEPLETED)
    .sort((a, b) => a.share - b.share);
}

/** As in `ARG[c] at 0%, MET[c] at 41% and 3 more`. */
export function describePools(pools: readonly Omit<DepletedPool, "pool">[], most = 3): string {
  const named = pools.slice(0, most).map(({ id, share }) => `${id} at ${Math.round(100 * share)}%`);
  return named.join(", ") + (pools.length > most ? ` and ${pools.length - most} more` : "");
}
