import type * as Bindings from "@duckdb/node-bindings";
import type { Value } from "../query/table.js";

// The client library makes an object and a BigInt or two for each element of a list, and a row of
// `bulk` has 16,000. Reading DuckDB's buffers directly is several times faster.

type ViewOf = new (buffer: ArrayBuffer, offset: number, length: number) => ArrayLike<number>;

const VIEWS: Record<string, (ViewOf & { BYTES_PER_ELEMENT: number }) | undefined> = {
  DOUBLE: Float64Array,
  FLOAT: Float32Array,
  INTEGER: Int32Array,
  UINTEGER: Uint32Array,
  SMALLINT: Int16Array,
  USMALLINT: Uint16Array,
  TINYINT: Int8Array,
  UTINYINT: Uint8Array,
};

/** The rows of a vector of lists of a plain numeric type, or nothing for any other type. */
export function readNumberLists(
  bindings: typeof Bindings,
  vector: Bindings.Vector,
  itemType: string,
  rows: number,
): Value[] | undefined {
  const View = VIEWS[itemType];
  if (!View && itemType !== "BIGINT") return undefined;
  const items = bindings.list_vector_get_child(vector);
  const size = bindings.list_vector_get_size(vector);
  const view = (
    of: Bindings.Vector,
    Type: NonNullable<typeof View>,
    length: number,
  ): ArrayLike<number> => {
    if (length === 0) return [];
    const bytes = bindings.vector_get_data(of, length * Type.BYTES_PER_ELEMENT);
    return new Type(bytes.buffer as ArrayBuffer, bytes.byteOffset, length);
  };
  const nullsOf = (of: Bindings.Vector, length: number): number[] => {
    const mask = bindings.vector_get_validity(of, 8 * Math.ceil(length / 64)) as Uint8Array | null;
    const nulls: number[] = [];
    for (let byte = 0; mask && byte < mask.length; byte++) {
      for (let bit = 0; mask[byte] !== 0xff && bit < 8; bit++) {
        if (((mask[byte] >> bit) & 1) === 0) nulls.push(8 * byte + bit);
      }
    }
    return nulls.filter((index) => index < length);
  };

  const numbers = View
    ? new Float64Array(view(items, View, size))
    : fromWords(view(items, Int32Array, 2 * size));
  for (const index of nullsOf(items, size)) numbers[index] = NaN;
  // Each row is an offset and a length, of 64 bits each.
  const entries = fromWords(view(vector, Int32Array, 4 * rows));
  const lists: Value[] = Array.from({ length: rows }, (_, row) =>
    numbers.subarray(entries[2 * row], entries[2 * row] + entries[2 * row + 1]),
  );
  for (const row of nullsOf(vector, rows)) lists[row] = null;
  return lists;
}

/** 64-bit integers from their low and high halves. */
function fromWords(words: ArrayLike<number>): Float64Array {
  const numbers = new Float64Array(words.length / 2);
  for (let i = 0; i < numbers.length; i++) {
    numbers[i] = (words[2 * i] >>> 0) + words[2 * i + 1] * 2 ** 32;
  }
  return numbers;
}
