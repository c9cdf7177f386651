import { availableParallelism } from "node:os";
import { memoryEmitter, restore, simulate } from "@wc/engine";
import { parallel } from "@wc/engine/node";
import { describe, expect, it } from "vitest";
import { colony, faulty, rendezvous } from "../fixtures/models.js";

const MODELS = new URL("../fixtures/models.js", import.meta.url);
const inWorker = (definition) => parallel(definition, MODELS);

describe("processes in worker threads", () => {
  it("give the same rows and state, through divisions and a checkpoint", async () => {
    const [serial, first, second] = [memoryEmitter(), memoryEmitter(), memoryEmitter()];
    const expected = simulate({ ...colony(), emitter: serial })
      .run(9)
      .state();
    const sim = simulate({ ...colony(inWorker), emitter: first }).run(5);
    const resumed = restore(sim.checkpoint(), { ...colony(inWorker), emitter: second });
    await sim.end();
    await resumed.runAsync(4);
    await resumed.end();
    expect(Object.keys(expected.cells).length).toBeGreaterThan(2);
    expect(resumed.state()).toEqual(expected);
    expect([...first.rows(), ...second.rows()]).toEqual(serial.rows());
  });

  it.runIf(availableParallelism() > 1)("run at the same time", async () => {
    const meet = inWorker(rendezvous).with({ arrivals: new Int32Array(new SharedArrayBuffer(4)) });
    const sim = simulate({ processes: { a: meet, b: meet } }).run(1);
    await sim.end();
    expect(sim.get("met")).toBe(2);
  });

  it.each([
    ["throw", "p, at time 2: out of ATP"],
    ["NaN", "p, at time 2: its update of x is NaN"],
    ["exit", "p, at time 2: its worker thread exited"],
  ])("end the run after flushing, on %s", async (fault, message) => {
    const emitter = Object.assign(memoryEmitter(), {
      end: (ending) => void (emitter.ending = ending),
    });
    const p = inWorker(faulty.with({ fault }));
    const error = await simulate({ processes: { p, q: p }, topology: { q: { x: "y" } }, emitter })
      .runAsync(5)
      .catch((thrown) => thrown);
    expect(error.message).toContain(message);
    expect(emitter.ending.error).toBe(error);
    expect(emitter.times).toEqual([0, 1, 2]);
    if (fault === "throw")
      expect(error.cause.stack).toMatch(/RangeError: out of ATP\n.*models\.js/);
  });

  it("can stop the run", async () => {
    const sim = simulate({ processes: { p: inWorker(faulty.with({ fault: "stop" })) } }).run(9);
    await sim.end();
    expect([sim.time, sim.stopped]).toEqual([3, "enough"]);
  });

  it("say so when the module lacks the definition", () => {
    const p = parallel(faulty, "data:text/javascript,export const nothing = 1");
    expect(() => simulate({ processes: { p } })).toThrow(
      'must export exactly one definition named "faulty", not 0',
    );
  });
});
