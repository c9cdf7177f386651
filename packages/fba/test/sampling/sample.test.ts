import { Model, sampleFluxes } from "@wc/fba";
import { expect, it } from "vitest";
import { hasModels, published, twoPaths, worstBreach } from "../support.js";

/** Kolmogorov and Smirnov's distance between samples and a distribution. */
function distance(samples: Float64Array, cumulative: (x: number) => number): number {
  return Math.max(
    ...samples.toSorted().map((x, k) => Math.abs(cumulative(x) - (k + 0.5) / samples.length)),
  );
}

it("is uniform on a simplex whose sides differ a millionfold", async () => {
  const model = Model.fromEquations({ feed: "-> a" });
  model.setBounds("feed", 1, 1);
  const costs = [1e-3, 0.1, 1, 30, 1e3];
  costs.forEach((cost, k) => model.addReaction({ id: `use${k}`, stoichiometry: { a: -cost } }));
  const { fluxes, dimensions, rHat } = await sampleFluxes(model, { samples: 4000 });
  expect(dimensions).toBe(4);
  expect(rHat).toBeLessThan(1.01);
  // Each share follows Beta(1, 4). Independent draws stay within 0.031 of it 999 times in 1000.
  costs.forEach((cost, k) => {
    expect(distance(fluxes.get(`use${k}`)!, (flux) => 1 - (1 - cost * flux) ** 4)).toBeLessThan(
      0.031,
    );
  });
});

it("follows its seed, and copes with a single point", async () => {
  const model = twoPaths();
  const [a, again, b] = await Promise.all(
    [1, 1, 2].map((seed) => sampleFluxes(model, { samples: 9, seed })),
  );
  expect(a).toEqual(again);
  expect(a.fluxes.get("growth")).not.toEqual(b.fluxes.get("growth"));
  model.knockOutReactions("there");
  const point = await sampleFluxes(model, { samples: 2, fraction: 1 });
  expect([point.dimensions, ...point.fluxes.get("growth")!]).toEqual([0, 10, 10]);
});

it("refuses an endless space", async () => {
  const model = twoPaths();
  for (const id of ["there", "back"]) model.setBounds(id, 0, Infinity);
  await expect(sampleFluxes(model)).rejects.toThrow('"there" has no limit');
});

it.runIf(hasModels)("gives steady states of the core model, from chains that agree", async () => {
  const model = await published("textbook.xml.gz");
  const { fluxes, dimensions, rHat } = await sampleFluxes(model, { samples: 600, fraction: 0.5 });
  expect(dimensions).toBe(24);
  expect(rHat).toBeLessThan(1.1);
  for (let k = 0; k < 600; k += 7)
    expect(worstBreach(model, (id) => fluxes.get(id)![k])).toBeLessThan(1e-7);
  expect(Math.min(...fluxes.get("Biomass_Ecoli_core")!)).toBeGreaterThan(0.5 * 0.8739);
});
