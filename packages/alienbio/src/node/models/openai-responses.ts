import type OpenAI from "openai";
import { CUT_OFF, type OpenChat, parseArguments, refused, stopped } from "./chat.js";
import { clientOptions } from "./transport.js";

/** A conversation over OpenAI's Responses API, the only one in which its models both reason and call tools. */
export const openResponses: OpenChat = async (settings, system, tools, signal) => {
  const { model, maxTokens, temperature, top_p } = settings;
  const effort = settings.effort as OpenAI.ReasoningEffort | undefined;
  const { default: Client } = await import("openai");
  const client = new Client(await clientOptions(settings));
  const input: OpenAI.Responses.ResponseInput = [];
  const request: OpenAI.Responses.ResponseCreateParamsNonStreaming = {
    model,
    temperature,
    top_p,
    instructions: system,
    max_output_tokens: maxTokens,
    reasoning: effort ? { effort } : undefined,
    // The provider keeps no copy of a test. The reasoning comes encrypted, and goes back as it came.
    store: false,
    // Strict tools cannot have optional parameters.
    tools: tools.map(({ name, description, schema }) => ({
      type: "function",
      name,
      description,
      parameters: schema,
      strict: false,
    })),
    input,
  };
  return async (message) => {
    if (typeof message === "string") input.push({ role: "user", content: message });
    else
      for (const { id, content } of message)
        input.push({ type: "function_call_output", call_id: id, output: content });
    const response = await client.responses.create(request, { signal });
    const { output, error, usage } = response;
    if (error) throw new Error(error.message);
    if (!Array.isArray(output)) throw new Error("the reply is not a response.");
    const items = output.filter(
      (item) =>
        item.type === "message" || item.type === "reasoning" || item.type === "function_call",
    );
    // Reasoning may go back only with the item that it led to.
    input.push(...items.slice(0, items.findLastIndex(({ type }) => type !== "reasoning") + 1));
    const parts = items.flatMap((item) => (item.type === "message" ? item.content : []));
    const refusal = parts.find((part) => part.type === "refusal");
    return {
      text: parts.flatMap((part) => (part.type === "output_text" ? part.text : [])).join("\n"),
      calls: items
        .filter((item) => item.type === "function_call")
        .map(({ call_id: id, name, arguments: text }) => ({
          id,
          name,
          input: parseArguments(text),
        })),
      fault: refusal ? refused(refusal.refusal) : faultOf(response),
      usage: {
        input_tokens: usage?.input_tokens,
        cached_input_tokens: usage?.input_tokens_details?.cached_tokens,
        output_tokens: usage?.output_tokens,
        reasoning_tokens: usage?.output_tokens_details?.reasoning_tokens,
      },
    };
  };
};

function faultOf({
  status,
  incomplete_details: why,
}: OpenAI.Responses.Response): string | undefined {
  if (why?.reason === "max_output_tokens") return CUT_OFF;
  if (why?.reason === "content_filter") return refused();
  return status && status !== "completed" ? stopped(why?.reason ?? status) : undefined;
}
