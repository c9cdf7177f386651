import { readFileSync } from "node:fs";
import {
  CHECKPOINT,
  clock,
  defineProcess,
  each,
  growingCell,
  growth,
  memoryEmitter,
  nest,
  ode,
  restore,
  scalar,
  simulate,
} from "@wc/engine";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { colony } from "./fixtures/models.js";

const throughFile = (checkpoint) => CHECKPOINT.decode(CHECKPOINT.encode(checkpoint));

describe("a checkpoint", () => {
  const whole = memoryEmitter();
  const unbroken = simulate({ ...colony(), emitter: whole, emitStep: 0.9 }).run(12);

  it("continues exactly as an unbroken run, from any time and across divisions", () => {
    expect(unbroken.get("cells")).toHaveProperty("0000");
    const property = fc.property(fc.integer({ min: 0, max: 240 }), (twentieths) => {
      const [first, second] = [memoryEmitter(), memoryEmitter()];
      const checkpoint = simulate({ ...colony(), emitter: first, emitStep: 0.9 })
        .run(twentieths / 20)
        .checkpoint();
      const resumed = restore(throughFile(checkpoint), { ...colony(), emitter: second }).run(
        (240 - twentieths) / 20,
      );
      expect(JSON.stringify(resumed.state())).toBe(JSON.stringify(unbroken.state()));
      expect([...first.rows(), ...second.rows()]).toEqual(whole.rows());
      expect(resumed.step).toBe(unbroken.step);
    });
    fc.assert(property, { seed: 3, numRuns: 20 });
  });

  it("is not changed by running on, can be restored twice, and can be taken again", () => {
    const sim = simulate(colony()).run(4.5);
    const checkpoint = sim.checkpoint();
    sim.run(7.5);
    for (let i = 0; i < 2; i++) {
      const again = restore(checkpoint, colony()).run(3).checkpoint();
      expect(restore(structuredClone(again), colony()).run(4.5).state()).toEqual(unbroken.state());
    }
    expect(sim.state()).toEqual(unbroken.state());
  });

  it("opens a file of version 1", () => {
    const checkpoint = CHECKPOINT.decode(
      readFileSync(new URL("fixtures/checkpoint-v1.cbor", import.meta.url)),
    );
    expect(checkpoint.time).toBe(4.5);
    expect(restore(checkpoint, colony()).run(7.5).state()).toEqual(unbroken.state());
  });

  it("keeps a solver's step size", () => {
    const model = {
      processes: {
        p: ode({
          variables: { x: 1 },
          derivative: ({ x }, { time }) => ({ x: Math.sin(x * time) }),
        }),
      },
    };
    expect(restore(simulate(model).run(3).checkpoint(), model).run(3).get("x")).toBe(
      simulate(model).run(6).get("x"),
    );
  });

  describe("with agents that are generated later", () => {
    const seeder = defineProcess({
      name: "seeder",
      timeStep: 2,
      ports: { cells: each() },
      update: ({ cells }, { time }) =>
        cells.generate(`at ${time}`, {
          processes: { growth: growth.with({ rate: time, noise: 0.1 }) },
          state: { mass: 1 },
        }),
    });

    it("holds them, born or still under way, when their definitions are listed", () => {
      const model = { processes: { seeder }, definitions: [growth] };
      const resumed = restore(throughFile(simulate(model).run(5).checkpoint()), model);
      expect(resumed.run(3).state()).toEqual(simulate(model).run(8).state());
    });

    it("says what to list otherwise, and leaves the run usable", () => {
      const sim = simulate({ processes: { seeder } }).run(2);
      expect(() => sim.checkpoint()).toThrow(
        /cells\/at 0\/growth.*List it in the simulation's `definitions`/,
      );
      expect(sim.run(1).time).toBe(3);
    });
  });

  it("refuses another model, another seed, and a port that it has no store for", () => {
    const model = nest("cells/0", growingCell());
    const checkpoint = simulate(model).checkpoint();
    expect(() => restore(checkpoint, { processes: { clock } })).toThrow(
      "it has cells/0/growth (growth) where this one has clock (clock)",
    );
    expect(() => restore(checkpoint, { ...model, seed: 9 })).toThrow("another seed");
    expect(() => restore({ ...checkpoint, version: 2 }, model)).toThrow("cannot read version 2");
    const wider = defineProcess({ name: "growth", ports: { mass: scalar(), volume: scalar() } });
    expect(() =>
      restore(checkpoint, { ...model, processes: { cells: { 0: { growth: wider } } } }),
    ).toThrow("the checkpoint has no cells/0/volume");
  });
});
