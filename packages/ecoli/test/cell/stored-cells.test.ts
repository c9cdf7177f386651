// Users keep cells' states and checkpoints. If a change to the stores or the processes fails one of
// these, migrate what was stored. Never write the fixtures again.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ecoliCell, FITTED_PARAMETERS, runCell } from "@wc/ecoli";
import { CHECKPOINT, restore, simulate } from "@wc/engine";
import { needsShared } from "@wc/testing";
import { readPortable } from "@wc/units/node";
import { describe, expect, it } from "vitest";
import { genomeScale } from "./support.js";

const fixture = (name) => join(import.meta.dirname, "../fixtures", name);

/** The paths of all that is not a plain object. A list of objects stands for its first. */
function pathsIn(value, path = "") {
  const first = Array.isArray(value) ? value[0] : value;
  if (first?.constructor !== Object) return [path];
  return Object.entries(first).flatMap(([key, inner]) => pathsIn(inner, `${path}/${key}`));
}

// A miniature cell, 3 s old, which was born with only 300 ribosomes to keep the file small.
describe("a cell stored by version 1", async () => {
  const parameters = await readPortable(FITTED_PARAMETERS, fixture("fitted-parameters-v1.cbor"));
  const checkpoint = await readPortable(CHECKPOINT, fixture("cell-checkpoint-v1.cbor"));
  const resumed = async () => restore(checkpoint, { ...(await ecoliCell(parameters)), seed: 1 });

  it("goes on from its checkpoint", async () => {
    const sim = await resumed();
    expect(sim.time).toBe(3);
    expect(sim.run(5).time).toBe(8);
    expect(sim.get("listeners/ribosome_data/effective_elongation_rate")).toBeGreaterThan(10);
  });

  it("goes on from its state, and conserves mass", async () => {
    const stored = await resumed();
    const { sim } = await runCell(parameters, {
      birth: stored.state(),
      maxDuration: 5,
      audit: true,
    });
    const ratio = sim.get("listeners/mass/dry_mass") / stored.get("listeners/mass/dry_mass");
    expect(ratio).toBeCloseTo(1, 2);
  });
});

// A regulated cell is made of third-party data, so only the names in it are kept here.
describe.runIf(needsShared("data/ecoli-kb"))("a regulated cell", () => {
  const stored = JSON.parse(readFileSync(fixture("regulated-layout-v1.json"), "utf8"));

  it("has the fitted parameters of version 1, no more and no fewer", async () => {
    expect(pathsIn((await genomeScale()).regulation).sort()).toEqual(stored.regulation);
  });

  it("has every store of version 1, and the same processes", async () => {
    const cell = await ecoliCell(await genomeScale());
    expect(pathsIn(simulate(cell).state())).toEqual(expect.arrayContaining(stored.stores));
    expect(Object.keys(cell.steps).sort()).toEqual(stored.steps);
  });
});
