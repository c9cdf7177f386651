import { InputError } from "@wc/units";
import { at, mapValues, parseData } from "../../data.js";
import type { Registry } from "../../registry/registry.js";
import { type Config, addressSchema } from "../config.js";
import { openAnthropic } from "../models/anthropic.js";
import type { OpenChat } from "../models/chat.js";
import { openChatCompletions } from "../models/openai-chat.js";
import { openResponses } from "../models/openai-responses.js";
import { humanAgent } from "./human.js";
import { modelAgent } from "./model.js";

const DEFAULT_MODELS = { anthropic: "claude-sonnet-5-5", openai: "gpt-5.6-terra" };
type Provider = keyof typeof DEFAULT_MODELS;

/** The agents that need Node. A model's address and key come from the user, never from a spec. */
export function addAgents(registry: Registry, config: Config): void {
  registry.registerFactory("Agent", "human", () => humanAgent());
  registry.models = mapValues(DEFAULT_MODELS, (model, name) => config[`${name}.model`] ?? model);
  for (const name of ["anthropic", "openai"] as const) {
    registry.registerFactory("Agent", name, ({ model, effort, temperature, top_p }) => {
      const { open, ...access } = connect(name, config);
      const settings = {
        ...access,
        model: model ?? registry.models[name],
        effort,
        temperature,
        top_p,
        timeout: Math.ceil(1000 * (config.timeout ?? 600)),
        maxRetries: config.max_retries ?? 4,
        maxTokens: config.max_tokens,
      };
      return modelAgent(name, settings, open);
    });
  }
}

function connect(
  name: Provider,
  config: Config,
): { open: OpenChat; apiKey: string; baseURL?: string } {
  const [addressName, keyName] = ["BASE_URL", "API_KEY"].map(
    (end) => `${name.toUpperCase()}_${end}`,
  );
  const given = process.env[addressName]?.trim() || config[`${name}.base_url`];
  const baseURL = at({ file: addressName }, () => parseData(addressSchema.optional(), given));
  const isElsewhere =
    baseURL !== undefined && !/(^|\.)openai\.com$/.test(new URL(baseURL).hostname);
  // A local server that speaks OpenAI's protocol usually wants no key.
  const apiKey = process.env[keyName]?.trim() || (name === "openai" && isElsewhere && "none");
  if (!apiKey)
    throw new InputError(`The ${name} agent needs a key. Set ${keyName} in the environment.`);
  if (name === "anthropic") return { open: openAnthropic, apiKey, baseURL };
  const api = config["openai.api"] ?? (isElsewhere ? "chat" : "responses");
  return { open: api === "chat" ? openChatCompletions : openResponses, apiKey, baseURL };
}
