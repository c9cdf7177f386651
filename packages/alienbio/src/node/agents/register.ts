import { InputError } from "@wc/units";
import type { Registry } from "../../registry/registry.js";
import type { Config } from "../config.js";
import { openAnthropic } from "./anthropic.js";
import { humanAgent } from "./human.js";
import { modelAgent } from "./model.js";
import { openOpenAi } from "./openai.js";

const PROVIDERS = [
  {
    name: "anthropic",
    prefix: "ANTHROPIC",
    defaultModel: "claude-sonnet-5-5",
    open: openAnthropic,
  },
  { name: "openai", prefix: "OPENAI", defaultModel: "gpt-5.4", open: openOpenAi },
] as const;

/** The agents that need Node. A model's address and key come from the user, never from a spec. */
export function addAgents(registry: Registry, config: Config): void {
  registry.registerFactory("Agent", "human", () => humanAgent());
  for (const { name, prefix, defaultModel, open } of PROVIDERS) {
    registry.registerFactory(
      "Agent",
      name,
      ({ model = config[`${name}.model`] ?? defaultModel, temperature, top_p }) => {
        const baseURL = process.env[`${prefix}_BASE_URL`] || config[`${name}.base_url`];
        // A local server that speaks OpenAI's protocol usually wants no key.
        const apiKey =
          process.env[`${prefix}_API_KEY`]?.trim() ||
          (baseURL && name === "openai" ? "none" : undefined);
        if (!apiKey)
          throw new InputError(
            `The ${name} agent needs a key. Set ${prefix}_API_KEY in the environment.`,
          );
        const limits = {
          timeout: Math.ceil(1000 * (config.timeout ?? 120)),
          maxRetries: config.max_retries ?? 4,
          maxTokens: config.max_tokens,
        };
        return modelAgent(name, { model, apiKey, baseURL, temperature, top_p, ...limits }, open);
      },
    );
  }
}
