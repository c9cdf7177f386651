// Each test is a case in which vivarium-core 1.6.5 hangs, crashes, or silently gives a wrong answer.
import { clock, count, defineStep, each, merge, nest, scalar, simulate, value } from "@wc/engine";
import { describe, expect, it } from "vitest";
import { at, process, rate, recorded, tick } from "./helpers.js";

describe("time", () => {
  it("hands a shortened last interval its real length", () => {
    expect(
      simulate({ processes: { r: rate.with({ timeStep: 3 }) } })
        .update(4)
        .get("x"),
    ).toBe(4);
  });

  it("does nothing in update(0)", () => {
    const { sim, emitter } = recorded({ processes: { rate } });
    expect([sim.update(0).get("x"), emitter.times]).toEqual([0, [0]]);
  });

  it("takes ten steps of 0.1 to reach 1", () => {
    const { sim, emitter } = recorded({ processes: { r: rate.with({ timeStep: 0.1 }) } });
    expect(sim.update(1).get("x")).toBeCloseTo(1, 14);
    expect(emitter.times).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]);
  });

  it("rounds the end of a call to the precision", () => {
    const start = () =>
      simulate({ processes: { r: rate.with({ timeStep: 0.1 }) }, timePrecision: 1 });
    expect(start().update(0.1).update(0.1).update(0.1).update(0.1).time).toBe(0.4);
    const sim = start().update(0.7).update(0.1);
    expect([sim.time, sim.step]).toEqual([0.8, 8]);
  });

  it("reaches the end when every process is quiet", () => {
    const sim = simulate({ processes: { p: process({}, () => undefined, { when: () => false }) } });
    expect([sim.update(5).time, sim.run(5).time, sim.step]).toEqual([5, 10, 0]);
  });

  it("never goes back when a postponed process picks a shorter step", () => {
    const adaptive = process({ x: scalar(), y: scalar() }, (_, { dt }) => ({ y: dt }), {
      timeStep: ({ x }) => (x < 2 ? 10 : 1),
    });
    const { sim, emitter } = recorded({ processes: { rate, adaptive } });
    sim.runFor(2).update(2);
    expect(emitter.times).toEqual([0, 1, 2, 3, 4]);
    expect(sim.get("y")).toBe(4);
  });

  it("keeps one emit schedule across calls, and one row for an event", () => {
    const split = recorded({ processes: { rate }, emitStep: 2 });
    for (let i = 0; i < 4; i++) split.sim.update(1);
    expect(split.emitter.times).toEqual([0, 2, 4]);
    const coarse = recorded({ processes: { r: rate.with({ timeStep: 5 }) }, emitStep: 2 });
    coarse.sim.update(10);
    expect(coarse.emitter.times).toEqual([0, 5, 10]);
  });
});

describe("silent loss", () => {
  it("merges new keys in and keeps omitted ones", () => {
    const p = process({ m: value({ default: { a: 1, b: 2 }, updater: "merge" }) }, () => ({
      m: { a: 5, c: 3 },
    }));
    expect(simulate({ processes: { p } }).run(1).get("m")).toEqual({ a: 5, b: 2, c: 3 });
  });

  it("applies the updates of two leaf ports wired to one variable", () => {
    const p = process({ a: scalar(), b: scalar() }, () => ({ a: 1, b: 10 }));
    expect(
      simulate({ processes: { p }, topology: { p: { a: "x", b: "x" } } })
        .run(1)
        .get("x"),
    ).toBe(11);
  });

  it("applies the updates of a port left out of the topology", () => {
    expect(
      simulate({ processes: { rate }, topology: { rate: {} } })
        .run(2)
        .get("x"),
    ).toBe(2);
  });

  it("reports a misspelt updater, undeclared keys and conflicting defaults", () => {
    expect(() => scalar({ updater: "acumulate" })).toThrow('Did you mean "accumulate"?');
    expect(() => simulate({ processes: { rate }, state: { y: 1 } })).toThrow(
      "The state sets y, which no port declares.",
    );
    const stray = process({ mass: scalar() }, () => ({ mas: 1 }));
    expect(() => simulate({ processes: { stray } }).run(1)).toThrow(
      'stray, at time 0: it updates "mas", which is not one of its ports. Did you mean "mass"?',
    );
    const [a, b] = [1, 2].map((n) => process({ x: scalar({ default: n }) }));
    expect(() => simulate({ processes: { a, b } })).toThrow(
      'b, at time 0: port "x" of b declares x with the default 2, but port "x" of a declares it with 1.',
    );
  });

  it("refuses to delete by a path in place of a key", () => {
    const p = at(1, ({ cells }) => cells.delete(["a"]));
    expect(() => simulate({ processes: { p }, state: { cells: { a: {} } } }).run(1)).toThrow(
      "key must be a string",
    );
  });

  it("gives a variable added by the schema its default", () => {
    expect(simulate({ schema: { extra: { x: scalar({ default: 7 }) } } }).get("extra/x")).toBe(7);
  });

  it("emits a root variable named time beside the row's time", () => {
    const { sim, emitter } = recorded({
      processes: { r: rate.with({ rate: 5 }) },
      topology: { r: { x: "time" } },
    });
    sim.run(1);
    expect(emitter.rows()[1]).toEqual({ time: 1, state: { time: 5 } });
  });
});

