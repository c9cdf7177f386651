import { appendFileSync, cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { analyze, withOutput } from "@wc/analysis/node";
import { scratchFolder } from "@wc/testing";
import { analysesOf, experimentStatus, planExperiment } from "@wc/workflow";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ADDITIONS, TOY, outputOf, runToy, toyConfig, writeFiles } from "../support/toy.js";

/** A model whose code `upgrade` changes, and an output folder. */
function project(source = TOY, changes = "") {
  const text = `import model from ${JSON.stringify(source)};\nexport default { ...model, ${changes} };\n`;
  const out = writeFiles(scratchFolder(), { "model.mjs": text });
  const model = join(out, "model.mjs");
  return {
    out,
    model,
    location: join(out, "e"),
    upgrade: () => appendFileSync(model, "// A later release.\n"),
    run: (keys = {}, options = {}) => runToy(out, { model, ...keys }, options),
  };
}

const [RESUME, KEEP] = [{ resume: true }, { resume: true, keepFinished: true }];
const codeOfCells = (location) =>
  withOutput(location, { cpus: 1 }, async ({ data }) =>
    (await data.query("SELECT code_version FROM configuration ORDER BY generation")).column(
      "code_version",
    ),
  );

describe("--resume after the code has changed", () => {
  test("is refused, and says what can be done", async () => {
    const { out, model, location, run, upgrade } = project();
    await run({ generations: 2 });
    const before = outputOf(location);
    upgrade();
    const refusal = /2 finished cells, but the code .* --keep-finished .* --force/;
    await expect(run({ generations: 3 }, RESUME)).rejects.toThrow(refusal);
    const config = toyConfig(out, { model, generations: 3 });
    expect((await planExperiment({ config, ...RESUME })).obstacle).toMatch(refusal);
    expect(outputOf(location)).toEqual(before);
    expect((await experimentStatus(location)).status).toBe("finished");
  });

  test("with --keep-finished grows only the rest, says so, and can be resumed again", async () => {
    const { location, run, upgrade } = project();
    const [first] = (await run()).code_versions;
    const before = outputOf(location);
    upgrade();
    const { tasks_run, code_versions } = await run({ generations: 2 }, KEEP);
    expect([tasks_run, code_versions.length, code_versions[0]]).toEqual([1, 2, first]);
    expect(await run({ generations: 3 }, RESUME)).toMatchObject({ tasks_run: 1, code_versions });
    expect(outputOf(location)).toMatchObject(before);
    expect(await codeOfCells(location)).toEqual([first, code_versions[1], code_versions[1]]);

    upgrade();
    await expect(run({ generations: 3 }, RESUME)).rejects.toThrow("--keep-finished");
    expect((await run({ generations: 3 }, KEEP)).tasks_run).toBe(0);
  });

  test("with --force grows every cell again, and no trace of the earlier code is left", async () => {
    const { location, run, upgrade } = project();
    await run({ generations: 2 });
    upgrade();
    const { tasks_run, code_versions } = await run(
      { generations: 2 },
      { resume: true, force: true },
    );
    expect([tasks_run, code_versions.length]).toEqual([3, 1]);
    expect(await codeOfCells(location)).toEqual([code_versions[0], code_versions[0]]);
  });

  test.each([
    [{ medium: "poor" }, 'medium: was "rich" for the finished cells'],
    [{ emit_step: 1 }, "emit_step: was 10"],
    [{ emitter_arg: { batch_size: 2 } }, "emitter_arg.batch_size: was not set"],
    [
      { variants: { faster: { factor: { value: [3] } } } },
      "1 finished cell that this config changes",
    ],
  ])("--keep-finished does not hide the change %j", async (change, message) => {
    const { run, upgrade } = project();
    const keys = { emitter: "none", variants: { faster: { factor: { value: [2] } } } };
    await run(keys);
    upgrade();
    await expect(run({ ...keys, ...change }, KEEP)).rejects.toThrow(message);
  });

  test("a mother that other code must grow again takes her daughters with her", async () => {
    const { location, run, upgrade } = project();
    await run({ generations: 3, emitter: "none" });
    rmSync(join(location, "daughter_states/variant=0/seed=0/generation=2"), { recursive: true });
    upgrade();
    expect((await run({ generations: 3, emitter: "none" }, KEEP)).tasks_run).toBe(2);
  });

  test("a colony that has only a checkpoint counts as work, and goes on from it", async () => {
    const { location, run, upgrade } = project(join(import.meta.dirname, "../fixtures/colony.js"));
    const keys = { spatial_environment: true, time_step: 10, emitter: "none" };
    await run({ ...keys, max_duration: 50 });
    rmSync(join(location, "workflow/tasks/variant=0"), { recursive: true });
    upgrade();
    await expect(run({ ...keys, max_duration: 90 }, RESUME)).rejects.toThrow("1 colony, but");
    const lines = [];
    await run({ ...keys, max_duration: 90 }, { ...KEEP, log: (line) => lines.push(line) });
    expect(lines.join()).toContain("going on from its checkpoint at 50 s");
  });
});

test("a fit that the environment changes, and not the config, is not taken up unasked", async () => {
  const kb = "process.env.TOY_KB";
  const fit = `fit: (config) => ({ ...model.fit(config), key: ${kb}, resolved: { kb: ${kb} } })`;
  const { run } = project(TOY, fit);
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("TOY_KB", "small");
  await run({ emitter: "none" });
  vi.stubEnv("TOY_KB", "large");
  await expect(run({ emitter: "none" }, RESUME)).rejects.toThrow(/from .*small.* to .*large/);
});

test("a copy under another name is not resumed, since its cells would be of two experiments", async () => {
  const out = scratchFolder();
  await runToy(out);
  cpSync(join(out, "e"), join(out, "copy"), { recursive: true });
  await expect(runToy(out, { experiment_id: "copy" }, RESUME)).rejects.toThrow('was run as "e"');
});

test("results that were drawn from a replaced cell go with her", async () => {
  const out = scratchFolder();
  const faster = (...value) => ({ variants: { faster: { factor: { value } } } });
  const { location } = await runToy(out, faster(2));
  const known = await analysesOf(location, { defaultModel: TOY, modules: [ADDITIONS] });
  const options = { ...known, names: ["census"], png: false, cpus: 1 };
  await analyze(location, { ...options, scopes: ["multiseed", "multivariant"] });
  await runToy(out, faster(3), RESUME);
  const results = ["variant=0/", "variant=1/", ""].map((group) => `${group}analysis=census`);
  expect(
    [...results, "report.html"].map((path) => existsSync(join(location, "analyses", path))),
  ).toEqual([true, false, false, false]);
});

test("an experiment is analysed on a machine that lacks its config's modules", async () => {
  const out = scratchFolder();
  const module = join(
    writeFiles(out, { "mine.mjs": `export * from ${JSON.stringify(ADDITIONS)};` }),
    "mine.mjs",
  );
  const { location } = await runToy(out, { emitter: "none", analysis_modules: [module] });
  rmSync(module);
  const lines = [];
  const { analyses } = await analysesOf(location, {
    defaultModel: TOY,
    log: (line) => lines.push(line),
  });
  expect(analyses.map(({ name }) => name)).toContain("topology");
  expect(lines).toEqual([expect.stringContaining("mine.mjs is not on this machine")]);
});

test("runs that begin in the same second each get a name", async () => {
  const out = scratchFolder();
  const runs = [1, 2, 3].map(() => runToy(out, { suffix_time: true, emitter: "none" }));
  for (const { status } of await Promise.all(runs)) expect(status).toBe("finished");
  expect(readdirSync(out)).toHaveLength(3);
});
