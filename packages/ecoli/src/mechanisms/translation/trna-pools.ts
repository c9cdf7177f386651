import type { Counts } from "@wc/engine";
import { type Charging, countTrnas } from "../../regulation/charging.js";

/** Asks for every tRNA, charged or not. */
export function requestTrnas({ trnas, charged }: Charging, bulk: Counts): void {
  for (let k = 0; k < charged.length; k++) {
    bulk.request(charged[k], bulk.total[charged[k]]);
    bulk.request(trnas.indexes[k], bulk.total[trnas.indexes[k]]);
  }
}

/**
 * Shares `count` charged tRNAs among an amino acid's family, so that all are equally charged. Codons
 * are not modelled, so its members differ in nothing but abundance.
 */
export function setCharged(
  charging: Charging,
  aminoAcid: number,
  count: number,
  counts: ArrayLike<number>,
  add: (species: number, change: number) => void,
): void {
  const { trnas, charged } = charging;
  const all =
    countTrnas(charging, aminoAcid, "charged", counts) +
    countTrnas(charging, aminoAcid, "uncharged", counts);
  let seen = 0;
  let given = 0;
  for (let k = trnas.starts[aminoAcid]; k < trnas.starts[aminoAcid + 1] && all > 0; k++) {
    seen += counts[charged[k]] + counts[trnas.indexes[k]];
    const own = Math.round((seen * count) / all) - given;
    const change = own - counts[charged[k]];
    given += own;
    add(charged[k], change);
    add(trnas.indexes[k], -change);
  }
}
