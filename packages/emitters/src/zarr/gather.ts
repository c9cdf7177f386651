import type { ZarrChunk } from "./open-array.js";

/** Numbers of every stored type are read as doubles. @inline */
export type Values = Float64Array | string[];

/**
 * Copies the rows from `first` up to `end` of a chunk into `target`, in row order from `start`.
 * `elements` are positions along the second dimension.
 */
export function gather(
  { data, shape, stride }: ZarrChunk,
  first: number,
  end: number,
  elements: readonly number[] | undefined,
  target: Values,
  start: number,
): void {
  let offsets = [0];
  for (let axis = 1; axis < shape.length; axis++) {
    const along = (axis === 1 && elements) || Array.from({ length: shape[axis] }, (_, i) => i);
    offsets =
      axis === 1
        ? along.map((i) => i * stride[1])
        : offsets.flatMap((it) => along.map((i) => it + i * stride[axis]));
  }
  const width = offsets.length;
  if (Array.isArray(target)) {
    const texts = Array.from(data, String);
    for (let row = first, to = start; row < end; row++) {
      for (const offset of offsets) target[to++] = texts[row * stride[0] + offset];
    }
    return;
  }
  const numbers = toDoubles(data);
  const [step] = stride;
  // In tiles, because a transposed chunk runs along the other axis.
  for (let left = 0; left < width; left += 64) {
    const right = Math.min(width, left + 64);
    for (let row = first, to = start; row < end; row++, to += width) {
      for (let i = left; i < right; i++) target[to + i] = numbers[row * step + offsets[i]];
    }
  }
}

function toDoubles(data: ZarrChunk["data"]): Float64Array {
  if (data instanceof Float64Array) return data;
  if (data instanceof BigInt64Array || data instanceof BigUint64Array) {
    const words = new Int32Array(data.buffer, data.byteOffset, 2 * data.length);
    const doubles = new Float64Array(data.length);
    for (let i = 0; i < doubles.length; i++)
      doubles[i] = (words[2 * i] >>> 0) + words[2 * i + 1] * 2 ** 32;
    return doubles;
  }
  // zarrita's array of booleans is a wrapper around bytes.
  const { buffer, byteOffset, length } = data as Uint8Array;
  return new Float64Array(
    ArrayBuffer.isView(data) ? (data as Uint8Array) : new Uint8Array(buffer, byteOffset, length),
  );
}
