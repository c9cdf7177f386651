import { FluxBalanceModel, runCell } from "@wc/ecoli";
import { loadParameters } from "@wc/ecoli/node";
import { loadSolver } from "@wc/fba";
import { expect, test } from "vitest";

const parameters = await loadParameters({ kb: "compact", cache: false });

test.each([
  [{ conditon: "acetate" }, "condition"],
  [{ max_duration: 5 }, "maxDuration"],
  [{ surroundings: { amp_lysis: true } }, "ampLysis"],
  [{ interventions: [{ time: 1, knockOut: ["pgi"] }] }, "knockout"],
])("a cell refuses %j", async (options, meant) => {
  await expect(runCell(parameters, options)).rejects.toThrow(`Did you mean "${meant}"?`);
});

test("the programme takes some of its settings, and refuses one that it lacks", async () => {
  const solver = await loadSolver("simplex");
  const model = new FluxBalanceModel(parameters, solver, { settings: { ngam: 2 } });
  model.setEnergyDemand(0, { countsToMolar: 1, coefficient: 3600, seconds: 1 });
  expect(model.energyDemand).toBe(2);
  expect(() => new FluxBalanceModel(parameters, solver, { settings: { ngan: 2 } })).toThrow(
    '"ngam"',
  );
});

test("the logged updates of a cell add up to the change in her counts", async () => {
  const born = await runCell(parameters, { maxDuration: 0 });
  const bulk = born.sim.get("bulk");
  const { sim } = await runCell(parameters, {
    maxDuration: 3,
    logUpdates({ time, changes }) {
      for (const { kind, indexes, value } of time > 0 ? changes : [])
        if (kind === "counts") indexes.forEach((index, k) => (bulk[index] += value[k]));
    },
  });
  expect(sim.get("bulk")).toEqual(bulk);
});
