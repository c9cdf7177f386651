import { type Action, type Agent, AgentError, addUsage } from "../../agents/agent.js";
import { actionOf, describeScenario, summarise, toolsOf } from "../../agents/tools.js";
import { messageOf } from "../../errors.js";
import type { Chat, ModelSettings, OpenChat, Reply, ToolResult } from "../models/chat.js";

const REMINDERS = 2;

/** Plays through tool calls. Several calls in one reply are made in order, and answered together. */
export function modelAgent(name: string, settings: ModelSettings, open: OpenChat): Agent {
  let chat: Chat;
  let queue: { id: string; action: Action }[] = [];
  let results: ToolResult[] = [];
  let current: string | undefined;
  let usage = addUsage(undefined, {});
  const who = settings.model + (settings.baseURL ? ` at ${new URL(settings.baseURL).host}` : "");
  // A server may echo the key, in an error or a reply, and both end up in files. A shorter one is a placeholder.
  const redact = (text: string): string =>
    settings.apiKey.length < 8 ? text : text.replaceAll(settings.apiKey, "[key]");

  async function ask(message: string | ToolResult[]): Promise<Reply> {
    try {
      const reply = await chat(message);
      usage = addUsage(usage, reply.usage);
      if (reply.fault !== undefined) throw new Error(reply.fault);
      return JSON.parse(redact(JSON.stringify(reply))) as Reply;
    } catch (error) {
      // The cause is left out, because it holds the request's headers.
      const text = redact(messageOf(error)).slice(0, 500);
      throw new AgentError(`${who} gave no answer: ${text}${networkCode(error)}`);
    }
  }

  return {
    name,
    model: settings.model,
    get usage() {
      return usage;
    },
    async start(observation, signal) {
      chat = await open(settings, describeScenario(observation), toolsOf(observation), signal);
    },
    async decide(observation) {
      if (current !== undefined) {
        const isError = "success" in observation && !observation.success;
        results.push({ id: current, content: JSON.stringify(summarise(observation)), isError });
      }
      const said: string[] = [];
      for (let silent = 0; queue.length === 0; silent++) {
        if (silent > REMINDERS) return giveUp(said.join("\n"));
        const prompt =
          silent > 0 ? "Call one of the tools. If you have finished, call done." : "Begin.";
        const { text, calls } = await ask(results.length > 0 ? results : prompt);
        if (text) said.push(text);
        results = [];
        queue = calls.map(({ id, name, input }, i) => ({
          id,
          action: actionOf(name, input, (i === 0 && said.join("\n")) || undefined),
        }));
      }
      const [{ id, action }] = queue.splice(0, 1);
      current = id;
      return action;
    },
  };

  /** A server that is not set up for tools gives calls as text. Its model must not score as an idle one. */
  function giveUp(said: string): Action {
    if (current !== undefined)
      return { name: "done", reasoning: `${said}\n(The model stopped calling tools.)`.trim() };
    throw new AgentError(
      `${who} never called a tool. Do it and its server support them? It said: ${said.slice(0, 300) || "nothing"}`,
    );
  }
}

/** The SDKs say only "Connection error." Why, such as ECONNREFUSED, lies among the causes. */
function networkCode(error: unknown): string {
  const { cause } = error as Error;
  if (!(cause instanceof Error)) return "";
  const { code } = cause as NodeJS.ErrnoException;
  return typeof code === "string" ? ` (${code})` : networkCode(cause);
}
