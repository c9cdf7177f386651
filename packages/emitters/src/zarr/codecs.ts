import { InputError } from "@wc/units";
import {
  type ZarrFormat,
  type ZarrType,
  findType,
  isFloat,
  isInteger,
  numpyType,
  typeBytes,
} from "./dtype.js";

const BLOSC_COMPRESSORS = ["zstd", "lz4", "lz4hc", "blosclz", "zlib"] as const;
export const BLOSC_SHUFFLES = ["noshuffle", "shuffle", "bitshuffle"] as const;

/** A step from an array to its stored bytes, with numcodecs' name and parameters. */
export type Codec =
  | { id: "transpose" | "delta" | "shuffle" }
  | { id: "zstd" | "gzip" | "zlib"; level: number }
  | { id: "lz4"; acceleration: number }
  | { id: "blosc"; cname: string; clevel: number; shuffle: number; blocksize: number };

/** A view's `codecs`: lists in the notation of each format. */
export type ZarrCodecs = Partial<
  Record<
    `${"filters" | "compressors"}_v${ZarrFormat}`,
    readonly Readonly<Record<string, unknown>>[]
  >
>;

export const ZARR_COMPRESSIONS = ["blosc", "zstd", "lz4", "gzip", "none"] as const;
/** How the variables that name no codecs of their own are compressed. */
export type ZarrCompression = (typeof ZARR_COMPRESSIONS)[number];

/** The compressor of the variables that name no codecs of their own. */
export function compressor(name: ZarrCompression = "blosc", level?: number): Codec | undefined {
  const key = "emitter_arg.compression_level";
  if (name === "zstd" || name === "gzip") return readCodec(name, { level }, "uint8", key);
  if (name === "blosc") return readCodec(name, { clevel: level ?? 2, shuffle: 0 }, "uint8", key);
  if (level !== undefined) throw new InputError(`the compression ${name} has no levels.`, { key });
  return name === "lz4" ? { id: "lz4", acceleration: 1 } : undefined;
}

/** Lossless filters that suit the type, then the compressor. */
export function defaultCodecs(
  type: ZarrType,
  rank: number,
  last: Codec | undefined,
): { codecs: Codec[]; rival?: Codec[] } {
  if (!last) return { codecs: [] };
  // A molecule's count differs little from one row to the next, and much from its neighbour's.
  const first: Codec[] = rank === 2 && type !== "string" ? [{ id: "transpose" }] : [];
  const plain = [...first, last];
  if (typeBytes(type) === 1) return { codecs: plain };
  const shuffled: Codec[] =
    last.id === "blosc" ? [{ ...last, shuffle: 1 }] : [{ id: "shuffle" }, last];
  // Shuffling suits numbers that drift, but breaks up those that repeat exactly.
  return { codecs: [...first, ...shuffled], rival: isFloat(type) && rank > 1 ? plain : undefined };
}

/** Reads the lists of the format in use, refusing by name whatever cannot be written. */
export function parseCodecs(
  lists: ZarrCodecs,
  format: ZarrFormat,
  type: ZarrType,
  key: string,
): Codec[] {
  const names = [`filters_v${format}`, `compressors_v${format}`] as const;
  const codecs = names.flatMap((list) =>
    (lists[list] ?? []).map((entry, i) => {
      const at = `${key}.${list}[${i}]`;
      const { [format === 2 ? "id" : "name"]: name, ...rest } = entry;
      const { configuration = {}, ...stray } = rest;
      if (typeof name !== "string" || (format === 3 && Object.keys(stray).length > 0)) {
        const form =
          format === 2
            ? '{"id": "zstd", "level": 3}'
            : '{"name": "zstd", "configuration": {"level": 3}}';
        throw new InputError(`expected a codec in the form ${form}.`, { key: at });
      }
      const parameters = (format === 2 ? rest : configuration) as Record<string, unknown>;
      return readCodec(name, parameters ?? {}, type, at);
    }),
  );
  if (codecs.length === 0) {
    throw new InputError(`format ${format} needs an entry in ${names.join(" or ")}.`, { key });
  }
  const stages = codecs.map(
    ({ id }) => ({ transpose: 0, delta: 1, shuffle: 2 })[id as string] ?? 3,
  );
  if (stages.some((stage, i) => i > 0 && stage <= stages[i - 1])) {
    throw new InputError(
      "give at most one each of transpose, delta, shuffle and a compressor, in that order.",
      { key },
    );
  }
  return codecs;
}

