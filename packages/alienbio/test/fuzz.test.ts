import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { Session, buildScenario, parseYaml, runSession, toYaml } from "@wc/alienbio";
import { humanAgent } from "@wc/alienbio/node";
import { fuzz } from "@wc/testing";
import { expect, test } from "vitest";
import { DECAY, GAME, project } from "./node/support.js";

const catalog = (...names: string[]) =>
  names
    .map((name) => readFileSync(join(import.meta.dirname, `../catalog/${name}.yaml`), "utf8"))
    .join("")
    .replace(/^ *#.*\n/gm, "");

const SPECS = [
  catalog("generators/pond"),
  catalog("templates/pathway", "generators/clinic"),
  catalog("templates/grazer", "templates/provision", "generators/mutualism"),
  `constants: &c {k: 0.5, n: 2}
scenario.s:
  constants: {<<: *c, j: !ref n}
  molecules:
    "S{i in 0..<j}": {}
  reactions: {r: {reactants: [S0], products: {S1: 2}, rate: {law: hill, vmax: 1, km: 2, n: 3}}}
  containers:
    regions: {a: {volume: 2, substrate: {S0: 1}}, b: {parent: a, reactions: [r]}}
    flows: [{type: membrane, origin: b, stoichiometry: {S0: 1}}]
  interface: {actions: {pour: {params: {x: float}, changes: {S0: !_ x}}}, feedstock: {S0: 1}}
`,
];
const tokens = [
  "!ev ",
  "!ref ",
  "!_ ",
  "!include ",
  "&c ",
  "*c",
  "<<: ",
  "extends: s",
  "{i in 1..3}",
  "---\n",
  "- ",
  "? ",
  "_type",
  "constants",
  ".inf",
  "~",
];

function expectBoth({ parsed, refused }: { parsed: number; refused: number }) {
  expect(Math.min(parsed, refused)).toBeGreaterThan(2);
}

test("mutated YAML is refused, or is read and survives being written", async () => {
  const check = (data: unknown) => expect(parseYaml(toYaml(data))).toEqual(data);
  expectBoth(
    await fuzz([SPECS[0], SPECS[3]], (text) => parseYaml(text), { tokens, check, runs: 80 }),
  );
});

test("a mutated scenario is refused, or can be started", async () => {
  const start = (text: string) => new Session(buildScenario(text)).observe();
  expectBoth(await fuzz(SPECS, start, { tokens, runs: 80 }));
});

test("a mutated recipe or experiment is refused, or passes a dry run", async () => {
  const { bio, cwd } = project({ "decay.yaml": DECAY });
  const samples = [
    `path: data/{name}_{seq}/\nbuild: {index.yaml: decay}\nrun:\n  - run . --agent idle --steps 3\n  - report --title="a b" --metrics a,b`,
    `experiment.e:\n  scenario: decay\n  name: "{seed}"\n  axes: {seeds: 2, sim.steps: [1]}\n  mode: sample\n  samples: 2\n  post_actions: [report]`,
  ];
  const check = (text: string) => {
    writeFileSync(join(cwd, "job.yaml"), text);
    return bio.run("job", { dryRun: true });
  };
  expectBoth(await fuzz(samples, check, { tokens, runs: 80 }));
});

test("whatever a person types is a request, good or bad", async () => {
  const scenario = buildScenario(GAME);
  const play = (typed: string) =>
    runSession(
      new Session(scenario),
      humanAgent({ input: Readable.from([typed]), output: new PassThrough().resume() }),
    );
  const check = ({ status }: { status: string }) => expect(status).toBe("completed");
  await fuzz('add_feedstock "A" amount=1.5 &\nwait 2', play, { check, runs: 50 });
});
