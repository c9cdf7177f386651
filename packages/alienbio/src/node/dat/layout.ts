import { createHash } from "node:crypto";
import { readdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { InputError, nearestNames } from "@wc/units";
import { fileError, makeFolder } from "@wc/units/node";
import { z } from "zod";
import { type DataMap, at, parseData, placeOf } from "../../data.js";
import { toYaml } from "../../spec/yaml.js";
import { draftOf, isFile, readYaml, statOf, toFlowLine, writeChunks } from "../files.js";
import type { Played, RunMetadata } from "../play.js";
import { fillPath } from "./patterns.js";

export const SPEC_FILE = "_spec_.yaml";
export const INDEX_FILE = "index.yaml";
const RESULT_FILE = "_result_.yaml";
/** What a run leaves. The result is first, because it vouches for the others. */
const RUN_FILES = [RESULT_FILE, "timeline.yaml", "trace.yaml", "report.csv"];

const version = z.literal(1, "Only version 1 of this format can be read.").optional();
export const commandsSchema = z.array(z.union([z.string(), z.strictObject({ shell: z.string() })]));

export const datSchema = z.strictObject({
  kind: z.string().optional(),
  do: z
    .enum(
      ["alienbio.run", "bio.run"],
      "A DAT can only do alienbio.run. Put other commands under run.",
    )
    .optional(),
  path: z.string().optional(),
  /** Options of its run. */
  kwargs: z
    .strictObject({
      agent: z.string(),
      model: z.string(),
      effort: z.string(),
      temperature: z.number(),
      top_p: z.number(),
      seed: z.int().min(0),
      steps: z.int().min(0),
    })
    .partial()
    .optional(),
});

const specSchema = z.looseObject({
  version,
  dat: datSchema.nullish(),
  run: commandsSchema.optional(),
  experiment: z.unknown().optional(),
  _built_with: z
    .looseObject({
      seed: z.int().optional(),
      fingerprint: z.string().optional(),
      modules: z.array(z.string()).optional(),
    })
    .optional(),
});
export type DatSpec = z.infer<typeof specSchema>;

/** What is read back of a result, so that one that was edited cannot break a report. */
const metadataSchema: z.ZodType = z.looseObject({
  status: z.enum(["completed", "incomplete"]),
  success: z.boolean().nullable(),
  scores: z.record(z.string(), z.number()).optional(),
  final_state: z.record(z.string(), z.number()).optional(),
  verify_results: z.array(z.looseObject({})).optional(),
  trace_summary: z.looseObject({ total_cost: z.number() }).optional(),
  scenarios: z
    .record(
      z.string(),
      z.lazy(() => metadataSchema),
    )
    .optional(),
});

const resultSchema = z.looseObject({
  version,
  success: z.boolean().nullable(),
  error: z.string().optional(),
  /** What was asked for, to tell whether the result answers a later request. */
  request: z.record(z.string(), z.unknown()).optional(),
  run_metadata: z.custom<RunMetadata>((value) => metadataSchema.safeParse(value).success),
});
export type StoredResult = z.infer<typeof resultSchema>;

export function fingerprint(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
}

export function readDatSpec(folder: string): DatSpec & { raw: unknown } {
  const file = join(folder, SPEC_FILE);
  const raw = readYaml(file) ?? {};
  const spec = at({ file }, () => parseData(specSchema, raw));
  // The file may hold a whole spec beside these keys, so only a near miss is an error.
  for (const key of Object.keys(spec)) {
    const [near] = nearestNames(key, ["run", "build", "dat", "path"], 1);
    if (
      near !== undefined &&
      near !== key &&
      Math.abs(near.length - key.length) < 2 &&
      near[0] === key[0]
    ) {
      throw new InputError(`Unknown key "${key}". Did you mean "${near}"?`, placeOf(raw, [key]));
    }
  }
  return { ...spec, raw };
}

/** A damaged result counts as none, so the DAT is run again and the file is set aside. */
export function readResult(folder: string): StoredResult | undefined {
  const file = join(folder, RESULT_FILE);
  try {
    return isFile(file) ? resultSchema.safeParse(readYaml(file)).data : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function isComplete(result: StoredResult | undefined): result is StoredResult {
  return (
    result?.request !== undefined &&
    result.error === undefined &&
    result.run_metadata.status === "completed"
  );
}

/** Makes a DAT whole or not at all, and never over anything. `fill` writes into a draft folder. */
export async function createDat(
  folder: string,
  fill: (draft: string) => Promise<void> | void,
): Promise<void> {
  const taken = new InputError(
    "This already exists, and is not overwritten. Choose another seed or --output.",
    { file: folder },
  );
  if (statOf(folder) && (await readdir(folder).catch(() => [""])).length > 0) throw taken;
  const draft = draftOf(folder);
  try {
    await makeFolder(draft);
    await fill(draft);
    await rename(draft, folder);
  } catch (error) {
    await rm(draft, { recursive: true, force: true }).catch(() => undefined);
    throw (error as NodeJS.ErrnoException).code === "ENOTEMPTY"
      ? taken
      : fileError(error, "write", folder);
  }
}

/** Saves a run. An earlier one moves to `previous/`, so nothing is lost. */
export async function saveRun(
  folder: string,
  { metadata, timeline, trace }: Played,
  started: Date,
  request: DataMap,
): Promise<void> {
  if (isFile(join(folder, RESULT_FILE))) {
    const archive = fillPath("previous/{seq}", {}, folder).next;
    try {
      await makeFolder(archive);
      for (const name of RUN_FILES)
        if (isFile(join(folder, name))) await rename(join(folder, name), join(archive, name));
    } catch (error) {
      throw fileError(error, "write", archive);
    }
  }
  if (timeline)
    await writeChunks(join(folder, "timeline.yaml"), listOf("# version: 1", timeline()));
  if (trace) {
    const lists = [
      ...listOf("version: 1\nactions:", trace.actions, "  "),
      ...listOf("events:", trace.events, "  "),
    ];
    await writeChunks(join(folder, "trace.yaml"), lists);
  }
  const ended = new Date();
  await saveResult(folder, {
    version: 1,
    start_time: started.toISOString(),
    end_time: ended.toISOString(),
    execution_time: (ended.getTime() - started.getTime()) / 1000,
    success: metadata.success,
    request,
    run_metadata: metadata,
  });
}

/** A YAML list under a heading, in pieces of some 64 kB. */
function* listOf(heading: string, items: readonly unknown[], indent = ""): Generator<string> {
  let piece = `${heading}\n${items.length === 0 ? `${indent}[]\n` : ""}`;
  for (const item of items) {
    piece += `${indent}- ${toFlowLine(item)}\n`;
    if (piece.length < 65_536) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

export async function saveResult(folder: string, result: StoredResult): Promise<void> {
  await writeChunks(join(folder, RESULT_FILE), [toYaml(result)]);
}