describe("structure", () => {
  const agent = {
    processes: { slow: rate.with({ timeStep: 2 }) },
    steps: { first: tick, second: tick },
    flow: { first: [], second: ["first"] },
    topology: { first: { x: "n" }, second: { x: "m" } },
  };
  const divide = at(1, ({ cells }) => cells.divide("a"));
  const move = at(1, ({ cells, other }) => cells.move("a", other), {
    cells: each(),
    other: each(),
  });

  it("hands the mother's steps down with her processes, in mid-interval too", () => {
    const sim = simulate(merge(nest("cells/a", agent), { processes: { divide } })).run(3);
    expect(sim.get("cells")).toEqual({ a0: { x: 2, n: 4, m: 4 }, a1: { x: 2, n: 4, m: 4 } });
  });

  it("moves an agent with flow steps and a process in mid-interval", () => {
    const sim = simulate(merge(nest("cells/a", agent), { processes: { move } })).run(4);
    expect(sim.state()).toEqual({ cells: {}, other: { a: { x: 4, n: 5, m: 5 } } });
  });

  it("applies an update that is due with a move or a division, and reports one with no child", () => {
    const cell = nest("cells/a", {
      processes: { rate },
      schema: { x: scalar({ divider: "split" }) },
    });
    expect(
      simulate(merge({ processes: { move } }, cell))
        .run(1)
        .get("other/a/x"),
    ).toBe(1);
    expect(
      simulate(merge({ processes: { divide } }, cell))
        .run(1)
        .get("cells"),
    ).toEqual({ a0: { x: 0.5 }, a1: { x: 0.5 } });
    const p = process({ cells: each({ x: scalar() }) }, () => ({ cells: { ghost: { x: 1 } } }));
    expect(() => simulate({ processes: { p } }).run(1)).toThrow("There is no store cells/ghost.");
  });

  it("goes on running the steps that waited for a deleted one", () => {
    const p = at(1, ({ cells }) => cells.delete("first"));
    const sim = simulate(merge(nest("cells", agent), { processes: { p } })).run(3);
    expect([sim.get("cells/n"), sim.get("cells/m")]).toEqual([1, 4]);
  });

  it("gives each daughter an object of her own", () => {
    const sim = simulate({
      processes: { divide },
      schema: { cells: each({ v: value({ default: { list: [1] } }) }) },
      state: { cells: { a: {} } },
    }).run(1);
    expect(sim.get("cells/a0/v")).toEqual({ list: [1] });
    expect(sim.get("cells/a0/v").list).not.toBe(sim.get("cells/a1/v").list);
  });

  it("splits by the declared type, conserves negative numbers, and follows the seed", () => {
    const schema = {
      whole: scalar({ dtype: "int32", divider: "split" }),
      real: scalar({ divider: "split" }),
      n: count(),
    };
    const shares = (seed) =>
      simulate({ schema, state: { whole: -3, real: 3, n: 1000 }, seed }).divide();
    const [a, b] = shares(1);
    expect([[a.whole, b.whole].sort(), a.real]).toEqual([[-1, -2], 1.5]);
    expect(shares(1)).toEqual([a, b]);
    expect(new Set([1, 2, 3, 4, 5, 6, 7, 8].map((seed) => shares(seed)[0].whole)).size).toBe(2);
  });

  it('follows ".." in a flow', () => {
    const echo = defineStep({
      name: "echo",
      ports: { x: scalar(), y: scalar({ updater: "set" }) },
      update: ({ x }) => ({ y: x }),
    });
    const sim = simulate({
      steps: { a: { echo }, z: tick },
      flow: { a: { echo: ["../z"] }, z: [] },
      topology: { a: { echo: { x: "../x" } } },
    });
    expect(sim.get("a/y")).toBe(1);
  });

  it("lets a process share its name with a store beside it", () => {
    expect(
      simulate({ processes: { x: rate } })
        .run(2)
        .get("x"),
    ).toBe(2);
  });

  it("looks at a step's dependencies a fixed number of times, however large the colony grows", () => {
    let looks = 0;
    const first = new Proxy(["first"], { get: (path, key) => (looks++, path[key]) });
    const cell = { steps: agent.steps, flow: { first: [], second: [first] } };
    const sim = simulate({ processes: { clock }, schema: { cells: each() } });
    const cost = (key) => {
      looks = 0;
      sim.applyUpdate((cells) => cells.generate(key, cell), "cells").run(1);
      return looks;
    };
    const costs = Array.from({ length: 50 }, (_, i) => cost(`c${i}`));
    expect(costs[0]).toBeGreaterThan(0);
    expect(new Set(costs).size).toBe(1);
  });
});
