import {
  Chemistry,
  CompartmentTree,
  KineticsError,
  type Rate,
  Reaction,
  ReferenceSimulator,
  State,
  World,
  WorldSimulator,
  chemistryProcess,
  evaluateExpression,
} from "@wc/alienbio";
import { defineProcess, simulate, vector } from "@wc/engine";
import { expect, test } from "vitest";
import { drift, randomWorld } from "./support.js";

const one = (rate: Rate, reactants = ["A"], products = ["B"]) =>
  new Chemistry({
    molecules: ["A", "B", "C", "D"],
    reactions: [new Reaction("r", { reactants, products, rate })],
  });

test.each([
  ["reference", ReferenceSimulator],
  ["world", WorldSimulator],
] as const)("the %s simulator conserves atoms, even with steps far too long", (_, Kind) => {
  for (let seed = 0; seed < 100; seed++) {
    const { world, state } = randomWorld(seed, seed % 2 ? 20 : 0.1);
    const last = new Kind(world).advance(state.copy(), 50);
    expect(drift(state.atomTotals(), last.atomTotals())).toBeLessThan(1e-12);
    expect(Math.min(...last.concentrations)).toBeGreaterThanOrEqual(0);
  }
});

test.each([
  [["A"], ["C"]],
  [["A"], ["C", "D"]],
  [["A", "B"], ["C"]],
  [
    ["A", "B"],
    ["C", "D"],
  ],
  [
    ["A", "B"],
    ["A", "C"],
  ],
  [
    ["A", "B"],
    ["C", "C"],
  ],
])("%j -> %j takes Euler's step in each of many scattered compartments", (reactants, products) => {
  const tree = CompartmentTree.single();
  while (tree.size < 300) tree.addChild(0);
  const sites = [...Array(300).keys()].filter((id) => id < 100 || id % 3 === 0 || id % 7 === 0);
  const product = reactants.join(" * ");
  for (const rate of [
    0.02,
    `0.02 * ${product}`,
    (c) => reactants.reduce((k, name) => k * c.get(name), 0.02),
  ] as Rate[]) {
    const world = new World(one(rate, reactants, products), { tree, sites: { r: sites } });
    const state = world.state();
    for (let id = 0; id < 300; id++) state.setRow(id, [1 + id, 2 + (id % 90), 0, 0]);
    const next = new WorldSimulator(world).step(state);
    const expected = state.copy();
    for (const id of sites) {
      const held = reactants.map((name) => state.get(name, id));
      const extent = Math.min(
        held.reduce((k, x) => k * x, 0.02),
        ...held,
      );
      for (const name of reactants) expected.set(name, expected.get(name, id) - extent, id);
      for (const name of products) expected.set(name, expected.get(name, id) + extent, id);
    }
    expect(
      Math.max(...next.concentrations.map((x, i) => Math.abs(x - expected.concentrations[i]))),
    ).toBeLessThan(1e-12);
  }
});

test.each([
  "2 * A / (0.5 + A)",
  "3 * (A + 1) * 2 - B / 4 + 7",
  "10 - (2 * A + 1) + A^2.5 + B**3 + pow(A, 4)",
  "exp(-A) + sqrt(B) + max(A, B, 1) + min(A, 2) + abs(A - B)",
  "A / C if C > 0 else (1 < A <= B) + (A and B) + (C or 2) + (not C)",
  "B // A + B % A",
  "A",
  "4",
])("the compiled rate %s equals the interpreted one", (formula) => {
  const values = { A: 1.5, B: 4, C: 0 };
  const chemistry = one(formula, [], ["D"]);
  const tree = CompartmentTree.single();
  tree.addChild(0);
  const world = new World(chemistry, { tree });
  const state = world.state(values).setRow(1, [1.5, 4, 0, 0]);
  expect(new WorldSimulator(world).step(state).get("D", 1)).toBeCloseTo(
    evaluateExpression(formula, values) as number,
    12,
  );
  expect(new ReferenceSimulator(world).step(state).get("D")).toBeCloseTo(
    evaluateExpression(formula, values) as number,
    12,
  );
});

test("running leaves the input alone, and a changed rate stays in its own simulator", () => {
  const simulator = new WorldSimulator(one(0.5));
  const state = new State(simulator.chemistry, { A: 8 });
  const slow = simulator.copy().scaleRate("r", 0.5);
  expect([simulator, slow].map((each) => each.run(state, 1)[1].get("A"))).toEqual([4, 6]);
  expect(state.get("A")).toBe(8);
});

test("a state that diverges, and a negative rate, are errors that name the place", () => {
  const run = (chemistry: Chemistry) => () =>
    new WorldSimulator(chemistry).run(new State(chemistry, { A: 1 }), 1000);
  expect(run(one(1, ["A"], ["A", "A"]))).toThrow(/A in root diverged by time 333/);
  expect(run(one("B - 1"))).toThrow(/Reaction r has the rate -1 in root at time 0/);
  expect(run(one("B / B"))).toThrow(KineticsError);
  expect(run(one("k * A"))).toThrow(/reaction r: Unknown molecule or constant: 'k'/);
});

test("as an engine process, a simulator shares its concentrations with other processes", () => {
  const simulator = new WorldSimulator(one(0.5), { dt: 0.25 });
  const state = new State(simulator.chemistry, { A: 8 });
  const feed = defineProcess({
    name: "feed",
    ports: { concentrations: vector() },
    update: (_, { dt }) => ({ concentrations: Float64Array.of(0, 0, dt, 0) }),
  });
  const sim = simulate({
    processes: { cell: chemistryProcess(simulator, state).with({ timeStep: 1 }), feed },
  });
  sim.run(3);
  const alone = simulator.advance(state, 12);
  const [a, b, c] = sim.get("concentrations") as Float64Array;
  expect([a, b, c]).toEqual([
    expect.closeTo(alone.get("A"), 12),
    expect.closeTo(alone.get("B"), 12),
    3,
  ]);
});

test.each([
  "0.1 * A",
  "A",
  "2 * A / (0.5 + A) * B",
  "(9 - A) / B / (3 * B + 1)",
  "A * (B * B)",
  "1 / A",
  "99 * A * B",
])("the rate %s gives the same bits alone as in a block of compartments", (formula) => {
  const tree = CompartmentTree.single();
  tree.addChild(0);
  const chemistry = one(formula, ["A", "B"], ["C", "D", "D"]);
  const [alone, together] = [new World(chemistry), new World(chemistry, { tree })].map((world) => {
    const state = world.state().setRows(world.tree.names.list.map(() => [1.7, 4.3, 0, 0]));
    return [...new WorldSimulator(world, { dt: 0.1 }).advance(state, 3).row(0)];
  });
  expect(alone).toEqual(together);
  expect(alone[3]).toBeGreaterThan(0);
});
