import {
  branch,
  clock,
  count,
  counts,
  defineProcess,
  defineStep,
  each,
  merge,
  nest,
  output,
  scalar,
  simulate,
  table,
  tally,
  vector,
} from "@wc/engine";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { at, process, rate, recorded } from "../helpers.js";

const sum = (values) => values.reduce((a, b) => a + b, 0);
const divideAt = (time, daughters) => at(time, ({ cells }) => cells.divide("a", daughters));

describe("division", () => {
  it("conserves what a feeder of any pace gives to a colony that divides at random", () => {
    const cell = {
      food: count(),
      mass: scalar({ divider: "split" }),
      ions: vector({ length: 2, divider: "split" }),
      bulk: counts({ labels: ["x"] }),
    };
    const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 5 }), (seed, pace) => {
      const feed = process({ cells: each(cell), given: count() }, ({ cells }) => {
        for (const [key, { bulk }] of cells) {
          cells.update(key, { food: 7, mass: 7, ions: [7, 0] });
          bulk.add(0, 7);
        }
        return { given: 7 * cells.size };
      });
      const split = defineStep({
        name: "split",
        ports: { cells: each() },
        update: ({ cells }, { random, agentId }) =>
          void (random.uniform() < 0.3 && cells.divide(agentId)),
      });
      const founder = nest("cells/0", { steps: { split }, topology: { split: { cells: ".." } } });
      const sim = simulate({
        ...merge(founder, { processes: { clock, feed: feed.with({ timeStep: pace }) } }),
        seed,
      }).run(10);
      const cells = Object.values(sim.state().cells);
      for (const amount of [(c) => c.food, (c) => c.mass, (c) => c.ions[0], (c) => c.bulk[0]]) {
        expect(sum(cells.map(amount))).toBeCloseTo(sim.get("given"), 9);
      }
      expect(sim.droppedUpdates).toBe(0);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it("lets a divider read other variables, and a branch divide as a whole", () => {
    const schema = {
      bias: scalar({ default: 0.25 }),
      mass: scalar({
        default: 8,
        divider: (mass, { get }) => [mass * get("bias"), mass * (1 - get("bias"))],
      }),
      pair: branch(
        { a: scalar({ default: 1 }), b: scalar({ default: 2 }) },
        {
          divider: ({ a, b }) => [
            { a: b, b: a },
            { a, b },
          ],
        },
      ),
      events: tally(),
    };
    expect(simulate({ schema }).divide()).toEqual([
      { bias: 0.25, mass: 2, pair: { a: 2, b: 1 } },
      { bias: 0.25, mass: 6, pair: { a: 1, b: 2 } },
    ]);
  });

  it("sends inner agents, with their processes, to the daughter that a divider chooses", () => {
    const plasmids = {
      schema: { plasmids: each({ x: scalar() }, { divider: "splitDict" }) },
      processes: { plasmids: { p: { rate }, q: { rate } } },
    };
    const sim = simulate(merge(nest("cells/a", plasmids), { processes: { d: divideAt(1) } })).run(
      3,
    );
    expect(sim.get("cells")).toEqual({
      a0: { plasmids: { q: { x: 3 } } },
      a1: { plasmids: { p: { x: 3 } } },
    });
  });

  it("gives daughters their own key, state, wires or processes", () => {
    const daughters = [
      { key: "a", state: { x: 100 }, topology: { rate: { x: "y" } } },
      { key: "bud", processes: { rate: rate.with({ rate: 10 }) } },
    ];
    const sim = simulate(
      merge(nest("cells/a", { processes: { rate } }), { processes: { d: divideAt(1, daughters) } }),
    ).run(3);
    expect(sim.get("cells")).toEqual({ a: { x: 100, y: 2 }, bud: { x: 21 } });
  });

  it("hands down private state, outputs and empty tallies, and disposes of the mother", () => {
    const disposed = [];
    const counter = defineProcess({
      name: "counter",
      ports: { calls: output(), events: tally() },
      setup(_, { agentId }) {
        let calls = 0;
        return {
          update: ({ events }) => void events.add(++calls),
          report: () => ({ calls }),
          save: () => calls,
          restore: (saved) => (calls = saved),
          dispose: () => disposed.push(agentId),
        };
      },
    });
    const { sim, emitter } = recorded({
      ...merge(nest("cells/a", { processes: { counter } }), { processes: { d: divideAt(2) } }),
      emitStep: 3,
    });
    sim.run(3);
    expect(emitter.rows()[1].state.cells).toEqual({
      a0: { calls: 3, events: 3 },
      a1: { calls: 3, events: 3 },
    });
    expect(emitter.columns.at(-1).agent).toEqual(["cells", "a1"]);
    expect(disposed).toEqual(["a"]);
  });

  it("names a store that must not divide, and an update that cannot be shared out", () => {
    const model = (x, more) => ({
      processes: { d: divideAt(1), ...more },
      schema: { cells: each({ x }) },
      state: { cells: { a: {} } },
    });
    expect(() => simulate(model(scalar({ divider: "noDivide" }))).run(1)).toThrow(
      "d, at time 1: cannot divide cells/a/x.",
    );
    const x = table({ n: "int32" });
    const slow = process({ cells: each({ x }) }, ({ cells }) => void cells.get("a").x.add({}), {
      timeStep: 2,
    });
    expect(() => simulate(model(x, { slow })).run(1)).toThrow(
      "slow, at time 1: cells/a/x divided while an update of it was under way",
    );
  });
});

describe("other changes of structure", () => {
  const state = { cells: { a: {} } };

  it("counts an update whose store was deleted first", () => {
    const slow = process({ cells: each({ x: scalar() }) }, () => ({ cells: { a: { x: 1 } } }), {
      timeStep: 2,
    });
    expect(
      simulate({ processes: { slow, d: at(1, ({ cells }) => cells.delete("a")) }, state }).run(2)
        .droppedUpdates,
    ).toBe(1);
  });

  it("frees the molecules that a deleted process had been promised", () => {
    const bulk = counts({ labels: ["ATP"], default: 4 });
    const eat = process({ bulk }, ({ bulk }) => bulk.add(0, -bulk.allocated(0)), {
      request: ({ bulk }) => bulk.request(0, 4),
    });
    const sim = simulate({
      processes: {
        cells: { a: { eat: eat.with({ timeStep: 5 }) } },
        d: at(1, ({ cells }) => cells.delete("a")),
        eat: eat.configure({ priority: -1 }),
      },
      topology: { cells: { a: { eat: { bulk: "../../bulk" } } } },
    });
    expect([sim.run(1).get("bulk")[0], sim.run(1).get("bulk")[0]]).toEqual([4, 0]);
  });

  it("keeps a moved process's stream", () => {
    const draw = process({ x: scalar() }, (_, { random, time }) => ({
      x: time > 1 ? random.uniform() : 0,
    }));
    const move = at(1, ({ cells, other }) => cells.move("a", other), {
      cells: each(),
      other: each(),
    });
    const cell = nest("cells/a", { processes: { draw } });
    expect(
      simulate(merge(cell, { processes: { move } }))
        .run(4)
        .get("other/a/x"),
    ).toBe(simulate(cell).run(4).get("cells/a/x"));
  });

  it("updates a child that the same update adds", () => {
    const p = process(
      { cells: each(scalar()) },
      ({ cells }) => (cells.add("b", 1), { cells: { b: 2 } }),
    );
    expect(simulate({ processes: { p } }).run(1).get("cells")).toEqual({ b: 3 });
  });

  it.each([
    [({ cells }) => cells.add("a"), 'p, at time 1: cells has a child "a" already.'],
    [
      ({ cells }) => cells.add("b", { mass: 1 }),
      "p, at time 1: The state sets cells/b/mass, which no port declares.",
    ],
    [({ cells }) => cells.delete("b"), "it has nothing to delete. There is no store cells/b."],
    [({ cells }) => cells.divide("a", ["x", "x"]), 'both daughters of cells/a have the key "x"'],
    [({ cells }) => cells.move("a", "elsewhere"), "only to an each() or subtree() port"],
    [({ cells }) => cells.generate("b", { proceses: {} }), 'Did you mean "processes"?'],
  ])("refuses a bad change (%#)", (change, message) => {
    expect(() => simulate({ processes: { p: at(1, change) }, state }).run(1)).toThrow(message);
  });

  it("says so when a process is left wired to a deleted store", () => {
    const sim = simulate({
      processes: { rate, d: at(1, ({ cells }) => cells.delete("a")) },
      topology: { rate: { x: "cells/a/x" } },
    });
    expect(() => sim.run(2)).toThrow(
      "rate, at time 1: it is wired to cells/a/x, which has been removed.",
    );
  });
});
