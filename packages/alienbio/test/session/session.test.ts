import { readFileSync } from "node:fs";
import {
  Session,
  buildScenario,
  expandSpec,
  idleAgent,
  runSession,
  scriptedAgent,
  simulateScenario,
} from "@wc/alienbio";
import { needsShared, sharedPath } from "@wc/testing";
import { describe, expect, test } from "vitest";

describe.runIf(needsShared("reference/alienbio/catalog"))("alienbio's own catalog", () => {
  const read = (file: string) =>
    readFileSync(sharedPath("reference/alienbio/catalog", file), "utf8");

  test("the hand-written chemistry gives the recorded result and timeline", () => {
    const { result, timeline } = JSON.parse(read("hardcoded_test.expected.json"));
    expect(simulateScenario(buildScenario(read("hardcoded_test/index.yaml")))).toMatchObject({
      ...result,
      timeline,
    });
  });

  test.each(["simple", "timing"])("%s expands and plays as recorded", async (name) => {
    const { build, sessions } = JSON.parse(read(`${name}.expected.json`));
    expect(expandSpec(read(`${name}.yaml`))).toEqual(build);
    const scenario = buildScenario(read(`${name}.yaml`));
    for (const { turns, timeline, scores, total_cost } of Object.values<
      ReturnType<typeof JSON.parse>
    >(sessions)) {
      const session = new Session(scenario);
      for (const { action, result, sim_time, done } of turns)
        expect(session.act(action)).toMatchObject({ ...result, time: sim_time, done });
      const requests = session.timeline.events.filter(
        ({ event_type: type }) => type === "action" || type === "result",
      );
      expect(requests.map(({ event_type, time, step }) => [event_type, time, step])).toEqual(
        timeline,
      );
      const played = await runSession(
        new Session(scenario),
        scriptedAgent(turns.map(({ action }: never) => action)),
      );
      expect(played).toMatchObject({
        scores,
        status: "completed",
        passed: null,
        trace: { total_cost },
      });
    }
  });
});

const pool = (more = "") =>
  buildScenario(`
molecules: {A: {}, B: {}}
reactions: {r: {reactants: [A], products: [B], rate: !_ 0.5 * A}}
interface:
  actions:
    add_feedstock: {duration: 2, cost_formula: !_ base + amount / 4}
    spill: {params: {amount: float}, changes: {B: !_ 2 * amount}, cost_formula: !_ 1 / amount}
    adjust_temp:
  measurements: {concentration: , ratio: {value: !_ "state['B'] / 2"}}
  feedstock: {A: 10}
sim: {steps: 0}
scoring: {score: !_ "trace.final['B']"}
${more}`);
const feed = (amount: number, wait = true) => ({
  name: "add_feedstock",
  params: { molecule: "A", amount },
  wait,
});
const measure = (molecule: string) => ({ name: "concentration", params: { molecule } });

test("actions change the real simulator, and the agent sees only what it measured", () => {
  const session = new Session(pool());
  expect(session.act(feed(8))).toMatchObject({ cost: 3, current_state: {}, feedstock: { A: 2 } });
  expect(session.act(measure("B")).current_state).toEqual({
    "concentration B": { step: 1, data: 4 },
  });
  expect(session.act(feed(3))).toMatchObject({
    success: false,
    cost: 0.1,
    error: "Only 2 of A is left in the feedstock",
  });
  session.act({ name: "adjust_temp", params: { temp: 15 } });
  expect(session.act(measure("A")).data).toBe(3);
  session.act({ name: "spill", params: { amount: 1 } });
  expect(session.act({ name: "ratio" }).data).toBe(7.75 / 2);
});

test("an action that is not waited for is pending, and takes effect when it completes", () => {
  const session = new Session(pool());
  expect(session.act(feed(8, false))).toMatchObject({ completed: null, pending: [{ due: 2 }] });
  session.act(feed(8, false));
  expect(session.timeline.pending()).toHaveLength(2);
  expect(session.act(measure("A")).data).toBe(0);
  const { events } = session.act({ name: "wait", params: { duration: 5 } });
  expect(events.map(({ time, data }) => [time, data.success])).toEqual([
    [2, true],
    [2, false],
  ]);
  expect([session.act(measure("A")).data, session.timeline.pending()]).toEqual([4, []]);
});

test("an idle agent fails, endless measuring ends, and a termination expression stops a session", async () => {
  expect((await runSession(new Session(pool()), idleAgent())).passed).toBe(false);
  expect((await runSession(new Session(pool()), { decide: () => measure("A") })).ending).toBe(
    "max_turns",
  );
  const stops = pool(`globals: {action.limits.termination: !_ "state['B'] > 1"}`);
  expect(await runSession(new Session(stops), { decide: () => feed(1) })).toMatchObject({
    ending: "terminated",
    trace: { steps: 2 },
  });
});

test("a timeout or a broken cost formula leaves the run incomplete and unscored", async () => {
  const slow = await runSession(
    new Session(pool("globals: {action.limits.wall_clock_timeout: 0.01}")),
    { decide: () => new Promise(() => {}) },
  );
  const broken = await runSession(
    new Session(pool()),
    scriptedAgent([{ name: "spill", params: { amount: 0 } }]),
  );
  expect([slow, broken].map(({ status, passed, scores }) => [status, passed, scores])).toEqual(
    Array(2).fill(["incomplete", null, {}]),
  );
  expect(broken.incomplete_reason).toMatch(/spill.cost_formula: Division by zero/);
});
