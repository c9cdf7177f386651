import {
  count,
  counts,
  defineProcess,
  defineStep,
  each,
  nest,
  ode,
  restore,
  scalar,
  simulate,
  table,
  tally,
  value,
  vector,
} from "@wc/engine";
import { Colony, LocalHost, flask, lattice, monodCell } from "@wc/engine/colony";
import { describe, expect, test } from "vitest";

describe("a variable that is set from outside", () => {
  const schema = {
    n: count({ default: 3 }),
    field: vector({ labels: ["a", "b"], default: 1 }),
    pool: counts({ labels: ["a", "b"], default: 1 }),
    rnas: table({ length: "int32" }, { default: { columns: { length: [5, 6] } } }),
  };

  test.each([
    ["n", -1],
    ["field", [7, NaN]],
    ["field", Float64Array.of(7, NaN)],
    ["field", { a: 7, c: 1 }],
    ["pool", [7, -1]],
    ["rnas", { columns: { length: [7, 0.5, 9] } }],
    ["rnas", { ids: [4, 4, 4] }],
    ["rnas", { ids: [4], nextId: -1 }],
  ])("keeps its value, and is named, when %s is refused %o", (path, given) => {
    const sim = simulate({ schema });
    const before = sim.state();
    expect(() => sim.variable(path).set(given)).toThrow(`Cannot set ${path}. `);
    expect(sim.state()).toEqual(before);
  });

  test("refuses a value once its store is gone", () => {
    const sim = simulate({ schema: { cells: each({ x: scalar() }) }, state: { cells: { a: {} } } });
    const x = sim.variable("cells/a/x");
    sim.applyUpdate((cells) => cells.delete("a"), "cells");
    expect(() => x.set(1)).toThrow("It has been deleted");
  });

  test("refuses a table that a process is in the middle of editing", () => {
    const editor = defineProcess({
      name: "editor",
      ports: { rnas: schema.rnas },
      update: ({ rnas }) => void rnas.edit("length")[0]++,
    });
    const sim = simulate({ processes: { editor } }).run(0.5);
    expect(() => sim.variable("rnas").set({ ids: [1, 2, 3] })).toThrow("editor is in the middle");
    expect([...sim.run(0.5).get("rnas").columns.length]).toEqual([6, 6]);
  });

  test("cannot be a tally, and the error says which store that is", () => {
    expect(() => simulate({ schema: { events: tally() } }).variable("events")).toThrow(
      /^events is/,
    );
  });
});

test("hooks that are methods of a class are refused, and not lost", () => {
  class Hooks {
    update() {
      return { x: 1 };
    }
  }
  const grow = defineProcess({ name: "grow", ports: { x: scalar() }, setup: () => new Hooks() });
  expect(() => simulate({ processes: { grow } })).toThrow("must return a plain object of hooks");
});

test("an equation's variable whose updater is set follows the solution", () => {
  const decay = ode({
    variables: { x: scalar({ default: 8, updater: "set" }) },
    derivative: ({ x }) => ({ x: -x }),
  });
  expect(simulate({ processes: { decay } }).run(2).get("x")).toBeCloseTo(8 * Math.exp(-2), 5);
});

test("options that are misspelt, or given without their name, are refused", async () => {
  const sim = simulate({});
  expect(() => sim.runFor(1, { force_complete: true })).toThrow('Did you mean "forceComplete"?');
  expect(() => sim.runFor(1, true)).toThrow("an option of runFor(), not true");
  await expect(sim.runAsync(1, { onprogress() {} })).rejects.toThrow('"onProgress"');
  await expect(sim.end({ lastrow: true })).rejects.toThrow('"lastRow"');
  expect(() => simulate({ seed: NaN })).toThrow("seed must be");
  expect(() => table({ ids: "int32" })).toThrow('cannot have an attribute "ids"');
});

