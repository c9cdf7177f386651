import { locateAminoAcids } from "../mechanisms/translation/amino-acid-supply.js";
import type { Condition, FittedParameters } from "../parameters.js";
import { countTrnas } from "../regulation/charging.js";
import { depletedPools, describePools } from "./pools.js";

/** An amino acid whose pool follows its enzymes may run this low, of its usual level, in health. */
const SCARCEST_HEALTHY = 0.02;

/** A tRNA that is less charged than this holds up the ribosomes. */
const LEAST_CHARGED = 0.02;

export interface Symptoms {
  condition: Condition;
  bulk: ArrayLike<number>;
  /** mM: metabolism's present ones. */
  targets: ArrayLike<number>;
  /** fL */
  volume: number;
}

/** What a failing cell has run out of, as in `; below target: ARG[c] at 0%`. Empty if nothing. */
export function describeShortages(parameters: FittedParameters, cell: Symptoms): string {
  const { species, molecules, regulation } = parameters;
  const { condition, bulk, targets, volume } = cell;
  const isAminoAcid = new Set(locateAminoAcids(parameters).pools);
  const usual = depletedPools(parameters, condition.targetConcentrations, bulk, volume);
  const spent = usual.filter(
    ({ pool, share }) => isAminoAcid.has(pool) && share < SCARCEST_HEALTHY,
  );
  const others = depletedPools(parameters, targets, bulk, volume).filter(
    ({ pool }) => !spent.some((one) => one.pool === pool),
  );
  const pools = [...spent, ...others].sort((a, b) => a.share - b.share);
  if (pools.some(({ share }) => share < SCARCEST_HEALTHY)) {
    return `; below target: ${describePools(pools)}`;
  }

  const { charging } = regulation;
  const chargedShare = (a: number): number => {
    const charged = charging ? countTrnas(charging, a, "charged", bulk) : 0;
    return charging ? charged / (charged + countTrnas(charging, a, "uncharged", bulk)) : NaN;
  };
  const shares = Array.from(charging?.modelled ?? [], (a) => ({
    id: species.ids[molecules.aminoAcids[a]],
    share: chargedShare(a),
  }));
  const uncharged = shares.filter(({ share }) => share < LEAST_CHARGED);
  // If none is charged, the cell has no charging to speak of.
  if (uncharged.length > 0 && uncharged.length < shares.length) {
    return `; its tRNA is uncharged for ${uncharged.map(({ id }) => id).join(", ")}`;
  }
  return pools.length > 0 ? `; below target: ${describePools(pools)}` : "";
}
