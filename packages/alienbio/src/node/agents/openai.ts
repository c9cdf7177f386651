import type OpenAI from "openai";
import type { OpenChat } from "./model.js";

/** A conversation over the Chat Completions API, which OpenAI and many local servers offer. */
export const openOpenAi: OpenChat = async (settings, system, tools, signal) => {
  const { model, apiKey, baseURL, timeout, maxRetries, maxTokens, temperature, top_p } = settings;
  const { default: Client } = await import("openai");
  const client = new Client({ apiKey, baseURL, timeout, maxRetries, logLevel: "off" });
  const request = {
    ...{ model, temperature, top_p, max_completion_tokens: maxTokens },
    tools: tools.map(({ name, description, schema }) => ({
      type: "function" as const,
      function: { name, description, parameters: schema },
    })),
    messages: [{ role: "system", content: system }] as OpenAI.ChatCompletionMessageParam[],
  };
  return async (message) => {
    if (typeof message === "string") request.messages.push({ role: "user", content: message });
    else
      for (const { id, content } of message)
        request.messages.push({ role: "tool", tool_call_id: id, content });
    const reply = (await client.chat.completions.create(request, { signal })).choices?.[0]?.message;
    if (!reply) throw new Error("the reply holds no message.");
    const calls = (reply.tool_calls ?? []).filter((call) => "function" in call);
    request.messages.push({
      role: "assistant",
      content: reply.content ?? "",
      ...(calls.length > 0 && { tool_calls: calls }),
    });
    return {
      text: reply.content ?? "",
      calls: calls.map(({ id, function: { name, arguments: text } }) => ({
        id,
        name,
        input: parseArguments(text),
      })),
    };
  };
};

/** The model writes this JSON itself, and may break it. Some servers send it already parsed. */
function parseArguments(text: unknown): unknown {
  if (typeof text !== "string") return text;
  try {
    return JSON.parse(text.trim() || "{}");
  } catch {
    return null;
  }
}