function readCodec(
  name: string,
  given: Record<string, unknown>,
  type: ZarrType,
  key: string,
): Codec {
  const unread = new Map(
    Object.entries(given ?? {}).filter(([, value]) => value !== undefined && value !== null),
  );
  const refuse = (problem: string): never => {
    throw new InputError(`cannot write the codec "${name}"${problem}`, { key });
  };
  function take<T>(
    parameter: string,
    fallback: T,
    valid: (value: unknown) => boolean,
    expected: string,
  ): T {
    const value = unread.get(parameter);
    unread.delete(parameter);
    if (value === undefined) return fallback;
    return valid(value)
      ? (value as T)
      : refuse(` with ${parameter} ${JSON.stringify(value)}. Expected ${expected}.`);
  }
  const whole = (parameter: string, fallback: number, min: number, max: number): number =>
    take(
      parameter,
      fallback,
      (it) => Number.isInteger(it) && Number(it) >= min && Number(it) <= max,
      `${min} to ${max}`,
    );
  const oneOf = <T>(parameter: string, fallback: T, choices: readonly unknown[]): T =>
    take(parameter, fallback, (it) => choices.includes(it), choices.join(", "));

  const id = name.replace(/^numcodecs\./, "");
  const bytes = typeBytes(type);
  let codec: Codec;
  if (["transpose", "delta", "shuffle"].includes(id) && type === "string")
    return refuse(" for text.");
  if (id === "transpose") {
    take("order", [], (order) => JSON.stringify(order) === "[1,0]", "[1, 0]");
    codec = { id };
  } else if (id === "delta") {
    if (!isInteger(type))
      refuse(` for ${type}: it rounds, and one NaN spoils the rest. Use shuffle.`);
    for (const parameter of ["dtype", "astype"]) {
      take(parameter, "", (it) => findType(it) === type, numpyType(type));
    }
    codec = { id };
  } else if (id === "shuffle") {
    oneOf("elementsize", bytes, [bytes]);
    codec = { id };
  } else if (id === "zstd") {
    oneOf("checksum", false, [false]);
    codec = { id, level: whole("level", 3, 0, 22) || 3 };
  } else if (id === "gzip" || id === "zlib") {
    codec = { id, level: whole("level", 5, 0, 9) };
  } else if (id === "lz4") {
    codec = { id, acceleration: whole("acceleration", 1, 1, 65537) };
  } else if (id === "blosc") {
    whole("typesize", bytes, 1, 255);
    const mode = oneOf<string | number>("shuffle", -1, [...BLOSC_SHUFFLES, -1, 0, 1, 2]);
    const named = BLOSC_SHUFFLES.findIndex((it) => it === mode);
    codec = {
      id,
      cname: oneOf("cname", "zstd", BLOSC_COMPRESSORS),
      clevel: whole("clevel", 5, 0, 9),
      shuffle: named >= 0 ? named : mode === -1 ? (bytes === 1 ? 2 : 1) : Number(mode),
      blocksize: whole("blocksize", 0, 0, 2 ** 30),
    };
  } else {
    return refuse(
      ". Choose from: zstd, blosc, lz4, gzip, zlib, delta, shuffle, transpose. Without codecs, the default suits counts.",
    );
  }
  for (const parameter of unread.keys())
    refuse(` with the parameter "${parameter}", which it does not have.`);
  return codec;
}
