import { Course } from "../session/course.js";
import type { Readings } from "../world/state.js";
import type { Scenario, Verdict } from "./scenario.js";

/** A run with no agent. */
export interface SimulationResult extends Verdict {
  scenario: string;
  seed: number;
  steps: number;
  final_state: Readings;
  passing_score: number;
  /** As `passed`, but true if there is nothing to judge by, and false after a scoring error. */
  success: boolean;
  timeline: Readings[];
}

/** Runs a scenario with no agent, for `sim.steps` and `sim.settle_steps` or until `sim.terminate` holds, and scores it. */
export function simulateScenario(scenario: Scenario): SimulationResult {
  const course = new Course(scenario);
  course.settle();
  const trace = course.trace();
  const verdict = scenario.judge(trace);
  return {
    scenario: scenario.name,
    seed: scenario.seed,
    steps: trace.steps,
    final_state: trace.final,
    ...verdict,
    passing_score: scenario.data.passing_score,
    success: verdict.passed ?? Object.keys(verdict.scoring_errors).length === 0,
    timeline: trace.timeline,
  };
}
