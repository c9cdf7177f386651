import {
  SimulationError,
  clock,
  counts,
  defineStep,
  memoryEmitter,
  output,
  scalar,
  simulate,
  tally,
  using,
  vector,
} from "@wc/engine";
import { describe, expect, it } from "vitest";
import { process, rate, recorded, tick } from "./helpers.js";

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const emitterWith = (methods) => ({ start() {}, emit() {}, end() {}, ...methods });

describe("rows", () => {
  let reports = 0;
  const listener = defineStep({
    name: "l",
    ports: { x: scalar(), twice: output() },
    report: ({ x }) => (reports++, { twice: 2 * x }),
  });
  const events = process(
    { n: tally(), by: tally({ labels: ["a", "b"] }) },
    ({ n, by }) => void [n.add(1), by.add(1, 2)],
  );

  it("hold totals since the previous row, and a last row on request", async () => {
    const { sim, emitter } = recorded({ processes: { events }, emitStep: 3 });
    await sim.run(7).end({ lastRow: true });
    expect(emitter.series("n")).toEqual({ time: [0, 3, 6, 7], values: [0, 3, 3, 1] });
    expect(emitter.series("by", "b").values).toEqual([0, 6, 6, 2]);
  });

  it("do not repeat the last row", async () => {
    const { sim, emitter } = recorded({ processes: { rate } });
    await sim.run(2).end({ lastRow: true });
    expect(emitter.times).toEqual([0, 1, 2]);
  });

  it("compute an output only for the rows and columns that the emitter takes", () => {
    const count = (methods) => {
      reports = 0;
      simulate({ processes: { rate }, steps: { listener }, emitter: emitterWith(methods) }).run(9);
      return reports;
    };
    expect(count({})).toBe(10);
    expect(count({ wants: ({ step }) => step % 5 === 0 })).toBe(2);
    expect(count({ select: (columns) => columns.slice(0, 1) })).toBe(0);
  });

  it.each([
    [() => ({}), "l, at time 0: it must report a list of 2 as v, not undefined."],
    [() => ({ v: [1] }), "must report a list of 2"],
    [() => ({ v: [1, 2], w: 1 }), 'it reports "w", which is not one of its outputs.'],
    [(_, { random }) => random, "report() cannot draw random numbers"],
  ])("refuse a bad report (%#)", (report, message) => {
    expect(() =>
      recorded({
        steps: { l: defineStep({ name: "l", ports: { v: output({ length: 2 }) }, report }) },
      }),
    ).toThrow(message);
  });

  it("can be iterated, and left for later", () => {
    const sim = simulate({ processes: { rate }, steps: { listener }, emitStep: 2 });
    const seen = [];
    for (const row of sim.rows(Infinity)) if (seen.push(row) === 2) break;
    expect(seen).toEqual([
      { time: 2, state: { x: 2, twice: 4 } },
      { time: 4, state: { x: 4, twice: 8 } },
    ]);
    expect(sim.run(1).get("twice")).toBe(10);
  });

  it("can be queried by path", () => {
    const { sim, emitter } = recorded({
      processes: { cells: { a: { rate } } },
      schema: { v: vector({ length: 1 }) },
    });
    sim
      .run(1)
      .applyUpdate((cells) => cells.generate("b", { processes: { rate } }), "cells")
      .applyUpdate([5], "v")
      .run(1);
    expect(emitter.timeseries("cells/*/x")).toEqual({
      time: [0, 1, 2],
      values: { "cells/a/x": [0, 1, 2], "cells/b/x": [undefined, undefined, 1] },
    });
    expect(emitter.rows("v").map(({ state }) => state.v[0])).toEqual([0, 0, 5]);
    expect(() => emitter.series("cell/a/x")).toThrow('Did you mean "cells/a/x"?');
  });

  it("come with the experiment's description and configuration", () => {
    const about = {
      experimentId: "e1",
      name: "n",
      description: "d",
      metadata: { strain: "MG1655" },
    };
    const { emitter } = recorded({
      processes: { rate },
      topology: { rate: { x: "a/b" } },
      ...about,
      emitProcesses: true,
      emitConfig: true,
    });
    expect(emitter.info).toMatchObject(about);
    expect(emitter.info.configuration).toEqual({
      topology: { rate: { x: "a/b" } },
      processes: { rate: { name: "rate", role: "process", params: { rate: 1 } } },
      state: { a: { b: 0 } },
    });
    expect(simulate({}).experimentId).toMatch(/^[0-9a-f-]{36}$/);
  });
});

