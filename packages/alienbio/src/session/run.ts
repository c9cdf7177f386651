import { InputError } from "@wc/units";
import { type Agent, AgentError, type ActionResult, type Observation } from "../agents/agent.js";
import { KineticsError, hasDiverged } from "../errors.js";
import { ScenarioFault } from "../scenario/operations.js";
import type { Verdict } from "../scenario/scenario.js";
import { type Trace, budgetCompliance } from "../scenario/trace.js";
import { Course } from "./course.js";
import type { SessionEnding } from "./ending.js";
import type { Session } from "./session.js";
import type { TimelineEvent } from "./timeline.js";

/** An agent's run, under the true names. */
export interface SessionResult extends Verdict {
  scenario: string;
  seed: number;
  /** An incomplete run neither passes nor fails. */
  status: "completed" | "incomplete";
  incomplete_reason: string | null;
  ending: SessionEnding | null;
  trace: Trace;
  /** Every request and result as the agent saw it. */
  events: readonly TimelineEvent[];
}

/** The scores of a session as it stands, once the world has run to its end. It settles the session. */
export function scoreSession(session: Session): Verdict {
  session.settle();
  const verdict = session.scenario.judge(session.trace());
  const compliance = budgetCompliance(session.spent, session.budget);
  return { ...verdict, scores: { budget_compliance: compliance, ...verdict.scores } };
}

/** Observe, decide, act, until the session is over. */
export async function runSession(session: Session, agent: Agent): Promise<SessionResult> {
  const { scenario } = session;
  const seconds = scenario.data.globals["action.limits.wall_clock_timeout"] ?? Infinity;
  const deadline = performance.now() + 1000 * seconds;
  const timeout = new AgentError(`The session took more than ${seconds} s.`);
  const abort = new AbortController();
  const timer =
    1000 * seconds < 2 ** 31 ? setTimeout(() => abort.abort(timeout), 1000 * seconds) : undefined;
  const expired = new Promise<never>((_, reject) =>
    abort.signal.addEventListener("abort", () => reject(timeout)),
  );
  expired.catch(() => undefined);

  let verdict: Verdict = { scores: {}, verify_results: [], scoring_errors: {}, passed: null };
  let reason: string | null = null;
  let ending: SessionEnding | undefined;
  let seen: Observation | ActionResult = session.observe();
  try {
    await Promise.race([agent.start?.(seen, abort.signal), expired]);
    while (!session.done) {
      const action = await Promise.race([agent.decide(seen), expired]);
      // An agent that never waits gives the timer no chance to fire.
      if (performance.now() > deadline) throw timeout;
      seen = session.act(action);
    }
    verdict = scoreSession(session);
    reason = Object.values(verdict.scoring_errors)[0] ?? null;
  } catch (error) {
    const isFault =
      error instanceof AgentError ||
      error instanceof KineticsError ||
      error instanceof ScenarioFault;
    if (!isFault && !(error instanceof InputError && session.timeline.events.length > 0))
      throw error;
    // As an incomplete run it would be left out of the pass rate, and be tried again.
    if (hasDiverged(error) && lastsAlone(session)) {
      ending = "diverged";
      verdict.passed = scenario.isJudged ? false : null;
    } else reason = error.message;
  } finally {
    clearTimeout(timer);
  }
  const status = reason === null ? "completed" : "incomplete";
  const scores = session.lab.knowledge.mask(verdict.scores);
  await agent.end?.({ status, passed: verdict.passed, scores: { ...scores }, last: seen });
  return {
    scenario: scenario.name,
    seed: scenario.seed,
    status,
    incomplete_reason: reason,
    ending: ending ?? session.ending,
    ...verdict,
    trace: session.trace(),
    events: session.timeline.events,
  };
}

/** Whether the world would have run for as long as this session's had to, if nobody had touched it. */
function lastsAlone({ scenario, step }: Session): boolean {
  const course = new Course(scenario);
  try {
    course.advance(step * scenario.data.sim.steps_per_action);
    course.settle();
    return true;
  } catch (error) {
    if (error instanceof KineticsError) return false;
    throw error;
  }
}
