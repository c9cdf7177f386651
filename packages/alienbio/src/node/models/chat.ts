import type { ModelOptions, TokenUsage } from "../../agents/agent.js";
import type { Tool } from "../../agents/tools.js";

// What a model agent needs of any provider's API.

export interface ModelSettings extends ModelOptions {
  model: string;
  apiKey: string;
  baseURL?: string;
  /** In milliseconds. */
  timeout: number;
  maxRetries: number;
  maxTokens?: number;
}

export interface ToolResult {
  id: string;
  content: string;
  isError: boolean;
}

export interface Reply {
  text: string;
  calls: { id: string; name: string; input: unknown }[];
  /** Why it is not the whole of what the model had to say. To score the run would blame the model. */
  fault?: string;
  usage: Partial<TokenUsage>;
}

export const CUT_OFF =
  "its reply was cut off at the limit on tokens. Raise it: bio config set max_tokens N";

/** With whatever the provider says of its grounds. */
export function refused(...grounds: (string | null | undefined)[]): string {
  const given = grounds.filter(Boolean).join(": ");
  return `it refused, or a content filter stopped it${given && ` (${given})`}.`;
}

export function stopped(reason: string): string {
  return `its reply ended early, with the reason "${reason}".`;
}

/** Sends the user's text or the results of the last calls, and keeps the conversation. */
export type Chat = (message: string | ToolResult[]) => Promise<Reply>;

export type OpenChat = (
  settings: ModelSettings,
  system: string,
  tools: Tool[],
  signal: AbortSignal,
) => Promise<Chat>;

/** The model writes this JSON itself, and may break it. Some servers send it already parsed. */
export function parseArguments(text: unknown): unknown {
  if (typeof text !== "string") return text ?? {};
  try {
    return JSON.parse(text.trim() || "{}");
  } catch {
    return null;
  }
}