describe("a run", () => {
  it("stops once the event is complete, until it is resumed", () => {
    const watch = defineStep({
      name: "w",
      ports: { x: scalar() },
      update: ({ x }, { stop }) => void (x === 3 && stop({ why: "full" })),
    });
    const { sim, emitter } = recorded({
      processes: { rate },
      steps: { watch, tick },
      topology: { tick: { x: "n" } },
    });
    sim.run(Infinity).run(5);
    expect([sim.time, sim.stopped, sim.get("n"), emitter.times.at(-1)]).toEqual([
      3,
      { why: "full" },
      4,
      3,
    ]);
    expect(sim.resume().run(2).time).toBe(5);
  });

  it("waits for a slow emitter", async () => {
    let [waiting, most] = [0, 0];
    const emit = async () => {
      most = Math.max(most, ++waiting);
      await pause(1);
      waiting--;
    };
    await simulate({ processes: { rate }, emitter: emitterWith({ emit }) }).runAsync(20);
    expect([most, waiting]).toEqual([1, 0]);
  });

  it("reports progress, lets timers fire, and can go on after an abort", async () => {
    const sim = simulate({ processes: { rate } });
    await expect(sim.runAsync(Infinity, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject(
      { name: "TimeoutError" },
    );
    const start = sim.time;
    const progress = [];
    await sim.runAsync(5, { onProgress: (one) => progress.push(one) });
    expect(progress.at(-1)).toEqual({ time: start + 5, start, end: start + 5, fraction: 1 });
    expect(sim.get("x")).toBe(start + 5);
  });

  it("ends with a process's error as the cause, after the output is flushed", async () => {
    const cause = new Error("no solution");
    const solver = process({}, (_, { time }) => {
      if (time === 2) throw cause;
    });
    let flushed;
    const emitter = Object.assign(memoryEmitter(), {
      end: (ending) => pause(5).then(() => void (flushed = ending)),
    });
    const sim = simulate({ processes: { cell: { solver } }, emitter });
    const error = await sim.runAsync(9).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SimulationError);
    expect(error).toMatchObject({
      message: "cell/solver, at time 2: no solution",
      process: "cell/solver",
      time: 2,
      cause,
    });
    expect([flushed.error, emitter.times]).toEqual([error, [0, 1, 2]]);
    expect(() => sim.run(1)).toThrow("has failed");
    await sim.end();
  });

  it("ends with the emitter's error, unchanged", async () => {
    const full = new Error("disk full");
    const start = () =>
      simulate({
        processes: { rate },
        emitter: emitterWith({
          emit: ({ time }) => (time === 2 ? Promise.reject(full) : undefined),
        }),
      });
    const sim = start();
    await expect(sim.runAsync(9)).rejects.toBe(full);
    expect(sim.time).toBe(2);
    await expect(start().run(9).end()).rejects.toBe(full);
  });

  it("takes updates from outside, and survives one that it refuses", () => {
    const sim = simulate({ processes: { rate }, schema: { bulk: counts({ labels: ["ATP"] }) } });
    sim.applyUpdate({ x: using("set", 5), bulk: { ATP: 3 } });
    expect(() => sim.applyUpdate({ x: 1, bulk: { ATP: -4 } })).toThrow("there are only 3");
    expect(() => sim.applyUpdate({ y: 1 })).toThrow("There is no store y");
    expect(sim.run(1).state()).toEqual({ x: 6, bulk: Float64Array.of(3) });
    expect(() => sim.run(-1)).toThrow("cannot advance by -1");
  });

  it("shows each process's update, before and after it is applied", () => {
    const make = process({ bulk: counts({ labels: ["ATP", "ADP"] }) }, ({ bulk }) =>
      bulk.add(1, 4),
    );
    const log = [];
    const sim = simulate({
      processes: { a: make, rate, b: make },
      logUpdates: ({ process, changes }) => log.push([process, changes[0].value]),
      afterUpdate: (path) => log.push([path, sim.get("bulk")[1]]),
    });
    sim.run(1);
    const four = Float64Array.of(4);
    expect(log).toEqual([
      ["a", four],
      ["a", 4],
      ["rate", 1],
      ["rate", 4],
      ["b", four],
      ["b", 8],
    ]);
  });

  it("accounts for its time by process, with the engine's apart", () => {
    const busy = process({}, () => {
      for (const until = performance.now() + 5; performance.now() < until;);
    });
    const { seconds, engineSeconds, processes } = simulate({
      processes: { clock, busy },
      profile: true,
    })
      .run(4)
      .profile();
    expect(processes.map(({ path, calls }) => [path, calls])).toEqual([
      ["busy", 4],
      ["clock", 0],
    ]);
    expect(processes[0].seconds).toBeGreaterThanOrEqual(0.02);
    expect(engineSeconds).toBeGreaterThan(0);
    expect(engineSeconds + processes[0].seconds).toBeCloseTo(seconds, 9);
  });
});
