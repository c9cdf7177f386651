import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY, scratchFolder } from "@wc/testing";

/** Runs the example with further flags. Returns a reader of the dashboard's means. */
export function runExample(...flags: string[]) {
  const out = scratchFolder();
  const command = [join(REPOSITORY, "packages/cli/bin/wholecell.js"), "run", "config.json"];
  execFileSync(process.execPath, [...command, "--out", out, "--experiment-id", "grid", ...flags], {
    cwd: join(import.meta.dirname, ".."),
    env: { ...process.env, WC_CACHE: join(out, "cache") },
    stdio: "pipe",
  });
  const folder = join(out, "grid/analyses/analysis=new_gene_translation_efficiency_heatmaps");
  const lines = readFileSync(join(folder, "dashboard_mean.csv"), "utf8").trimEnd().split("\n");
  const rows = lines.map((line) => line.split(","));
  return (heatmap: string, exp: number, efficiency: number) =>
    Number(rows.find((row) => row[0] === heatmap && +row[3] === exp && +row[4] === efficiency)![6]);
}

/** Only the two higher levels of expression. */
export const SMALLER = [
  "--set",
  "variants.new_gene_internal_shift.exp_trl_eff.nested.exp.value=[1e7,1e8]",
];

/** Pairs of grid points, the second of which asks more of the cell in just one way. */
export const STEPS = [
  [0, 0, 1e7, 1],
  [1e7, 1, 1e8, 1],
  [1e7, 1, 1e7, 5],
  [1e7, 5, 1e8, 5],
  [1e8, 1, 1e8, 5],
];
