import { z } from "zod";
import { COMPRESSIONS } from "./parquet/compression.js";

const count = z.int().min(1);

const emitterName = z.enum(["parquet", "none", "null"]);

export const emitterArgSchema = z.strictObject({
  out_dir: z.string().min(1).optional().describe("The folder that holds experiments."),
  out_uri: z
    .string()
    .min(1)
    .optional()
    .describe("The same as a URI: s3://bucket/… or gs://bucket/…"),
  batch_size: count.optional().describe("Parquet: rows in a history file. Default 400."),
  compression: z.enum(COMPRESSIONS).optional().describe("Parquet: the codec. Default zstd."),
  threaded: z.boolean().optional().describe("Encode and write on another thread. Default true."),
});

/** The keys of a config that choose its output. `checkOutput` checks them against one another. */
export const outputSchema = z.object({
  emitter: z
    .union([emitterName, z.array(emitterName)])
    .default("parquet")
    .describe("The output format, or a list of several."),
  emitter_arg: emitterArgSchema.default({}),
  emit_paths: z
    .array(z.array(z.string()).min(1))
    .default([])
    .describe("The subtrees to record, each a list of keys within the cell. Empty records all."),
});

export type OutputConfig = z.input<typeof outputSchema>;
