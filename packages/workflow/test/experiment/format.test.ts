// The fixture is an experiment of the toy model in format 1. It must never be written again.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@wc/testing";
import { experimentStatus, replayCell, runExperiment } from "@wc/workflow";
import { expect, test } from "vitest";
import { TOY, outputOf, runToy, writeFiles } from "../support/toy.js";

const KEYS = { emitter: "none", variants: { faster: { factor: { value: [2] } } } };

function copyOfFixture() {
  const out = scratchFolder();
  cpSync(join(import.meta.dirname, "../fixtures/experiment-v1"), join(out, "e"), {
    recursive: true,
  });
  return { out, location: join(out, "e") };
}

test("an experiment of format 1 says what became of its cells, and one can be replayed", async () => {
  const { location } = copyOfFixture();
  expect(await experimentStatus(location)).toMatchObject({
    status: "incomplete",
    fitted_from: "a doubling time of 40 s",
    variants: { name: "faster", sets: [{ factor: 2 }] },
    counts: { divided: 3, pending: 1 },
  });
  const cell = { variant: 1, agentId: "00" };
  expect((await replayCell(location, { cell, defaultModel: TOY })).cell.fate).toBe("divided");
});

test("it resumes from its stored config, to what today's code writes afresh", async () => {
  const { out, location } = copyOfFixture();
  const metadata = () => readFileSync(join(location, "variant_sim_data/metadata.json"), "utf8");
  const before = metadata();
  const defaults = { experiment_id: "e", suffix_time: false, emitter_arg: { out_dir: out } };
  const report = await runExperiment({ defaults, defaultModel: TOY, resume: true });
  expect(report).toMatchObject({ status: "finished", counts: { divided: 4 } });
  expect(metadata()).toBe(before);
  const fresh = await runToy(scratchFolder(), { ...KEYS, generations: 2 });
  expect(outputOf(location)).toEqual(outputOf(fresh.location));
});

test("a damaged record is a task to do again, and a later format is refused", async () => {
  const { location } = copyOfFixture();
  const record = "workflow/tasks/variant=0/seed=0/00.json";
  const { key } = JSON.parse(readFileSync(join(location, record), "utf8"));
  writeFiles(location, {
    [record]: { format_version: 1, key },
    "workflow/locks/1.json": { format_version: 1 },
  });
  expect((await experimentStatus(location)).counts).toMatchObject({ divided: 2, pending: 2 });
  for (const file of [record, "workflow/experiment.json"]) {
    writeFiles(location, { [file]: { format_version: 2 } });
    await expect(experimentStatus(location)).rejects.toThrow(`${file}: It is in format 2`);
  }
  writeFiles(location, { "workflow/experiment.json": { format_version: 1 } });
  await expect(experimentStatus(location)).rejects.toThrow("has no readable");
});
