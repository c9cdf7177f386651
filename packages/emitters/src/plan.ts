import type { Emitter } from "@wc/engine";
import { InputError } from "@wc/units";
import type { OutputConfig } from "./config.js";
import type { OutputOptions } from "./output.js";
import { type ParquetOptions, parquetEmitter } from "./parquet/emitter.js";

type Own<Options> = Omit<Options, keyof OutputOptions>;

/** One emitter as plain data, which can be sent to another thread. */
export type Plan = { format: "parquet"; options: Own<ParquetOptions> };

export type Format = Plan["format"];

/** The formats that a config asks for, without aliases or repeats. */
export function outputFormats({ emitter = "parquet" }: OutputConfig): Format[] {
  return [...new Set([emitter].flat())].filter((name) => name !== "none" && name !== "null");
}

/** The folder that holds experiments: `out_uri`, else `out_dir`, else `out`. */
export function outputLocation({ emitter_arg: arg = {} }: OutputConfig): string {
  return arg.out_uri ?? arg.out_dir ?? "out";
}

/** Throws an `InputError` for what the schema cannot see: keys that conflict, or would be ignored. */
export function checkOutput(config: OutputConfig): void {
  planOutput(config);
}

export function planOutput(config: OutputConfig): Plan[] {
  const { emitter_arg: arg = {}, emit_paths: emitPaths } = config;
  if (arg.out_dir !== undefined && arg.out_uri !== undefined) {
    throw new InputError("give out_dir or out_uri, not both.", { key: "emitter_arg" });
  }
  return outputFormats(config).map((format) => ({
    format,
    options: { emitPaths, batchSize: arg.batch_size, compression: arg.compression },
  }));
}

export function buildEmitter(plan: Plan, output: OutputOptions): Emitter {
  return parquetEmitter({ ...plan.options, ...output });
}

/** Loads now what the emitter would load at its start. */
export async function loadLibraries(plan: Plan): Promise<void> {
  if (plan.format === "parquet") await (await import("./parquet/encoder.js")).loadEncoder("zstd");
}
