import {
  Chemistry,
  Compartment,
  CompartmentTree,
  Reaction,
  State,
  World,
  WorldSimulator,
  applyFlow,
  flowRate,
  membraneFlow,
  transferFlow,
} from "@wc/alienbio";
import { expect, test } from "vitest";

const chemistry = new Chemistry({
  molecules: ["sodium", "glucose"],
  reactions: [new Reaction("use", { reactants: ["glucose"], rate: 0.5 })],
});

function body() {
  const root = new Compartment("body", {
    volume: 100,
    concentrations: { sodium: 10, glucose: 4 },
    activeReactions: [],
  });
  const liver = new Compartment("liver", {
    volume: 10,
    parent: root,
    multiplicity: 2,
    activeReactions: [],
  });
  new Compartment("cell", { volume: 1, parent: liver });
  new Compartment("cell", {
    volume: 0.5,
    parent: root,
    multiplicity: 40,
    activeReactions: [],
    membraneFlows: [{ stoichiometry: { sodium: 2, glucose: 1 }, rate: 0.25 }],
  });
  return root;
}

test("a membrane flow changes each side by amount over volume, scaled by the instances", () => {
  const { world, state } = body().build(chemistry);
  const next = new WorldSimulator(world).step(state);
  expect([...next.row("body.cell")]).toEqual([1, 0.5]);
  expect([...next.row("body")]).toEqual([10 - (40 * 0.5) / 100, 4 - (40 * 0.25) / 100]);
  expect(flowRate(world.flows[0], state)).toBe(10);
});

test("cotransport stops when the scarcer molecule runs out", () => {
  const { world, state } = body().build(chemistry);
  const last = new WorldSimulator(world).advance(state, 100);
  expect(last.get("body/glucose")).toBeCloseTo(0, 12);
  expect(last.amount("sodium", "body.cell")).toBeCloseTo(800, 9);
  expect(last.amount("sodium")).toBeCloseTo(1000, 9);
});

test("a rate function can reverse a flow, so diffusion levels two sides", () => {
  const { state } = body().build(chemistry);
  state.set("glucose", 50, "liver");
  const rate = (now: State, inside: number, outside: number) =>
    now.get("glucose", outside) - now.get("glucose", inside);
  const flow = membraneFlow({ origin: "liver", stoichiometry: { glucose: 1 }, rate });
  for (let i = 0; i < 300; i++) applyFlow(flow, state);
  expect(state.get("liver/glucose")).toBeCloseTo((400 + 1000) / 120, 9);
});

test("compartments, worlds and states survive JSON", () => {
  const through = (data: unknown) => JSON.parse(JSON.stringify(data));
  const { world, state } = Compartment.fromData(through(body().toData())).build(chemistry);
  expect(world.toData()).toEqual(body().build(chemistry).world.toData());
  const copy = World.fromData(through(world.toData()));
  const run = (w: World, s: State) => new WorldSimulator(w).advance(s, 5).toData();
  expect(run(copy, State.fromData(copy.chemistry, through(state.toData())))).toEqual(
    run(world, state),
  );
});

test("the tree knows its lines of descent, and is shared unchanged by states", () => {
  const { tree } = body().build(chemistry).state.copy();
  expect(tree.ancestors("body.liver.cell")).toEqual([2, 1, 0]);
  expect(tree.descendants("body")).toEqual([1, 2, 3]);
  expect(tree.depth(2)).toBe(2);
  expect(() => tree.addChild(0)).toThrow(/in use/);
  expect(tree.copy().addChild(0)).toBe(4);
});

test.each([
  [
    () => CompartmentTree.fromData({ names: ["r", "a", "b"], parents: [null, "b", "a"] }),
    /cycle: a is in b is in a/,
  ],
  [() => ((root) => root.children[0].addChild(root))(body()), /cycle/],
  [() => new Compartment("gut", { volume: -1 }), /volume of gut/],
  [() => body().build(chemistry).state.setVolume("liver", 0), /volume of liver/],
  [() => body().build(chemistry).state.get(2, 0), /no molecule 2/],
  [() => new State(chemistry, { glucos: 1 }), /'glucos'. Did you mean "glucose"/],
  [() => new State(chemistry, { glucose: -1 }), /concentration of glucose/],
  [() => transferFlow({ from: "a", to: "b", molecule: "x", rate: -1 }), /flow 'x from a to b'/],
  [
    () =>
      new WorldSimulator(
        new World(chemistry, {
          flows: [membraneFlow({ origin: 0, stoichiometry: { salt: 1 }, name: "pump" })],
        }),
      ),
    /flow 'pump': Unknown molecule: 'salt'/,
  ],
])("a bad world is refused with its place: %#", (make, message) => {
  expect(make).toThrow(message);
});
