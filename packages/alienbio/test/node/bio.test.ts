import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { StiffSimulator, generateChemistry, parseYaml } from "@wc/alienbio";
import { Bio, saveSetting } from "@wc/alienbio/node";
import { scratchFolder } from "@wc/testing";
import { describe, expect, test } from "vitest";
import { BIO, DECAY, GAME, contents, project } from "./support.js";

describe("DATs", () => {
  test("a seed gives the same contents, a second run is cached, and nothing is overwritten", async () => {
    const [one, two] = [project(), project()];
    const options = { seed: 42, agent: "random" };
    const [first] = await Promise.all(
      [one, two].map(({ bio }) => bio.run("scenarios.baseline", options)),
    );
    const before = contents(one.cwd);
    expect(first.dat).toBe(join(one.cwd, "data/scenarios/baseline_s42"));
    expect(before).toEqual(contents(two.cwd));
    expect(await one.bio.run("data/scenarios/baseline_s42/")).toMatchObject({
      cached: true,
      scores: first.scores,
    });
    expect((await one.bio.run("scenarios.baseline", options)).cached).toBe(true);
    await expect(one.bio.build("scenarios.baseline", options)).rejects.toThrow(/not overwritten/);
    await expect(one.bio.run("scenarios.clinic", { output: first.dat })).rejects.toThrow(
      /not overwritten/,
    );
    expect(contents(one.cwd)).toEqual(before);
    expect(await one.bio.run(first.dat!, { agent: "idle" })).toMatchObject({
      cached: false,
      agent_type: "idle",
    });
    expect(contents(first.dat!)["previous/001/_result_.yaml"]).toBe(
      before["data/scenarios/baseline_s42/_result_.yaml"],
    );
  });

  test("a name runs again without an earlier run's options, where a report keeps its result", async () => {
    const { bio } = project({ "decay.yaml": DECAY });
    const { dat } = await bio.run("decay", { steps: 1 });
    const short = { cached: true, steps: 1 };
    expect([await bio.report("decay"), await bio.run(dat!)]).toMatchObject([short, short]);
    expect(await bio.run("decay")).toMatchObject({ cached: false, steps: 2 });
    expect(await bio.run("decay", { steps: 2 })).toMatchObject({ cached: true });
  });

  test("a recipe writes only YAML, into no hidden folder, and through no link", async () => {
    const { bio, cwd } = project({
      "script.yaml": `${DECAY}build: {index.js: .}`,
      "hook.yaml": `${DECAY}dat: {path: .github/workflows}`,
      "d/_spec_.yaml": "",
      "d/index.yaml": DECAY,
      "mine.txt": "precious",
    });
    await expect(bio.run("script")).rejects.toThrow(/builds .yaml files/);
    await expect(bio.run("hook")).rejects.toThrow(/is hidden/);
    symlinkSync("../mine.txt", join(cwd, "d/timeline.yaml"));
    await bio.run("d/");
    expect(contents(cwd)["mine.txt"]).toBe("precious");
  });

  test("a run list is cut into words as a shell would, and is checked before it runs", async () => {
    const job = (list: string) => project({ "job.yaml": `${DECAY}run: [${list}]` }).bio.run("job");
    expect((await job(`'report . --title="first try"'`)).reports![0]).toMatch(/first-try.csv$/);
    await expect(job("report --type tabel")).rejects.toThrow(/line 7, run.0/);
    await expect(job("report, run")).rejects.toThrow(/nothing to report yet/);
  });

  test("a dry run, a plain file and a wrong agent write nothing", async () => {
    const { bio, cwd } = project({ "decay.yaml": DECAY });
    expect((await bio.run("scenarios.baseline", { dryRun: true })).dry_run).toBe(true);
    expect((await bio.run("experiments.mutualism", { dryRun: true })).runs).toBe(60);
    expect((await bio.run("decay.yaml", { steps: 1 })).scores).toEqual({ score: 0.5 });
    await expect(bio.run("scenarios.baseline", { agent: "orakle" })).rejects.toThrow(
      /Did you mean "oracle"/,
    );
    await expect(bio.run("clinic")).rejects.toThrow(/Did you mean scenarios.clinic\?/);
    await expect(bio.run("scenarios")).rejects.toThrow(/several things to run here: baseline, /);
    expect(Object.keys(contents(cwd))).toEqual(["decay.yaml"]);
  });

  test("shell commands need the flag, run in order, and stop at a failure", async () => {
    const files = {
      "job.yaml": `${DECAY}dat: {}\nrun: [run ., report, "shell: cp report.csv one", {shell: exit 3}, "shell: touch two"]`,
    };
    await expect(project(files).bio.run("job")).rejects.toThrow(
      /job.yaml, line 8, run.2: .*--allow-code/,
    );
    const { bio, cwd } = project(files, { allowCode: true });
    await expect(bio.run("job", { seed: 5 })).rejects.toThrow(/status 3/);
    const made = contents(join(cwd, "data/builds/5"));
    expect([made.one, made.two]).toEqual([
      "scenario,seed,score,success,status,steps,final_A,final_B\njob,5,0.75,true,completed,2,2,6\n",
      undefined,
    ]);
    expect(parseYaml(made["_result_.yaml"])).toMatchObject({ success: false });
  });

  test("modules need the flag, and reach only their own run", async () => {
    const files = Object.fromEntries(
      [1, 2].flatMap((n) => [
        [
          `s${n}/index.yaml`,
          `${DECAY.replace(/scoring.*/, "scoring: {score: !ev mine}")}modules: [!include f.mjs]`,
        ],
        [
          `s${n}/f.mjs`,
          `export default (r) => r.scoring.register("mine", { summary: "Mine", range: [0, 2] }, () => ${n});`,
        ],
      ]),
    );
    await expect(project(files).bio.run("s1")).rejects.toThrow(
      /line 7, modules.0: f.mjs is a program/,
    );
    const { bio } = project(files, { allowCode: true });
    expect(
      (await Promise.all([bio.run("s1"), bio.run("s2")])).map(({ scores }) => scores!.score),
    ).toEqual([1, 2]);
    expect(bio.registry.scoring.has("mine")).toBe(false);
  });

  test("a change to the usual agent, or to a module, outdates a result", async () => {
    const module = (n: number) =>
      `export default (r) => r.scoring.register("mine", { summary: "Mine", range: [0, 2] }, () => ${n});`;
    const { cwd } = project({
      "game.yaml": `${GAME.replace(/scoring.*/, "scoring: {score: !ev mine}")}\nmodules: [!include f.mjs]`,
      "f.mjs": module(1),
    });
    const run = async (agent: string) => {
      await saveSetting("agent", agent, { configFolder: cwd });
      return new Bio({ cwd, configFolder: cwd, allowCode: true }).run("game");
    };
    expect([await run("idle"), await run("idle"), await run("random")]).toMatchObject([
      { cached: false },
      { cached: true },
      { cached: false, agent_type: "random", previous: expect.stringMatching(/001$/) },
    ]);
    writeFileSync(join(cwd, "f.mjs"), module(2));
    expect(await run("random")).toMatchObject({ cached: false, scores: { score: 2 } });
  });

  test("another seed for a built world is warned of", async () => {
    const { bio } = project({ "decay.yaml": DECAY });
    const { dat } = await bio.run("decay", { seed: 1 });
    expect((await bio.run(dat!, { seed: 2 })).warnings).toEqual([
      expect.stringContaining("drawn with seed 1"),
    ]);
  });

  test("a suite keeps the requests of each session", async () => {
    const game = GAME.replaceAll("\n", "\n    ");
    const { bio } = project({
      "all.yaml": `suite.all:\n  defaults:${game}\n  scenario.a: {}\n  scenario.b: {}`,
    });
    const { dat } = await bio.run("all", { script: [{ name: "wait", reasoning: "a\u2028b" }] });
    const session = { actions: [{ name: "wait", reasoning: "a\u2028b" }, { name: "done" }] };
    expect(parseYaml(contents(dat!)["trace.yaml"])).toMatchObject({
      scenarios: { a: session, b: session },
    });
  });

  test("a score keeps its column in a report, whatever it is named", async () => {
    const spec = DECAY.replace("{score:", "{steps: 7, final_yield: 9, score:");
    const { reports } = await project({ "d.yaml": spec }).bio.report("d.yaml", { type: "summary" });
    expect(readFileSync(reports![0], "utf8")).toBe(
      "scenario,seed,score_steps,final_yield,score,success,status,steps\nd,0,7,9,0.75,true,completed,2\n",
    );
  });

  test("a hand-made DAT runs, and a misspelt run list in it is refused", async () => {
    const dat = (spec: string) =>
      project({ "d/_spec_.yaml": spec, "d/index.yaml": DECAY }).bio.run("d/");
    expect((await dat("dat: {kind: Dat, do: alienbio.run}")).success).toBe(true);
    await expect(dat("runs: [report]")).rejects.toThrow(/line 1, runs: .*Did you mean "run"/);
  });

  test("includes and output stay inside the project", async () => {
    const { bio, cwd } = project({
      "up.yaml": "a: !include ../secret.txt",
      "link.yaml": "a: !include l.txt",
      "env.yaml": "a: !include .env",
      ".env": "x",
      "../secret.txt": "x",
      "out.yaml": `${DECAY}dat: {path: ../out}`,
    });
    symlinkSync("../secret.txt", join(cwd, "l.txt"));
    for (const name of ["up", "link", "env"])
      await expect(bio.expand(name)).rejects.toThrow(/line 1, a: .*outside the source roots/);
    await expect(bio.run("out")).rejects.toThrow(/leads outside/);
  });
});

