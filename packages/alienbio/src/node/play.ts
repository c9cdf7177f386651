import { InputError } from "@wc/units";
import type { Action, Agent } from "../agents/agent.js";
import { type DataMap, joinMaps, omit, own } from "../data.js";
import type { Registry } from "../registry/registry.js";
import { scenarioData, soleElement } from "../scenario/build.js";
import { Scenario } from "../scenario/scenario.js";
import { simulateScenario } from "../scenario/simulate.js";
import { runSession } from "../session/run.js";
import { Session } from "../session/session.js";
import { typeOf } from "../spec/elements.js";
import type { Scope } from "../spec/scope.js";
import type { Readings } from "../world/state.js";

export interface PlayOptions {
  /** A registered agent's name, or an agent. Without one, a scenario with no interface is simulated. */
  agent?: string | Agent;
  model?: string;
  temperature?: number;
  top_p?: number;
  script?: readonly Action[];
  seed?: number;
  steps?: number;
}

/** What `_result_.yaml` keeps as `run_metadata`, in the keys of that file. */
export interface RunMetadata extends DataMap {
  /** Null for a session that is incomplete, or that has nothing to be judged by. */
  success: boolean | null;
  status: "completed" | "incomplete";
  scenario?: string;
  seed?: number;
  incomplete_reason?: string | null;
  scores?: Record<string, number>;
  passing_score?: number;
  verify_results?: { assert: string; passed: boolean | null; message: string }[];
  final_state?: Readings;
  agent_type?: string;
  model?: string | null;
  trace_summary?: { total_cost: number; action_count: number };
  /** For a suite. */
  scenarios?: Record<string, RunMetadata>;
}

export interface Played {
  metadata: RunMetadata;
  timeline?: Readings[];
  /** What `trace.yaml` keeps. */
  trace?: DataMap;
}

/** The scenarios of a scope by name: itself, or every one in a suite. */
export function scenariosOf(
  scope: Scope,
  options: PlayOptions,
  registry: Registry,
): { suite: boolean; scenarios: Map<string, Scenario> } {
  const { seed, steps } = options;
  const element = soleElement(scope);
  const compile = (one: Scope): Scenario =>
    new Scenario(scenarioData(one, seed ?? 0, registry), { registry, seed, steps });
  const members = (suite: Scope): [string, Scenario][] =>
    Object.keys(suite.data).flatMap((key) => {
      const member = ["scenario", "suite"].includes(typeOf(suite.data[key]) ?? "")
        ? suite.child(key)
        : undefined;
      if (!member) return [];
      return member.type === "suite"
        ? members(member)
        : [[member.path.slice(element.path.length).join("."), compile(member)]];
    });
  if (element.type !== "suite")
    return { suite: false, scenarios: new Map([["", compile(element)]]) };
  const scenarios = new Map(members(element));
  if (scenarios.size === 0) throw new InputError("This suite has no scenario.", element.place());
  return { suite: true, scenarios };
}

/** The agent that will play a scenario, if any. Making it checks its name and its key. */
export function prepareSession(
  scenario: Scenario,
  options: PlayOptions,
): { session: Session; agent: Agent; name: string } | undefined {
  const { registry, data, seed } = scenario;
  const script = options.script ?? data.script;
  const named = options.agent ?? (options.script && "scripted") ?? data.agent;
  if (named === undefined && !scenario.isInteractive) return undefined;
  const chosen = named ?? own(registry.defaults, "Agent") ?? "random";
  const session = new Session(scenario);
  if (typeof chosen !== "string") return { session, agent: chosen, name: chosen.name ?? "custom" };
  // A model's name stands for its provider's agent.
  const provider = /^claude(-|$)/.test(chosen)
    ? "anthropic"
    : /^(gpt(-|$)|o\d)/.test(chosen)
      ? "openai"
      : undefined;
  const isAlias = provider !== undefined && !registry.implementations("Agent").includes(chosen);
  const model =
    options.model ?? (isAlias && !["claude", "gpt"].includes(chosen) ? chosen : undefined);
  const spec = {
    seed,
    session,
    script,
    model,
    temperature: options.temperature,
    top_p: options.top_p,
  };
  return {
    session,
    agent: registry.create("Agent", { name: isAlias ? provider : chosen, spec }),
    name: chosen,
  };
}

export async function play(scenario: Scenario, options: PlayOptions): Promise<Played> {
  const prepared = prepareSession(scenario, options);
  if (!prepared) {
    const { timeline, scoring_errors: errors, ...result } = simulateScenario(scenario);
    const reason = Object.values(errors).at(0);
    const status =
      reason === undefined
        ? ({ status: "completed" } as const)
        : ({ status: "incomplete", incomplete_reason: reason, scoring_errors: errors } as const);
    return { metadata: { ...result, ...status }, timeline };
  }
  const { session, agent, name } = prepared;
  const { trace, events, scoring_errors: errors, ...result } = await runSession(session, agent);
  const metadata = joinMaps(
    { scenario: result.scenario, seed: result.seed, agent_type: name, model: agent.model ?? null },
    omit(result, []),
    Object.keys(errors).length > 0 ? { scoring_errors: errors } : {},
    {
      success: result.passed,
      passing_score: scenario.data.passing_score,
      steps: trace.steps,
      final_state: trace.final,
    },
    { trace_summary: { total_cost: trace.total_cost, action_count: trace.actions.length } },
  ) as RunMetadata;
  return { metadata, timeline: trace.timeline, trace: { actions: trace.actions, events } };
}

/** Plays a scenario, or each of a suite's. A suite succeeds if they all do. */
export async function playAll(
  { suite, scenarios }: ReturnType<typeof scenariosOf>,
  options: PlayOptions,
): Promise<Played> {
  const results: Record<string, RunMetadata> = {};
  for (const [name, scenario] of scenarios) {
    const played = await play(scenario, options);
    if (!suite) return played;
    results[name] = played.metadata;
  }
  const all = Object.values(results);
  const status = all.every((result) => result.status === "completed") ? "completed" : "incomplete";
  const success = all.some((result) => result.success === false)
    ? false
    : all.every((result) => result.success) || null;
  return { metadata: { status, success, scenarios: results } };
}
