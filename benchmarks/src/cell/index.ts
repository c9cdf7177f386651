import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type Benchmark, PYTHON, REPOSITORY, median } from "../benchmark.js";
import { countOf, knowledgeBaseOf } from "../flags.js";
import { Commands } from "./commands.js";
import { TIERS, type Tier, type TierName, profileOf } from "./tiers.js";

const TARGET_FIRST_STEP = 0.1;
const TARGET_MB = 400;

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
export const run: Benchmark = async (args) => {
  const options = {
    kb: { type: "string" },
    repeats: { type: "string", default: "3" },
    generations: { type: "string", default: "3" },
    chart: { type: "string" },
  } as const;
  const { values } = parseArgs({ args, options });
  const { repeats, generations, chart } = values;
  const kb = knowledgeBaseOf(values.kb);
  const sizes = {
    seeds: countOf("repeats", repeats),
    generations: countOf("generations", generations),
  };
  const folder = mkdtempSync(join(tmpdir(), "wc-bench-"));
  try {
    const figures = measure(new Commands(kb, folder), kb, sizes);
    if (chart !== undefined) {
      const { drawSteps } = await import("./chart.js");
      writeFileSync(chart, await drawSteps(figures.tiers, chart.endsWith(".svg")));
    }
    return { json: figures, text: describe(figures) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};

interface Figures {
  knowledge_base: string | undefined;
  seeds: number;
  yardstick_ms: number | null;
  fit_seconds: number;
  /** Of the default cell's lineage. */
  lineage: { generations: number; peak_memory_mb: number };
  tiers: Record<TierName, Tier>;
}

function measure(
  commands: Commands,
  kb: string,
  { seeds, generations }: { seeds: number; generations: number },
): Figures {
  const fit_seconds = commands.fit();
  // In turns, so that a busy moment slows the yardstick and both tiers alike.
  const rounds = Array.from({ length: seeds }, (_, seed) => ({
    yardstickMs: yardstick(kb),
    tiers: TIERS.map(({ flags }) => ({
      whole: commands.grow("--seed", String(seed), ...flags),
      opening: commands.grow("--seed", String(seed), "--set", "max_duration=1", ...flags),
    })),
  }));
  const yardsticks = rounds.flatMap(({ yardstickMs }) => yardstickMs ?? []);
  const yardstick_ms = yardsticks.length > 0 ? median(yardsticks) : null;

  const tiers = TIERS.map(({ name, flags, target }, k): [TierName, Tier] => {
    const runs = rounds.map((round) => round.tiers[k]);
    const ms_per_step = median(runs.map(({ whole }) => (1000 * whole.seconds) / whole.steps));
    const tier = {
      seconds_per_generation: median(runs.map(({ whole }) => whole.seconds)),
      ms_per_step,
      yardsticks_per_step: yardstick_ms && ms_per_step / yardstick_ms,
      target_yardsticks: target,
      seconds_to_first_step: median(runs.map(({ opening }) => opening.seconds - opening.stepping)),
      peak_memory_mb: median(runs.map(({ whole }) => whole.report.peak_memory_bytes)) / 1e6,
      ms_per_step_by_process: profileOf(commands.grow("--set", "profile=true", ...flags)),
    };
    return [name, tier];
  });
  const { report } =
    generations > 1
      ? commands.grow("--generations", String(generations))
      : rounds[0].tiers[1].whole;
  return {
    knowledge_base: report.fitted_from,
    seeds,
    yardstick_ms,
    fit_seconds,
    lineage: { generations, peak_memory_mb: report.peak_memory_bytes / 1e6 },
    tiers: Object.fromEntries(tiers) as Figures["tiers"],
  };
}

function describe({
  knowledge_base,
  seeds,
  yardstick_ms,
  fit_seconds,
  lineage,
  tiers,
}: Figures): string {
  const row = (label: string, cell: (tier: Tier) => string | undefined): string =>
    label.padEnd(36) + TIERS.map(({ name }) => (cell(tiers[name]) ?? "").padStart(13)).join("");
  const processes = new Set(
    TIERS.toReversed().flatMap(({ name }) => Object.keys(tiers[name].ms_per_step_by_process)),
  );
  return [
    `One generation from ${knowledge_base}, with start-up and Parquet; the median of ${seeds}.`,
    `${cpus().length} × ${cpus()[0].model}, Node ${process.version}`,
    yardstick_ms
      ? `The yardstick is ${yardstick_ms.toFixed(2)} ms.`
      : "The yardstick was not measured: it needs python3-swiglpk and the genome-scale knowledge base.",
    "",
    " ".repeat(36) + TIERS.map(({ label }) => label.padStart(13)).join(""),
    row("generation, s", (tier) => tier.seconds_per_generation.toFixed(1)),
    row("step, ms", (tier) => tier.ms_per_step.toFixed(2)),
    row("step, yardsticks", (tier) => tier.yardsticks_per_step?.toFixed(2)),
    row("  target", (tier) => tier.target_yardsticks.toFixed(2)),
    row("to the first step, s", (tier) => tier.seconds_to_first_step.toFixed(2)),
    row(`  of a generation (target ${TARGET_FIRST_STEP})`, (tier) =>
      (tier.seconds_to_first_step / tier.seconds_per_generation).toFixed(2),
    ),
    row(`peak memory, MB (target ${TARGET_MB})`, (tier) => tier.peak_memory_mb.toFixed(0)),
    "",
    `Up to generation ${lineage.generations} of the regulated cell, the peak is ${lineage.peak_memory_mb.toFixed(0)} MB.`,
    `The fit, uncached, takes ${fit_seconds.toFixed(1)} s, or ${(fit_seconds / tiers.regulated.seconds_per_generation).toFixed(2)} regulated generations.`,
    "",
    "ms per step in a profiled run, with each process's set-up and reports:",
    ...[...processes].map((name) =>
      row(name, (tier) => tier.ms_per_step_by_process[name]?.toFixed(3)),
    ),
  ].join("\n");
}
