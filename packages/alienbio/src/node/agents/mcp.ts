import type { Transport } from "@modelcontextprotocol/sdk/shared/transport.js";
import type { CallToolResult, Tool } from "@modelcontextprotocol/sdk/types.js";
import { InputError } from "@wc/units";
import manifest from "../../../package.json" with { type: "json" };
import { type Action, type Agent, AgentError, type Observation } from "../../agents/agent.js";
import { actionOf, describeScenario, summarise, toolsOf } from "../../agents/tools.js";
import type { DataMap } from "../../data.js";
import type { RunOptions, RunResult } from "../dat/run.js";

const OBSERVE = "observe";

/** Which session to serve, and over what. */
export interface ServeOptions extends Pick<RunOptions, "seed" | "steps" | "output" | "onWarning"> {
  /** By default, standard input and output. */
  transport?: Transport;
}

interface Call {
  action: Action;
  answer(result: CallToolResult): void;
}

function toolResult(data: DataMap): CallToolResult {
  const text = JSON.stringify(data);
  return {
    content: [{ type: "text", text }],
    structuredContent: JSON.parse(text) as DataMap,
    isError: data.success === false,
  };
}

/** Many clients never show a server's instructions to their model, so this repeats them. */
function overview(observation: Observation): DataMap {
  const { step, time, spent, current_state: measured, pending, done } = observation;
  return { scenario: describeScenario(observation), measured, pending, step, time, spent, done };
}

/** Offers the session that `run` plays over the Model Context Protocol, with the client as its agent. */
export function serveSession(
  run: (agent: Agent) => Promise<RunResult>,
  transport?: Transport,
): Promise<RunResult> {
  const calls: Call[] = [];
  const over = toolResult({ success: false, error: "The session is over" });
  let current: Call | undefined;
  let latest: Observation;
  let [isOver, hasLeft, hasStarted] = [false, false, false];
  let wake = (): void => undefined;

  const agent: Agent = {
    name: "mcp",
    async start(observation) {
      if (hasStarted) throw new InputError("A server offers one session. Name a single scenario.");
      hasStarted = true;
      latest = observation;
      const [{ Server }, { StdioServerTransport }, types] = await Promise.all([
        import("@modelcontextprotocol/sdk/server/index.js"),
        import("@modelcontextprotocol/sdk/server/stdio.js"),
        import("@modelcontextprotocol/sdk/types.js"),
      ]);
      // The low-level server takes JSON Schema as it is, and leaves bad requests for the session to charge.
      const server = new Server(
        { name: "alienbio", version: manifest.version },
        { capabilities: { tools: {} }, instructions: describeScenario(observation) },
      );
      const tools: Tool[] = toolsOf(observation).map(({ schema, ...tool }) => ({
        ...tool,
        inputSchema: schema,
      }));
      const observe = tools.some(({ name }) => name === OBSERVE) ? `bio_${OBSERVE}` : OBSERVE;
      tools.unshift({
        name: observe,
        description:
          "The briefing, the rules, the known chemistry and your measurements so far. Free.",
        inputSchema: { type: "object", properties: {}, required: [] },
        annotations: { readOnlyHint: true },
      });
      server.setRequestHandler(types.ListToolsRequestSchema, () => ({ tools }));
      server.setRequestHandler(
        types.CallToolRequestSchema,
        ({ params: { name, arguments: input = {} } }) => {
          if (!tools.some((tool) => tool.name === name)) {
            throw new types.McpError(types.ErrorCode.InvalidParams, `Unknown tool: ${name}`);
          }
          if (name === observe) return toolResult(overview(latest));
          if (isOver) return over;
          return new Promise<CallToolResult>((answer) => {
            calls.push({ action: actionOf(name, input), answer });
            wake();
          });
        },
      );
      const leave = (): void => {
        hasLeft = true;
        wake();
      };
      server.onclose = leave;
      if (!transport) process.stdin.once("end", leave);
      await server.connect(transport ?? new StdioServerTransport());
    },
    async decide(observation) {
      latest = observation;
      current?.answer(toolResult(summarise(observation)));
      while ((current = calls.shift()) === undefined) {
        if (hasLeft) throw new AgentError("The client left before the session was over.");
        await new Promise<void>((resolve) => (wake = resolve));
      }
      return current.action;
    },
    end({ last, ...ending }) {
      // After a fault the last request has no outcome, and the one before it must not stand in.
      const outcome =
        last === latest ? { success: false, error: "The session cannot go on" } : summarise(last);
      const result = toolResult({ ...outcome, done: true, ...ending });
      isOver = true;
      latest = { ...last, done: true };
      finish = () => current?.answer(result);
    },
  };
  // The last answer waits until the result is saved, since a client may then stop the server at once.
  let finish = (): void => undefined;
  return run(agent).finally(() => {
    finish();
    for (const call of calls.splice(0)) call.answer(over);
  });
}
