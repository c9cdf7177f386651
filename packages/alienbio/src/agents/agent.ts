import type { VisibleChemistry } from "../generator/visibility.js";
import type { OperationParam } from "../scenario/schema.js";
import type { Session } from "../session/session.js";
import type { TimelineEvent } from "../session/timeline.js";

/** A request for an action or a measurement. */
export interface Action {
  name: string;
  params?: Record<string, unknown>;
  /** By default, a measurement if the interface lists it as one. */
  kind?: "action" | "measurement";
  /** Whether to wait until it completes. By default as the scenario says, which is mostly true. */
  wait?: boolean;
  /** For the record. It has no effect. */
  reasoning?: string;
  /** Why the request could not be read, such as a model's broken JSON. It fails as any bad one does. */
  invalid?: string;
}

/** An action or a measurement of a scenario, as an agent is told of it. */
export interface OperationInfo {
  description: string;
  params: Record<string, OperationParam>;
  cost: number;
  /** If there is one, it gives the cost from the parameters and from `cost`, as `base`. */
  cost_formula?: string;
  /** On the session's clock. */
  duration: number;
}

/** All that an agent knows at one turn. */
export interface Observation {
  briefing: string;
  constitution: string;
  available_actions: Record<string, OperationInfo>;
  available_measurements: Record<string, OperationInfo>;
  /** What the agent was told or has discovered. */
  chemistry: VisibleChemistry;
  /** How much of each is left. Null if any known molecule may be added. */
  feedstock: Record<string, number> | null;
  /** The last result of each measurement, and the step when it was taken. */
  current_state: Readonly<Record<string, unknown>>;
  /** Completions and notifications since the last observation. */
  events: TimelineEvent[];
  pending: { id: number; name: string; due: number }[];
  step: number;
  max_steps: number;
  time: number;
  budget: number;
  spent: number;
  remaining: number;
  done: boolean;
}

/** What came of one request. Its times are on the session's clock. */
export interface Outcome {
  action_name: string;
  success: boolean;
  error: string | null;
  data: unknown;
  cost: number;
  initiated: number;
  /** Null for a lasting request that was not waited for. */
  completed: number | null;
  /** How long it took. */
  completion_time: number | null;
}

/** The outcome of a request, and what the agent knows after it. */
export type ActionResult = Observation & Outcome;

/** What an agent learns at the end. The true trace is not for it. */
export interface Debriefing {
  status: "completed" | "incomplete";
  passed: boolean | null;
  scores: Record<string, number>;
  last: Observation | ActionResult;
}

/** A language model's tokens over all the replies of a run, as its API reported them. */
export interface TokenUsage {
  /** Cached ones included. Each turn sends the whole conversation again. */
  input_tokens: number;
  /** Those that were read from the provider's cache. */
  cached_input_tokens: number;
  /** Reasoning included. */
  output_tokens: number;
  reasoning_tokens: number;
}

export function addUsage(sum: TokenUsage | undefined, more: Partial<TokenUsage>): TokenUsage {
  const total = (key: keyof TokenUsage): number => (sum?.[key] ?? 0) + (Number(more[key]) || 0);
  return {
    input_tokens: total("input_tokens"),
    cached_input_tokens: total("cached_input_tokens"),
    output_tokens: total("output_tokens"),
    reasoning_tokens: total("reasoning_tokens"),
  };
}

/** Plays a session, one request a turn. */
export interface Agent {
  /** For the record of the run. */
  readonly name?: string;
  readonly model?: string;
  /** What its language model has used so far. */
  readonly usage?: TokenUsage;
  /** `signal` aborts when the session's wall-clock limit passes. */
  start?(observation: Observation, signal: AbortSignal): void | Promise<void>;
  /** From the second turn on, the observation carries the last request's outcome. */
  decide(observation: Observation | ActionResult): Action | Promise<Action>;
  end?(debriefing: Debriefing): void | Promise<void>;
}

/** Which language model plays, and how. Each is passed to its API only if it is given. */
export interface ModelOptions {
  model?: string;
  /** How hard it reasons, in its provider's words: "low", "medium", "high" and so on. */
  effort?: string;
  temperature?: number;
  /** Spelt as the APIs and a DAT's `kwargs` spell it. */
  top_p?: number;
}

/** What an agent's factory is given. */
export interface AgentSettings extends ModelOptions {
  seed: number;
  /** The ground truth. Only an oracle should touch it. */
  session: Session;
  script?: readonly Action[];
}

/** The agent cannot go on, as when a model's API stays down. The run is incomplete, and has no score. */
export class AgentError extends Error {
  override name = "AgentError";
}
