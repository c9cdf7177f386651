import { bloscTypeSize } from "./blosc.js";
import { BLOSC_SHUFFLES, type Codec } from "./codecs.js";
import { type ZarrFormat, type ZarrType, isFloat, numpyType, typeBytes } from "./dtype.js";

export type Attributes = Record<string, unknown>;

export interface ArraySpec {
  type: ZarrType;
  shape: number[];
  chunks: number[];
  dimensions: string[];
  codecs: Codec[];
  /** Replaces `codecs` if it makes the first chunk smaller. */
  rival?: Codec[];
  attributes: Attributes;
}

/** The key of the `index`th chunk along time. Chunks span every other dimension. */
export function chunkKey(format: ZarrFormat, path: string, rank: number, index: number): string {
  const position = [index, ...Array<number>(rank - 1).fill(0)];
  return `${path}/${format === 3 ? `c/${position.join("/")}` : position.join(".")}`;
}

/** A codec as numcodecs describes it. */
function numcodec(codec: Codec, type: ZarrType): Attributes & { id: string } {
  if (codec.id === "delta") return { ...codec, dtype: numpyType(type), astype: numpyType(type) };
  if (codec.id === "shuffle") return { ...codec, elementsize: typeBytes(type) };
  return codec;
}

export function arrayV2({ type, shape, chunks, codecs }: ArraySpec): Attributes {
  const named = (...ids: string[]): Attributes[] =>
    codecs.filter(({ id }) => ids.includes(id)).map((codec) => numcodec(codec, type));
  const filters = type === "string" ? [{ id: "vlen-utf8" }] : named("delta", "shuffle");
  return {
    zarr_format: 2,
    shape,
    chunks,
    dtype: numpyType(type),
    order: named("transpose").length > 0 ? "F" : "C",
    // xarray would turn every integer that equals a fill value into NaN.
    fill_value: isFloat(type) ? "NaN" : null,
    filters: filters.length > 0 ? filters : null,
    compressor: named("zstd", "blosc", "lz4", "gzip", "zlib").at(0) ?? null,
    dimension_separator: ".",
  };
}

export function arrayV3({
  type,
  shape,
  chunks,
  dimensions,
  codecs,
  attributes,
}: ArraySpec): Attributes {
  const onArrays = ({ id }: Codec): boolean => id === "transpose" || id === "delta";
  const serializer =
    type === "string"
      ? { name: "vlen-utf8", configuration: {} }
      : { name: "bytes", configuration: { endian: "little" } };
  return {
    zarr_format: 3,
    node_type: "array",
    shape,
    data_type: type,
    chunk_grid: { name: "regular", configuration: { chunk_shape: chunks } },
    chunk_key_encoding: { name: "default", configuration: { separator: "/" } },
    fill_value: isFloat(type) ? "NaN" : type === "string" ? "" : type === "bool" ? false : 0,
    codecs: [
      ...codecs.filter(onArrays).map((codec) => codecV3(codec, type)),
      serializer,
      ...codecs.filter((codec) => !onArrays(codec)).map((codec) => codecV3(codec, type)),
    ],
    dimension_names: dimensions,
    attributes,
  };
}

function codecV3(codec: Codec, type: ZarrType): Attributes {
  const { id, ...configuration } = numcodec(codec, type);
  switch (codec.id) {
    case "transpose":
      return { name: id, configuration: { order: [1, 0] } };
    case "gzip":
      return { name: id, configuration };
    case "zstd":
      return { name: id, configuration: { ...configuration, checksum: false } };
    case "blosc":
      return {
        name: id,
        configuration: {
          ...configuration,
          shuffle: BLOSC_SHUFFLES[codec.shuffle],
          typesize: bloscTypeSize(codec, typeBytes(type)),
        },
      };
    default:
      return { name: `numcodecs.${id}`, configuration };
  }
}
