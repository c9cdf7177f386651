import { join } from "node:path";
import { outputOfWholecell, scratchFolder } from "@wc/testing";

export const wholecell = (...words: string[]): string =>
  outputOfWholecell(words, {
    cwd: join(import.meta.dirname, ".."),
    env: { WC_CACHE: scratchFolder() },
  });

const GRID = "variants.new_gene_internal_shift.exp_trl_eff.nested";

/** Runs the example on another grid, and returns the experiment's folder. */
export function runExample(grid: { exp: number[]; trl_eff: number[] }, ...flags: string[]): string {
  const out = scratchFolder();
  const levels = Object.entries(grid).flatMap(([key, values]) => [
    "--set",
    `${GRID}.${key}.value=${JSON.stringify(values)}`,
  ]);
  wholecell("run", "config.json", "--out", out, "--experiment-id", "grid", ...levels, ...flags);
  return join(out, "grid");
}

/** The example's two higher levels of expression. */
export const HIGH_LEVELS = { exp: [1e7, 1e8], trl_eff: [1, 5] };

/** Pairs of its variants, the second of which raises one factor of the first. */
export const STEPS = [
  [0, 1],
  [1, 2],
  [1, 3],
  [2, 4],
  [3, 4],
];
