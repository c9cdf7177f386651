import { rmSync } from "node:fs";
import { join } from "node:path";
import { parseYaml } from "@wc/alienbio";
import { describe, expect, test } from "vitest";
import { DECAY, GAME, contents, project } from "./support.js";

describe("experiments", () => {
  const sweep = (more: string) => ({
    "sweep.yaml": `constants: {k: 0.5}\nscenario.decay:${DECAY.replace("0.5", "k").replaceAll("\n", "\n  ")}
experiment.sweep:\n  scenario: !ref decay\n  metrics: {left: !_ "min(trace.timeline['A'])"}\n  ${more}`,
  });

  test("cross their axes, give the same in threads, and resume", async () => {
    const files = sweep(
      "axes: {k: [0.25, 0.5], sim.steps: [1, 2], seeds: 2}\n  report: {metrics: [left], sheets: [k]}",
    );
    const { bio } = project(files);
    const { dat } = await bio.run("sweep.sweep", { workers: 1 });
    const whole = contents(dat!);
    expect(whole["report_0.5.csv"]).toBe(
      "k,sim.steps,seed,left\n0.5,1,0,4\n0.5,1,1,4\n0.5,2,0,2\n0.5,2,1,2\n",
    );
    const { runs: results } = parseYaml(whole["results.yaml"]) as { runs: object[] };
    expect(results).toHaveLength(8);
    expect(results[7]).toMatchObject({ axes: { k: 0.5, seed: 1 }, steps: 2, scores: { left: 2 } });
    expect(whole["reports/summary.md"]).toMatch(/\| 0.25 \| 2 +\| 2 +\| 0.00 \(0.00 to 0.66\)/);
    expect(whole["reports/comparison.png"]).toContain("PNG");
    for (const path of [
      "_result_.yaml",
      "runs/k-0.5_sim.steps-1_s0/_result_.yaml",
      "runs/k-0.5_sim.steps-2_s1/_result_.yaml",
    ])
      rmSync(join(dat!, path));
    expect(await bio.run("sweep.sweep", { workers: 2 })).toMatchObject({
      dat,
      executed: 2,
      success: true,
    });
    expect(contents(dat!)).toEqual(whole);
    expect(await bio.report("sweep.sweep")).toMatchObject({ dat, executed: 0 });
  });

  test("count their seeds from the one that is given", async () => {
    const { bio } = project(sweep("axes: {seeds: 2}"));
    const { dat } = (await bio.build("sweep.sweep", { seed: 100 })) as { dat: string };
    expect(contents(dat)).toHaveProperty(["runs/s101/index.yaml"]);
  });

  test("do not credit an agent with what another did in its folder", async () => {
    const { bio } = project({
      "game.yaml": GAME,
      "e.yaml": "experiment.e: {scenario: game, axes: {agents: [idle]}}",
    });
    const { dat } = (await bio.build("e")) as { dat: string };
    expect((await bio.run(join(dat, "runs/idle"), { agent: "oracle" })).passed).toBe(true);
    expect(await bio.run(dat)).toMatchObject({ executed: 1, groups: [{ pass_rate: 0 }] });
  });

  test("keep their results when a report is misspelt", async () => {
    const { bio } = project(sweep("axes: {seeds: 1}\n  report: {metrics: [lfet]}"));
    expect(await bio.run("sweep.sweep")).toMatchObject({
      success: true,
      warnings: [expect.stringMatching(/not written.*"left"/)],
    });
  });

  test("sample without repeats, and refuse an axis that changes nothing", async () => {
    const { bio } = project(
      sweep("axes: {k: [0.1, 0.2, 0.3], seeds: 1000}\n  mode: sample\n  samples: 7"),
    );
    const { dat } = (await bio.build("sweep.sweep")) as { dat: string };
    expect(Object.keys(contents(dat)).filter((name) => name.endsWith("index.yaml"))).toHaveLength(
      7,
    );
    await expect(project(sweep("axes: {kk: [1]}")).bio.run("sweep.sweep")).rejects.toThrow(
      /"kk" is neither a constant/,
    );
  });
});

test("a comparison gives each agent only the options that it has a use for", async () => {
  const { bio } = project({ "game.yaml": GAME, "idle.yaml": DECAY.replace("{score:", "{left:") });
  const script = [{ name: "add_feedstock", params: { molecule: "A", amount: 8 } }];
  expect(
    await bio.compare("game.yaml", { agents: ["idle", "scripted"], script, runs: 2 }),
  ).toMatchObject([{ pass_rate: 0 }, { pass_rate: 1, scores: { score: { count: 2 } } }]);
  expect(await bio.compare("idle.yaml", { agents: ["idle"] })).toMatchObject([{ pass_rate: null }]);
  await expect(bio.compare("game.yaml", { model: "claude-a" })).rejects.toThrow(/None of the/);
});
