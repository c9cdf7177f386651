import { z } from "zod";
import { COMPRESSIONS } from "./parquet/compression.js";
import type { ZarrViewBranch } from "./zarr/view.js";

const count = z.int().min(1);
const path = z.array(z.string());

const stepTest = z.union(
  [
    z.strictObject({ subsample: z.strictObject({ interval: count }) }),
    z.strictObject({ fixed: z.strictObject({ steps: z.array(z.int().min(0)) }) }),
  ],
  'expected {"subsample": {"interval": n}} with n from 1 up, or {"fixed": {"steps": [0, 1, …]}}',
);

const transducer = z.strictObject({
  predicate: z
    .array(z.array(stepTest).min(1))
    .min(1)
    .optional()
    .describe(
      "Records a step when every inner list has a test that it passes. Replaces emit_step.",
    ),
  buffer: z
    .strictObject({ size: count.optional().describe("Rows between writes. Default 600.") })
    .optional(),
});

const writer = z.strictObject({
  buffers_per_chunk: count.optional().describe("The length of a chunk, in buffers."),
  threaded: z.boolean().optional().describe("Overrides emitter_arg.threaded."),
  backend: z.literal("zarr").optional(),
  backend_config: z
    .strictObject({
      format: z.literal([2, 3]).optional().describe("The version of Zarr. Default 3."),
      "async.concurrency": count.optional().describe("Files being stored at once. Default 16."),
      async: z.strictObject({ concurrency: count.optional() }).optional(),
      "threading.max_workers": count
        .nullish()
        .describe("An upper limit. There is one writer thread."),
      threading: z.strictObject({ max_workers: count.nullish() }).optional(),
    })
    .optional(),
});

const codecList = z.array(z.record(z.string(), z.unknown())).optional();

const leaf = z.strictObject({
  path: z.string().min(1).describe("The output group. Its last segment is the variable's name."),
  dtype: z.string().describe('A NumPy type string, such as "<u4".'),
  unit: z.string().nullish().describe('A label in square brackets, such as "[fL]".'),
  codecs: z
    .strictObject({
      filters_v2: codecList,
      compressors_v2: codecList,
      filters_v3: codecList,
      compressors_v3: codecList,
    })
    .optional(),
});

const branch: z.ZodType<ZarrViewBranch, ZarrViewBranch> = z.lazy(() =>
  z.record(
    z.string(),
    z.union(
      [z.tuple([leaf]), branch],
      'expected more keys of the state, or a list of one: [{"path": …, "dtype": …}]',
    ),
  ),
);

const view = z
  .array(z.strictObject({ root: path, variables: branch, metadata: z.boolean().optional() }))
  .min(1);

const emitterArgSchema = z.strictObject({
  out_dir: z.string().min(1).optional().describe("The folder that holds experiments."),
  out_uri: z
    .string()
    .min(1)
    .optional()
    .describe("The same as a URI: s3://bucket/… or gs://bucket/…"),
  threaded: z.boolean().optional().describe("Encode and write on another thread. Default true."),
  compression: z
    .enum([...COMPRESSIONS, "blosc"])
    .optional()
    .describe("Parquet and Zarr: the codec. Default zstd, and blosc for Zarr."),
  batch_size: count.optional().describe("Parquet: rows in a history file. Default 400."),
  compression_level: z.int().optional().describe("Zarr: the level of zstd, blosc or gzip."),
  transducer: transducer.optional().describe("Zarr: which steps to record, and how many to hold."),
  writer: writer.optional().describe("Zarr: its version, and how chunks are stored."),
  view: view.optional().describe("Zarr: the variables to record. Default all of a fixed shape."),
  debug: z.boolean().optional().describe("Zarr: read each file back after storing it."),
});

const emitterName = z.enum(["parquet", "zarr", "xarray", "csv", "jsonl", "none", "null"]);

/** The keys of a config that choose its output. `checkOutput` checks them against one another. */
export const outputSchema = z.object({
  emitter: z
    .union(
      [emitterName, z.array(emitterName)],
      `expected one of ${emitterName.options.join(", ")}, or a list of them`,
    )
    .default("parquet")
    .describe("The output format, or a list of several. xarray is another name for zarr."),
  emitter_arg: emitterArgSchema.default({}),
  emit_paths: z
    .array(path.min(1))
    .default([])
    .describe("The subtrees to record, each a list of keys within the cell. Empty records all."),
});

/** The keys of a config that choose its output: `emitter`, `emitter_arg` and `emit_paths`. */
export type OutputConfig = z.input<typeof outputSchema>;
