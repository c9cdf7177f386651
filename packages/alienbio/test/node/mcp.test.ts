import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { expect, onTestFinished, test } from "vitest";
import { BIO, GAME, contents, project } from "./support.js";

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
  await expect(call("fly")).rejects.toMatchObject({ code: -32602 });
  expect((await call("observe")).structuredContent).toMatchObject({
    spent: 1.1,
    step: 1,
    scenario: expect.stringContaining("Your budget is 5"),
  });
  expect((await call("done")).structuredContent).toMatchObject({
    passed: true,
    scores: { score: 0.75 },
  });
  expect(contents(cwd)["data/scenarios/game_s0/_result_.yaml"]).toContain("agent_type: mcp");
  expect((await call("wait")).isError).toBe(true);
});

test("a fault of the scenario is not answered with the result before it", async () => {
  const game = GAME.replace("[add_feedstock]", "{spoil: {cost_formula: 1 / 0}}");
  const [near, transport] = InMemoryTransport.createLinkedPair();
  const served = project({ "game.yaml": game }).bio.serve("game.yaml", { transport });
  const client = new Client({ name: "test", version: "1" });
  onTestFinished(() => client.close());
  await client.connect(near);
  await client.callTool({ name: "sample_substrate" });
  expect(await client.callTool({ name: "spoil" })).toMatchObject({
    isError: true,
    structuredContent: { status: "incomplete", done: true },
  });
  expect((await served).incomplete_reason).toMatch(/Division by zero/);
});
