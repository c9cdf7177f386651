import type { Sequences } from "../../parameters.js";
import { instantiate } from "../kernels/instantiate.js";
import { ROWS, type RoundKernels } from "../kernels/rounds.js";

/** Letters are below this. The last two are not amino acids. */
const LETTERS = 32;
/** Stands in for the letter of a ribosome that has won one of the last molecules. Never refused. */
export const SERVED = 30;
/** Follows each protein. Always refused. */
export const END = 31;

/** The most rounds between two moves, since a byte counts each ribosome's advance. */
export const SPELL = 255;

/** A line of the processor's cache. Rows that were a power of two apart would evict each other. */
const LINE = 64;

/** The kernels of translation, and the arrays in their memory. */
export interface Workspace {
  kernels: RoundKernels;
  /** The address of each protein's letters. One more protein, of no length, is for idle ribosomes. */
  starts: Int32Array;
  proteins: Int32Array;
  lengths: Int32Array;
  places: Int32Array;
  askers: Int32Array;
  advances: Uint8Array;
  /** The letter that each ribosome is asking for. */
  asked: Uint8Array;
  /** The letters ahead of the ribosomes, in `ROWS` rows that are `stride` apart. */
  rows: Uint8Array;
  stride: number;
  /** The letters to count. */
  wanted: Uint8Array;
  /** These two are by letter. */
  counts: Int32Array;
  refused: Uint8Array;
}

/** With room for `capacity` ribosomes, which is a multiple of `GRAIN`. */
export function workspace({ starts, letters }: Sequences, capacity: number): Workspace {
  const stride = capacity + LINE;
  const letterBytes = letters.length + starts.length + SPELL + ROWS;
  const { kernels, buffer } = instantiate(
    letterBytes + 4 * starts.length + (4 * 4 + 2 + ROWS) * stride + 32 * LINE,
  );
  let free = 0;
  function take(size: number): number {
    const start = LINE * Math.ceil(free / LINE);
    free = start + size;
    return start;
  }
  const bytes = (length: number): Uint8Array => new Uint8Array(buffer, take(length), length);
  const integers = (length: number, spare = 0): Int32Array =>
    new Int32Array(buffer, take(4 * (length + spare)), length);

  const ended = bytes(letterBytes).fill(END);
  const addresses = integers(starts.length);
  for (let k = 0; k < starts.length; k++) {
    ended.set(letters.subarray(starts[k], starts[k + 1] ?? 0), (addresses[k] = starts[k] + k));
  }
  return {
    kernels,
    starts: addresses,
    proteins: integers(capacity, LINE),
    lengths: integers(capacity, LINE),
    places: integers(capacity, LINE),
    askers: integers(capacity, LINE),
    advances: bytes(stride),
    asked: bytes(stride),
    rows: bytes(ROWS * stride),
    stride,
    wanted: bytes(2 * LETTERS),
    counts: integers(LETTERS),
    refused: bytes(LETTERS),
  };
}
