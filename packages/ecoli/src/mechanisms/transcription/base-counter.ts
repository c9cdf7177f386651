import { BLOCK, type BaseKernels } from "../kernels/bases.js";
import { instantiate } from "../kernels/instantiate.js";

/** Spans in one call of the kernel. */
const BATCH = 2048;

/**
 * The composition of any span of a sequence in constant time, from running counts every 64 bases.
 * Positions run along the forward strand and then on along the reverse one. It is in WebAssembly for
 * the sake of the instruction that counts bits.
 */
export class BaseCounter {
  private readonly kernels: BaseKernels;
  private readonly starts: Int32Array;
  private readonly lengths: Int32Array;
  private readonly sums: Int32Array;
  private readonly forwardEnd: number;

  constructor(bases: Uint8Array) {
    const padded = BLOCK * (Math.floor(bases.length / BLOCK) + 1);
    const { kernels, buffer } = instantiate(padded + 4 * (2 * BATCH + 4));
    new Uint8Array(buffer).set(bases);
    kernels.pack(padded);
    this.kernels = kernels;
    this.forwardEnd = bases.length;
    this.starts = new Int32Array(buffer, padded, BATCH);
    this.lengths = new Int32Array(buffer, padded + 4 * BATCH, BATCH);
    this.sums = new Int32Array(buffer, padded + 8 * BATCH, 4);
  }

  /** Adds the A, C, G and T of one span to `counts`. */
  countSpan(start: number, length: number, counts: Float64Array): void {
    this.starts[0] = start;
    this.lengths[0] = length;
    this.countBatch(1, counts);
  }

  /** The same for the first `size` of many spans. */
  countSpans(starts: Int32Array, lengths: Int32Array, size: number, counts: Float64Array): void {
    for (let from = 0; from < size; from += BATCH) {
      const to = Math.min(size, from + BATCH);
      this.starts.set(starts.subarray(from, to));
      this.lengths.set(lengths.subarray(from, to));
      this.countBatch(to - from, counts);
    }
  }

  private countBatch(size: number, counts: Float64Array): void {
    const { starts, lengths, sums } = this;
    this.kernels.countSpans(
      4 * size,
      starts.byteOffset,
      lengths.byteOffset,
      this.forwardEnd,
      sums.byteOffset,
    );
    for (let base = 0; base < 4; base++) counts[base] += sums[base];
  }
}
