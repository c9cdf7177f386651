import { BaseCounter } from "../mechanisms/transcription/base-counter.js";
import type { Chromosome, TranscriptionUnits } from "../parameters.js";
import { memoize } from "./memoize.js";

/** The chromosome's sequence, and the base composition of any stretch in constant time. */
export class Genome {
  readonly length: number;
  private readonly counter: BaseCounter;
  private readonly oneStrand = new Float64Array(4);
  private bothStrands: Uint8Array | undefined;

  constructor(private readonly chromosome: Chromosome) {
    const { bases } = chromosome;
    this.length = bases.length;
    this.counter = new BaseCounter(bases);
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
    this.counter.countSpan(start, length, counts);
  }

  /** The same for the first `size` of many spans. */
  countSpans(starts: Int32Array, lengths: Int32Array, size: number, counts: Float64Array): void {
    this.counter.countSpans(starts, lengths, size, counts);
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
    const one = this.oneStrand.fill(0);
    this.countBases(start, length, one);
    for (let base = 0; base < 4; base++) counts[base] += one[base] + one[3 - base];
  }
}

export const genomeOf: (chromosome: Chromosome) => Genome = memoize(
  (chromosome: Chromosome) => new Genome(chromosome),
);
