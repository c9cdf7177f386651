import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  type Chemistry,
  Compartment,
  CompartmentTree,
  Molecule,
  Reaction,
  State,
  TestResults,
  World,
  WorldSimulator,
  parseYaml,
  standardRegistry,
} from "@wc/alienbio";
import { Bio } from "@wc/alienbio/node";
import { expect, test } from "vitest";
import { contents, project } from "./node/support.js";

// The files under fixtures/v1 are as the first release wrote them, and are never written again.
const FIXTURES = join(import.meta.dirname, "fixtures/v1");
const read = (name: string) =>
  parseYaml(readFileSync(join(FIXTURES, name), "utf8")) as Record<string, object>;

/** A copy of the fixtures, in which `newer` is as a later release might write it. */
function open(newer?: string) {
  const { cwd } = project();
  cpSync(FIXTURES, cwd, { recursive: true });
  if (newer) {
    const text = readFileSync(join(cwd, newer), "utf8");
    writeFileSync(join(cwd, newer), text.replace(/^version: 1$/m, "novelty: 1\nversion: 2"));
  }
  return { cwd, bio: () => new Bio({ cwd, configFolder: join(cwd, "config") }) };
}

test("a DAT of version 1 gives its result, and the same again when it is run", async () => {
  const { bio, cwd } = open();
  const result = { passed: true, scores: { score: 0.75 }, agent_type: "scripted" };
  expect(await bio().run("dat/")).toMatchObject({ cached: true, ...result });
  expect(await bio().run("dat/", { force: true })).toMatchObject({ cached: false, ...result });
  const files = contents(join(cwd, "dat"));
  for (const name of ["timeline.yaml", "trace.yaml"])
    expect(parseYaml(files[name])).toMatchObject(read(`dat/${name}`));
});

test("an experiment of version 1 is summed up without running again", async () => {
  const { bio, cwd } = open();
  expect(await bio().run("experiment/")).toMatchObject({
    cached: true,
    groups: [{ keys: { agent: "idle" }, pass_rate: 0 }],
  });
  expect(parseYaml(contents(cwd)["experiment/results.yaml"])).toMatchObject(
    read("experiment/results.yaml"),
  );
});

test("settings of version 1 are read", () => {
  const { config, registry } = open().bio();
  expect([config.timeout, registry.defaults]).toEqual([90, { Simulator: "stiff" }]);
});

test.each([
  "dat/_spec_.yaml",
  "dat/index.yaml",
  "dat/_result_.yaml",
  "experiment/_spec_.yaml",
  "experiment/_result_.yaml",
  "experiment/runs/idle/_result_.yaml",
  "config/config.yaml",
  "config/defaults.yaml",
])("a newer %s is refused, and nothing is touched", async (file) => {
  const { bio, cwd } = open(file);
  const before = contents(cwd);
  const run = async () => bio().run(file.startsWith("experiment") ? "experiment/" : "dat/");
  await expect(run()).rejects.toThrow(new RegExp(`${file}, line \\d+, version: This is version 2`));
  expect(contents(cwd)).toEqual(before);
});

const NEWER = { version: 2, novelty: 1 };

test("entities, a state and test results of version 1 are read", () => {
  const { state, results, ...entities } = read("values.yaml");
  const { chemistry, world, ...others } = standardRegistry().hydrate(entities) as {
    chemistry: Chemistry;
    world: World;
  };
  expect(others).toEqual({
    molecule: expect.any(Molecule),
    reaction: expect.any(Reaction),
    compartment: expect.any(Compartment),
    tree: expect.any(CompartmentTree),
  });
  const start = State.fromData(chemistry, state);
  // The cell takes in 0.5 of A into a volume of 2. In the body, a quarter of 8 A has split in two.
  expect(new WorldSimulator(world).step(start).toReadings()).toEqual({
    "body/A": 6 - 0.5 / 10,
    "body/B": 4,
    "cell/A": 0.25,
    "cell/B": 0,
  });
  expect(TestResults.fromData(results).passRate()).toBe(0.5);

  for (const entity of Object.values(entities))
    expect(() => standardRegistry().hydrate({ ...entity, ...NEWER })).toThrow(/This is version 2/);
  expect(() => State.fromData(chemistry, { ...state, ...NEWER })).toThrow(/This is version 2/);
  expect(() => TestResults.fromData({ ...results, ...NEWER })).toThrow(/This is version 2/);
});
