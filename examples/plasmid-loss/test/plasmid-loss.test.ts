import { existsSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@wc/testing";
import { outputOverrides, parseAssignment, runExperiment } from "@wc/workflow";
import { expect, test } from "vitest";

function run(...assignments) {
  const overrides = [
    ...outputOverrides(scratchFolder()),
    ...assignments.map((text) => parseAssignment(text)),
  ];
  return runExperiment({ config: join(import.meta.dirname, "../config.json"), overrides });
}

test("the config runs the model, its variants and its analysis", async () => {
  const report = await run("n_init_sims=1", "generations=3", "workers=1");
  expect(report).toMatchObject({ status: "finished", model: "plasmid", counts: { divided: 14 } });
  expect(existsSync(join(report.location, "analyses/analysis=retention/retention.svg"))).toBe(true);
});

test("a daughter misses all n plasmids with probability 2^-n", async () => {
  const keys = [
    "single_daughters=true",
    "generations=2",
    "n_init_sims=100",
    "emitter=none",
    "analysis_options={}",
  ];
  const { cells } = await run(...keys, "workers=1");
  for (const [variant, copies] of [
    [1, 2],
    [2, 4],
  ]) {
    const cured = cells.filter(
      (cell) => cell.variant === variant && cell.values.plasmids.value === 0,
    );
    const p = 2 ** -copies;
    expect(Math.abs(cured.length - 100 * p)).toBeLessThan(3 * Math.sqrt(100 * p * (1 - p)));
    expect(cured.length).toBeGreaterThan(0);
  }
});