test("an option that is undefined changes nothing", () => {
  const grow = defineProcess({ name: "grow", ports: { x: scalar() }, update: () => ({ x: 1 }) });
  const slow = grow.with({ timeStep: 5 }).with({ timeStep: undefined });
  const processes = { grow: slow.configure({ timeStep: undefined }) };
  const sim = simulate(nest("cell", { processes, steps: undefined }));
  expect(sim.run(10).get("cell/x")).toBe(2);
  expect(monodCell(["GLC"], { birthMass: undefined }).steps.cycle.params.birthMass).toBe(360);
});

test("two ports whose defaults are different maps conflict", () => {
  const holding = (n: number) =>
    defineStep({ name: "hold", ports: { x: value({ default: new Map([["a", n]]) }) } });
  expect(() => simulate({ steps: { a: holding(1), b: holding(2) } })).toThrow("with the default");
  expect(
    simulate({ steps: { a: holding(1), b: holding(1) } })
      .get("x")
      .get("a"),
  ).toBe(1);
});

test.each([
  ["added", [0, 1]],
  ["added", new Float64Array(3)],
  ["set", new Float64Array(2)],
  ["indexes", Int32Array.of(9)],
])("a checkpoint whose unfinished update has %s as %o is refused", (key, damaged) => {
  const make = defineProcess({
    name: "make",
    ports: { rnas: table({ length: "int32" }), pool: counts({ labels: ["a"] }) },
    update({ rnas, pool }) {
      rnas.add({ length: 1 });
      pool.add(0, 1);
    },
  });
  const checkpoint = simulate({ processes: { make } }).run(0.5).checkpoint();
  const { update } = checkpoint.instances[0].writes.find((one) => one.update.keys.includes(key));
  update.values[update.keys.indexOf(key)] = damaged;
  expect(() => restore(checkpoint, { processes: { make } })).toThrow("The checkpoint is damaged");
});

describe("a colony", () => {
  const environment = flask({ volume: 1e4, concentrations: { ACET: 1, GLC: 5 } });
  const cells = ({ molecules }) => ({ model: monodCell(molecules) });

  test("takes one call at a time, and none once it has ended", async () => {
    const colony = await Colony.start({ environment, cells });
    const step = colony.step();
    for (const call of [colony.step(), colony.checkpoint(), colony.end()])
      await expect(call).rejects.toThrow("Await each");
    await step;
    await colony.end();
    await expect(colony.run(5)).rejects.toThrow("has ended");
    expect(colony.time).toBe(1);
  });

  test("gives no checkpoint of a step that broke off", async () => {
    const greedy = defineProcess({
      name: "greedy",
      ports: { boundary: { exchange: vector() } },
      update: () => ({ boundary: { exchange: { GLC: -1e30 } } }),
    });
    const model = { processes: { greedy }, state: { boundary: { volume: 1 } } };
    const colony = await Colony.start({ environment, cells: () => ({ model }) });
    await expect(colony.step()).rejects.toThrow("allowance");
    await expect(colony.checkpoint()).rejects.toThrow("has failed");
    await colony.end();
  });

  test("can use a host that has served another medium", async () => {
    const host = new LocalHost(cells);
    const other = flask({ volume: 1e4, concentrations: { GLC: 5, ACET: 1 } });
    await (await Colony.start({ environment: other, cells: [host] })).end();
    const { medium } = await (await Colony.start({ environment, cells: [host] })).run(10);
    expect(medium.concentration("GLC")).toBeLessThan(5);
    expect(medium.concentration("ACET")).toBe(1);
    expect(() => medium.total("GLU")).toThrow('Did you mean "GLC"?');
  });

  test("refuses a vessel or a start that lacks a part", async () => {
    const chamber = { size: [10, 10], bins: [2, 2], depth: 1, diffusion: 1 };
    const concentrations = { GLC: 1 };
    expect(() => lattice({ ...chamber, concentrations, size: [10] })).toThrow("two values");
    expect(() => lattice(chamber)).toThrow("concentrations");
    await expect(Colony.start({ environment, cells: [] })).rejects.toThrow("or some hosts");
    const founders = [{ location: [5, 5], angle: NaN }];
    await expect(
      Colony.start({ environment: lattice({ ...chamber, concentrations }), cells, founders }),
    ).rejects.toThrow("radians");
  });
});
