import { checkCount } from "../errors.js";
import type { Scenario } from "../scenario/scenario.js";
import { type PlayOptions, checkShared, shareOf } from "./agents/choose.js";
import type { RunOptions } from "./dat/run.js";
import { type GroupSummary, Summary } from "./experiment/summary.js";
import { play, prepareSession } from "./play.js";

/** Which agents to compare, and on how many seeds. */
export interface CompareOptions
  extends Omit<PlayOptions, "agent">, Pick<RunOptions, "onProgress" | "onWarning"> {
  /** By default, random and oracle. */
  agents?: readonly string[];
  /** Each agent plays this many seeds (5), counted from `seed`. */
  runs?: number;
}

/** `build` gives the scenario of a seed, which every agent then plays. */
export async function compareOnSeeds(
  build: (seed: number) => Promise<Scenario>,
  {
    agents = ["random", "oracle"],
    runs = 5,
    seed = 0,
    onProgress,
    onWarning,
    ...options
  }: CompareOptions,
): Promise<GroupSummary[]> {
  checkCount(runs, "The number of runs", 1);
  checkShared(options, agents);
  const summary = new Summary();
  let done = 0;
  for (let run = 0; run < runs; run++) {
    const scenario = await build(seed + run);
    const share = (agent: string): PlayOptions => shareOf({ ...options, agent });
    if (run === 0) {
      for (const agent of agents) prepareSession(scenario, share(agent));
      for (const text of scenario.warnings) onWarning?.(text);
    }
    for (const agent of agents) {
      summary.add({ agent }, (await play(scenario, share(agent))).metadata);
      onProgress?.({ stage: "running", done: ++done, total: runs * agents.length });
    }
  }
  return summary.finish();
}
