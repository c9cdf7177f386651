// The fixture is an experiment of the toy model in format 1. It must never be written again.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { withOutput } from "@wc/analysis/node";
import { scratchFolder } from "@wc/testing";
import { experimentStatus, replay, runExperiment } from "@wc/workflow";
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
  expect((await replay(location, { ...cell, defaultModel: TOY })).cell.fate).toBe("divided");
});

function resume(out, options) {
  const defaults = { experiment_id: "e", suffix_time: false, emitter_arg: { out_dir: out } };
  return runExperiment({ defaults, defaultModel: TOY, resume: true, ...options });
}

test("it resumes from its stored config, and keeps its cells", async () => {
  const { out, location } = copyOfFixture();
  const before = outputOf(location);
  await expect(resume(out)).rejects.toThrow("holds 3 finished cells, but");
  const report = await resume(out, { keepFinished: true });
  expect(report).toMatchObject({ status: "finished", tasks_run: 1, counts: { divided: 4 } });
  expect(outputOf(location)).toMatchObject(before);
});

test("or it is grown again, to what today's code writes afresh", async () => {
  const { out, location } = copyOfFixture();
  await resume(out, { force: true });
  const fresh = await runToy(scratchFolder(), { ...KEYS, generations: 2 });
  expect(outputOf(location)).toEqual(outputOf(fresh.location));
});

test("its list of variants is read, unless the folder is of a later format", async () => {
  const { out, location } = copyOfFixture();
  const variants = () =>
    withOutput(location, { allowEmpty: true, cpus: 1 }, async ({ experiments }) => [
      ...experiments[0].variants.values(),
    ]);
  expect(await variants()).toEqual(["baseline", { factor: 2 }]);
  writeFiles(location, { "format.json": { format_version: 2 } });
  for (const open of [
    variants,
    () => experimentStatus(location),
    () => resume(out, { force: true }),
  ]) {
    await expect(open()).rejects.toThrow(/format.json: It is in format 2.*Update wholecell/);
  }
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
