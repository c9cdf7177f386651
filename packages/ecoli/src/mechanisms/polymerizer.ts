import type { Random } from "@wc/engine";
import type { Chains } from "./chains.js";
import { polymerize } from "./polymerize.js";
import { GRAIN, LANES, type RoundKernels, roundKernels } from "./round-kernels.js";

/** A chain's limit is kept in one byte. */
const MOST_ROUNDS = 255;
const PAGE_BYTES = 65_536;
/** A position, a place among the askers, a limit, and a letter in each row. */
const BYTES_PER_CHAIN = 4 + 4 + 1 + LANES;

const roundUp = (value: number, step: number): number => step * Math.ceil(value / step);

/**
 * The rule of `polymerize` for chains of one speed, with each round's passes over the chains done in
 * WebAssembly SIMD. It keeps nothing between calls, so cells may share one.
 */
export class Polymerizer {
  private readonly memory: WebAssembly.Memory;
  private readonly kernels: RoundKernels;
  /** The letters begin at address 0, and a chain may be read a little past its end. */
  private readonly scratch: number;

  constructor(private readonly letters: Uint8Array) {
    this.scratch = roundUp(letters.length + MOST_ROUNDS + LANES, GRAIN);
    this.memory = new WebAssembly.Memory({ initial: Math.ceil(this.scratch / PAGE_BYTES) });
    new Uint8Array(this.memory.buffer).set(letters);
    this.kernels = roundKernels(this.memory);
  }

  /** No chain may advance more than `rounds`. Changes `chains` and `stock` as `polymerize` does. */
  run(chains: Chains, rounds: number, stock: Float64Array, random: Random): void {
    if (rounds > MOST_ROUNDS) {
      return polymerize(
        this.letters,
        chains,
        new Int32Array(chains.size).fill(rounds),
        stock,
        random,
      );
    }
    const { kernels, scratch } = this;
    const size = roundUp(chains.size + 1, GRAIN);
    const buffer = this.reserve(scratch + BYTES_PER_CHAIN * size);
    const positions = new Int32Array(buffer, scratch, size).fill(0, chains.size);
    const askers = new Int32Array(buffer, scratch + 4 * size, size);
    const limits = new Uint8Array(buffer, scratch + 8 * size, size).fill(0, chains.size);
    const rows = scratch + 9 * size;
    positions.set(chains.positions.subarray(0, chains.size));
    limits.set(chains.advances.subarray(0, chains.size));

    for (let round = 0; round < rounds; round++) {
      if (round % LANES === 0) kernels.transpose(round, positions.byteOffset, size, rows);
      const row = rows + (round % LANES) * size;
      kernels.blank(row, size, limits.byteOffset, round);
      for (let monomer = 0; monomer < stock.length; monomer++) {
        const asking = kernels.count(row, size, monomer);
        const served = Math.min(asking, stock[monomer]);
        stock[monomer] -= served;
        if (served === asking) continue;
        kernels.find(row, size, monomer, askers.byteOffset);
        // The served are drawn to the front, and overwritten; whoever is left behind stops.
        for (let k = 0; k < served; k++) askers[k + random.integer(asking - k)] = askers[k];
        for (let k = served; k < asking; k++) limits[askers[k]] = round;
      }
    }
    chains.advances.set(limits.subarray(0, chains.size));
  }

  private reserve(bytes: number): ArrayBuffer {
    const lacking = bytes - this.memory.buffer.byteLength;
    if (lacking > 0) this.memory.grow(Math.ceil(lacking / PAGE_BYTES));
    return this.memory.buffer;
  }
}
