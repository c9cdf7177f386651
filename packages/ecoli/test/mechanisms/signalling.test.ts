import { OdeSolver, Random } from "@wc/engine";
import { describe, expect, test } from "vitest";
import { LigandBinding } from "../../src/mechanisms/signalling/ligand-binding.js";
import { Phosphotransfer } from "../../src/mechanisms/signalling/phosphotransfer.js";

/** mM, of one molecule in a cell of 1 fL. */
const MOLECULE = 1.66e-6;

/** Integrates [constant, reactants, products], with constants per molecule, by a stiff method. */
function massAction(reactions, counts, seconds) {
  const state = Float64Array.from(counts);
  const derivative = (_, y, out) => {
    for (const [constant, reactants, products] of reactions) {
      const rate = reactants.reduce((product, i) => product * y[i], constant);
      for (const i of reactants) out[i] -= rate;
      for (const i of products) out[i] += rate;
    }
  };
  const settings = { method: "stiff", rtol: 1e-8, atol: 1e-8 };
  new OdeSolver({ size: state.length, derivative, ...settings }).advance(state, 0, seconds);
  return state;
}

describe("ligand binding", () => {
  // Two proteins compete for X, X and Y compete for A, and BXX goes on to bind Y.
  const [A, B, X, Y, AX, AY, BXX, BXXY] = Array(8).keys();
  const bindings = [
    [A, X, 1, AX, 1e-4],
    [A, Y, 1, AY, 2e-5],
    [B, X, 2, BXX, 3e-4],
    [BXX, Y, 1, BXXY, 1e-3],
  ].map(([protein, ligand, copies, complex, dissociationConstant]) => ({
    ...{ id: String(complex), protein, ligand, copies, complex, dissociationConstant },
  }));
  const reactions = bindings.flatMap(({ protein, ligand, copies, complex, ...rest }) => {
    const reactants = [protein, ...Array(copies).fill(ligand)];
    return [
      [(MOLECULE / rest.dissociationConstant) ** copies, reactants, [complex]],
      [1, [complex], reactants],
    ];
  });
  function settled(counts, random) {
    const binding = new LigandBinding(bindings);
    binding.read(counts);
    binding.settle(MOLECULE);
    if (random) binding.round(random);
    return counts.map((_, i) => binding.counts[binding.species.indexOf(i)]);
  }
  const totals = (n) => [
    n[A] + n[AX] + n[AY],
    n[B] + n[BXX] + n[BXXY],
    n[X] + n[AX] + 2 * (n[BXX] + n[BXXY]),
    n[Y] + n[AY] + n[BXXY],
  ];

  test.each([
    ["plentiful ligands", [300, 200, 50_000, 9000, 0, 0, 0, 0]],
    ["scarce ligands", [3000, 2000, 400, 100, 0, 0, 0, 0]],
    ["ligands that are all bound", [0, 0, 0, 0, 40, 30, 20, 10]],
    ["a missing ligand", [100, 100, 0, 500, 0, 0, 0, 0]],
    ["a missing protein", [0, 100, 700, 500, 0, 0, 0, 0]],
  ])("reaches the state that mass action leads to, with %s", (_, counts) => {
    const expected = massAction(reactions, counts, 1e4);
    settled(counts).forEach((count, i) => expect(count).toBeCloseTo(expected[i], 3));
  });

  test("rounds to whole molecules without bias", () => {
    const counts = [7, 5, 200, 30, 0, 0, 0, 0];
    const random = new Random(1);
    const draws = Array.from({ length: 4000 }, () => settled(counts, random));
    settled(counts).forEach((exact, i) => {
      const mean = draws.reduce((sum, draw) => sum + draw[i], 0) / draws.length;
      expect(Math.abs(mean - exact)).toBeLessThan(0.05);
    });
  });

  test("conserves every protein and ligand, however few there are", () => {
    const random = new Random(2);
    for (let trial = 0; trial < 2000; trial++) {
      const counts = Array.from({ length: 8 }, (_, i) => random.integer(i <= B ? 5000 : 2));
      const after = settled(counts, random);
      expect(after.every((count) => Number.isInteger(count) && count >= 0)).toBe(true);
      expect(totals(after)).toEqual(totals(counts));
    }
  });
});

describe("phosphotransfer", () => {
  const [K, KP, KL, KLP, R, RP] = Array(6).keys();
  const around = { atp: 9.6, water: 42_700, perMolecule: MOLECULE };
  const system = {
    kinases: [
      { plain: K, phosphorylated: KP, autophosphorylation: 1e-4, transfer: 1e8 },
      { plain: KL, phosphorylated: KLP, autophosphorylation: 500, transfer: 1e8 },
    ],
    regulator: { plain: R, phosphorylated: RP, hydrolysis: 0.01 },
  };
  const reactions = [
    ...system.kinases.flatMap(({ plain, phosphorylated, autophosphorylation, transfer }) => [
      [autophosphorylation * around.atp, [plain], [phosphorylated]],
      [transfer * MOLECULE, [phosphorylated, R], [plain, RP]],
    ]),
    [0.01 * around.water, [RP], [R]],
  ];
  function advanced(counts, seconds, steps) {
    const relay = new Phosphotransfer(system);
    const state = [...counts];
    for (let step = 0; step < steps; step++) {
      relay.advance(state, around, seconds / steps);
      relay.proteins.forEach(({ plain, phosphorylated }, i) => {
        state[phosphorylated] = relay.phosphorylated[i];
        state[plain] = relay.totals[i] - relay.phosphorylated[i];
      });
    }
    return state;
  }
  const cases = [
    ["few active kinases", [90, 0, 10, 0, 3000, 0]],
    ["kinases enough for every regulator", [0, 0, 100, 0, 150, 0]],
    ["a signal that has gone", [100, 0, 0, 0, 0, 800]],
    ["no regulator", [50, 0, 50, 0, 0, 0]],
    ["no kinase", [0, 0, 0, 0, 10, 90]],
  ];

  test.each(cases)("follows mass action through a transient, with %s", (_, counts) => {
    const expected = massAction(reactions, counts, 0.003);
    advanced(counts, 0.003, 5000).forEach((count, i) => expect(count).toBeCloseTo(expected[i], 0));
  });

  test.each(cases)("is within 0.3%% after one step of any usual length, with %s", (_, counts) => {
    for (const seconds of [1, 2, 10]) {
      const expected = massAction(reactions, counts, seconds);
      advanced(counts, seconds, 1).forEach((count, i) => {
        expect(count).toBeGreaterThanOrEqual(0);
        expect(Math.abs(count - expected[i])).toBeLessThan(0.003 * Math.max(...counts));
      });
    }
  });
});
