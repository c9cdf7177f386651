import { asWritten } from "../text.js";
import type { Readings } from "../world/state.js";

/** One request of an agent. */
export interface TraceEntry {
  name: string;
  kind: "action" | "measurement";
  /** Under the true names, unless the request was refused. */
  params: Record<string, unknown>;
  reasoning?: string;
  success: boolean;
  error: string | null;
  /** As the agent was shown it. */
  data: unknown;
  cost: number;
  step: number;
  time: number;
  cumulative_cost: number;
}

/**
 * What scoring sees of a run, under the true names. With several regions a molecule's name gives its
 * mean, and `region/molecule` its concentration in one.
 */
export interface Trace {
  initial: Readings;
  final: Readings;
  timeline: Readings[];
  initial_populations: Readings;
  populations: Readings;
  /** The simulator's steps. */
  steps: number;
  actions: TraceEntry[];
  total_cost: number;
  budget: number;
  /** The reaction that the agent last named with `diagnose`. */
  answer: string | null;
}

export function budgetCompliance(spent: number, budget: number): number {
  return asWritten(spent) <= budget ? 1 : Math.max(0, 2 - spent / budget);
}
