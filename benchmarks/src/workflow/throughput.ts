import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { listFiles } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import type { RunReport } from "@wc/workflow";
import { REPOSITORY } from "../benchmark.js";

export interface TimedRun {
  /** Of the whole command, from its start to its exit. */
  seconds: number;
  cells: number;
  /** The time in which a model, the engine or an emitter was at work on some cell. */
  cell_seconds: number;
  peak_memory_bytes: number;
  stored_bytes: number;
  /** A hash of each cell's daughters. */
  daughters: string;
}

/** Runs `wholecell run` as a user would, into a scratch folder. */
export async function timeRun(args: readonly string[]): Promise<TimedRun> {
  const out = await mkdtemp(join(tmpdir(), "wc-bench-"));
  try {
    const bin = join(REPOSITORY, "packages/cli/bin/wholecell.js");
    const start = performance.now();
    const { stdout } = await promisify(execFile)(process.execPath, [
      bin,
      "run",
      ...args,
      "--out",
      out,
      "--json",
    ]);
    const seconds = (performance.now() - start) / 1000;
    const { cells, peak_memory_bytes } = JSON.parse(stdout) as RunReport;
    const files = (await listFiles(openStorage(out))).filter(({ key }) => !key.includes("/parca/"));
    const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
    return {
      seconds,
      cells: cells.length,
      cell_seconds: sum(cells.flatMap(({ timing }) => Object.values(timing ?? {}))),
      peak_memory_bytes,
      stored_bytes: sum(files.map(({ size }) => size)),
      daughters: cells.map(({ daughters }) => daughters).join(),
    };
  } finally {
    await rm(out, { recursive: true, force: true });
  }
}
