import { InputError } from "@wc/units";
import type { Agent, TokenUsage } from "../agents/agent.js";
import type { Registry } from "../registry/registry.js";
import { scenarioData, soleElement } from "../scenario/build.js";
import { Scenario, type Verdict } from "../scenario/scenario.js";
import { simulateScenario } from "../scenario/simulate.js";
import type { TraceEntry } from "../scenario/trace.js";
import type { SessionEnding } from "../session/ending.js";
import { runSession } from "../session/run.js";
import { Session } from "../session/session.js";
import type { TimelineEvent } from "../session/timeline.js";
import { typeOf } from "../spec/elements.js";
import type { Scope } from "../spec/scope.js";
import type { Readings } from "../world/state.js";
import { type Choice, type PlayOptions, chooseAgent } from "./agents/choose.js";

/** What `_result_.yaml` keeps as `run_metadata`, in the keys of that file. */
export interface RunMetadata extends Partial<Verdict> {
  status: "completed" | "incomplete";
  /** As `passed`, but true for a simulation with nothing to judge it by, and for a complete experiment. */
  success: boolean | null;
  incomplete_reason?: string | null;
  scenario?: string;
  seed?: number;
  passing_score?: number;
  /** The simulator's steps. */
  steps?: number;
  final_state?: Readings;
  /** For a session: the agent as it was named. */
  agent_type?: string;
  model?: string | null;
  usage?: TokenUsage;
  ending?: SessionEnding | null;
  /** `action_count` counts every request, and `failed_count` those that were bad or failed. */
  trace_summary?: { total_cost: number; action_count: number; failed_count: number };
  /** For a suite: the run of each scenario. */
  scenarios?: Record<string, RunMetadata>;
  /** For an experiment: how many runs it has, and how many of them are incomplete. */
  runs?: number;
  incomplete?: number;
}

/** What `trace.yaml` keeps of a session. */
export interface Requests {
  actions: readonly TraceEntry[];
  events: readonly TimelineEvent[];
}

export interface Played {
  metadata: RunMetadata;
  /** It is worked out only for a run that is saved. */
  timeline?: () => Readings[];
  trace?: Requests;
  /** For a suite, by scenario. */
  traces?: Map<string, Requests>;
}

/** One scenario, or those of a suite by name. */
export interface Playlist {
  suite: boolean;
  scenarios: Map<string, Scenario>;
}

/** The scenarios of a scope: itself, or every one in a suite. */
export function scenariosOf(scope: Scope, options: PlayOptions, registry: Registry): Playlist {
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

export function choiceFor(scenario: Scenario, options: PlayOptions): Choice | undefined {
  const { data, isInteractive, registry } = scenario;
  return chooseAgent({ agent: data.agent, isInteractive, registry }, options);
}

/** The agent that will play a scenario, if any. Making it checks its name and its key. */
export function prepareSession(
  scenario: Scenario,
  options: PlayOptions,
): { session: Session; agent: Agent; name: string } | undefined {
  const choice = choiceFor(scenario, options);
  if (!choice) return undefined;
  const { name, agent, model } = choice;
  const session = new Session(scenario);
  if (typeof agent !== "string") return { session, agent, name };
  const { script = scenario.data.script, effort, temperature, top_p } = options;
  const spec = { seed: scenario.seed, session, script, model, effort, temperature, top_p };
  return { session, agent: scenario.registry.create("Agent", { name: agent, spec }), name };
}

type Options = PlayOptions & { onWarning?: (text: string) => void };

export async function play(scenario: Scenario, options: Options): Promise<Played> {
  const prepared = prepareSession(scenario, options);
  if (!prepared) {
    const { timeline, ...result } = simulateScenario(scenario);
    const reason = Object.values(result.scoring_errors).at(0) ?? null;
    const status = reason === null ? "completed" : "incomplete";
    return { metadata: { ...result, status, incomplete_reason: reason }, timeline: () => timeline };
  }
  const { session, agent, name } = prepared;
  const { trace, events, scenario: title, seed, ...result } = await runSession(session, agent);
  const failed = trace.actions.filter(({ success }) => !success);
  // Other agents are told of a failure. A script goes on regardless, so its author is told.
  if (name === "scripted")
    for (const { name, error } of failed)
      options.onWarning?.(`The script's ${name} failed: ${error}`);
  const metadata: RunMetadata = {
    scenario: title,
    seed,
    agent_type: name,
    model: agent.model ?? null,
    ...result,
    success: result.passed,
    passing_score: scenario.data.passing_score,
    steps: trace.steps,
    final_state: trace.final,
    trace_summary: {
      total_cost: trace.total_cost,
      action_count: trace.actions.length,
      failed_count: failed.length,
    },
    ...(agent.usage && { usage: { ...agent.usage } }),
  };
  return { metadata, timeline: () => trace.timeline, trace: { actions: trace.actions, events } };
}

/** Plays a scenario, or each of a suite's. A suite passes if they all do. */
export async function playAll({ suite, scenarios }: Playlist, options: Options): Promise<Played> {
  const results: Record<string, RunMetadata> = {};
  const traces = new Map<string, Requests>();
  for (const [name, scenario] of scenarios) {
    const played = await play(scenario, options);
    if (!suite) return played;
    results[name] = played.metadata;
    if (played.trace) traces.set(name, played.trace);
  }
  const all = Object.values(results);
  const every = (key: "passed" | "success"): boolean | null =>
    all.some((run) => run[key] === false) ? false : all.every((run) => run[key]) || null;
  const status = all.every((run) => run.status === "completed") ? "completed" : "incomplete";
  const metadata = { passed: every("passed"), success: every("success"), scenarios: results };
  return { metadata: { status, ...metadata }, traces };
}
