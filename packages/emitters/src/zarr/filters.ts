/** Rows become columns. Elements of 8 bytes move as two words, so that every NaN keeps its bits. */
export function transpose(bytes: Uint8Array, rows: number, elementBytes: number): Uint8Array {
  const columns = bytes.length / elementBytes / rows;
  const result = new Uint8Array(bytes.length);
  if (elementBytes === 8) transposePairs(words(bytes), words(result), rows, columns);
  else if (elementBytes === 4) transposeWords(words(bytes), words(result), rows, columns);
  else transposeSmall(integers(bytes, elementBytes), integers(result, elementBytes), rows, columns);
  return result;
}

/** Columns copied together, so that both arrays are read and written a cache line at a time. */
const TILE = 32;

function transposePairs(from: Int32Array, to: Int32Array, rows: number, columns: number): void {
  for (let first = 0; first < columns; first += TILE) {
    const last = Math.min(columns, first + TILE);
    for (let row = 0; row < rows; row++) {
      for (
        let i = 2 * (row * columns + first), j = 2 * (first * rows + row), c = first;
        c < last;
        c++
      ) {
        to[j] = from[i++];
        to[j + 1] = from[i++];
        j += 2 * rows;
      }
    }
  }
}

function transposeWords(from: Int32Array, to: Int32Array, rows: number, columns: number): void {
  for (let first = 0; first < columns; first += TILE) {
    const last = Math.min(columns, first + TILE);
    for (let row = 0; row < rows; row++) {
      for (let c = first; c < last; c++) to[c * rows + row] = from[row * columns + c];
    }
  }
}

function transposeSmall(from: Integers, to: Integers, rows: number, columns: number): void {
  for (let c = 0, j = 0; c < columns; c++) {
    for (let i = c; i < from.length; i += columns) to[j++] = from[i];
  }
}

/** Each integer less the one before it, wrapping around as NumPy does. */
export function delta(bytes: Uint8Array, elementBytes: number): Uint8Array {
  const result = new Uint8Array(bytes.length);
  if (elementBytes === 8) {
    const [from, to] = [words(bytes), words(result)];
    for (let i = 0, low = 0, high = 0; i < from.length; low = from[i++], high = from[i++]) {
      to[i] = from[i] - low;
      to[i + 1] = from[i + 1] - high - (from[i] >>> 0 < low >>> 0 ? 1 : 0);
    }
  } else {
    const [from, to] = [integers(bytes, elementBytes), integers(result, elementBytes)];
    for (let i = 0, previous = 0; i < from.length; previous = from[i++]) to[i] = from[i] - previous;
  }
  return result;
}

/** All elements' first bytes, then all their second bytes, and so on. */
export function shuffle(bytes: Uint8Array, elementBytes: number): Uint8Array {
  const count = bytes.length / elementBytes;
  if (elementBytes < 4) return transpose(bytes, count, 1);
  const result = new Uint8Array(bytes.length);
  const from = words(bytes);
  const stride = elementBytes / 4;
  for (let half = 0; half < stride; half++) {
    for (let i = half, j = 4 * half * count; i < from.length; i += stride, j++) {
      const word = from[i];
      result[j] = word;
      result[j + count] = word >> 8;
      result[j + 2 * count] = word >> 16;
      result[j + 3 * count] = word >> 24;
    }
  }
  return result;
}

/** The `vlen-utf8` layout: the number of texts, then each one's length in bytes and its bytes. */
export function encodeTexts(texts: readonly string[]): Uint8Array {
  const bytes = new Uint8Array(texts.reduce((most, text) => most + 4 + 3 * text.length, 4));
  const lengths = new DataView(bytes.buffer);
  const utf8 = new TextEncoder();
  lengths.setUint32(0, texts.length, true);
  let end = 4;
  for (const text of texts) {
    const { written } = utf8.encodeInto(text, bytes.subarray(end + 4));
    lengths.setUint32(end, written, true);
    end += 4 + written;
  }
  return bytes.slice(0, end);
}

type Integers = Int32Array | Int16Array | Int8Array;

function words({ buffer, byteOffset, length }: Uint8Array): Int32Array {
  return new Int32Array(buffer, byteOffset, length / 4);
}

function integers(bytes: Uint8Array, elementBytes: number): Integers {
  if (elementBytes === 4) return words(bytes);
  const array = elementBytes === 2 ? Int16Array : Int8Array;
  return new array(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / elementBytes);
}
