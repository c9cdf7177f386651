import type { FittedParameters } from "../../parameters.js";
import type { Charging } from "../../regulation/charging.js";
import { ribosomePaceAt } from "../../regulation/ppgpp.js";

/** Even with all tRNA charged, a ribosome waits for it about a tenth of the time. */
const BUSY_SHARE = 0.9;

/**
 * aa/s, of a ribosome that never waits for tRNA. ppGpp competes with GTP for the elongation factors.
 *
 * @param ppgpp mM, or undefined in a cell that it does not regulate.
 */
export function topRibosomeSpeed(
  { constants, regulation }: FittedParameters,
  ppgpp: number | undefined,
): number {
  const pace =
    ppgpp !== undefined && regulation.ppgpp ? ribosomePaceAt(regulation.ppgpp, ppgpp) : 1;
  return (constants.maxRibosomeSpeed * pace) / BUSY_SHARE;
}

/**
 * The share of RelA that is making ppGpp, which it does on a ribosome with an uncharged tRNA.
 *
 * @param starvedRibosomes mM, by amino acid.
 */
export function relAActivity(
  { relA, modelled }: Charging,
  starvedRibosomes: ArrayLike<number>,
): number {
  let all = 1;
  for (const a of modelled) all *= 1 + starvedRibosomes[a] / relA.kds[a];
  let activity = 0;
  for (const a of modelled) {
    const own = starvedRibosomes[a] / relA.kds[a];
    activity += own / (own + all / (1 + own));
  }
  return activity;
}

/**
 * The share of SpoT that can hydrolyse ppGpp, which uncharged tRNA stops it from doing.
 *
 * @param unchargedOf mM, of an amino acid's tRNAs.
 */
export function spoTActivity(
  { spoT, modelled }: Charging,
  unchargedOf: (aminoAcid: number) => number,
): number {
  let inhibition = 1;
  for (const a of modelled) inhibition += unchargedOf(a) / spoT.kis[a];
  return 1 / inhibition;
}
