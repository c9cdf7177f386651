import type { Chromosome, TranscriptionUnits } from "../parameters.js";
import { memoize } from "./memoize.js";

/** Sixteen bases, at two bits each, fill one word. */
const BLOCK = 16;
const LOW_BITS = 0x55555555;

/** The chromosome's sequence, and the base composition of any stretch in constant time. */
export class Genome {
  readonly length: number;
  /** Four words for each block of the forward strand: the C, G and T before it, and its bases. */
  private readonly blocks: Int32Array;
  private bothStrands: Uint8Array | undefined;

  constructor(private readonly chromosome: Chromosome) {
    const { bases } = chromosome;
    this.length = bases.length;
    this.blocks = packBlocks(bases);
  }

  /** The forward strand and then the reverse one, each 5′ to 3′, so any transcript is one span. */
  get strands(): Uint8Array {
    if (!this.bothStrands) {
      const { bases } = this.chromosome;
      const strands = (this.bothStrands = new Uint8Array(2 * bases.length));
      strands.set(bases);
      for (let i = 0; i < bases.length; i++) strands[strands.length - 1 - i] = 3 - bases[i];
    }
    return this.bothStrands;
  }

  /** Where each unit's transcript begins in `strands`. */
  transcriptStarts({ leftEnds, lengths, forward }: TranscriptionUnits): Int32Array {
    return leftEnds.map((left, unit) =>
      forward[unit] ? left - 1 : 2 * this.length - (left - 1) - lengths[unit],
    );
  }

  /** Adds the A, C, G and T (or U) of a span of one of the `strands` to `counts`. */
  countBases(start: number, length: number, counts: Float64Array): void {
    const reverse = start >= this.length;
    const from = reverse ? 2 * this.length - start - length : start;
    const to = from + length;
    const c = this.countBefore(to, 1) - this.countBefore(from, 1);
    const g = this.countBefore(to, 2) - this.countBefore(from, 2);
    const t = this.countBefore(to, 3) - this.countBefore(from, 3);
    const flip = reverse ? 3 : 0;
    counts[flip] += length - c - g - t;
    counts[flip ^ 1] += c;
    counts[flip ^ 2] += g;
    counts[flip ^ 3] += t;
  }

  /** Adds the bases of both new strands that a fork makes between two distances from oriC. */
  countReplicated(right: boolean, from: number, to: number, counts: Float64Array): void {
    const origin = this.chromosome.origin - 1;
    const start = ((right ? origin + from : origin - to) + this.length) % this.length;
    const beforeWrap = Math.min(to - from, this.length - start);
    this.countPairs(start, beforeWrap, counts);
    this.countPairs(0, to - from - beforeWrap, counts);
  }

  /** Brings a coordinate that has run past the terminus round to the other replichore. */
  wrap(coordinate: number): number {
    if (coordinate > this.chromosome.rightLength) return coordinate - this.length;
    return coordinate < -this.chromosome.leftLength ? coordinate + this.length : coordinate;
  }

  private countBefore(position: number, base: 1 | 2 | 3): number {
    const block = (position >> 4) << 2;
    const earlier = (1 << (2 * (position & 15))) - 1;
    return this.blocks[block + base - 1] + countIn(this.blocks[block + 3] & earlier, base);
  }

  private countPairs(start: number, length: number, counts: Float64Array): void {
    if (length === 0) return;
    this.countBases(start, length, counts);
    this.countBases(2 * this.length - start - length, length, counts);
  }
}

function packBlocks(bases: Uint8Array): Int32Array {
  const blocks = new Int32Array(4 * (Math.floor(bases.length / BLOCK) + 2));
  for (let first = 0, at = 0; first < bases.length; first += BLOCK, at += 4) {
    let word = 0;
    for (let i = Math.min(first + BLOCK, bases.length) - 1; i >= first; i--)
      word = (word << 2) | bases[i];
    blocks[at + 3] = word;
    for (let k = 0; k < 3; k++) blocks[at + 4 + k] = blocks[at + k] + countIn(word, k + 1);
  }
  return blocks;
}

/** How many of a word's pairs of bits equal `base`. Empty pairs read as A, which is never asked for. */
function countIn(word: number, base: number): number {
  const differs = word ^ Math.imul(base, LOW_BITS);
  const matches = ~(differs | (differs >>> 1)) & LOW_BITS;
  const nibbles = (matches + (matches >>> 2)) & 0x33333333;
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export const genomeOf: (chromosome: Chromosome) => Genome = memoize(
  (chromosome: Chromosome) => new Genome(chromosome),
);
