import * as fba from "@wc/fba";
import { describe, expect, it } from "vitest";
import {
  expectNear,
  expectRecordedRanges,
  hasModels,
  optimal,
  published,
  recorded,
} from "./support.js";

describe.runIf(hasModels)("on iJO1366", () => {
  it("every flux has the range that COBRApy found", () => expectRecordedRanges("iJO1366.xml.gz"));

  it.each([999999, 1e30])("bounds of %d in place of 1000 change only the loops", async (wide) => {
    const model = await published("iJO1366.xml.gz");
    const widened = (bound) => (Math.abs(bound) === 1000 ? Math.sign(bound) * wide : bound);
    for (const { id, lower, upper } of model.reactions.values())
      model.setBounds(id, widened(lower), widened(upper));
    const { fva, gene_deletion } = recorded["iJO1366.xml.gz"];
    for (const [id, range] of await fba.fluxVariability(model)) {
      range.forEach((end, k) => {
        if (Math.abs(fva[id][k]) < 100) expectNear(end, fva[id][k], id);
      });
    }
    for (const [id, growth] of await fba.geneDeletions(model))
      expectNear(growth, gene_deletion[id], id);
  });

  it("a held problem's optimum does not depend on what it solved before", async () => {
    const model = await published("iJO1366.xml.gz");
    const problem = new fba.FluxProblem(await fba.loadSolver(), model);
    const busy = [...optimal(problem.solve()).fluxes].filter(([, flux]) => flux !== 0);
    const deletions = await fba.reactionDeletions(model);
    for (const [id] of busy.filter((_, k) => k % 8 === 0)) {
      problem.setBounds(id, 0, 0);
      const result = problem.optimum();
      expectNear(
        result.status === "optimal" ? result.objective : result.status,
        deletions.get(id),
        id,
      );
      problem.setBounds(id, model.reaction(id).lower, model.reaction(id).upper);
    }
    expectNear(optimal(problem.optimum()).objective, 0.982371812727);
  });

  it("the fewest nutrients include every trace element, and none can go", async () => {
    const model = await published("iJO1366.xml.gz");
    const { medium } = optimal(await fba.minimalMedium(model, { minimize: "nutrients" }));
    const generous = new Map([...medium.keys()].map((id) => [id, model.medium.get(id)!]));
    model.setMedium(generous);
    expect(optimal(await fba.optimize(model)).objective).toBeGreaterThan(0.1);
    expect(await fba.essentialReactions(model, { ids: [...medium.keys()] })).toEqual([
      ...medium.keys(),
    ]);
    expect(await fba.minimalMedium(model, { objective: 5 })).toEqual({ status: "infeasible" });
  });
});
