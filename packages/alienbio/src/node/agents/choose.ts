import { InputError } from "@wc/units";
import type { Action, Agent, ModelOptions } from "../../agents/agent.js";
import { defined, omit, own } from "../../data.js";
import { unknownName } from "../../errors.js";
import type { Registry } from "../../registry/registry.js";

// Which agent plays, from what a user, a recipe, a scenario and the settings each say.

/** Who plays a scenario, and for how long. */
export interface PlayOptions extends ModelOptions {
  /** A registered agent's name, a model's name, or an agent. Without one, a scenario with no interface is simulated. */
  agent?: string | Agent;
  /** The requests of the scripted agent. */
  script?: readonly Action[];
  /** Of every random draw. By default 0, or the seed that a DAT was built with. */
  seed?: number;
  /** Replaces `sim.steps`. */
  steps?: number;
}

/** What a scenario says of its agent. */
export interface Stage {
  agent?: string;
  isInteractive: boolean;
  registry: Registry;
}

export interface Choice {
  /** As it was named, for the record. */
  name: string;
  /** The name of its factory, or the agent itself. */
  agent: string | Agent;
  model?: string;
}

export const MODEL_OPTIONS = ["model", "effort", "temperature", "top_p"] as const;
const WITHOUT_MODEL: unknown[] = ["idle", "random", "oracle", "scripted", "human"];

/** The agent that serves a model of this name, if the name shows that. */
function providerOf(model: string): "anthropic" | "openai" | undefined {
  if (/^claude(-|$)/.test(model)) return "anthropic";
  return /^(gpt(-|$)|o\d)/.test(model) ? "openai" : undefined;
}

function isModelName(agent: unknown): agent is string {
  return typeof agent === "string" && !!providerOf(agent) && !["claude", "gpt"].includes(agent);
}

/**
 * The agent that options ask for: by name, by giving a script, or by naming a provider's model
 * where the `usual` agent would have no use for it.
 */
function agentOf(
  { agent, script, model }: PlayOptions,
  usual: PlayOptions["agent"],
): PlayOptions["agent"] {
  if (agent !== undefined || script) return agent ?? "scripted";
  const isFree = usual === undefined || WITHOUT_MODEL.includes(usual) || isModelName(usual);
  return model !== undefined && isFree ? providerOf(model) : undefined;
}

/** A user's options over a recipe's. Another agent does not inherit the model of the one that it replaces. */
export function overlay(base: PlayOptions, options: PlayOptions): PlayOptions {
  const agent = base.agent === undefined ? options.agent : agentOf(options, base.agent);
  const isOther = agent !== undefined && base.agent !== undefined && agent !== base.agent;
  const kept = isOther ? { seed: base.seed, steps: base.steps } : base;
  return { ...defined(kept), ...defined({ ...options, agent }) };
}

/** One of several agents' share of the options that they are all given. */
export function shareOf<T extends PlayOptions>(options: T): T {
  const { agent } = options;
  const unused = [
    ...(WITHOUT_MODEL.includes(agent) ? MODEL_OPTIONS : []),
    ...(agent === undefined || agent === "scripted" ? [] : ["script"]),
  ];
  return omit({ ...options } as Record<string, unknown>, unused) as T;
}

/** Refuses an option that none of several agents has a use for. */
export function checkShared(options: PlayOptions, agents: readonly string[]): void {
  for (const key of [...MODEL_OPTIONS, "script"] as const) {
    if (options[key] === undefined || agents.length === 0) continue;
    if (agents.some((agent) => key in shareOf({ ...options, agent }))) continue;
    throw new InputError(`None of the agents (${agents.join(", ")}) has a use for a ${key}.`);
  }
}

/** Undefined for a simulation with no agent. An option that would have no effect is refused. */
export function chooseAgent(stage: Stage, options: PlayOptions): Choice | undefined {
  const { registry } = stage;
  const usual = own(registry.defaults, "Agent");
  const chosen =
    agentOf(options, stage.agent ?? usual) ??
    stage.agent ??
    (stage.isInteractive ? (usual ?? "random") : undefined);
  const given = MODEL_OPTIONS.find((key) => options[key] !== undefined);
  if (given && (chosen === undefined || WITHOUT_MODEL.includes(chosen))) {
    const player = typeof chosen === "string" ? `the ${chosen} agent` : "a plain simulation";
    throw new InputError(
      `The ${given} ${options[given]} is for a language model, and would be lost on ${player}. Name an agent, such as openai or anthropic.`,
    );
  }
  if (chosen === undefined) return undefined;
  if (typeof chosen !== "string") return { name: chosen.name ?? "custom", agent: chosen };
  const known = registry.implementations("Agent");
  const isRegistered = known.includes(chosen);
  const agent = isRegistered ? chosen : providerOf(chosen);
  if (agent === undefined) {
    const { problem } = unknownName("agent", chosen, known);
    throw new InputError(
      `${problem} For another server's model, name the agent openai and the model ${chosen}.`,
    );
  }
  if (options.script && agent !== "scripted") {
    if (WITHOUT_MODEL.includes(agent) || own(registry.models, agent) !== undefined)
      throw new InputError(`A script is for the scripted agent, and would be lost on ${chosen}.`);
  }
  const implied = !isRegistered && isModelName(chosen) ? chosen : undefined;
  if (implied !== undefined && (options.model ?? implied) !== implied) {
    throw new InputError(`The agent ${implied} is a model itself, and cannot be ${options.model}.`);
  }
  return { name: chosen, agent, model: options.model ?? implied ?? own(registry.models, agent) };
}
