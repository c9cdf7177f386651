// One trial in a process of its own, so that each pays for compiling the engine, as a user does.
import { median } from "../benchmark.js";
import { WORKLOADS, type Workload, bareLoop, colony } from "./workloads.js";

export interface Trial {
  /** CPU seconds of the run, on all threads: the compiler's and the collector's count too. */
  seconds: number;
  result: number;
  /** CPU seconds of construction, which the peer's figures leave out. */
  setupSeconds: number;
  /** The same run once the compiler has finished: the median of the last few of many in a row. */
  steadySeconds?: number;
  /** What the simulation holds after a collection. */
  heapBytes?: number;
  peakBytes: number;
}

function timed<T>(work: () => T): [T, number] {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return [result, (user + system) / 1e6];
}

function heap(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

function run(make: () => Workload): [Workload, Trial] {
  const [workload, setupSeconds] = timed(make);
  const [, seconds] = timed(() => workload.simulation.update(workload.duration));
  const peakBytes = 1024 * process.resourceUsage().maxRSS;
  return [workload, { seconds, result: workload.result(), setupSeconds, peakBytes }];
}

const [name] = process.argv.slice(2);
if (name in WORKLOADS) {
  const make = (): Workload => WORKLOADS[name as keyof typeof WORKLOADS]();
  const trials = Array.from({ length: name === "W3" ? 8 : 20 }, () => run(make)[1]);
  const steadySeconds = median(trials.slice(-5).map(({ seconds }) => seconds));
  console.log(JSON.stringify({ ...trials[0], steadySeconds }));
} else if (name === "bare") {
  const [result, seconds] = timed(bareLoop());
  console.log(JSON.stringify({ seconds, result }));
} else {
  const before = heap();
  const [workload, trial] = run(() => colony(Number(name)));
  console.log(JSON.stringify({ ...trial, heapBytes: heap() - before, result: workload.result() }));
}
