import type OpenAI from "openai";
import { isMap } from "../../data.js";
import { CUT_OFF, type OpenChat, parseArguments, refused, stopped } from "./chat.js";
import { clientOptions } from "./transport.js";

/** The ends of a whole reply. Servers have their own words for a failure, and still give status 200. */
const FINISHED = ["stop", "tool_calls", "function_call", "eos", "end_turn", "stop_sequence"];
/** A server that gives its reasoning in one of these wants it back with the results of the calls. */
const REASONING = ["reasoning", "reasoning_content", "reasoning_details"];

/** A conversation over the Chat Completions API, which most local and hosted servers offer. */
export const openChatCompletions: OpenChat = async (settings, system, tools, signal) => {
  const { model, maxTokens, temperature, top_p } = settings;
  const { default: Client } = await import("openai");
  const client = new Client(await clientOptions(settings));
  const messages: OpenAI.ChatCompletionMessageParam[] = [{ role: "system", content: system }];
  // OpenAI's own models refuse the older name of the limit, and Ollama ignores the newer.
  const limit = /^(gpt-(?!oss)|o\d)/.test(model) ? "max_completion_tokens" : "max_tokens";
  const request: OpenAI.ChatCompletionCreateParamsNonStreaming = {
    model,
    temperature,
    top_p,
    [limit]: maxTokens,
    reasoning_effort: settings.effort as OpenAI.ReasoningEffort | undefined,
    tools: tools.map(({ name, description, schema }) => ({
      type: "function",
      function: { name, description, parameters: schema },
    })),
    messages,
  };
  return async (message) => {
    if (typeof message === "string") messages.push({ role: "user", content: message });
    else
      for (const { id, content } of message)
        messages.push({ role: "tool", tool_call_id: id, content });
    const completion = await client.chat.completions.create(request, { signal });
    const { choices, usage, error } = completion as typeof completion & { error?: unknown };
    const { message: reply, finish_reason: reason } = choices?.[0] ?? {};
    if (!reply) throw new Error(error ? JSON.stringify(error) : "the reply holds no message.");
    const made = (reply.tool_calls ?? []).filter((call) => "function" in call);
    const calls = made.map(({ id, function: { name, arguments: text } }, i) => ({
      id: id || `call_${messages.length}_${i}`,
      name,
      input: parseArguments(text),
    }));
    // Some servers parse the calls in the history, and refuse the request if one is broken.
    const history = calls.map(({ id, name, input }, i) => ({
      ...made[i],
      id,
      function: { name, arguments: JSON.stringify(isMap(input) ? input : {}) },
    }));
    const content = reply.content ?? "";
    messages.push({
      ...Object.fromEntries(
        Object.entries(reply).filter(([key, is]) => REASONING.includes(key) && is !== null),
      ),
      role: "assistant",
      content,
      ...(history.length > 0 && { tool_calls: history }),
    });
    return {
      text: typeof content === "string" ? content : JSON.stringify(content),
      calls,
      fault: faultOf(reason, reply.refusal),
      usage: {
        input_tokens: usage?.prompt_tokens,
        cached_input_tokens: usage?.prompt_tokens_details?.cached_tokens,
        output_tokens: usage?.completion_tokens,
        reasoning_tokens: usage?.completion_tokens_details?.reasoning_tokens,
      },
    };
  };
};

function faultOf(reason: string | undefined, refusal: string | null): string | undefined {
  if (reason === "content_filter" || refusal) return refused(refusal);
  if (!reason || FINISHED.includes(reason)) return undefined;
  return reason === "length" ? CUT_OFF : stopped(reason);
}
