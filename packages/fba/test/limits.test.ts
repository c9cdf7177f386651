import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import {
  Model,
  doubleReactionDeletions,
  optimize,
  parseGeneRule,
  parseModel,
  productionEnvelope,
  sampleFluxes,
} from "@wc/fba";
import { WHOLECELL, runCapped, scratchFolder } from "@wc/testing";
import { expect, test } from "vitest";
import { twoPaths } from "./support.js";

/** Gzip archives can be joined, so a huge file is never held here. */
const repeated = (opening: string, piece: string, millions: number) =>
  Buffer.concat([gzipSync(opening), ...Array(millions).fill(gzipSync(piece.repeat(1e6)))]);

test.each([
  ["a gzip bomb", () => repeated("", " ", 5000), /unpacks to more than the limit of 256 MB/, 450],
  ["XML elements", () => repeated("<sbml><notes>", "<a/>", 6), /5,000,000 elements/, 300],
  ["JSON values", () => repeated("[", "0,", 6), /5,000,000 values/, 300],
  ["YAML entries", () => repeated("reactions: [", "0,", 6), /5,000,000 entries/, 300],
])("too much of %s is refused under a memory cap", async (_, bytes, message, megabytes) => {
  const file = join(scratchFolder(), "model.gz");
  writeFileSync(file, bytes());
  const { status, stderr } = await runCapped([WHOLECELL, "fba", file], { megabytes });
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test.each([
  [`<sbml>${"<a>".repeat(400)}`, /nested over 300/],
  [`<sbml><notes>${"<a>".repeat(400)}`, /nested over 300/],
  [`<sbml ${Array.from({ length: 1001 }, (_, i) => `a${i}=""`).join(" ")}/>`, /1000 attributes/],
  [`reactions: ${"[".repeat(200)}`, /100/],
])("a file that is too deep or too wide (%#) is refused", async (text, message) => {
  await expect(parseModel(text)).rejects.toThrow(message);
});

test("gene rules have a greatest depth and length", () => {
  expect(() => parseGeneRule(`${"(".repeat(201)}a${")".repeat(201)}`)).toThrow(/200 levels/);
  expect(() => parseGeneRule("a or ".repeat(3e5))).toThrow(/1,000,000 characters/);
});

test("so have all of a file's rules together, and a formula of SBML", async () => {
  const rule = "a".repeat(9e5);
  const reactions = Array.from({ length: 23 }, (_, i) => ({
    id: `r${i}`,
    metabolites: {},
    lower_bound: 0,
    upper_bound: 1,
    gene_reaction_rule: rule,
  }));
  const json = JSON.stringify({ metabolites: [], reactions });
  await expect(parseModel(json)).rejects.toThrow(/20,000,000 characters of gene rules/);

  const links = (link: (i: number) => string) =>
    Array.from({ length: 600 }, (_, i) => link(i)).join("");
  const sbml = `<sbml><model><listOfParameters>${links((i) => `<parameter id="p${i}" value="1"/>`)}</listOfParameters>
    <listOfRules>${links((i) => `<assignmentRule variable="p${i + 1}"><math><ci>p${i}</ci></math></assignmentRule>`)}</listOfRules>
    <listOfReactions><reaction id="r" upperFluxBound="p599"/></listOfReactions></model></sbml>`;
  await expect(parseModel(sbml)).rejects.toThrow(/over 500 steps/);
});

test("an analysis whose result would not fit in memory is refused before it starts", async () => {
  const model = twoPaths();
  await expect(sampleFluxes(model, { samples: 1e9 })).rejects.toThrow(/sampled fluxes/);
  const grid = { along: ["short", "long1"], points: 2000 };
  await expect(productionEnvelope(model, grid)).rejects.toThrow(/4,000,000 grid points/);
  const large = new Model();
  for (let i = 0; i < 15_000; i++) large.addReaction({ id: `r${i}` });
  await expect(doubleReactionDeletions(large)).rejects.toThrow(/225,000,000 pairs/);
});

test("numbers beyond the solvers' range are refused with their reaction", async () => {
  for (const changes of [{ equation: "1e15 a_c -> b_c" }, { lower: 1e30, upper: 1e30 }]) {
    const model = twoPaths();
    model.changeReaction("short", changes);
    await expect(optimize(model)).rejects.toThrow(/reaction "short".*under 1e15/);
  }
});
