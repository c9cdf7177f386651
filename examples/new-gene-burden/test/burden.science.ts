import { readFileSync } from "node:fs";
import { needsShared, sharedPath } from "@wc/testing";
import { describe, expect, it } from "vitest";
import { HIGH_LEVELS, runExample, STEPS } from "./support.js";

const DASHBOARD = "analyses/analysis=new_gene_translation_efficiency_heatmaps/dashboard_mean.csv";

/** Grows four generations, and checks that each step raises both GFP and the doubling time. */
function expectBurden(grid, seeds, steps) {
  const size = ["--seeds", String(seeds), "--generations", "4", "--set", "emit_step=60"];
  const experiment = runExample(grid, "--kb", sharedPath("data/ecoli-kb"), ...size);
  const lines = readFileSync(`${experiment}/${DASHBOARD}`, "utf8").split("\n");
  for (const heatmap of ["new_gene_monomer_mass_fraction_gfp", "doubling_times"]) {
    const rows = lines.filter((line) => line.startsWith(`${heatmap},`));
    const means = rows.map((line) => Number(line.split(",")[6]));
    for (const [less, more] of steps) {
      expect
        .soft(means[more], `${heatmap} of variant ${more} over ${less}`)
        .toBeGreaterThan(means[less]);
    }
  }
}

describe.runIf(needsShared("data/ecoli-kb"))("at genome scale", { timeout: 3_600_000 }, () => {
  // It costs about 4 min, and lineages differ by as much. Eight give it two standard errors.
  it("the lightest load, a 25th of the protein, slows growth", () => {
    expectBurden({ exp: [1e7], trl_eff: [1] }, 8, STEPS.slice(0, 1));
  });

  it("growth slows further as either factor raises GFP", () => {
    expectBurden(HIGH_LEVELS, 3, STEPS.slice(1));
  });
});
