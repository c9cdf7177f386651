import { expect, it } from "vitest";
import { runExample, SMALLER, STEPS } from "./support.js";

it("draws a dashboard in which GFP rises with expression and with translation efficiency", () => {
  // Division at a mass that a newborn already has keeps the cells to a few steps.
  const brief = ["--generations", "1", "--set", "d_period=false", "--set", "division_threshold=1"];
  const mean = runExample("--kb", "compact", ...SMALLER, ...brief);
  for (const [exp, efficiency, ...more] of STEPS) {
    const gfp = "new_gene_monomer_mass_fraction_gfp";
    expect(mean(gfp, ...more)).toBeGreaterThan(mean(gfp, exp, efficiency));
  }
});
