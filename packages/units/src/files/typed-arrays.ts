/** Each typed array with its little-endian tag from RFC 8746. */
export const TYPED_ARRAYS = {
  uint8: { tag: 64, type: Uint8Array },
  uint16: { tag: 69, type: Uint16Array },
  uint32: { tag: 70, type: Uint32Array },
  uint64: { tag: 71, type: BigUint64Array },
  int8: { tag: 72, type: Int8Array },
  int16: { tag: 77, type: Int16Array },
  int32: { tag: 78, type: Int32Array },
  int64: { tag: 79, type: BigInt64Array },
  float32: { tag: 85, type: Float32Array },
  float64: { tag: 86, type: Float64Array },
} as const;

export type ElementType = keyof typeof TYPED_ARRAYS;

export type TypedArray = (typeof TYPED_ARRAYS)[ElementType]["type"]["prototype"];

export function elementTypeOf(value: unknown): ElementType | undefined {
  if (!ArrayBuffer.isView(value)) return undefined;
  // By name, because an array from another realm is no instance of this one's classes.
  const name = (value as Uint8Array)[Symbol.toStringTag];
  const types = Object.keys(TYPED_ARRAYS) as ElementType[];
  return types.find((type) => TYPED_ARRAYS[type].type.name === name);
}

/** The array's bytes. Processors differ in the bits of a NaN, so all NaNs are written alike. */
export function bytesOf(array: TypedArray, type: ElementType): Uint8Array {
  const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  if (!type.startsWith("float") || !(array as Float64Array).includes(NaN)) return bytes;
  const copy = bytes.slice();
  const quietNaN = type === "float32" ? [0, 0, 0xc0, 0x7f] : [0, 0, 0, 0, 0, 0, 0xf8, 0x7f];
  for (let i = 0; i < array.length; i++) {
    if (Number.isNaN(array[i])) copy.set(quietNaN, i * quietNaN.length);
  }
  return copy;
}

export function arrayFrom(bytes: unknown, elementType: ElementType): TypedArray {
  const { type } = TYPED_ARRAYS[elementType];
  if (!(bytes instanceof Uint8Array) || bytes.length % type.BYTES_PER_ELEMENT !== 0) {
    throw new Error(`a ${elementType} array is not a whole number of elements`);
  }
  const owned = bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
  return new type(owned.buffer as ArrayBuffer);
}
