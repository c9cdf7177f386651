import { spawnSync } from "node:child_process";
import { cpSync, linkSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { type Benchmark, REPOSITORY } from "../benchmark.js";
import { knowledgeBaseOf } from "../flags.js";

const HEATMAPS = "new_gene_translation_efficiency_heatmaps";
const LEVEL = { exp_trl_eff: { value: [{ exp: 1e7, trl_eff: 1 }] } };

/** The baseline and one variant, for two generations each. */
const GROWN = 4;

const PRINT_PEAK = "process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";

/**
 * Grows four cells, and times whole `wholecell analyze` commands on copies of them under other
 * seeds. Further flags, after `--`, go to the run.
 */
export const run: Benchmark = (args) => {
  const options = { kb: { type: "string" } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const kb = knowledgeBaseOf(values.kb);
  const folder = mkdtempSync(join(tmpdir(), "wc-bench-"));
  const timed = (...words: string[]): { seconds: number; peakMb: number } => {
    const script = join(REPOSITORY, "packages/cli/bin/wholecell.js");
    const command = ["--import", `data:text/javascript,${PRINT_PEAK}`, script, ...words];
    const env = { ...process.env, WC_CACHE: join(folder, "cache") };
    const started = performance.now();
    const { status, stderr } = spawnSync(process.execPath, command, { env, encoding: "utf8" });
    if (status !== 0) throw new Error(`wholecell ${words[0]} failed:\n${stderr}`);
    const peakMb = Number([...stderr.matchAll(/^peak (\d+)/gm)].at(-1)?.[1]) / 1000;
    return { seconds: (performance.now() - started) / 1000, peakMb };
  };

  try {
    const grow = (id: string, ...flags: string[]): number =>
      timed(
        ...["run", "--kb", kb, "--out", folder, "--experiment-id", id, "--workers", "1"],
        ...["--set", "parca_options.new_genes=gfp", ...flags],
      ).seconds;
    grow("fit", "--set", "max_duration=1");
    const variants = `variants=${JSON.stringify({ new_gene_internal_shift: LEVEL })}`;
    const sixteenCells =
      (16 / GROWN) * grow("grown", "--generations", "2", "--set", variants, ...positionals);

    const copies = (cells: number): string => withSeeds(folder, cells / GROWN);
    const sixteen = copies(16);
    const report = timed("analyze", sixteen).seconds;
    const everyLineage = timed("analyze", sixteen, "--all").seconds;
    const flags = [
      "--param",
      "dashboard_flag=1",
      "--param",
      "min_cell_index=1",
      "--memory-gb",
      "2",
    ];
    const [small, large] = [4, 40].map((cells) =>
      timed("analyze", copies(cells), HEATMAPS, ...flags),
    );

    const share = (seconds: number): string =>
      `${seconds.toFixed(1)} s, ${(seconds / sixteenCells).toFixed(3)} of that`;
    const text = [
      `Simulating 16 cells, one at a time: ${sixteenCells.toFixed(1)} s (4 times the cost of 4)`,
      `The report on them: ${share(report)} (target: under 0.1)`,
      `With time courses for each of their 8 lineages: ${share(everyLineage)}`,
      `Dashboard of 4 cells: ${small.seconds.toFixed(1)} s, ${small.peakMb.toFixed(0)} MB`,
      `Dashboard of 40 cells: ${large.seconds.toFixed(1)} s, ${large.peakMb.toFixed(0)} MB, ` +
        `${(large.seconds / small.seconds).toFixed(1)} times as long (targets: 12 times, 2,000 MB)`,
    ].join("\n");
    return Promise.resolve({
      text,
      json: { sixteenCells, report, everyLineage, dashboard: { small, large } },
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};

/** A copy of the grown experiment in which each cell appears under several seeds. */
function withSeeds(folder: string, seeds: number): string {
  const [source, copy] = [join(folder, "grown"), join(folder, `seeds-${seeds}`)];
  for (const part of ["parca", "variant_sim_data"]) {
    cpSync(join(source, part), join(copy, part), { recursive: true });
  }
  const files = readdirSync(source, { recursive: true, encoding: "utf8" });
  for (const file of files.filter((name) => name.endsWith(".pq"))) {
    for (let seed = 0; seed < seeds; seed++) {
      const target = join(copy, file.replace("lineage_seed=0", `lineage_seed=${seed}`));
      mkdirSync(dirname(target), { recursive: true });
      linkSync(join(source, file), target);
    }
  }
  return copy;
}
