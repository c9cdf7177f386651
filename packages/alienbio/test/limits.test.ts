import { join } from "node:path";
import { runSnippetCapped } from "@wc/testing";
import { expect, test } from "vitest";
import { project } from "./node/support.js";

const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i + 1)).join("\n");

const TOO_MUCH: Record<string, [text: string, refusal: RegExp]> = {
  bytes: [`# ${"x".repeat(16e6)}`, /limit of 16 MB/],
  tokens: [`a: [${"[],".repeat(700_000)}]`, /over 2000000 words/],
  nesting: ["[".repeat(1e6), /nested over 100/],
  key: [`{${"a".repeat(1e6)}: 1}`, /A key may have 1000/],
  aliases: [
    `a0: &a0 [1, 1]\n${lines(60, (i) => `a${i}: &a${i} [*a${i - 1}, *a${i - 1}]`)}`,
    /over 1000000 values/,
  ],
  includes: [`a: [${lines(20, () => " !include part.yaml,")} ]`, /over 1000000 values/],
  loops: ["molecules:\n  M{i in 1..10**9}: {}", /over 20000 items/],
  copies: [
    `constants: {big: !ev "['x' * 6400] * 1000"}\nmolecules:\n  M{i in 1..9999}: {description: !ref big}`,
    /over 1000000 values/,
  ],
  work: [
    `constants:\n${lines(20, (i) => `  a${i}: !ev len('x' * 900000)`)}`,
    /10000000 operations/,
  ],
  long: [`constants: {a: !ev ${"1 + ".repeat(3000)}1}`, /10000 characters/],
  busy: ["constants:\n  a: !ev len('x' * 3000000)", /2000000 operations/],
  chain: ["a: !include link1.yaml", /nested over 25/],
  timeline: ["initial_state: {A: 1}\nsim: {steps: 1000000}", /sample_every/],
  regions: [
    `initial_state:\n${lines(1000, (i) => `  M${i}: 1`)}\nregions:\n${lines(300, (i) => `  R${i}:`)}`,
    /300 regions of 1000 molecules/,
  ],
  runs: [
    "experiment.e: {scenario: generators.pond, axes: {seeds: 1001, sim.steps: !ev range(1000)}}",
    /limit is 1000000/,
  ],
};

test("a spec past a limit is refused in little memory", async () => {
  const names = Object.keys(TOO_MUCH);
  const { cwd } = project({
    "part.yaml": `a: &a [${"1, ".repeat(300)}]\nb: [${"*a, ".repeat(300)}]`,
    ...Object.fromEntries(
      Array.from({ length: 30 }, (_, i) => [`link${i}.yaml`, `a: !include link${i + 1}.yaml`]),
    ),
    ...Object.fromEntries(names.map((name) => [`${name}.yaml`, TOO_MUCH[name][0]])),
  });
  const { stdout } = await runSnippetCapped(
    `const { Bio } = await import("@wc/alienbio/node");
    const bio = new Bio(${JSON.stringify({ cwd, configFolder: cwd })});
    for (const name of ${JSON.stringify(names)}) await bio.run(name).catch((error) => console.log(String(error)));`,
    { cwd: join(import.meta.dirname, "..") },
  );
  expect(stdout.trimEnd().split("\n")).toEqual(
    Object.values(TOO_MUCH).map(([, refusal]) => expect.stringMatching(refusal)),
  );
});
