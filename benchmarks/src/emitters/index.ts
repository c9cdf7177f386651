import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs, promisify } from "node:util";
import { runCell } from "@wc/ecoli";
import { loadParameters } from "@wc/ecoli/node";
import { type OutputConfig, listFiles } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import { startS3Server } from "@wc/testing/s3";
import { type Measurement, REPOSITORY } from "../benchmark.js";
import { countOf, knowledgeBaseOf } from "../flags.js";
import { type Case, EMIT_STEPS, casesToRun } from "./cases.js";
import { READS } from "./reads.js";
import { type Result, type WholeRun, report } from "./report.js";
import { tapeRecorder } from "./tape.js";
import type { Written } from "./writer.js";

const S3_LATENCY_MS = 20;
const WHOLE_RUNS = 2;

export async function run(args: string[]): Promise<Measurement> {
  const { all, kb, maxDuration } = readArguments(args);
  const folder = await mkdtemp(join(tmpdir(), "wc-bench-"));
  const s3 = await startS3Server();
  Object.assign(process.env, s3.env);
  try {
    const parameters = await loadParameters({ kb });
    const wholeRun = await timeWholeRuns(kb, folder, maxDuration);
    const results: Result[] = [];
    for (const emitStep of EMIT_STEPS) {
      const tape = join(folder, "tape");
      await runCell(parameters, { emitStep, maxDuration, emitter: tapeRecorder(tape) });
      const idle = await write(tape, folder, { emitter: "none" });
      const totals: number[] = [];
      for (const one of casesToRun(all).filter((it) => it.emitStep === emitStep)) {
        process.stderr.write(
          `${one.format}, ${one.setting}, emit_step ${emitStep}, ${one.store}\n`,
        );
        const out = one.store === "disk" ? join(folder, "out") : s3.uri;
        await s3.disturb({ latencyMs: S3_LATENCY_MS });
        results.push(await measure(one, tape, out, idle, totals));
        await s3.disturb();
        await openStorage(out).removeFolder("default");
      }
    }
    return report({ fittedFrom: kb, latencyMs: S3_LATENCY_MS, wholeRun, results });
  } finally {
    await Promise.all([s3.stop(), rm(folder, { recursive: true, force: true })]);
  }
}

function readArguments(args: string[]): { all: boolean; kb: string; maxDuration: number } {
  const options = {
    all: { type: "boolean", default: false },
    kb: { type: "string" },
    "max-duration": { type: "string", default: "10800" },
  } as const;
  const { all, kb, "max-duration": duration } = parseArgs({ args, options }).values;
  return { all, kb: knowledgeBaseOf(kb), maxDuration: countOf("max-duration", duration) };
}

async function node(...args: string[]): Promise<string> {
  return (await promisify(execFile)(process.execPath, args)).stdout;
}

async function write(tape: string, out: string, config: OutputConfig): Promise<Written> {
  const script = join(import.meta.dirname, "emitters-writer.js");
  return JSON.parse(await node(script, tape, out, JSON.stringify(config))) as Written;
}

/** `totals` holds the sums that the first case read, which all others must read too. */
async function measure(
  one: Case,
  tape: string,
  out: string,
  idle: Written,
  totals: number[],
): Promise<Result> {
  const written = await write(tape, out, { emitter: one.format, emitter_arg: one.arg });
  const files = await listFiles(openStorage(out), "default");
  const { variable, array } = READS[one.format];
  // The first read of all also loads the reader's libraries.
  await variable(`${out}/default`);
  const seconds: number[] = [];
  for (const [i, read] of [variable, array].entries()) {
    const started = performance.now();
    const total = await read(`${out}/default`);
    seconds.push((performance.now() - started) / 1e3);
    totals[i] ??= total;
    if (!(Math.abs(total / totals[i] - 1) < 1e-12)) {
      throw new Error(
        `${one.format}, ${one.setting} reads a sum of ${total}, and the first case ${totals[i]}.`,
      );
    }
  }
  return {
    ...one,
    rows: written.rows,
    files: files.length,
    bytes: files.reduce((sum, { size }) => sum + size, 0),
    writeSeconds: written.seconds,
    writeCpuSeconds: written.cpuSeconds - idle.cpuSeconds,
    addedPeakBytes: written.peakBytes - idle.peakBytes,
    variableReadSeconds: seconds[0],
    arrayReadSeconds: seconds[1],
  };
}

/** The quickest of a few `wholecell run`s, in turn with the default output and with none. */
async function timeWholeRuns(kb: string, out: string, maxDuration: number): Promise<WholeRun> {
  const seconds = { parquet: Infinity, none: Infinity };
  const command = [
    join(REPOSITORY, "packages/cli/bin/wholecell.js"),
    "run",
    "--kb",
    kb,
    "--out",
    out,
  ];
  command.push(
    "--experiment-id",
    "whole",
    "--force",
    "--json",
    "--set",
    `max_duration=${maxDuration}`,
  );
  for (let i = 0; i < WHOLE_RUNS; i++) {
    for (const emitter of ["none", "parquet"] as const) {
      const started = performance.now();
      await node(...command, "--emitter", emitter);
      seconds[emitter] = Math.min(seconds[emitter], (performance.now() - started) / 1e3);
    }
  }
  return { withOutputSeconds: seconds.parquet, withoutSeconds: seconds.none };
}
