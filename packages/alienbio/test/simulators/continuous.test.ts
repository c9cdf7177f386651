import {
  Chemistry,
  CompartmentTree,
  type ReactionOptions,
  Reaction,
  State,
  StiffSimulator,
  StochasticSimulator,
  World,
  chemistryProcess,
  membraneFlow,
} from "@wc/alienbio";
import { Random, simulate } from "@wc/engine";
import { expect, test } from "vitest";
import { drift, randomWorld } from "./support.js";

const chemistryOf = (...reactions: ReactionOptions[]) =>
  new Chemistry({
    molecules: ["A", "B", "C"],
    reactions: reactions.map((options, i) => new Reaction(`r${i}`, options)),
  });

test("the stiff simulator solves Robertson's problem in one step", () => {
  const chemistry = chemistryOf(
    { reactants: ["A"], products: ["B"], rate: 0.04 },
    { reactants: ["B", "B"], products: ["B", "C"], rate: 3e7 },
    { reactants: ["B", "C"], products: ["A", "C"], rate: 1e4 },
  );
  const [a, b] = new StiffSimulator(chemistry, { dt: 40 }).step(
    new State(chemistry, { A: 1 }),
  ).concentrations;
  expect(a).toBeCloseTo(0.7158271, 5);
  expect(b * 1e6).toBeCloseTo(9.185535, 3);
});

test("a fixed flux stops when its reactant is gone, and a blow-up is named", () => {
  const drain = chemistryOf({
    reactants: ["A"],
    products: ["B"],
    rate: { law: "constant", flux: 0.75 },
  });
  const [, early, late] = new StiffSimulator(drain).run(new State(drain, { A: 1 }), 2);
  expect([early.get("B"), late.get("B")]).toEqual([expect.closeTo(0.75, 7), expect.closeTo(1, 9)]);
  const boom = chemistryOf({ reactants: ["B", "B"], products: { B: 3 }, rate: 1 });
  expect(() => new StiffSimulator(boom).run(new State(boom, { B: 1 }), 2)).toThrow(
    /B in root diverges/,
  );
});

/** A cell of volume 1, four times over, that levels with a bath of 12: it follows 6 (1 − e^(−4t/3)). */
function bath() {
  const tree = CompartmentTree.single("bath");
  const rate = (now: State, inside: number, outside: number) =>
    now.get("A", outside) - now.get("A", inside);
  const world = new World(chemistryOf(), {
    flows: [membraneFlow({ origin: tree.addChild(0, "cell"), stoichiometry: { A: 1 }, rate })],
    tree,
  });
  return {
    world,
    state: world.state({ A: 8 }).setVolume("bath", 12).setMultiplicity("cell", 4),
    expected: 6 * (1 - Math.exp(-4 / 3)),
  };
}

test("diffusion across a membrane follows its closed form, in the mean too", () => {
  const { world, state, expected } = bath();
  expect(new StiffSimulator(world).step(state).get("cell/A")).toBeCloseTo(expected, 5);
  expect(
    new StochasticSimulator(world, { moleculesPerUnit: 2000 }).step(state).get("cell/A"),
  ).toBeCloseTo(expected, 1);
});

test("birth and death give Poisson's mean and variance", () => {
  const chemistry = chemistryOf({ products: ["A"], rate: 5 }, { reactants: ["A"], rate: 1 });
  const state = new State(chemistry, { A: 5 }).setVolume(0, 2);
  const counts = new StochasticSimulator(chemistry, { dt: 4 })
    .run(state, 3000)
    .map((each) => each.amount("A"));
  const mean = counts.reduce((a, b) => a + b) / counts.length;
  expect(mean).toBeCloseTo(10, 0);
  expect(counts.reduce((sum, n) => sum + (n - mean) ** 2, 0) / counts.length / mean).toBeCloseTo(
    1,
    1,
  );
});

test("nine monomers that dimerise end at one", () => {
  const chemistry = chemistryOf({ reactants: ["A", "A"], products: ["B"], rate: 1 });
  expect([
    ...new StochasticSimulator(chemistry).advance(new State(chemistry, { A: 9 }), 50)
      .concentrations,
  ]).toEqual([1, 4, 0]);
});

test("both conserve atoms in random balanced worlds", () => {
  for (let seed = 0; seed < 12; seed++) {
    const { world, state } = randomWorld(seed, 0.5, 3);
    const lost = (simulator: StiffSimulator | StochasticSimulator) =>
      drift(state.atomTotals(), simulator.advance(state.copy(), 3).atomTotals());
    expect(lost(new StiffSimulator(world))).toBeLessThan(1e-8);
    expect(lost(new StochasticSimulator(world, { random: new Random(seed) }))).toBeLessThan(1e-12);
  }
});

test("as an engine process, the stochastic simulator follows the run's seed", () => {
  const chemistry = chemistryOf({ reactants: ["A"], products: ["B"], rate: 0.1 });
  const cell = chemistryProcess(
    new StochasticSimulator(chemistry),
    new State(chemistry, { A: 100_000 }),
  );
  const [first, again, other] = [1, 1, 2].map((seed) => {
    const sim = simulate({ processes: { cell }, seed });
    sim.run(2);
    return (sim.get("concentrations") as Float64Array)[0];
  });
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});
