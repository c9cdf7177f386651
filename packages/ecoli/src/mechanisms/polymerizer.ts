import type { Random } from "@wc/engine";
import { memoize } from "../cell/memoize.js";
import { Chains } from "./chains.js";

/** The rounds handled at a time: as many as one unaligned 32-bit read of a bit set always covers. */
const WINDOW = 24;
/** Alphabets have at most 2^5 letters. */
const LETTER_BITS = 5;

/** For each letter, a bit set of the positions that hold it, built when that letter first runs out. */
const bitSetsOf = memoize((): (DataView | undefined)[] => []);

/** At each position, the letter there and the next as one number. */
const pairsOf = memoize((letters: Uint8Array) => {
  const pairs = new Uint16Array(letters.length);
  for (let at = 0; at + 1 < letters.length; at++)
    pairs[at] = (letters[at] << LETTER_BITS) + letters[at + 1];
  return pairs;
});

/**
 * The rule of `polymerize` for chains of one speed, without walking the rounds. One pass counts what
 * every round would ask for. Only when a monomer runs out are the chains that need it looked up, in a
 * bit set, and what they can no longer reach is taken back out of the counts.
 */
export class Polymerizer {
  /** By round and monomer, the number of chains that ask. */
  private readonly asked = new Int32Array(WINDOW << LETTER_BITS);
  private readonly window = new Chains();
  private readonly queue = new Chains();

  /** The same for pairs of rounds and pairs of monomers, which halves the work of counting. */
  private readonly askedInPairs = new Int32Array((WINDOW / 2) << (2 * LETTER_BITS));
  private readonly pairs: Uint16Array;

  constructor(private readonly letters: Uint8Array) {
    this.pairs = pairsOf(letters);
  }

  /** No chain may advance more than `rounds`. Changes `chains` and `stock` as `polymerize` does. */
  run(chains: Chains, rounds: number, stock: Float64Array, random: Random): void {
    if (rounds <= WINDOW) return this.runWindow(chains, stock, random);
    const { window } = this;
    const { positions, advances, size } = chains;
    window.resize(size);
    for (let done = 0; done < rounds; done += WINDOW) {
      for (let chain = 0; chain < size; chain++) {
        window.positions[chain] = positions[chain] + Math.min(done, advances[chain]);
        window.advances[chain] = Math.max(0, Math.min(WINDOW, advances[chain] - done));
      }
      this.runWindow(window, stock, random);
      for (let chain = 0; chain < size; chain++) {
        const added = window.advances[chain];
        if (added < WINDOW) advances[chain] = Math.min(advances[chain], done + added);
      }
    }
  }

  private runWindow(chains: Chains, stock: Float64Array, random: Random): void {
    const { asked } = this;
    this.queue.resize(chains.size);
    this.countPairs(chains);
    this.splitPairs(stock.length);
    for (let round = 0; round < WINDOW; round++) {
      for (let monomer = 0; monomer < stock.length; monomer++) {
        const entry = (round << LETTER_BITS) + monomer;
        if (asked[entry] > stock[monomer]) this.runOut(chains, monomer, round, stock, random);
        stock[monomer] -= asked[entry];
      }
    }
  }

  private countPairs({ positions, advances, size }: Chains): void {
    const { asked, askedInPairs, letters, pairs } = this;
    asked.fill(0);
    for (let chain = 0; chain < size; chain++) {
      const last = positions[chain] + advances[chain] - 1;
      let at = positions[chain];
      for (let row = 0; at < last; at += 2, row += 1 << (2 * LETTER_BITS))
        askedInPairs[row + pairs[at]]++;
      if (at === last) asked[((advances[chain] - 1) << LETTER_BITS) + letters[at]]++;
    }
  }

  /** Moves the counts of pairs into `asked`. */
  private splitPairs(alphabet: number): void {
    const { asked, askedInPairs } = this;
    for (let round = 0; round < WINDOW; round += 2) {
      for (let first = 0; first < alphabet; first++) {
        const row = (((round / 2) << LETTER_BITS) + first) << LETTER_BITS;
        let total = 0;
        for (let second = 0; second < alphabet; second++) {
          total += askedInPairs[row + second];
          asked[((round + 1) << LETTER_BITS) + second] += askedInPairs[row + second];
        }
        asked[(round << LETTER_BITS) + first] += total;
      }
    }
    askedInPairs.fill(0);
  }

  /** Serves a random subset of this round's askers, and stops every other chain at its next need. */
  private runOut(
    chains: Chains,
    monomer: number,
    round: number,
    stock: Float64Array,
    random: Random,
  ): void {
    const { positions, advances, size } = chains;
    const bits = this.bitSet(monomer);
    const { positions: askers, advances: needsOf } = this.queue;
    const fromRound = -1 << round;
    let waiting = 0;
    for (let chain = 0; chain < size; chain++) {
      const at = positions[chain];
      const reach = ((1 << advances[chain]) - 1) & fromRound;
      const needs = (bits.getInt32(at >> 3, true) >> (at & 7)) & reach;
      if (needs === 0) continue;
      if (needs & (1 << round)) {
        askers[waiting] = chain;
        needsOf[waiting++] = needs;
      } else {
        this.stop(chains, chain, needs);
      }
    }
    for (let k = 0, left = stock[monomer]; k < waiting; k++) {
      const served = left > 0 && random.integer(waiting - k) < left;
      if (served) left--;
      const unmet = served ? needsOf[k] & ~(1 << round) : needsOf[k];
      if (unmet !== 0) this.stop(chains, askers[k], unmet);
    }
  }

  /** Ends a chain's advance at the first round whose bit is set in `unmet`. */
  private stop({ positions, advances }: Chains, chain: number, unmet: number): void {
    const { asked, letters } = this;
    const first = 31 - Math.clz32(unmet & -unmet);
    const at = positions[chain];
    for (let round = advances[chain] - 1; round >= first; round--) {
      asked[(round << LETTER_BITS) + letters[at + round]]--;
    }
    advances[chain] = first;
  }

  private bitSet(monomer: number): DataView {
    const { letters } = this;
    return (bitSetsOf(letters)[monomer] ??= positionsOf(monomer, letters));
  }
}

function positionsOf(monomer: number, letters: Uint8Array): DataView {
  const bytes = new Uint8Array((letters.length >> 3) + 4);
  for (let at = letters.indexOf(monomer); at >= 0; at = letters.indexOf(monomer, at + 1)) {
    bytes[at >> 3] |= 1 << (at & 7);
  }
  return new DataView(bytes.buffer);
}
