import { type TokenUsage, addUsage } from "../../agents/agent.js";
import { mapValues } from "../../data.js";
import { type Interval, Moments, shareInterval } from "../../tasks/statistics.js";
import type { RunMetadata } from "../play.js";

/** The runs that differ only in their seed. Intervals are 95%. */
export interface GroupSummary {
  /** The values of the other axes, with the language model if one played. */
  keys: Record<string, string | number | boolean | null>;
  runs: number;
  /** These have no score, and count in no mean or rate. */
  incomplete: number;
  /** Why the first of them is incomplete. */
  incomplete_reason: string | null;
  /** Null if no run was judged. */
  pass_rate: number | null;
  pass_interval: Interval | null;
  mean_cost: number | null;
  /** `count` runs have the score. One whose world diverged has failed, and has none. */
  scores: Record<string, { mean: number; interval: Interval | null; count: number }>;
  /** Of all the runs, incomplete ones too. Null without a language model. */
  usage: TokenUsage | null;
}

interface Group {
  keys: GroupSummary["keys"];
  usage?: TokenUsage;
  runs: number;
  incomplete: number;
  reason?: string | null;
  passes: Moments;
  cost: Moments;
  scores: Record<string, Moments>;
}

/** Gathers runs one at a time, and keeps only their running statistics. */
export class Summary {
  private readonly groups = new Map<string, Group>();

  add(axes: GroupSummary["keys"], run: RunMetadata): void {
    const { model, usage } = run;
    const keys = model && model !== axes.agent ? { ...axes, model } : axes;
    const id = JSON.stringify(keys);
    const group: Group = this.groups.get(id) ?? {
      keys,
      runs: 0,
      incomplete: 0,
      passes: new Moments(),
      cost: new Moments(),
      scores: Object.create(null) as Group["scores"],
    };
    this.groups.set(id, group);
    group.runs++;
    if (usage) group.usage = addUsage(group.usage, usage);
    if (run.status !== "completed") {
      group.incomplete++;
      group.reason ??= run.incomplete_reason;
      return;
    }
    if (typeof run.passed === "boolean") group.passes.add(Number(run.passed));
    if (run.trace_summary) group.cost.add(run.trace_summary.total_cost);
    for (const [name, score] of Object.entries(run.scores ?? {}))
      (group.scores[name] ??= new Moments()).add(score);
  }

  finish(): GroupSummary[] {
    return [...this.groups.values()].map(
      ({ keys, runs, incomplete, reason, passes, cost, scores, usage }) => {
        const passed = Math.round(passes.mean * passes.count);
        return {
          keys,
          runs,
          incomplete,
          incomplete_reason: reason ?? null,
          pass_rate: passes.count > 0 ? passed / passes.count : null,
          pass_interval: passes.count > 0 ? shareInterval(passed, passes.count) : null,
          mean_cost: cost.count > 0 ? cost.mean : null,
          scores: mapValues(scores, ({ mean, interval, count }) => ({ mean, interval, count })),
          usage: usage ?? null,
        };
      },
    );
  }
}
