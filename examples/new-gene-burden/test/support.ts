import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { REPOSITORY, scratchFolder } from "@wc/testing";

export function wholecell(...words: string[]): string {
  return execFileSync(
    process.execPath,
    [join(REPOSITORY, "packages/cli/bin/wholecell.js"), ...words],
    {
      cwd: join(import.meta.dirname, ".."),
      env: { ...process.env, WC_CACHE: scratchFolder() },
      encoding: "utf8",
      stdio: "pipe",
    },
  );
}

/** Runs the example at only its two higher levels of expression, and returns the experiment's folder. */
export function runExample(...flags: string[]): string {
  const out = scratchFolder();
  const levels = "variants.new_gene_internal_shift.exp_trl_eff.nested.exp.value=[1e7,1e8]";
  wholecell(
    "run",
    "config.json",
    "--out",
    out,
    "--experiment-id",
    "grid",
    "--set",
    levels,
    ...flags,
  );
  return join(out, "grid");
}

/** Pairs of variants, the second of which raises one factor of the first. */
export const STEPS = [
  [0, 1],
  [1, 2],
  [1, 3],
  [2, 4],
  [3, 4],
];
