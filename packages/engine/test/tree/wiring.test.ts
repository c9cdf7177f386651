import {
  ModelError,
  branch,
  count,
  counts,
  defineComposer,
  each,
  flag,
  merge,
  nest,
  override,
  scalar,
  scaled,
  simulate,
  subtree,
  using,
  vector,
} from "@wc/engine";
import { quantity } from "@wc/units";
import { describe, expect, it } from "vitest";
import { process, rate, recorded } from "../helpers.js";

describe("units", () => {
  const reader = (port) =>
    process({ c: port, seen: scalar({ updater: "set" }) }, ({ c }) => ({ seen: c[0] ?? c }));

  it("converts what a port reads and writes", () => {
    const add = process({ c: scalar({ unit: "uM" }) }, () => ({ c: 500 }));
    const sim = simulate({
      processes: { mM: reader(scalar({ unit: "mM", default: 2 })), add },
    }).run(2);
    expect([sim.get("c"), sim.get("seen")]).toEqual([3, 2.5]);
  });

  it("converts vectors, defaults and quantities to the schema's unit", () => {
    const { sim, emitter } = recorded({
      processes: {
        read: reader(vector({ unit: "uM", length: 2, default: 4000 })),
        double: process({ c: vector({ unit: "M" }) }, ({ c }) => ({ c: scaled(c, 1) })),
      },
      schema: { c: override({ unit: "mM" }), mass: scalar({ unit: "fg" }) },
      state: { mass: quantity(2, "pg") },
    });
    expect(sim.run(2).get("c")[1]).toBeCloseTo(16, 12);
    expect(sim.get("seen")).toBeCloseTo(8000, 9);
    expect(sim.get("mass")).toBeCloseTo(2000, 9);
    expect(emitter.columns[0].unit).toBe("mM");
  });

  it("refuses incompatible units, naming both ports", () => {
    const processes = {
      a: process({ glc: scalar({ unit: "mM" }) }),
      b: process({ sugar: scalar({ unit: "fg" }) }),
    };
    expect(() => simulate({ processes, topology: { b: { sugar: "glc" } } })).toThrow(
      /port "sugar" of b declares glc in fg, but port "glc" of a declares it in mM/,
    );
  });
});

describe("wires", () => {
  it("rewires the variables of each child", () => {
    const p = process({ cells: each({ x: scalar() }) }, ({ cells }) => ({
      cells: { a: { x: cells.get("a").x } },
    }));
    const topology = { p: { cells: { _path: "agents", "*": { x: "boundary/position" } } } };
    const sim = simulate({
      processes: { p },
      topology,
      state: { agents: { a: { boundary: { position: 2 } } } },
    });
    expect(sim.run(2).get("agents/a/boundary/position")).toBe(8);
  });

  it("shows and updates a whole subtree", () => {
    const p = process({ all: subtree() }, ({ all }) => ({ all: { y: all.get().x } }));
    const sim = simulate({
      processes: { cell: { rate }, p },
      topology: { p: { all: "cell" } },
      schema: { cell: { y: scalar() } },
    });
    expect(sim.run(3).get("cell")).toEqual({ x: 3, y: 3 });
  });

  it("describes where every port ends up", () => {
    const sim = simulate({
      processes: { cell: { rate } },
      topology: { cell: { rate: { x: "../field/glc" } } },
    });
    expect(sim.topology()).toEqual({
      processes: [
        {
          path: ["cell", "rate"],
          name: "rate",
          role: "process",
          wires: [{ port: ["x"], store: ["field", "glc"], kind: "scalar" }],
        },
      ],
      stores: [{ path: ["field", "glc"], kind: "scalar" }],
    });
  });

  it.each([
    [
      { topology: { rate: { y: "a" } } },
      'rate, at time 0: the topology wires "y", which is not one of its ports.',
    ],
    [
      { topology: { rat: {} } },
      'The topology names rat, which is no process or step. Did you mean "rate"?',
    ],
    [{ topology: { rate: { x: "../x" } } }, 'rate, at time 0: port "x" climbs above the root.'],
    [{ topology: { rate: { x: 5 } } }, "has the wire 5, which is not a path"],
    [{ topology: { rate: { x: [] } } }, "its wire must be the path of one store"],
    [
      { schema: { x: { y: scalar() } } },
      'needs a branch at x, but port "x" of rate declares a scalar() there',
    ],
    [{ schema: { x: flag() } }, 'declares x a flag(), but port "x" of rate declares it a scalar()'],
    [
      { schema: { y: override({ emit: false }) } },
      "The schema overrides nothing. There is no store y.",
    ],
    [{ schema: { bulk: counts() } }, "Cannot set up bulk. One of its ports must give the labels."],
    [
      { schema: { n: count() }, state: { n: 1.5 } },
      "Cannot set up n. It holds a whole number of at least 0, not 1.5.",
    ],
    [{ state: { x: "1" } }, 'It holds a number, not "1".'],
    [{ emitSteps: 1 }, 'Did you mean "emitStep"?'],
    [{ steps: { rate } }, 'it is a process, so list it under "processes"'],
  ])("refuses a bad model (%#)", (options, message) => {
    const build = () => simulate({ processes: { rate }, ...options });
    expect(build).toThrow(message);
    expect(build).toThrow(ModelError);
  });

  it("lets the schema settle conflicting ports", () => {
    const [a, b] = [1, 2].map((n) => process({ x: scalar({ default: n }) }));
    expect(
      simulate({ processes: { a, b }, schema: { x: override({ default: 3 }) } }).get("x"),
    ).toBe(3);
  });

  it("takes the nearest word on what is emitted", () => {
    const { emitter } = recorded({
      processes: {
        cell: { p: process({ a: scalar(), b: scalar(), c: { d: scalar({ emit: false }) } }) },
      },
      schema: {
        cell: branch({ b: override({ emit: true }), c: override({ emit: true }) }, { emit: false }),
      },
    });
    expect(emitter.columns.map(({ path }) => path.join("/"))).toEqual(["cell/b", "cell/c/d"]);
  });

  it("treats the names of Object's own properties as any other key", () => {
    const state = JSON.parse('{ "cells": { "__proto__": { "x": 1 }, "constructor": { "x": 2 } } }');
    const sim = simulate({ schema: { cells: each({ x: scalar() }) }, state });
    expect(JSON.stringify(sim.state())).toBe(JSON.stringify(state));
    expect({}.x).toBeUndefined();
  });
});

