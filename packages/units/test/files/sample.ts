import { crc32 } from "node:zlib";
import { PortableFileError, defineKind, field, value } from "@wc/units";

export const ANYTHING = defineKind({ name: "anything", version: 1, schema: field.any() });

export const SAMPLE = defineKind({
  name: "sample",
  version: 1,
  schema: field.object({
    ids: field.strings,
    halfLives: field.float64Array.of("halfLife", "min"),
    lengths: field.int32Array.of("sequenceLength", "nt"),
    conditions: field.record({ doublingTime: field.number.of("doublingTime", "s") }),
    yield: field.optional(field.number.in("g/mmol")),
    extras: field.any(),
  }),
});

export const sample = () => ({
  ids: ["lacZ", "rpoB", "β"],
  halfLives: Float64Array.of(2.5, NaN, Infinity),
  lengths: Int32Array.of(3075, 4029, -1),
  conditions: { basal: { doublingTime: 2640 }, acetate: { doublingTime: 8160 } },
  yield: 0.09,
  extras: { seed: 2n ** 70n, zero: -0, mass: value("dryMass", 400, "fg"), seen: new Set([2, 1]) },
});

/** Where the format puts the file's length. */
export const LENGTH_AT = 23;

/** Mends the length and the checksum of an edited file, as a faulty writer would. */
export function resealed(bytes: Uint8Array): Buffer {
  const copy = Buffer.from(bytes);
  copy.writeBigUInt64BE(BigInt(copy.length), LENGTH_AT);
  copy.writeUInt32BE(crc32(copy.subarray(0, -4)), copy.length - 4);
  return copy;
}

export function refusal(action: () => unknown): PortableFileError {
  try {
    action();
  } catch (error) {
    if (error instanceof PortableFileError) return error;
    throw error;
  }
  throw new Error("Nothing was refused.");
}
