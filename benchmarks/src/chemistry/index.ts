import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { ReferenceSimulator, type State, WorldSimulator } from "@wc/alienbio";
import { type Measurement, median } from "../benchmark.js";
import { measureExperiment } from "./experiments.js";
import { DT, MOLECULES, type RateOf, buildWorld, tightLoop } from "./workload.js";

const STEPS = 1000;
const ROUNDS = 9;

const massAction: RateOf = (k) => ({ law: "mass_action", k });
const product: RateOf = (k, reactants) => [k, ...reactants].join(" * ");
const saturating: RateOf = (k, [s, other]) =>
  `${k} * ${s} / (0.5 + ${s})${other ? ` * ${other}` : ""}`;

function cpuSeconds(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** The median of each, taken in turns so that a busy moment slows them all. */
function race<Name extends string>(runs: Record<Name, () => unknown>): Record<Name, number> {
  const works = Object.values<() => unknown>(runs);
  const rounds = Array.from({ length: ROUNDS }, () => works.map(cpuSeconds));
  const medians = Object.keys(runs).map((name, i) => [
    name,
    median(rounds.map((round) => round[i])),
  ]);
  return Object.fromEntries(medians) as Record<Name, number>;
}

/** Building the world and compiling its rates are part of the time. */
function runWorld(compartments: number, rate: RateOf, steps = STEPS): State[] {
  const { world, state } = buildWorld(compartments, rate);
  return new WorldSimulator(world, { dt: DT }).run(state, steps, { sampleEvery: 100 });
}

function runReference(): State[] {
  const { world, state } = buildWorld(1, massAction);
  return new ReferenceSimulator(world, { dt: DT }).run(state, STEPS);
}

function finalValues(c: Float64Array): { first: number; last: number; sum: number } {
  return { first: c[0], last: c[c.length - 1], sum: c.reduce((a, b) => a + b) };
}

/** The bytes that a world, its simulator and its state hold on to. */
function bytesHeld(compartments: number): number {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  const used = (): number => {
    collect();
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = used();
  const { world, state } = buildWorld(compartments, massAction);
  const simulator = new WorldSimulator(world, { dt: DT });
  const bytes = used() - before;
  simulator.advance(state, 1);
  return bytes;
}

export function run(): Promise<Measurement> {
  const reference = finalValues(runReference()[STEPS].concentrations);
  const world = finalValues(runWorld(50, massAction)[10].concentrations);
  const tight = finalValues(tightLoop(50, STEPS)[10]);
  if (Math.abs(world.last / tight.last - 1) > 1e-12) throw new Error("The two loops disagree.");
  const built = buildWorld(50, massAction);
  const simulator = new WorldSimulator(built.world, { dt: DT });
  const seconds = race({
    stepping: () => simulator.run(built.state, STEPS, { sampleEvery: 100 }),
    reference: runReference,
    world: () => runWorld(50, massAction),
    tight: () => tightLoop(50, STEPS),
    product: () => runWorld(50, product),
    saturating: () => runWorld(50, saturating),
    single: () => runWorld(1, massAction, 10 * STEPS),
    singleSaturating: () => runWorld(1, saturating, 10 * STEPS),
  });
  const scaling = [100, 1000, 10_000].map((compartments) => ({
    compartments,
    seconds: median([0, 1, 2].map(() => cpuSeconds(() => runWorld(compartments, massAction, 100)))),
    bytes: bytesHeld(compartments),
  }));
  const experiments = [50, 500].map(measureExperiment);
  const json = {
    reference: { seconds: seconds.reference, result: reference },
    world: { seconds: seconds.world, result: world },
    tight_loop: { seconds: seconds.tight, result: tight },
    ratio: seconds.world / seconds.tight,
    ratio_without_setup: seconds.stepping / seconds.tight,
    formulas: {
      product: seconds.product / seconds.world,
      saturating: seconds.saturating / seconds.world,
      saturating_one_compartment: seconds.singleSaturating / seconds.single,
    },
    scaling,
    experiments,
  };
  const time = (value: number): string => `${(1000 * value).toFixed(1).padStart(7)} ms`;
  const times = (value: number): string => `${value.toFixed(2)}×`;
  const text = [
    `${MOLECULES} molecules, 200 reactions, ${STEPS} steps. CPU time, median of ${ROUNDS}.`,
    `reference, 1 compartment   ${time(seconds.reference)}   m0 ${reference.first}, m99 ${reference.last}`,
    `world, 50 compartments     ${time(seconds.world)}   m0 ${world.first}, m99 ${world.last}`,
    `tight loop                 ${time(seconds.tight)}`,
    `The world simulator takes ${times(json.ratio)} the tight loop's time (target: 1.5×),`,
    `and ${times(json.ratio_without_setup)} without building the world and compiling its rates.`,
    "",
    "Rates written as formulas, against built-in mass action (target: 3×):",
    `k * A * B                                ${times(json.formulas.product)}`,
    `k * A / (0.5 + A) * B                    ${times(json.formulas.saturating)}`,
    `the same, in one compartment             ${times(json.formulas.saturating_one_compartment)}`,
    "",
    "100 steps, and the memory that the world, simulator and state hold:",
    ...scaling.map(
      ({ compartments, seconds, bytes }) =>
        `${String(compartments).padStart(6)} compartments ${time(seconds)} ${(bytes / 1e6).toFixed(2).padStart(7)} MB`,
    ),
    "",
    "An experiment of the baseline scenario and the random agent (target: 12× for ten times the runs):",
    ...experiments.map(
      ({ runs, cpu_seconds: seconds, peak_bytes: peak, held_bytes: held }) =>
        `${String(runs).padStart(6)} runs ${time(seconds)}, ${(peak / 1e6).toFixed(0)} MB at the peak, ${(held / 1e6).toFixed(1)} MB of heap held`,
    ),
  ].join("\n");
  return Promise.resolve({ text, json });
}
