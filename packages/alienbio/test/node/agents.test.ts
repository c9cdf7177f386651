import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { BIO, DECAY, contents, project } from "./support.js";

const KEY = "dummy-key-0123456789";
const GAME = `${DECAY.replace("{A: 8}", "{A: 0}")}briefing: Make B.\ninterface: {actions: [add_feedstock], measurements: [sample_substrate], budget: 5}`;

type Call = [name: string, input: unknown];
type Turn = Call[] | number | "hang";
type Body = ReturnType<typeof JSON.parse>;

/** Each API's reply to a turn, and the ids of the calls that a request makes and answers. */
const PROTOCOLS = {
  anthropic: {
    path: "/v1/messages",
    reply: (calls: Call[], n: number) => ({
      ...{
        id: `msg_${n}`,
        type: "message",
        role: "assistant",
        model: "m",
        stop_reason: calls.length ? "tool_use" : "end_turn",
      },
      content: [
        { type: "text", text: `I hold ${KEY}` },
        ...calls.map(([name, input], i) => ({ type: "tool_use", id: `c${n}_${i}`, name, input })),
      ],
    }),
    tools: (body: Body) =>
      body.tools.map((tool: Body) => tool.input_schema.type === "object" && tool.name),
    results: (body: Body) =>
      body.messages
        .flatMap(({ content }: Body) => content)
        .filter((block: Body) => block.type === "tool_result")
        .map((block: Body) => [block.tool_use_id, JSON.parse(block.content)]),
  },
  openai: {
    path: "/chat/completions",
    reply: (calls: Call[], n: number) => {
      const tool_calls = calls.map(([name, input], i) => ({
        id: `c${n}_${i}`,
        type: "function",
        function: { name, arguments: typeof input === "string" ? input : JSON.stringify(input) },
      }));
      return {
        id: `chat_${n}`,
        object: "chat.completion",
        choices: [
          { index: 0, message: { role: "assistant", content: `I hold ${KEY}`, tool_calls } },
        ],
      };
    },
    tools: (body: Body) =>
      body.tools.map(
        (tool: Body) => tool.function.parameters.type === "object" && tool.function.name,
      ),
    results: (body: Body) =>
      body.messages
        .filter(({ role }: Body) => role === "tool")
        .map((message: Body) => [message.tool_call_id, JSON.parse(message.content)]),
  },
};

describe.each(["anthropic", "openai"] as const)("the %s agent", (agent) => {
  const protocol = PROTOCOLS[agent];

  async function play(turns: Turn[], config = "") {
    const requests: { url?: string; key: unknown; body: Body }[] = [];
    const server = createServer(async (request, response) => {
      const body = JSON.parse(Buffer.concat(await request.toArray()).toString());
      const n =
        requests.push({
          url: request.url,
          key: request.headers["x-api-key"] ?? request.headers.authorization,
          body,
        }) - 1;
      const turn = turns[Math.min(n, turns.length - 1)];
      if (turn === "hang") return;
      response.writeHead(typeof turn === "number" ? turn : 200, {
        "content-type": "application/json",
        "retry-after-ms": "1",
      });
      response.end(
        JSON.stringify(
          typeof turn === "number"
            ? { type: "error", error: { type: "api_error", message: `Refused ${KEY}` } }
            : protocol.reply(turn, n),
        ),
      );
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => {
      server.close().closeAllConnections();
      vi.unstubAllEnvs();
    });
    vi.stubEnv(
      `${agent.toUpperCase()}_BASE_URL`,
      `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    );
    vi.stubEnv(`${agent.toUpperCase()}_API_KEY`, KEY);
    const { bio, cwd } = project({ "game.yaml": GAME, "alienbio/config.yaml": config });
    const result = await bio.run("game", { agent, model: "m" });
    expect(JSON.stringify([result, contents(cwd)])).not.toContain(KEY);
    return { result, requests };
  }

  test("plays through a rate limit, malformed calls and a reply without a call", async () => {
    const bad: Call[] = [
      ["add_feedstock", '{"molecule": '],
      ["fly", {}],
      ["add_feedstock", { molecule: "A", amount: "8" }],
    ];
    const { result, requests } = await play([
      429,
      bad,
      [],
      [
        ["add_feedstock", { molecule: "A", amount: 8 }],
        ["sample_substrate", {}],
      ],
      529,
      [["done", {}]],
    ]);
    expect(result).toMatchObject({
      passed: true,
      model: "m",
      scores: { score: 0.75 },
      trace_summary: { total_cost: expect.closeTo(1.3) },
    });
    const { url, key, body } = requests.at(-1)!;
    expect([url, key, body.model]).toEqual([protocol.path, expect.stringContaining(KEY), "m"]);
    expect(protocol.tools(body)).toEqual(["sample_substrate", "add_feedstock", "wait", "done"]);
    expect(protocol.results(body)).toMatchObject([
      ["c1_0", { error: "The arguments must be a JSON object" }],
      ["c1_1", { error: "Unknown action: fly" }],
      ["c1_2", { error: "Parameter amount must be a number" }],
      ["c3_0", { success: true }],
      ["c3_1", { data: { A: 4, B: 4 } }],
    ]);
  });

  test.each([
    [401, "", /Refused \[key\]/],
    [429, "max_retries: 2", /429/],
    ["hang", "max_retries: 0\ntimeout: 0.2", /timed out/],
  ] as const)("leaves the run incomplete after %s", async (turn, config, reason) => {
    const { result } = await play([turn], config);
    expect(result).toMatchObject({
      status: "incomplete",
      passed: null,
      incomplete_reason: expect.stringMatching(reason),
    });
  });
});

test("an MCP client plays through bio serve, and the result is saved", async () => {
  const { cwd } = project({ "game.yaml": GAME });
  const client = new Client({ name: "test", version: "1" });
  onTestFinished(() => client.close());
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [BIO, "serve", "game"],
      cwd,
      env: { XDG_CONFIG_HOME: cwd },
      stderr: "ignore",
    }),
  );
  const call = (name: string, input = {}) => client.callTool({ name, arguments: input });
  expect(client.getInstructions()).toContain("Make B.");
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual([
    "observe",
    "sample_substrate",
    "add_feedstock",
    "wait",
    "done",
  ]);
  const [bad, , sample] = await Promise.all([
    call("add_feedstock"),
    call("add_feedstock", { molecule: "A", amount: 8 }),
    call("sample_substrate"),
  ]);
  expect([bad.isError, sample.structuredContent]).toMatchObject([true, { data: { A: 4, B: 4 } }]);
  expect((await call("observe")).structuredContent).toMatchObject({ spent: 1.1, step: 1 });
  expect((await call("done")).structuredContent).toMatchObject({
    passed: true,
    scores: { score: 0.75 },
  });
  expect(contents(cwd)["data/scenarios/game_s0/_result_.yaml"]).toContain("agent_type: mcp");
  expect((await call("wait")).isError).toBe(true);
});
