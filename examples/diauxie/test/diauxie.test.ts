import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { needsShared, scratchFolder, sharedPath } from "@wc/testing";
import { expect, test } from "vitest";

test.runIf(needsShared("data/fba-models"))(
  "the culture grows on glucose, then on its own acetate",
  () => {
    const folder = scratchFolder();
    const model = sharedPath("data/fba-models/textbook.xml.gz");
    execFileSync(process.execPath, [join(import.meta.dirname, "../main.js"), model, folder]);
    const lines = readFileSync(join(folder, "diauxie.csv"), "utf8").trim().split("\n").slice(1);
    const rows = lines.map((line) => {
      const [, biomass, glucose, acetate, growthRate] = line.split(",").map(Number);
      return { biomass, glucose, acetate, growthRate };
    });
    const shift = rows.findIndex(({ glucose }) => glucose < 1e-3);
    expect(rows[shift].acetate).toBeGreaterThan(5);
    expect(rows[shift + 5].growthRate).toBeGreaterThan(0.05);
    expect(rows[shift + 5].growthRate).toBeLessThan(rows[shift - 10].growthRate / 2);
    expect(rows.at(-1)!.acetate).toBeLessThan(0.1);
    expect(rows.at(-1)!.biomass).toBeGreaterThan(1.05 * rows[shift].biomass);
    expect(readFileSync(join(folder, "diauxie.svg"), "utf8")).toContain("acetate");
  },
);