describe("composites", () => {
  it("nest and merge, the later part winning", () => {
    const cell = defineComposer({ speed: 1 }, ({ speed }) => ({
      processes: { r: rate.with({ rate: speed }) },
      state: { x: 10 },
    }));
    const model = merge(nest("a", cell()), nest(["b", "c"], cell({ speed: 3 })), {
      state: { a: { x: 0 } },
    });
    expect(simulate(model).run(1).state()).toEqual({ a: { x: 1 }, b: { c: { x: 13 } } });
    expect(() => cell({ sped: 1 })).toThrow('Did you mean "speed"?');
    expect(() => rate.with({ rat: 1 })).toThrow(
      'rate: it has no parameter "rat". Did you mean "rate"?',
    );
  });
});

describe("updates", () => {
  const field = vector({ labels: ["a", "b"], default: [1, 2] });
  const after = (ports, update) => simulate({ processes: { p: process(ports, update) } }).run(1);

  it.each([
    [{}, [10, 20], [11, 22]],
    [{}, { b: 5 }, [1, 7]],
    [{}, using("set", { a: 0 }), [0, 2]],
    [{ updater: "nonnegativeAccumulate" }, scaled([5, 1], -1), [0, 1]],
    [{ updater: (now, update) => now.map((x, i) => Math.max(x, update[i])) }, [0, 9], [1, 9]],
    [{ dtype: "int16" }, [-3, 3], [-2, 5]],
  ])("changes a vector (%#)", (options, update, expected) => {
    const x = vector({ labels: ["a", "b"], default: [1, 2], ...options });
    expect([...after({ x }, () => ({ x: update })).get("x")]).toEqual(expected);
  });

  it("scales a vector as it was when the interval began", () => {
    const double = process({ field }, ({ field }) => ({ field: scaled(field, 1) }));
    const sim = simulate({
      processes: { a: double, b: double, slow: double.with({ timeStep: 2 }) },
    }).run(2);
    expect([...sim.get("field")]).toEqual([10, 20]);
  });

  it("copies a scratch array that instances share", () => {
    const scratch = new Float64Array(2);
    const fill = (n) => process({ field }, () => ({ field: scratch.fill(n) }));
    expect([
      ...simulate({ processes: { a: fill(1), b: fill(10) } })
        .run(1)
        .get("field"),
    ]).toEqual([12, 13]);
  });

  it.each([
    [scalar(), NaN, "p, at time 0: its update of x is NaN, not a number."],
    [scalar({ default: Infinity }), -Infinity, "would take x from Infinity to NaN"],
    [count({ default: 2 }), -3, "p, at time 1: its update of -3 would take x from 2 to -1"],
    [count(), 0.5, "not a whole number"],
    [field, [1, NaN], "b in x (float64) cannot be NaN"],
    [field, [1], "must be 2 numbers, not 1"],
    [field, { c: 1 }, 'x has no "c"'],
    [vector({ length: 1, dtype: "uint8" }), [256], "cannot be 256"],
    [flag(), 1, "It holds a boolean, not 1"],
    [scalar(), using("merge", 1), '"merge" is not an updater of x'],
    [{ y: scalar() }, 1, 'its update of "x" must be an object of ports'],
  ])("refuses a bad one (%#)", (x, update, message) => {
    expect(() => after({ x }, () => ({ x: update }))).toThrow(message);
  });

  it("refuses an asynchronous one", () => {
    expect(() => after({}, async () => ({}))).toThrow("Updates cannot be asynchronous");
  });
});
