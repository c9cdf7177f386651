import type { Chromosome, TranscriptionUnits } from "../parameters.js";
import { memoize } from "./memoize.js";

const BLOCK_BITS = 5;

/** Both strands of the chromosome, and the base composition of any stretch in constant time. */
export class Genome {
  readonly length: number;
  /** The forward strand and then the reverse one, each 5′ to 3′, so any transcript is one span. */
  readonly strands: Uint8Array;
  /** The counts of A, C, G and T before each block of the forward strand. */
  private readonly before: Int32Array;

  constructor(private readonly chromosome: Chromosome) {
    const { bases } = chromosome;
    const length = (this.length = bases.length);
    const strands = (this.strands = new Uint8Array(2 * length));
    strands.set(bases);
    for (let i = 0; i < length; i++) strands[2 * length - 1 - i] = 3 - bases[i];

    const blocks = length >> BLOCK_BITS;
    const before = (this.before = new Int32Array(4 * (blocks + 1)));
    for (let block = 0; block < blocks; block++) {
      const packed = packCounts(bases, block << BLOCK_BITS, (block + 1) << BLOCK_BITS);
      for (let base = 0; base < 4; base++) {
        before[4 * block + 4 + base] = before[4 * block + base] + ((packed >>> (8 * base)) & 255);
      }
    }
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
    const [first, last] = [from >> BLOCK_BITS, to >> BLOCK_BITS];
    const head = packCounts(this.strands, first << BLOCK_BITS, from);
    const tail = packCounts(this.strands, last << BLOCK_BITS, to);
    for (let base = 0; base < 4; base++) {
      const inBlocks = this.before[4 * last + base] - this.before[4 * first + base];
      const inEnds = ((tail >>> (8 * base)) & 255) - ((head >>> (8 * base)) & 255);
      counts[reverse ? 3 - base : base] += inBlocks + inEnds;
    }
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

  private countPairs(start: number, length: number, counts: Float64Array): void {
    if (length === 0) return;
    this.countBases(start, length, counts);
    this.countBases(2 * this.length - start - length, length, counts);
  }
}

/** The four counts of a span shorter than 256, a byte each. */
function packCounts(bases: Uint8Array, from: number, to: number): number {
  let packed = 0;
  for (let i = from; i < to; i++) packed += 1 << (bases[i] << 3);
  return packed;
}

export const genomeOf: (chromosome: Chromosome) => Genome = memoize(
  (chromosome: Chromosome) => new Genome(chromosome),
);