test("names dig into files, a suite reports success, and entities are stored and fetched", async () => {
  const suite = `suite.all:\n  defaults:${DECAY.replaceAll("\n", "\n    ")}\n  scenario.short: {sim: {steps: 1}}\n  scenario.long: {}`;
  const { bio } = project({ "a/b.yaml": suite, "alienbio/defaults.yaml": "Simulator: stiff" });
  expect([
    await bio.expand("a.b.all.short.sim"),
    await bio.expand("a/b.all.defaults.sim.steps"),
  ]).toEqual([{ steps: 1 }, 2]);
  expect(await bio.run("a.b")).toMatchObject({
    success: true,
    scenarios: { short: { scores: { score: 0.5 } }, long: { scores: { score: 0.75 } } },
  });
  const spec = generateChemistry();
  await bio.store("mine.chem", spec);
  expect(await bio.fetch("mine.chem")).toEqual(spec);
  await expect(bio.store("mine.chem", {})).rejects.toThrow(/already exists/);
  expect(bio.create("Simulator", { spec })).toBeInstanceOf(StiffSimulator);
  expect(() => project().bio.create("Simulator", { spec })).toThrow(/defaults.yaml names none/);
});

test("an entity with a run method is run", async () => {
  class Titration {
    constructor(readonly drops: number) {}
    run = () => 2 * this.drops;
  }
  const { bio } = project({ "lab.yaml": "titration.first: {drops: !ev 3 + 4}" });
  bio.registry.registerEntity("Titration", {
    type: Titration,
    fromData: ({ drops }) => new Titration(drops as number),
    toData: ({ drops }) => ({ drops }),
  });
  expect((await bio.run("lab.first")).value).toBe(14);
});

