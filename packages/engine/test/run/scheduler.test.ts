import { clock, defineStep, flag, scalar, simulate } from "@wc/engine";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { process, rate, recorded, tick } from "../helpers.js";

const tenths = fc.integer({ min: 1, max: 30 });
const lists = (item) => fc.array(item, { minLength: 1, maxLength: 5 });
const named = (list) => Object.fromEntries(list.map((one, i) => [`p${i}`, one]));

describe("the scheduler", () => {
  it("agrees with a count in whole tenths: a process reads at its start and writes at its end", () => {
    const property = fc.property(lists(tenths), tenths, (steps, length) => {
      const change = (x, i) => (x % 7) + i + 1;
      const held = [];
      const rows = [];
      for (let now = 0, x = 0; now <= 3 * length; now++) {
        const due = steps.flatMap((step, i) => (now % step === 0 ? [i] : []));
        for (const i of due) x += held[i] ?? 0;
        for (const i of due) held[i] = change(x, i);
        if (due.length > 0) rows.push({ time: now / 10, state: { x } });
      }
      const processes = named(
        steps.map((step, i) =>
          process({ x: scalar() }, ({ x }) => ({ x: change(x, i) }), { timeStep: step / 10 }),
        ),
      );
      const { sim, emitter } = recorded({ processes });
      sim.run((3 * length) / 10);
      expect(emitter.rows()).toEqual(rows);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it("gives the same result however a run is cut up, and whatever is emitted", () => {
    const kinds = fc.tuple(
      fc.oneof(
        tenths.map((n) => n / 10),
        tenths.map((n) => n / 7),
      ),
      fc.boolean(),
      fc.boolean(),
    );
    const property = fc.property(lists(kinds), lists(tenths), fc.nat(), (kinds, pieces, seed) => {
      const processes = named(
        kinds.map(([step, adapts, sleeps]) =>
          process(
            { x: scalar() },
            ({ x }, { random, dt }) => ({ x: dt * (random.uniform() - x / 4) }),
            {
              timeStep: adapts ? ({ x }) => (x > 0.5 ? step / 3 : step) : step,
              ...(sleeps && { when: ({ x }) => x < 1 }),
            },
          ),
        ),
      );
      const [whole, cut] = [recorded({ processes, seed }), recorded({ processes, seed })];
      const total = pieces.reduce((a, b) => a + b) / 10;
      whole.sim.run(total);
      for (const piece of pieces) cut.sim.run(piece / 10);
      expect(cut.emitter.rows()).toEqual(whole.emitter.rows());
      expect(simulate({ processes, seed, emitStep: 2.5 }).run(total).state()).toEqual(
        whole.sim.state(),
      );
    });
    fc.assert(property, { seed: 2, numRuns: 150 });
  });

  it("credits every process with exactly the time that passed, under any mix of calls", () => {
    const calls = lists(fc.tuple(fc.constantFrom("update", "runFor"), tenths));
    const property = fc.property(lists(fc.tuple(tenths, tenths)), calls, (steps, calls) => {
      const ports = { x: scalar(), events: scalar() };
      const processes = named(
        steps.map(([a, b]) =>
          process(ports, (_, { dt }) => ({ x: dt, events: 1 }), {
            timeStep: ({ events }) => (events % 2 ? a : b) / 10,
          }),
        ),
      );
      const { sim, emitter } = recorded({
        processes,
        topology: named(steps.map((_, i) => ({ x: `x${i}` }))),
      });
      for (const [call, length] of calls) sim[call](length / 10);
      sim.update(0.1);
      steps.forEach((_, i) => expect(sim.get(`x${i}`)).toBeCloseTo(sim.time, 10));
      expect(emitter.times.every((time, i, times) => i === 0 || time > times[i - 1])).toBe(true);
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });

  it("does not drift in 30,000 steps of a third", () => {
    const sim = simulate({ processes: { a: clock.with({ timeStep: 1 / 3 }), b: clock } }).update(
      10_000,
    );
    expect([sim.time, sim.step]).toEqual([10_000, 30_000]);
  });

  it("tells a step the time since the previous event", () => {
    const seen = [];
    const s = defineStep({
      name: "s",
      ports: {},
      update: (_, { time, dt, elapsed }) => void seen.push([time, dt, elapsed]),
    });
    simulate({ processes: { c: clock.with({ timeStep: 0.1 }) }, steps: { s }, initialTime: 5 })
      .run(0.15)
      .run(0.05)
      .runSteps();
    expect(seen).toEqual([
      [5, 0, 0],
      [5.1, 0, 0.1],
      [5.2, 0, 0.1],
      [5.2, 0, 0],
    ]);
  });

  it("runs a process only while its flag is on", () => {
    const sim = simulate({
      processes: { r: rate.configure({ enabledBy: "on" }) },
      schema: { on: flag() },
    }).run(2);
    expect(sim.applyUpdate({ on: false }).run(3).applyUpdate({ on: true }).run(1).get("x")).toBe(3);
  });

  it("gives each process a stream that no other process disturbs", () => {
    const draw = process({ x: scalar() }, (_, { random }) => ({ x: random.uniform() }));
    const run = (processes, seed) => simulate({ processes, seed }).run(3).state();
    const { a, b } = run({ a: { draw }, b: { draw } }, [1, "0"]);
    expect(a).not.toEqual(b);
    expect(run({ b: { draw } }, [1, "0"]).b).toEqual(b);
    expect(run({ b: { draw } }, [1, "00"]).b).not.toEqual(b);
  });

  it.each([0, -1, NaN, "1"])("refuses a time step of %s", (timeStep) => {
    const sim = simulate({ processes: { cell: { r: rate.with({ timeStep }) } }, initialTime: 3 });
    expect(() => sim.run(1)).toThrow(
      /^cell\/r, at time 3: its time step is .*must be a number above 0/,
    );
  });

  it("refuses a time step that the clock cannot resolve", () => {
    expect(() =>
      simulate({ processes: { r: rate.with({ timeStep: 0.01 }) }, timePrecision: 1 }).run(1),
    ).toThrow("too short to move the clock");
  });
});

describe("the flow", () => {
  it.each([
    [
      { a: ["b"], b: ["c"], c: ["a"] },
      "a, at time 0: the flow has a cycle: a waits for b waits for c waits for a.",
    ],
    [{ a: ["bb"] }, "a, at time 0: it waits for bb, which is no step. Choose from: b, c."],
    [{ a: ["clock"] }, "which is a process"],
    [{ d: [] }, "The flow names d, which is no step."],
    [{ a: "b" }, "its flow must be a list of steps"],
  ])("refuses %j", (flow, message) => {
    expect(() =>
      simulate({ processes: { clock }, steps: { a: tick, b: tick, c: tick }, flow }),
    ).toThrow(message);
  });
});
