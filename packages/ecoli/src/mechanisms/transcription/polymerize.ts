import type { Random } from "@wc/engine";
import type { Chains } from "./chains.js";

/**
 * Shares a stock of monomers among chains, in rounds. In a round each running chain asks for its
 * next monomer. When one is short, a random subset of the askers gets the remainder and the others
 * stop. Cuts `chains.advances` to what each chain added, and takes the monomers from `stock`.
 *
 * `paces` are the chains' speeds in monomers per step: a slower chain sits out evenly spaced rounds.
 * This is the plain statement of the rule. `Polymerizer` is much faster for chains of one speed.
 */
export function polymerize(
  letters: Uint8Array,
  chains: Chains,
  paces: ArrayLike<number>,
  stock: Float64Array,
  random: Random,
): void {
  const { positions, advances, size } = chains;
  const limits = advances.slice(0, size);
  advances.fill(0, 0, size);
  let rounds = 0;
  for (let chain = 0; chain < size; chain++) rounds = Math.max(rounds, paces[chain]);

  for (let round = 1; round <= rounds; round++) {
    const askers = Array.from(stock, (): number[] => []);
    for (let chain = 0; chain < size; chain++) {
      const due = Math.min(limits[chain], Math.floor((round * paces[chain]) / rounds));
      if (advances[chain] < due) askers[letters[positions[chain] + advances[chain]]].push(chain);
    }
    askers.forEach((queue, monomer) => {
      if (queue.length > stock[monomer]) random.shuffle(queue);
      for (const chain of queue) {
        if (stock[monomer] === 0) {
          limits[chain] = advances[chain];
        } else {
          stock[monomer]--;
          advances[chain]++;
        }
      }
    });
  }
}
