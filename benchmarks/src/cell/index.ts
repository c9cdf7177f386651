import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { InputError } from "@wc/units";
import type { RunReport } from "@wc/workflow";
import { type Benchmark, PYTHON, REPOSITORY, median, sharedPath } from "../benchmark.js";

const GENERATIONS = 4;

/** Milliseconds for one warm solve of the cell's programme by native GLPK, if GLPK is there. */
function yardstick(kb: string): number | undefined {
  const script = join(REPOSITORY, "benchmarks/baselines/lp-yardstick.py");
  try {
    return Number(execFileSync(PYTHON, [script, kb], { encoding: "utf8", stdio: "pipe" }));
  } catch {
    return undefined;
  }
}

/** Times whole `wholecell` commands from outside, so start-up and output are included. */
export const run: Benchmark = (args) => {
  const options = {
    kb: { type: "string", default: sharedPath("data/ecoli-kb") },
    repeats: { type: "string", default: "3" },
  } as const;
  const { kb, repeats } = parseArgs({ args, options }).values;
  if (kb !== "compact" && !existsSync(kb)) {
    throw new InputError(`There is no knowledge base at ${kb}. Name one with --kb.`);
  }
  const folder = mkdtempSync(join(tmpdir(), "wc-bench-"));
  function wholecell(...words: string[]): { seconds: number; output: string } {
    const started = performance.now();
    const output = execFileSync(
      process.execPath,
      [join(REPOSITORY, "packages/cli/bin/wholecell.js"), ...words, "--kb", kb],
      {
        encoding: "utf8",
        stdio: "pipe",
        env: { ...process.env, WC_CACHE: join(folder, "cache") },
      },
    );
    return { seconds: (performance.now() - started) / 1000, output };
  }
  function grow(id: string, ...words: string[]): { seconds: number; report: RunReport } {
    const { seconds, output } = wholecell(
      "run",
      "--out",
      folder,
      "--experiment-id",
      id,
      "--json",
      ...words,
    );
    return { seconds, report: JSON.parse(output) as RunReport };
  }

  try {
    const fitSeconds = wholecell("fit", "--out", join(folder, "parameters.cbor")).seconds;
    const runs = Array.from({ length: Number(repeats) }, (_, seed) => {
      const { seconds, report } = grow(`seed-${seed}`, "--seed", String(seed));
      const msPerStep = (1000 * seconds) / (report.cells[0].steps ?? NaN);
      return { seconds, msPerStep, yardstickMs: yardstick(kb), bytes: report.peak_memory_bytes };
    });
    const lineage = grow("lineage", "--generations", String(GENERATIONS)).report;
    const [profiled] = grow("profile", "--set", "profile=true").report.cells;

    const seconds = median(runs.map((one) => one.seconds));
    const msPerStep = median(runs.map((one) => one.msPerStep));
    const yardsticks = runs.flatMap(({ yardstickMs }) => yardstickMs ?? []);
    const yardstickMs = yardsticks.length > 0 ? median(yardsticks) : null;
    const byProcess = Object.entries(profiled.process_seconds ?? {})
      .map(([name, spent]) => [name, (1000 * spent) / (profiled.steps ?? NaN)] as const)
      .sort((a, b) => b[1] - a[1]);
    const json = {
      knowledge_base: lineage.fitted_from,
      seconds_per_generation: seconds,
      ms_per_step: msPerStep,
      yardstick_ms: yardstickMs,
      yardsticks_per_step: yardstickMs && msPerStep / yardstickMs,
      fit_seconds: fitSeconds,
      fit_in_generations: fitSeconds / seconds,
      peak_memory_mb: {
        1: median(runs.map(({ bytes }) => bytes)) / 1e6,
        [GENERATIONS]: lineage.peak_memory_bytes / 1e6,
      },
      ms_per_step_by_process: Object.fromEntries(byProcess),
    };
    const text = [
      `One generation from ${lineage.fitted_from}, with start-up and Parquet; median of ${repeats} seeds.`,
      `${cpus().length} × ${cpus()[0].model}, Node ${process.version}`,
      "",
      `generation    ${seconds.toFixed(1)} s`,
      `step          ${msPerStep.toFixed(2)} ms`,
      yardstickMs
        ? `yardstick     ${yardstickMs.toFixed(2)} ms, so a step is ${(msPerStep / yardstickMs).toFixed(2)} yardsticks`
        : "yardstick     not measured: it needs python3-swiglpk and the genome-scale knowledge base",
      `fit           ${fitSeconds.toFixed(1)} s, or ${json.fit_in_generations.toFixed(2)} generations`,
      `peak memory   ${Object.entries(json.peak_memory_mb)
        .map(([n, mb]) => `${mb.toFixed(0)} MB over ${n}`)
        .join(", ")} generations`,
      "",
      "ms per step, with set-up and recording:",
      ...byProcess.map(([name, ms]) => `  ${ms.toFixed(3).padStart(7)}  ${name}`),
    ].join("\n");
    return Promise.resolve({ json, text });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};
