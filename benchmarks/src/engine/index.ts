import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Measurement, PYTHON, REPOSITORY, median, sharedPath } from "../benchmark.js";
import type { Trial } from "./trial.js";

const NAMES = ["W1", "W2", "W3"] as const;
const TARGETS = { W1: 30, W2: 30, W3: 1 / 3 };
const TRIALS = 5;
const PEER_TRIALS = 3;
const COLONIES = [10_000, 100_000];

type Results = Record<(typeof NAMES)[number], { seconds: number; result: number }>;

/** The median of each figure over several fresh processes. */
function measure(name: string, count: number): Trial {
  const script = join(REPOSITORY, "benchmarks/dist/engine-trial.js");
  const trials = Array.from(
    { length: count },
    () =>
      JSON.parse(
        execFileSync(process.execPath, ["--expose-gc", script, name], { encoding: "utf8" }),
      ) as Record<string, number>,
  );
  const medians = Object.keys(trials[0]).map((key) => [
    key,
    median(trials.map((trial) => trial[key])),
  ]);
  return Object.fromEntries(medians) as Trial;
}

/** vivarium-core's figures, or why there are none. */
function measurePeer(): Results | string {
  const script = sharedPath("tools/vivarium-workloads.py");
  if (!existsSync(script)) return `${script} is missing`;
  const python = [PYTHON, "python3"].find(
    (one) =>
      spawnSync(one, [
        "-c",
        "import importlib.util as u, sys; sys.exit(not u.find_spec('vivarium'))",
      ]).status === 0,
  );
  if (!python) return "Python cannot import it; install it, or put a checkout on PYTHONPATH";
  const runs: Results[] = [];
  while (runs.length < PEER_TRIALS) {
    const { status, stdout, stderr } = spawnSync(python, [script], { encoding: "utf8" });
    if (status !== 0) return `it failed with ${stderr.trim().split("\n").at(-1)}`;
    runs.push(JSON.parse(stdout) as Results);
  }
  const medians = NAMES.map((name) => [
    name,
    { ...runs[0][name], seconds: median(runs.map((one) => one[name].seconds)) },
  ]);
  return Object.fromEntries(medians) as Results;
}

export function run(): Promise<Measurement> {
  const peer = measurePeer();
  const json: Record<string, unknown> = {};
  const lines = [
    `CPU time on all threads, median of ${TRIALS} processes. A first run includes compiling the engine.`,
  ];
  const ms = (seconds: number): string => `${(1000 * seconds).toFixed(1)} ms`;
  for (const name of NAMES) {
    const { seconds, result, steadySeconds = NaN, setupSeconds } = measure(name, TRIALS);
    const ours = { seconds, result, steadySeconds, setupSeconds };
    json[name] = ours;
    lines.push(`${name}  first run ${ms(seconds)}, steady ${ms(steadySeconds)}, result ${result}`);
    if (typeof peer === "string") continue;
    const vivarium = peer[name];
    if (Math.abs(result / vivarium.result - 1) > 1e-9) {
      throw new Error(`${name} gives ${result}, but vivarium-core gives ${vivarium.result}.`);
    }
    const [speedup, steadySpeedup] = [vivarium.seconds / seconds, vivarium.seconds / steadySeconds];
    json[name] = { ...ours, vivarium, speedup, steadySpeedup };
    lines.push(
      `    vivarium-core ${ms(vivarium.seconds)}: ${speedup.toFixed(1)}× as fast in a first run, ` +
        `${steadySpeedup.toFixed(1)}× steady (target ${Number(TARGETS[name].toFixed(2))}×)`,
    );
  }
  const bare = (json.W1WithoutEngine = measure("bare", TRIALS));
  lines.push(`W1 as a bare loop with no engine: first run ${ms(bare.seconds)}`);
  if (typeof peer === "string")
    lines.push(`vivarium-core was not run: ${(json.vivariumSkipped = peer)}.`);

  const [small, large] = COLONIES.map((agents) => {
    const {
      seconds,
      setupSeconds,
      result,
      heapBytes = NaN,
      peakBytes,
    } = measure(String(agents), 3);
    if (result !== agents) throw new Error(`The colony has ${result} agents, not ${agents}.`);
    const mb = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;
    lines.push(
      `${agents} agents, built and grown for two generations: ${ms(seconds + setupSeconds)}, ${mb(heapBytes)} held, peak ${mb(peakBytes)}`,
    );
    return { agents, seconds: seconds + setupSeconds, heapBytes, peakBytes };
  });
  const [timeRatio, memoryRatio] = [
    large.seconds / small.seconds,
    large.heapBytes / small.heapBytes,
  ];
  lines.push(
    `Ten times the agents: ${timeRatio.toFixed(1)}× the time and ${memoryRatio.toFixed(1)}× the memory (target 12×).`,
  );
  return Promise.resolve({
    text: lines.join("\n"),
    json: { ...json, scaling: { colonies: [small, large], timeRatio, memoryRatio } },
  });
}
