import { rename } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "@wc/units";
import { fileError, makeFolder } from "@wc/units/node";
import { z } from "zod";
import { type DataMap, at, checkVersion, isMap, versionSchema } from "../../data.js";
import { toYaml } from "../../spec/yaml.js";
import { isFile, readYaml, toFlowLine, writeChunks } from "../files.js";
import type { Played, Requests, RunMetadata } from "../play.js";
import { fillPath } from "./patterns.js";

// The files that a run leaves in a DAT.

const RESULT_FILE = "_result_.yaml";
/** What a run leaves. The result is first, because it vouches for the others. */
const RUN_FILES = [RESULT_FILE, "timeline.yaml", "trace.yaml", "report.csv"];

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
  version: versionSchema.optional(),
  success: z.boolean().nullable(),
  error: z.string().optional(),
  /** What was asked for, to tell whether the result answers a later request. */
  request: z.record(z.string(), z.unknown()).optional(),
  run_metadata: z.custom<RunMetadata>((value) => metadataSchema.safeParse(value).success),
});
export type StoredResult = z.infer<typeof resultSchema>;

/** A damaged result counts as none, so the DAT is run again and the file is set aside. A newer one is refused. */
export function readResult(folder: string): StoredResult | undefined {
  const file = join(folder, RESULT_FILE);
  let data: unknown;
  try {
    data = isFile(file) ? readYaml(file) : undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  if (isMap(data) && typeof data.version === "number") at({ file }, () => checkVersion(data));
  return resultSchema.safeParse(data).data;
}

export function isComplete(result: StoredResult | undefined): result is StoredResult {
  return (
    result?.request !== undefined &&
    result.error === undefined &&
    result.run_metadata.status === "completed"
  );
}

/** Saves a run. An earlier one moves to `previous/`, so nothing is lost. Returns where it went. */
export async function saveRun(
  folder: string,
  { metadata, timeline, trace, traces }: Played,
  started: Date,
  request: DataMap,
): Promise<string | undefined> {
  const archive = isFile(join(folder, RESULT_FILE))
    ? fillPath("previous/{seq}", {}, folder).next
    : undefined;
  if (archive !== undefined) {
    try {
      await makeFolder(archive);
      for (const name of RUN_FILES)
        if (isFile(join(folder, name))) await rename(join(folder, name), join(archive, name));
    } catch (error) {
      throw fileError(error, "write", archive);
    }
  }
  // It is a bare list, as the Python alienbio's is, so its version is a comment.
  if (timeline)
    await writeChunks(join(folder, "timeline.yaml"), listOf("# version: 1", timeline()));
  const sessions = [...(traces ?? [])].flatMap(([name, requests]) => [
    `  ${JSON.stringify(name)}:\n`,
    ...linesOf(requests, "    "),
  ]);
  const lines = trace ? linesOf(trace) : sessions.length > 0 && ["scenarios:\n", ...sessions];
  if (lines) await writeChunks(join(folder, "trace.yaml"), ["version: 1\n", ...lines]);
  await saveResult(folder, resultOf(metadata, started, request));
  return archive;
}

/** `_result_.yaml` for a run that ends now. */
export function resultOf(metadata: RunMetadata, started: Date, request: DataMap): StoredResult {
  const ended = new Date();
  return {
    version: 1,
    start_time: started.toISOString(),
    end_time: ended.toISOString(),
    execution_time: (ended.getTime() - started.getTime()) / 1000,
    success: metadata.success,
    request,
    run_metadata: metadata,
  };
}

export async function saveResult(folder: string, result: StoredResult): Promise<void> {
  await writeChunks(join(folder, RESULT_FILE), [toYaml(result)]);
}

function linesOf({ actions, events }: Requests, indent = ""): string[] {
  return [
    ...listOf(`${indent}actions:`, actions, `${indent}  `),
    ...listOf(`${indent}events:`, events, `${indent}  `),
  ];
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
