import { type ValueMap, isTruthy } from "../expression/values.js";
import { asWritten } from "../text.js";
import type { Session } from "./session.js";

/** Why a session is over. With "diverged", the agent's acts made a concentration run away. */
export type SessionEnding =
  "done" | "max_steps" | "budget" | "max_sim_time" | "terminated" | "max_turns" | "diverged";

/** The first limit that a session has reached, after `turns` requests. */
export function limitReached(
  session: Session,
  turns: number,
  terminated: boolean,
): SessionEnding | null {
  const { step, time, spent, scenario } = session;
  const { data, termination } = scenario;
  if (step >= scenario.maxAgentSteps) return "max_steps";
  if (asWritten(spent) >= session.budget) return "budget";
  if (asWritten(time) >= (data.globals["action.limits.max_sim_time"] ?? Infinity))
    return "max_sim_time";
  if (terminated) return "terminated";
  if (termination) {
    const trace = session.trace();
    const values = { trace, state: trace.final, step, time, spent };
    if (isTruthy(termination(values as unknown as ValueMap))) return "terminated";
  }
  // Free measurements use no step and no budget, so something else has to end them.
  return turns >= scenario.maxTurns ? "max_turns" : null;
}
