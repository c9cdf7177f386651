import { createReadStream } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { InputError } from "@wc/units";
import { type DataMap, mapValues, omit } from "../../data.js";
import type { ValueMap } from "../../expression/values.js";
import { runShell } from "../dat/commands.js";
import { type DatSpec, readDatSpec } from "../dat/layout.js";
import { answers, requestOf } from "../dat/request.js";
import { isComplete, readResult, resultOf, saveResult } from "../dat/result.js";
import type { RunOptions, RunResult } from "../dat/run.js";
import { toFlowLine, writeChunks } from "../files.js";
import type { RunMetadata } from "../play.js";
import { type ReportOptions, type Rows, rowOf, writeReport } from "../report.js";
import { Plan } from "./plan.js";
import type { Pool } from "./pool.js";
import { writeSummary } from "./summary-page.js";
import { type GroupSummary, Summary } from "./summary.js";

const RESULTS_FILE = "results.yaml";
const MAX_FAULTS = 20;

function cellsOf(point: ValueMap): GroupSummary["keys"] {
  return mapValues(point, (value) =>
    typeof value === "object" && value !== null ? JSON.stringify(value) : value,
  );
}

/** Whether a run's result is its own, and not that of another agent that was tried in its folder since. */
function isDone(folder: string): boolean {
  const stored = readResult(folder);
  if (!isComplete(stored)) return false;
  const { dat, _built_with: built } = readDatSpec(folder);
  const request = requestOf({ seed: built?.seed, ...dat?.kwargs }, String(stored.request?.index));
  return answers(stored, request, true);
}

/**
 * Runs whatever is not done yet, which is all that resuming takes, and then reports. It succeeds if
 * every run completes, whether or not it passes.
 */
export async function runExperimentDat(
  folder: string,
  spec: DatSpec,
  options: RunOptions & { allowCode: boolean },
  createPool: (plan: Plan) => Pool,
): Promise<RunResult> {
  const plan = new Plan(spec.experiment as DataMap, spec._built_with?.seed ?? 0);
  const commands = plan.postActions(options.allowCode);
  const counts = { dat: folder, runs: plan.size, executed: 0, incomplete: 0 };
  if (options.dryRun)
    return { ...counts, dry_run: true, status: "completed", success: null, groups: [] };

  const earlier = readResult(folder);
  const started = new Date();
  const folderOf = (run: number): string => join(folder, "runs", plan.name(run));
  const errors = new Map<number, string>();
  const pool = createPool(plan);
  let [next, done] = [0, 0];
  const lane = async (index: number): Promise<void> => {
    for (let run; (run = next++) < plan.size;) {
      if (options.force || !isDone(folderOf(run))) {
        const error = await pool.run(index, folderOf(run));
        if (error !== undefined) errors.set(run, error);
        counts.executed++;
      }
      options.onProgress?.({ stage: "running", done: ++done, total: plan.size });
    }
  };
  try {
    await Promise.all(Array.from({ length: pool.size }, (_, index) => lane(index)));
  } finally {
    next = plan.size;
    await pool.close();
  }

  const summary = new Summary();
  const faults: string[] = [];
  function* results(): Generator<string> {
    yield "version: 1\nruns:\n";
    for (let run = 0; run < plan.size; run++) {
      const failed: RunMetadata = {
        status: "incomplete",
        success: null,
        incomplete_reason: errors.get(run) ?? "It left no result.",
      };
      const result =
        (errors.has(run) ? undefined : readResult(folderOf(run))?.run_metadata) ?? failed;
      const point = plan.point(run);
      summary.add(cellsOf(omit(point, ["seed"]) as ValueMap), result);
      if (result.status !== "completed" && ++counts.incomplete <= MAX_FAULTS)
        faults.push(`${plan.name(run)}: ${result.incomplete_reason}`);
      const outcome = omit({ ...result }, ["verify_results", "scoring_errors", "scenario", "seed"]);
      yield `- ${toFlowLine({ run: plan.name(run), axes: point, ...outcome })}\n`;
    }
  }
  await writeChunks(join(folder, RESULTS_FILE), results());
  const groups = summary.finish();
  const reports = await writeSummary(
    join(folder, "reports"),
    typeof spec.title === "string" ? spec.title : "experiment",
    groups,
    faults,
  );
  const rows = experimentRows(folder, plan);
  for (const fault of faults) options.onWarning?.(fault);
  // A slip in a report must not cost the runs, nor hide why none of them has a score.
  const report = async (block: ReportOptions): Promise<void> => {
    try {
      reports.push(...(await writeReport(rows, folder, block)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      options.onWarning?.(`A report was not written. ${error.message} bio report writes another.`);
    }
  };
  for (const block of [plan.data.report ?? [], plan.data.reports].flat()) await report(block);
  const success = counts.incomplete === 0;
  const metadata: RunMetadata = {
    status: success ? "completed" : "incomplete",
    success,
    runs: plan.size,
    incomplete: counts.incomplete,
  };
  const cached = counts.executed === 0 && isComplete(earlier);
  if (!cached) {
    for (const command of success ? commands : []) {
      if (command.type === "shell") await runShell(command.text, folder);
      if (command.type === "report") await report(command.options);
    }
    await saveResult(folder, resultOf(metadata, started, {}));
  }
  return { ...metadata, ...counts, cached, groups, reports };
}

/** The lines of `results.yaml`, each of which is JSON too. */
export function experimentRows(folder: string, plan: Plan): Rows {
  return async function* () {
    let run = 0;
    for await (const line of createInterface({
      input: createReadStream(join(folder, RESULTS_FILE)),
    })) {
      if (line.startsWith("- "))
        yield rowOf(JSON.parse(line.slice(2)) as RunMetadata, cellsOf(plan.point(run++)));
    }
  };
}
