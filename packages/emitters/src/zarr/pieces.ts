import { unwatched } from "../tasks.js";
import { type Values, gather } from "./gather.js";
import type { OpenArray, ZarrChunk } from "./open-array.js";

/** Some rows of one variable. */
export interface ZarrRows<V extends Values = Float64Array> {
  time: Float64Array;
  generation: Uint32Array;
  /** The number of rows, then the shape of one. */
  shape: number[];
  /** Row after row. Booleans are 0 and 1. */
  values: V;
}

/** The part of one stored chunk that a selection covers. */
export interface Piece {
  generation: number;
  array: OpenArray;
  index: number;
  first: number;
  time: Float64Array;
}

/** Chunks fetched ahead of the one in use, which hides an object store's latency. */
const READ_AHEAD = 4;

/** An array whose rows are empty has no chunks, so `stored` is false for it. */
export async function* fetchInTurn<T extends Pick<Piece, "array" | "index">>(
  pieces: readonly T[],
  stored: boolean,
): AsyncIterable<[T, ZarrChunk | undefined]> {
  const ahead: Promise<ZarrChunk>[] = [];
  for (const [i, piece] of pieces.entries()) {
    for (const { array, index } of stored ? pieces.slice(i + ahead.length, i + READ_AHEAD) : []) {
      ahead.push(unwatched(array.chunk(index)));
    }
    yield [piece, await ahead.shift()];
  }
}

/** Copies a piece to `row` of `target`, and returns the row after it. */
export function place(
  { generation, first, time }: Piece,
  chunk: ZarrChunk | undefined,
  elements: readonly number[] | undefined,
  target: ZarrRows<Values>,
  row: number,
): number {
  target.time.set(time, row);
  target.generation.fill(generation, row, row + time.length);
  const width = target.values.length / target.time.length;
  if (chunk) gather(chunk, first, first + time.length, elements, target.values, row * width);
  return row + time.length;
}