test.each([
  ["scenarios.clinic", { model: "qwen3" }, /model qwen3 .* lost on the oracle agent/],
  ["scenarios.clinic", { effort: "high" }, /effort high .* lost on the oracle agent/],
  ["scenarios.pond", { model: "qwen3" }, /lost on a plain simulation/],
  ["scenarios.clinic", { agent: "random", script: [] }, /script .* lost on random/],
  ["scenarios.clinic", { agent: "claude-a", model: "claude-b" }, /cannot be claude-b/],
  ["experiments.mutualism", { model: "claude-a" }, /None of the agents .* a model/],
])("an option that would have no effect is refused: %#", async (target, options, message) => {
  await expect(project().bio.run(target, { ...options, dryRun: true })).rejects.toThrow(message);
});

test("the author of a script is told why a request failed", async () => {
  const script = [{ name: "add_feedstock", params: { molecule: "A", amount: "8" } }];
  expect((await project({ "game.yaml": GAME }).bio.run("game.yaml", { script })).warnings).toEqual([
    "The script's add_feedstock failed: Parameter amount must be a number",
  ]);
});

test("a misspelt kind in defaults.yaml is refused", () => {
  expect(() => project({ "alienbio/defaults.yaml": "Simulater: stiff" })).toThrow(/"Simulator"/);
});

test("the command gives 0 for a pass, 1 for a failure and 2 for bad input", () => {
  const { cwd } = project({
    "bad.yaml": "sim: {steps: many}\n",
    "d/_spec_.yaml": "",
    "d/index.yaml": GAME,
  });
  writeFileSync(join(cwd, "alienbio.yaml"), `\ufeff${DECAY.replaceAll("\n", "\r\n")}`, "utf16le");
  const bio = (line: string, input?: string) =>
    spawnSync(process.execPath, [BIO, ...line.split(" ")], {
      cwd,
      input,
      encoding: "utf8",
      env: { ...process.env, XDG_CONFIG_HOME: cwd },
    });
  expect(bio("alienbio.yaml")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("score: 0.750"),
  });
  expect(existsSync(join(cwd, "data/reports/alienbio.csv"))).toBe(true);
  expect(bio("cd d").status).toBe(0);
  const lost = bio("run --agent human --json", "sample_substrate\nadd_feedstock A lots\n");
  expect([lost.status, JSON.parse(lost.stdout).passed]).toEqual([1, false]);
  expect(lost.stderr).toMatch(/A: 0[^]*must be a number/);
  expect(bio("run --agent human", "add_feedstock A 8\n").status).toBe(0);
  expect(bio("run bad.yaml")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /^error: .*bad.yaml, line 1, sim.steps: Expected a number, not "many".\n$/,
    ),
  });
});

test("settings are checked, and a key is never saved", async () => {
  const folder = scratchFolder();
  const save = (key: string, text: string) =>
    saveSetting(key as never, text, { configFolder: folder });
  await save("timeout", "1.5");
  await expect(save("timeout", "1,5")).rejects.toThrow(/decimal comma/);
  await expect(save("openai.api_key", "sk-secret")).rejects.toThrow(/never saved/);
  expect(readFileSync(join(folder, "config.yaml"), "utf8")).toBe("version: 1\ntimeout: 1.5\n");
});
