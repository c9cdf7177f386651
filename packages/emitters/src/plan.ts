import type { Emitter } from "@wc/engine";
import { InputError, didYouMean } from "@wc/units";
import type { OutputConfig } from "./config.js";
import type { OutputOptions } from "./output.js";
import { COMPRESSIONS } from "./parquet/compression.js";
import { DEFAULT_BATCH_ROWS, type ParquetOptions, parquetEmitter } from "./parquet/emitter.js";
import { type TextEmitterOptions, textEmitter } from "./text/emitter.js";
import { ZARR_COMPRESSIONS, compressor } from "./zarr/codecs.js";
import { type ZarrOptions, prepareZarr, zarrEmitter } from "./zarr/emitter.js";
import { compress } from "./zarr/encoder.js";
import { DEFAULT_BUFFER_ROWS } from "./zarr/series.js";

type Own<Options> = Omit<Options, keyof OutputOptions>;
type EmitterArg = NonNullable<OutputConfig["emitter_arg"]>;

/** One emitter as plain data, which can be sent to another thread. */
export type Plan = { threaded: boolean } & (
  | { format: "parquet"; options: Own<ParquetOptions> }
  | { format: "zarr"; options: Own<ZarrOptions> }
  | { format: "csv" | "jsonl"; options: Own<TextEmitterOptions> }
);

/** A format that rows can be written in. */
export type OutputFormat = "parquet" | "zarr" | "csv" | "jsonl";

const FORMATS: Record<string, OutputFormat | undefined> = {
  parquet: "parquet",
  zarr: "zarr",
  xarray: "zarr",
  csv: "csv",
  jsonl: "jsonl",
  none: undefined,
  null: undefined,
};

/** The formats that read each key of `emitter_arg`. */
const READERS: Record<keyof EmitterArg, readonly OutputFormat[] | "all"> = {
  out_dir: "all",
  out_uri: "all",
  threaded: "all",
  compression: ["parquet", "zarr"],
  batch_size: ["parquet"],
  compression_level: ["zarr"],
  transducer: ["zarr"],
  writer: ["zarr"],
  view: ["zarr"],
  debug: ["zarr"],
};

/** Keys of a config that ask for what only the other formats can hold. */
const NOT_IN_ZARR = ["emit_paths", "emit_unique", "emit_config", "emit_topology", "emit_processes"];

/** The formats that a config asks for, without aliases or repeats. */
export function outputFormats({ emitter = "parquet" }: OutputConfig): OutputFormat[] {
  const formats = [emitter].flat().flatMap((name) => {
    if (Object.hasOwn(FORMATS, name)) return FORMATS[name] ?? [];
    throw new InputError(`there is no format "${name}".${didYouMean(name, Object.keys(FORMATS))}`, {
      key: "emitter",
    });
  });
  return [...new Set(formats)];
}

/** The folder that holds experiments: `out_uri`, else `out_dir`, else `out`. */
export function outputLocation({ emitter_arg: arg = {} }: OutputConfig): string {
  return arg.out_uri ?? arg.out_dir ?? "out";
}

/**
 * Throws an `InputError` for what the schema cannot see: keys that conflict or would be ignored, and
 * codecs that cannot be written. Give it the whole config, since Zarr rules out some other keys.
 */
export function checkOutput(config: OutputConfig): void {
  planOutput(config);
}

export function planOutput(config: OutputConfig): Plan[] {
  const { emitter_arg: arg = {}, emit_paths: emitPaths } = config;
  const { threaded = true, batch_size: batchSize } = arg;
  const formats = outputFormats(config);
  if (arg.out_dir !== undefined && arg.out_uri !== undefined) {
    throw new InputError("give out_dir or out_uri, not both.", { key: "emitter_arg" });
  }
  for (const [name, value] of Object.entries(arg)) {
    const key = `emitter_arg.${name}`;
    if (!Object.hasOwn(READERS, name))
      throw new InputError(`unknown key.${didYouMean(name, Object.keys(READERS))}`, { key });
    const readers = READERS[name as keyof EmitterArg];
    // Turning the output off leaves the rest of a config valid.
    if (value === undefined || readers === "all" || formats.length === 0) continue;
    if (formats.some((format) => readers.includes(format))) continue;
    throw new InputError(
      `is for ${readers.join(" and ")}, but the emitter is ${formats.join(" and ")}. Remove it, or change the emitter.`,
      { key },
    );
  }
  return formats.map((format): Plan => {
    if (format === "zarr") return planZarr(config, formats.length === 1);
    if (format !== "parquet") return { format, threaded, options: { format, emitPaths } };
    return {
      format,
      threaded,
      options: { emitPaths, batchSize, compression: compressionIn(arg, format, COMPRESSIONS) },
    };
  });
}

function planZarr(config: OutputConfig, alone: boolean): Plan {
  const others: Record<string, unknown> = config;
  if (others.single_daughters === false) {
    throw new InputError("Zarr follows one daughter of each cell. Use Parquet to follow both.", {
      key: "single_daughters",
    });
  }
  for (const key of alone ? [...NOT_IN_ZARR, "save", "save_times"] : []) {
    const value = others[key];
    if (!(Array.isArray(value) ? value.length > 0 : value)) continue;
    const remedy =
      key === "emit_paths"
        ? "Name its variables in emitter_arg.view."
        : "Remove it, or use Parquet.";
    throw new InputError(`does not apply to Zarr. ${remedy}`, { key });
  }
  const { emitter_arg: arg = {} } = config;
  const { transducer, writer } = arg;
  const backend = writer?.backend_config;
  const options = {
    format: backend?.format,
    view: arg.view,
    predicate: transducer?.predicate,
    bufferSize: transducer?.buffer?.size,
    buffersPerChunk: writer?.buffers_per_chunk,
    compression: compressionIn(arg, "zarr", ZARR_COMPRESSIONS),
    compressionLevel: arg.compression_level,
    concurrency: backend?.["async.concurrency"] ?? backend?.async?.concurrency,
    verify: arg.debug,
  };
  prepareZarr(options);
  return { format: "zarr", threaded: writer?.threaded ?? arg.threaded ?? true, options };
}

function compressionIn<T extends string>(
  arg: EmitterArg,
  format: OutputFormat,
  choices: readonly T[],
): T | undefined {
  const found = choices.find((name) => name === arg.compression);
  if (found ?? arg.compression === undefined) return found;
  throw new InputError(
    `cannot write ${format} with "${arg.compression}". Choose from: ${choices.join(", ")}.`,
    {
      key: "emitter_arg.compression",
    },
  );
}

export function buildEmitter(plan: Plan, output: OutputOptions): Emitter {
  if (plan.format === "parquet") return parquetEmitter({ ...plan.options, ...output });
  if (plan.format === "zarr") return zarrEmitter({ ...plan.options, ...output });
  return textEmitter({ ...plan.options, ...output });
}

/** After each so many rows, all so far become readable. */
export function rowsBetweenWrites(plan: Plan): number {
  if (plan.format === "parquet") return plan.options.batchSize ?? DEFAULT_BATCH_ROWS;
  return plan.format === "zarr" ? (plan.options.bufferSize ?? DEFAULT_BUFFER_ROWS) : Infinity;
}

/** Loads now what the emitter would load at its start. */
export async function loadLibraries(plan: Plan): Promise<void> {
  if (plan.format === "parquet") {
    await (await import("./parquet/encoder.js")).loadEncoder(plan.options.compression ?? "zstd");
  }
  const codec = plan.format === "zarr" && compressor(plan.options.compression);
  if (codec) await compress(codec, new Uint8Array(1), 1);
}
