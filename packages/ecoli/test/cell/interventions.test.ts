import { isDeepStrictEqual } from "node:util";
import { InterventionSchedule, runCell } from "@wc/ecoli";
import { loadParameters } from "@wc/ecoli/node";
import { expect, test } from "vitest";
import { RNA_TYPE } from "../../src/parameters.js";

const parameters = await loadParameters({ kb: "compact", newGenes: "gfp", cache: false });
const { cistrons } = parameters;
const proteinOf = (symbol) => cistrons.monomers[cistrons.symbols.indexOf(symbol)];

async function grow(interventions, options = {}) {
  const { sim } = await runCell(parameters, {
    maxDuration: 60,
    interventions,
    ...options,
  });
  const starts = sim.get("listeners/ribosome_data/ribosome_init_event_per_monomer");
  const counts = sim.get("listeners/monomer_counts");
  return {
    sim,
    starts: (symbol) => starts[proteinOf(symbol)],
    copies: (symbol) => counts[proteinOf(symbol)],
  };
}

test("a cell is unchanged up to the time of an intervention, and changed one step later", async () => {
  const knockout = [{ time: 20, knockout: ["gapA"] }];
  const [plain, waiting] = [
    await grow(undefined, { maxDuration: 20 }),
    await grow(knockout, { maxDuration: 20 }),
  ];
  expect(isDeepStrictEqual(waiting.sim.state(), plain.sim.state())).toBe(true);
  const [later, changed] = [
    await grow(undefined, { maxDuration: 21 }),
    await grow(knockout, { maxDuration: 21 }),
  ];
  expect(changed.starts("gapA")).toBe(plain.starts("gapA"));
  expect(later.starts("gapA")).toBeGreaterThan(plain.starts("gapA"));
  expect(changed.copies("gapA")).toBeGreaterThan(1000);
});

test("a degron frees the other subunits of a complex, and conserves mass", async () => {
  const before = await grow(undefined, { maxDuration: 2 });
  const after = await grow([{ time: 0, degrade: ["aceE"] }], { maxDuration: 2, audit: true });
  expect(before.copies("aceE")).toBeGreaterThan(500);
  // Chains that were under way still finish, and last for one step.
  expect(after.copies("aceE")).toBeLessThan(before.copies("aceE") / 100);
  expect(after.copies("aceF") / before.copies("aceF")).toBeCloseTo(1, 2);
});

test("a restored gene is translated again, and an induced one for the first time", async () => {
  const newGenes = { expression: 1e7, translationEfficiency: 1 };
  const off = await grow([{ time: 0, knockout: ["gapA"] }]);
  const on = await grow([
    { time: 30, restore: ["gapA"], newGenes },
    { time: 0, knockout: ["gapA"] },
  ]);
  expect([off.starts("gapA"), off.starts("gfp")]).toEqual([0, 0]);
  expect(Math.min(on.starts("gapA"), on.starts("gfp"))).toBeGreaterThan(10);
});

test("a tRNA gene that is knocked out adds no tRNA, while the others of its operon go on", async () => {
  const { matureRnas: mature, transcriptionUnits: units, species } = parameters;
  const { starts, indexes } = units.cistrons;
  const unit = units.ids.findIndex((_, u) => {
    const own = [...indexes.subarray(starts[u], starts[u + 1])];
    return own.length > 1 && own.every((cistron) => cistrons.types[cistron] === RNA_TYPE.tRNA);
  });
  const [gene, neighbour] = indexes.subarray(starts[unit], starts[unit + 1]);
  const amounts = async (maxDuration) => {
    const knockout = [cistrons.geneIds[gene]];
    const bulk = (await grow([{ time: 10, knockout }], { maxDuration })).sim.get("bulk");
    return [gene, neighbour].map((cistron) => {
      const id = species.ids[mature.species[mature.cistrons.indexOf(cistron)]];
      const forms = species.ids.flatMap((one, i) => (one.includes(id) ? bulk[i] : []));
      return forms.reduce((a, b) => a + b);
    });
  };
  const [before, after] = [await amounts(10), await amounts(150)];
  expect(after[0]).toBeLessThanOrEqual(before[0]);
  expect(after[1]).toBeGreaterThan(before[1]);
});

test.each([
  [{ knockout: ["gapQ"] }, /interventions.*no gene "gapQ".*gapA/],
  [{ degrade: ["rrsA"] }, /rrsA makes no protein/],
  [{ restore: ["gapA"] }, /gapA cannot be restored: nothing took it away by 9000 s/],
])("%j is refused before the cell is born", (change, message) => {
  expect(() => new InterventionSchedule(parameters, [{ time: 9000, ...change }])).toThrow(message);
});
