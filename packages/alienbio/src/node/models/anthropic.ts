import type Anthropic from "@anthropic-ai/sdk";
import { CUT_OFF, type OpenChat, type Reply, refused, stopped } from "./chat.js";
import { clientOptions } from "./transport.js";

/** The API needs a limit. Current models think by default, and that counts towards it. */
const DEFAULT_MAX_TOKENS = 16_000;

/** A conversation over Anthropic's Messages API. */
export const openAnthropic: OpenChat = async (settings, system, tools, signal) => {
  const { model, temperature, top_p } = settings;
  const effort = settings.effort as Anthropic.OutputConfig["effort"];
  const { default: Client } = await import("@anthropic-ai/sdk");
  const client = new Client({ ...(await clientOptions(settings)), authToken: null });
  // Only older models take these. The others refuse them, in words that the user then sees.
  const sampling = { temperature, top_p };
  const request: Anthropic.MessageCreateParamsNonStreaming = {
    ...sampling,
    model,
    system,
    max_tokens: settings.maxTokens ?? DEFAULT_MAX_TOKENS,
    output_config: effort ? { effort } : undefined,
    // Every turn sends the whole conversation again.
    cache_control: { type: "ephemeral" },
    tools: tools.map(({ name, description, schema }) => ({
      name,
      description,
      input_schema: schema,
    })),
    messages: [],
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
    const reply = await client.messages.create(request, { signal });
    if (!Array.isArray(reply.content)) throw new Error("the reply is not a message.");
    // The history may hold no empty text, and no turn without text or a call. Thinking goes back as it came.
    const kept = reply.content.filter((block) => block.type !== "text" || block.text.trim() !== "");
    if (kept.some(({ type }) => type === "text" || type === "tool_use"))
      request.messages.push({ role: "assistant", content: kept });
    return {
      text: kept.flatMap((block) => (block.type === "text" ? block.text : [])).join("\n"),
      calls: kept.filter((block) => block.type === "tool_use"),
      fault: faultOf(reply),
      usage: usageOf(reply),
    };
  };
};

function faultOf({
  stop_reason: reason,
  stop_details: why,
}: Anthropic.Message): string | undefined {
  if (!reason || ["end_turn", "tool_use", "stop_sequence"].includes(reason)) return undefined;
  if (reason === "refusal") return refused(why?.category, why?.explanation);
  if (reason === "model_context_window_exceeded") return "it has filled its context window.";
  return reason === "max_tokens" ? CUT_OFF : stopped(reason);
}

/** This API counts cached tokens apart from `input_tokens`, where OpenAI's counts them within. */
function usageOf({ usage }: Partial<Anthropic.Message>): Reply["usage"] {
  if (!usage) return {};
  const cached = usage.cache_read_input_tokens ?? 0;
  return {
    input_tokens: usage.input_tokens + (usage.cache_creation_input_tokens ?? 0) + cached,
    cached_input_tokens: cached,
    output_tokens: usage.output_tokens,
    reasoning_tokens: usage.output_tokens_details?.thinking_tokens,
  };
}
