import { readFileSync } from "node:fs";
import {
  Session,
  buildScenario,
  expandSpec,
  idleAgent,
  oracleAgent,
  runSession,
  scriptedAgent,
  simulateScenario,
  standardRegistry,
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

test("ten costs of 0.1 use up a budget of 1, and do not overspend it", async () => {
  const scenario = buildScenario(
    "initial_state: {A: 1}\ninterface: {measurements: {concentration: {cost: 0.1}}, budget: 1}",
  );
  const { trace, scores } = await runSession(new Session(scenario), { decide: () => measure("A") });
  expect([trace.actions.length, scores.budget_compliance]).toEqual([10, 1]);
});

test("costs and scores see the true name of what the agent knows by an alias", async () => {
  const scenario = buildScenario(`
molecules: {poison: {}, food: {}}
_visibility_: {}
interface:
  actions:
    add_feedstock: {cost_formula: !_ "5 if molecule == 'poison' else 1"}
  feedstock: {poison: 1}
scoring:
  score: !_ "not any(a.params.get('molecule') == 'poison' for a in trace.actions)"`);
  const session = new Session(scenario);
  const [molecule] = Object.keys(session.observe().feedstock!);
  const dose = { name: "add_feedstock", params: { molecule, amount: 1 } };
  const { passed, trace, events } = await runSession(session, scriptedAgent([dose]));
  expect([passed, trace.total_cost]).toEqual([false, 5]);
  expect(JSON.stringify(events)).not.toContain("poison");
});

test("an action that changes the state in place does not rewrite the past", () => {
  const registry = standardRegistry();
  registry.actions.register("flood", { summary: "Floods" }, (lab) => {
    lab.system.state.set("A", lab.system.state.get("A") + 1);
  });
  const session = new Session(
    buildScenario("initial_state: {A: 1}\ninterface: {actions: [flood]}", { registry }),
  );
  session.act({ name: "flood" });
  session.act({ name: "flood" });
  const { initial, timeline } = session.trace();
  expect([initial.A, timeline.map(({ A }) => A)]).toEqual([1, [1, 2, 3]]);
});

test("investigating shows a rate as it is now, and no constant for a formula", () => {
  const session = new Session(
    buildScenario(`
molecules: {A: {}}
reactions: {r: {reactants: [A], rate: {law: mass_action, k: 0.5}}, s: {reactants: [A], rate: !_ A / 8}}
interface: {actions: [investigate, adjust_rate]}`),
  );
  session.act({ name: "adjust_rate", params: { reaction: "r", factor: 0.5 } });
  const side = { reactants: { A: 1 }, products: {} };
  expect(session.act({ name: "investigate", params: { molecule: "A" } }).data).toEqual({
    r: { ...side, rate: { law: "mass_action", k: 0.25 } },
    s: { ...side, rate: { law: "formula" } },
  });
});

test("an agent that makes the world run away has failed, unless it would have anyway", async () => {
  const play = (start: number) => {
    const scenario = buildScenario(`
molecules: {A: {initial: ${start}}}
reactions: {r: {products: [A], rate: !_ 9 * A}}
interface: {actions: [add_feedstock]}
sim: {steps_per_action: 200}
scoring: {score: 1}`);
    return runSession(new Session(scenario), scriptedAgent([feed(1)]));
  };
  expect(await play(0)).toMatchObject({
    status: "completed",
    passed: false,
    ending: "diverged",
    trace: { total_cost: 1 },
  });
  expect(await play(1)).toMatchObject({ status: "incomplete", passed: null });
});

test("the oracle goes on past a score of 1 where scores go higher", async () => {
  const session = new Session(
    buildScenario(`
initial_state: {A: 2}
interface: {actions: [add_feedstock], feedstock: {A: 10}}
sim: {steps: 0, max_agent_steps: 2}
scoring: {score: !_ trace.final.A}
passing_score: 11`),
  );
  expect((await runSession(session, oracleAgent(session))).scores.score).toBe(12);
});
