// A cell that never divides, with rows of noise. Arguments: an output config, and "async" or "sync".
// It prints the time of every tenth row. On Ctrl-C it ends as a command should.
import process from "node:process";
import { createEmitter } from "@wc/emitters/node";
import { defineProcess, output, simulate } from "@wc/engine";
import { writeSync } from "node:fs";

const WIDTH = 50_000;
const noise = Float64Array.from({ length: WIDTH }, (_, i) => Math.sin(i));
const listener = defineProcess({
  name: "listener",
  ports: { noise: output({ length: WIDTH }) },
  update: () => undefined,
  report(_, { time }) {
    if (time % 10 === 0) writeSync(1, `${time}\n`);
    return { noise: noise.fill(time, 0, 1) };
  },
});

const interrupt = new globalThis.AbortController();
process.once("SIGINT", () => interrupt.abort());
const emitter = createEmitter(JSON.parse(process.argv[2]));
const sim = simulate({ processes: { listener }, emitter, experimentId: "e" });
const LONGEST = 3000;
try {
  try {
    if (process.argv[3] === "sync") sim.run(LONGEST);
    else await sim.runAsync(LONGEST, { signal: interrupt.signal });
  } finally {
    await sim.end();
  }
} catch (error) {
  writeSync(2, `${error.name} at ${sim.time}: ${error.message}`);
  process.exitCode = 1;
}
