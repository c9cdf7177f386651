import { formatInterval, markdownTable } from "../text.js";
import { type Interval, Moments, shareInterval } from "./statistics.js";
import type { TestResults } from "./suite.js";

/** One agent's scores, summed up. */
export interface AgentStats {
  agent: string;
  count: number;
  mean: number;
  standardDeviation: number;
  min: number;
  max: number;
  /** 95%, for the mean. */
  interval: Interval | null;
  passRate: number;
  passInterval: Interval;
}

/** Agents ranked by their mean scores. */
export class ComparisonTable {
  /** `ranking` has the best mean first. */
  constructor(readonly ranking: readonly AgentStats[]) {}

  get leader(): AgentStats | undefined {
    return this.ranking[0];
  }

  /** In Markdown. */
  toString(): string {
    return markdownTable(
      ["agent", "trials", "mean score (95% interval)", "pass rate (95% interval)"],
      this.ranking.map(({ agent, count, mean, interval, passRate, passInterval }) => [
        agent,
        count,
        formatInterval(mean, interval),
        formatInterval(passRate, passInterval),
      ]),
    );
  }
}

/** Ranks agents by mean score. A score of at least `threshold` passes. Agents without results are left out. */
export function compareAgents(
  results: Readonly<Record<string, TestResults>>,
  { threshold = 0.5 }: { threshold?: number } = {},
): ComparisonTable {
  const ranking = Object.entries(results).flatMap(([agent, own]): AgentStats[] => {
    const moments = own.scores.reduce((sofar, score) => sofar.add(score), new Moments());
    const { count, mean, standardDeviation, min, max, interval } = moments;
    const passes = own.passes(threshold);
    const passing = { passRate: passes / count, passInterval: shareInterval(passes, count) };
    return count === 0
      ? []
      : [{ agent, count, mean, standardDeviation, min, max, interval, ...passing }];
  });
  return new ComparisonTable(ranking.sort((a, b) => b.mean - a.mean));
}

/** As `compareAgents`, with one table for each kind of task. */
export function compareAgentsByTask(
  results: Readonly<Record<string, TestResults>>,
  options?: { threshold?: number },
): Record<string, ComparisonTable> {
  const agents = Object.entries(results);
  const tasks = new Set(agents.flatMap(([, all]) => all.results.map(({ task }) => task)));
  return Object.fromEntries(
    [...tasks].map((task) => [
      task,
      compareAgents(
        Object.fromEntries(agents.map(([agent, all]) => [agent, all.only(task)])),
        options,
      ),
    ]),
  );
}
