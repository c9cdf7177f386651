import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { Bio, saveSetting } from "@wc/alienbio/node";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { GAME, contents, project } from "./support.js";

const KEY = "dummy-key-0123456789";

type Call = [name: string, input: unknown];
/** Calls, an HTTP status, silence, half a reply, or fields that replace those of a reply with one call. */
type Turn = Call[] | number | "hang" | "stall" | { with: object };
type Body = ReturnType<typeof JSON.parse>;

/** Each API's reply to a turn, and the ids of the calls that a request makes and answers. */
const PROTOCOLS = {
  anthropic: {
    agent: "anthropic",
    config: "",
    path: "/v1/messages",
    effort: { output_config: { effort: "low" }, max_tokens: 16_000 },
    cut: { stop_reason: "max_tokens" },
    refused: {
      stop_reason: "refusal",
      stop_details: { category: "bio", explanation: "No." },
      content: [],
    },
    failed: { stop_reason: "pause_turn" },
    limit: { max_tokens: 500 },
    thinksOnly: { content: [{ type: "thinking", thinking: "", signature: "unanswered" }] },
    reply: (calls: Call[], n: number) => ({
      id: `msg_${n}`,
      type: "message",
      role: "assistant",
      model: "m",
      usage: {
        input_tokens: 10,
        cache_creation_input_tokens: 30,
        cache_read_input_tokens: 60,
        output_tokens: 20,
        output_tokens_details: { thinking_tokens: 5 },
      },
      stop_reason: calls.length ? "tool_use" : "end_turn",
      content: [
        { type: "thinking", thinking: "", signature: `thought_${n}` },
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
  responses: {
    agent: "openai",
    config: "openai.api: responses",
    path: "/responses",
    effort: { reasoning: { effort: "low" }, store: false },
    cut: { status: "incomplete", incomplete_details: { reason: "max_output_tokens" } },
    refused: { output: [{ type: "message", content: [{ type: "refusal", refusal: "No." }] }] },
    failed: { status: "cancelled" },
    limit: { max_output_tokens: 500 },
    thinksOnly: {
      output: [{ type: "reasoning", id: "rs", summary: [], encrypted_content: "unanswered" }],
    },
    reply: (calls: Call[], n: number) => ({
      id: `resp_${n}`,
      object: "response",
      status: "completed",
      usage: {
        input_tokens: 100,
        input_tokens_details: { cached_tokens: 60 },
        output_tokens: 20,
        output_tokens_details: { reasoning_tokens: 5 },
      },
      output: [
        { type: "reasoning", id: `rs_${n}`, summary: [], encrypted_content: `thought_${n}` },
        {
          type: "message",
          role: "assistant",
          content: [{ type: "output_text", text: `I hold ${KEY}` }],
        },
        ...calls.map(([name, input], i) => ({
          type: "function_call",
          id: `fc_${n}_${i}`,
          call_id: `c${n}_${i}`,
          name,
          arguments: typeof input === "string" ? input : JSON.stringify(input),
        })),
      ],
    }),
    tools: (body: Body) => body.tools.map((tool: Body) => tool.strict === false && tool.name),
    results: (body: Body) =>
      body.input
        .filter(({ type }: Body) => type === "function_call_output")
        .map((item: Body) => [item.call_id, JSON.parse(item.output)]),
  },
  chat: {
    agent: "openai",
    config: "",
    effort: { reasoning_effort: "low" },
    cut: { choices: [{ finish_reason: "length", message: { content: "Let me" } }] },
    refused: { choices: [{ finish_reason: "stop", message: { content: null, refusal: "No." } }] },
    failed: { choices: [{ finish_reason: "error", message: { content: "" } }] },
    limit: { max_tokens: 500 },
    thinksOnly: { choices: [{ finish_reason: "stop", message: { content: null } }] },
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
        usage: {
          prompt_tokens: 100,
          prompt_tokens_details: { cached_tokens: 60 },
          completion_tokens: 20,
          completion_tokens_details: { reasoning_tokens: 5 },
        },
        choices: [
          {
            index: 0,
            message: {
              role: "assistant",
              content: `I hold ${KEY}`,
              reasoning_content: `thought_${n}`,
              tool_calls,
            },
          },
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

describe.each(["anthropic", "responses", "chat"] as const)("an agent on the %s API", (api) => {
  const protocol = PROTOCOLS[api];
  const { agent } = protocol;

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
      if (turn === "stall") return void response.write("{");
      response.end(
        JSON.stringify(
          typeof turn === "number"
            ? { type: "error", error: { type: "api_error", message: `Refused ${KEY}` } }
            : Array.isArray(turn)
              ? protocol.reply(turn, n)
              : { ...protocol.reply([["add_feedstock", {}]], n), ...turn.with },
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
    const { bio, cwd } = project({
      "game.yaml": GAME,
      "alienbio/config.yaml": `${protocol.config}\n${config}`,
    });
    const result = await bio.run("game", { agent, model: "m", effort: "low" });
    expect(JSON.stringify([result, contents(cwd)])).not.toContain(KEY);
    return { result, requests, bio, cwd };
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
      trace_summary: { total_cost: expect.closeTo(1.3), failed_count: 3 },
      usage: {
        input_tokens: 400,
        cached_input_tokens: 240,
        output_tokens: 80,
        reasoning_tokens: 20,
      },
    });
    const { url, key, body } = requests.at(-1)!;
    expect([url, key, body.model]).toEqual([protocol.path, expect.stringContaining(KEY), "m"]);
    expect(body).toMatchObject(protocol.effort);
    expect(body).not.toHaveProperty("temperature");
    expect(JSON.stringify(body)).toContain("thought_3");
    expect(protocol.tools(body)).toEqual(["sample_substrate", "add_feedstock", "wait", "done"]);
    expect(protocol.results(body)).toMatchObject([
      ["c1_0", { error: "The arguments must be a JSON object" }],
      ["c1_1", { error: "Unknown action: fly" }],
      ["c1_2", { error: "Parameter amount must be a number" }],
      ["c3_0", { success: true }],
      ["c3_1", { data: { A: 4, B: 4 } }],
    ]);
  });

  test("takes the limit on tokens, drops a thought that led nowhere, and may stop calling", async () => {
    const turns: Turn[] = [{ with: protocol.thinksOnly }, [["wait", {}]], []];
    const { result, requests } = await play(turns, "max_tokens: 500");
    expect(result).toMatchObject({ passed: false, ending: "done" });
    expect(requests[1].body).toMatchObject(protocol.limit);
    expect(JSON.stringify(requests[1].body)).not.toContain("unanswered");
  });

  test("plays again once the usual model has changed, which an experiment fixes when it is built", async () => {
    const { cwd } = await play([[["done", {}]]]);
    writeFileSync(
      join(cwd, "e.yaml"),
      `experiment.e: {scenario: game, axes: {agents: [idle, ${agent}]}}`,
    );
    const using = async (model: string) => {
      const options = { cwd, configFolder: join(cwd, "alienbio") };
      await saveSetting(`${agent}.model` as never, model, options);
      return new Bio(options);
    };
    const run = async (model: string) => (await using(model)).run("game", { agent });
    expect([await run("a"), await run("a"), await run("b")]).toMatchObject([
      { cached: false, model: "a" },
      { cached: true },
      { cached: false, model: "b" },
    ]);
    const { dat } = (await (await using("a")).build("e", { effort: "low" })) as { dat: string };
    const { groups } = await (await using("b")).run(dat, { workers: 1 });
    expect(groups).toMatchObject([
      { keys: { agent: "idle" }, incomplete: 0, usage: null },
      { keys: { agent, model: "a" }, usage: { output_tokens: 20 } },
    ]);
  });

  test.each([
    [401, "", /Refused \[key\]/],
    [429, "max_retries: 2", /429/],
    ["hang", "max_retries: 0\ntimeout: 0.2", /timed out/],
    [{ with: protocol.cut }, "", /cut off.*max_tokens/],
    ["stall", "max_retries: 0\ntimeout: 0.5", /gave no answer/],
    [{ with: protocol.refused }, "", /refused.*No\./],
    [{ with: protocol.failed }, "", /ended early/],
    [[], "", /never called a tool/],
  ] as const)("leaves the run incomplete and unscored: %#", async (turn, config, reason) => {
    const { result } = await play([turn as Turn], config);
    expect(result).toMatchObject({
      status: "incomplete",
      passed: null,
      trace_summary: { action_count: 0 },
      incomplete_reason: expect.stringMatching(reason),
    });
  });
});

test("naming a provider's model picks its agent, in place of the recipe's oracle", async () => {
  vi.stubEnv("ANTHROPIC_BASE_URL", "http://127.0.0.1:9");
  vi.stubEnv("ANTHROPIC_API_KEY", "");
  onTestFinished(() => void vi.unstubAllEnvs());
  const { bio } = project({ "game.yaml": GAME });
  const check = (target: string, model: string) => bio.run(target, { model, dryRun: true });
  await expect(check("scenarios.baseline", "claude-x")).rejects.toThrow(/ANTHROPIC_API_KEY/);
  await expect(check("game", "llama")).rejects.toThrow(/model llama .* lost on the random agent/);
});
