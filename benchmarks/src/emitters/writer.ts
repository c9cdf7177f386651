// Plays a tape into one emitter as fast as it will take it, in a process of its own.
import { existsSync, readFileSync } from "node:fs";
import type { OutputConfig } from "@wc/emitters";
import { createEmitter } from "@wc/emitters/node";
import { playTape } from "./tape.js";

export interface Written {
  rows: number;
  seconds: number;
  cpuSeconds: number;
  peakBytes: number;
}

const [tape, out, config] = process.argv.slice(2);
const { columns, rows } = playTape(tape);
const [started, cpuBefore] = [performance.now(), process.cpuUsage()];
const emitter = createEmitter(JSON.parse(config) as OutputConfig, { out });
await emitter.start({ columns, time: 0 });
let count = 0;
for (const row of rows) {
  await emitter.emit(row);
  count++;
}
await emitter.end();
const { user, system } = process.cpuUsage(cpuBefore);
const written: Written = {
  rows: count,
  seconds: (performance.now() - started) / 1e3,
  cpuSeconds: (user + system) / 1e6,
  peakBytes: peakMemory(),
};
console.log(JSON.stringify(written));

/** `maxRSS` starts from the parent's size on Linux, so the kernel's figure for this program is used. */
function peakMemory(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}
