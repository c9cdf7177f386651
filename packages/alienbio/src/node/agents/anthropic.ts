import type Anthropic from "@anthropic-ai/sdk";
import type { OpenChat } from "./model.js";

/** A conversation over Anthropic's Messages API. */
export const openAnthropic: OpenChat = async (settings, system, tools, signal) => {
  const {
    model,
    apiKey,
    baseURL,
    timeout,
    maxRetries,
    maxTokens = 4096,
    temperature,
    top_p,
  } = settings;
  const { default: Client } = await import("@anthropic-ai/sdk");
  const client = new Client({
    apiKey,
    authToken: null,
    baseURL,
    timeout,
    maxRetries,
    logLevel: "off",
  });
  const request = {
    ...{ model, system, temperature, top_p, max_tokens: maxTokens },
    tools: tools.map(({ name, description, schema }) => ({
      name,
      description,
      input_schema: schema,
    })),
    messages: [] as Anthropic.MessageParam[],
  };
  return async (message) => {
    const content =
      typeof message === "string"
        ? message
        : message.map(({ id, content, isError }) => ({
            type: "tool_result" as const,
            tool_use_id: id,
            content,
            is_error: isError,
          }));
    request.messages.push({ role: "user", content });
    const { content: blocks } = await client.messages.create(request, { signal });
    if (!Array.isArray(blocks)) throw new Error("the reply is not a message.");
    // The API refuses an empty turn in the history. Thinking blocks must go back as they came.
    if (blocks.length > 0) request.messages.push({ role: "assistant", content: blocks });
    return {
      text: blocks.flatMap((block) => (block.type === "text" ? block.text : [])).join("\n"),
      calls: blocks.filter((block) => block.type === "tool_use"),
    };
  };
};
