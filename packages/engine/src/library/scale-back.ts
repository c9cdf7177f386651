import type { Random } from "../random/random.js";
import type { IndexedReaction } from "../solvers/network.js";

/** The same reactions, each of which also makes one of a species of its own, from `first` on. */
export function withCounters(
  reactions: readonly IndexedReaction[],
  first: number,
): IndexedReaction[] {
  return reactions.map((reaction, r) => ({
    ...reaction,
    products: [...(reaction.products ?? []), [first + r, 1]],
  }));
}

/**
 * The net change of each species once enough `firings` are undone that none loses more than it is
 * `allowed`. Those that consumed a species that is short are undone in proportion, then those that
 * consumed what they made, and so on. All other reactions keep theirs.
 */
export function scaleBack(
  reactions: readonly IndexedReaction[],
  firings: Float64Array,
  allowed: readonly number[],
  random: Random,
): Float64Array {
  const changes = reactions.map(netChangesOf);
  const net = new Float64Array(allowed.length);
  const book = (r: number, times: number): void =>
    changes[r].forEach((n, species) => (net[species] += n * times));
  firings.forEach((times, r) => book(r, times));
  for (;;) {
    const short = net.findIndex((change, species) => change < -allowed[species]);
    if (short < 0) return net;
    const uses = firings.map((times, r) => times * Math.max(0, -(changes[r].get(short) ?? 0)));
    const share = (-allowed[short] - net[short]) / uses.reduce((sum, used) => sum + used);
    uses.forEach((used, r) => {
      const undone = used > 0 ? random.round(share * firings[r]) : 0;
      firings[r] -= undone;
      book(r, -undone);
    });
  }
}

function netChangesOf({ reactants = [], products = [] }: IndexedReaction): Map<number, number> {
  const net = new Map(products);
  for (const [species, n] of reactants) net.set(species, (net.get(species) ?? 0) - n);
  return net;
}
