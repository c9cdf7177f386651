import { Random } from "@wc/engine";
import { KineticsError } from "../errors.js";
import { ScenarioFault } from "../scenario/operations.js";
import type { OperationParam } from "../scenario/schema.js";
import { scoreSession } from "../session/run.js";
import type { Session } from "../session/session.js";
import { asWritten } from "../text.js";
import type { Action, Agent, Observation } from "./agent.js";
import { scriptedAgent } from "./basic.js";

/** Plans kept at each step, beside the one that only waits. */
const BEAM = 2;
const MAX_DEPTH = 12;
const MAX_CANDIDATES = 200;

interface Plan {
  actions: Action[];
  session: Session;
  value: number;
}

/**
 * Knows the ground truth: it tries plans on copies of the real world, scores them as the scenario
 * will, and plays the best. It acts through the same interface and budget as any agent. Its search
 * is a beam over a grid of parameters, so its score is a floor on what can be reached.
 */
export function oracleAgent(session: Session): Agent {
  let script = scriptedAgent([]);
  return {
    name: "oracle",
    start: () => void (script = scriptedAgent(search(session.fork()))),
    decide: (observation) => script.decide(observation),
  };
}

function search(start: Session): Action[] {
  let best: Plan = { actions: [], session: start, value: valueOf(start) };
  let waiting: Plan | undefined = best;
  let beam = [best];
  // A score that ends at exactly 1 has, all but surely, been capped there.
  const isTop = ({ value }: Plan): boolean =>
    Math.abs(value - 1) < 1e-9 && start.scenario.data.passing_score <= 1;
  for (let depth = 0; depth < MAX_DEPTH && !isTop(best) && beam.length > 0; depth++) {
    const next = beam.flatMap((plan) =>
      candidates(plan.session.observe()).flatMap((action) => extend(plan, action) ?? []),
    );
    // The cheaper of two equal plans wins, and the sort is stable.
    next.sort((a, b) => b.value - a.value || a.session.spent - b.session.spent);
    if (next.length > 0 && next[0].value > best.value) best = next[0];
    // The right moment to act may be later than any plan that looks good now would allow.
    waiting &&= extend(waiting, { name: "wait" });
    beam = [...next.slice(0, BEAM), ...(waiting ? [waiting] : [])].filter(
      (plan) => !plan.session.done,
    );
  }
  return best.actions;
}

function extend(plan: Plan, action: Action): Plan | undefined {
  if (plan.session.done) return undefined;
  const session = plan.session.fork();
  try {
    if (!session.request(action).success || asWritten(session.spent) > session.budget)
      return undefined;
    return { actions: [...plan.actions, action], session, value: valueOf(session) };
  } catch (error) {
    if (error instanceof KineticsError || error instanceof ScenarioFault) return undefined;
    throw error;
  }
}

/** The score if the agent stopped here, or else the share of checks that would hold. */
function valueOf(session: Session): number {
  try {
    const { scores, verify_results: checks, scoring_errors: errors } = scoreSession(session.fork());
    if (Object.keys(errors).length > 0) return -Infinity;
    return (
      scores.score ??
      (checks.length > 0 ? checks.filter(({ passed }) => passed).length / checks.length : 1)
    );
  } catch (error) {
    if (error instanceof KineticsError) return -Infinity;
    throw error;
  }
}

function candidates({ available_actions: actions, feedstock }: Observation): Action[] {
  const random = new Random(0);
  return Object.entries(actions).flatMap(([name, { params }]) => {
    if (name === "done") return [];
    let combinations: Record<string, unknown>[] = [{}];
    for (const [key, param] of Object.entries(params).filter(([, { optional }]) => !optional)) {
      const all = combinations.flatMap((given) => {
        const left = key === "amount" ? feedstock?.[String(given.molecule)] : undefined;
        return valuesOf(param, left).map((value) => ({ ...given, [key]: value }));
      });
      combinations =
        all.length > MAX_CANDIDATES ? random.shuffle(all).slice(0, MAX_CANDIDATES) : all;
    }
    return combinations.map((given) => ({ name, params: given, wait: true }));
  });
}

function valuesOf(
  { type, choices, min = 0, max = Infinity }: OperationParam,
  left = Infinity,
): readonly unknown[] {
  if (choices) return choices;
  if (type === "bool") return [true, false];
  if (type !== "float" && type !== "int") return [""];
  const top = Math.min(max, left);
  const spread = top < Infinity ? [0, 0.25, 0.5, 1].map((share) => min + share * (top - min)) : [];
  const values = [...spread, ...(left < Infinity ? [] : [0.1, 0.5, 2, 5, 10, 20, 100])];
  return [...new Set(values.map((value) => (type === "int" ? Math.round(value) : value)))].filter(
    (value) => value >= min && value <= top,
  );
}
