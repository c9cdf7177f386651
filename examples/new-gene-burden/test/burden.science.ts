import { needsShared, sharedPath } from "@wc/testing";
import { expect, it } from "vitest";
import { runExample, SMALLER, STEPS } from "./support.js";

it.runIf(needsShared("data/ecoli-kb"))("at genome scale, growth slows as GFP rises", () => {
  const size = ["--generations", "3", "--set", "emit_step=60"];
  const mean = runExample("--kb", sharedPath("data/ecoli-kb"), ...SMALLER, ...size);
  for (const [exp, efficiency, ...more] of STEPS) {
    for (const rising of ["new_gene_monomer_mass_fraction_gfp", "doubling_times"]) {
      expect(mean(rising, ...more), `${rising} at ${more}`).toBeGreaterThan(
        mean(rising, exp, efficiency),
      );
    }
  }
});
