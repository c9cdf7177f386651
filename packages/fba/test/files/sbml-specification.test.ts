import { readFileSync } from "node:fs";
import { join } from "node:path";
import { formatModel, optimize, parseModel } from "@wc/fba";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { optimal } from "../support.js";

const FBC3 = readFileSync(join(import.meta.dirname, "../fixtures/fbc3.xml"), "utf8");

async function read(text: string) {
  const warnings: string[] = [];
  const model = await parseModel(text, { onWarning: ({ message }) => warnings.push(message) });
  return { model, warnings };
}

describe("level 3 version 2 with FBC 3", async () => {
  const { model, warnings } = await read(FBC3);

  it("takes assignments and rules over the values that they override", () => {
    expect(model.reaction("feed").upper).toBe(10);
    expect(model.reaction("rich").upper).toBe(Infinity);
    expect(model.reaction("rich").stoichiometry.get("biomass")).toBe(3);
  });

  it("obeys user-defined constraints, also after being written as FBC 2", async () => {
    // rich + poor = 10 and poor − rich ≥ 2, so at best 3 × 4 + 6.
    for (const one of [model, await parseModel(await formatModel(model, "sbml"))]) {
      expect(optimal(await optimize(one)).objective).toBeCloseTo(18, 9);
      expect([...one.medium.keys()]).toEqual(["feed"]);
    }
    expect(warnings).toEqual([expect.stringMatching(/^A user-defined constraint.* 2 such/)]);
  });

  it("keeps labels, fractional charges and key-value pairs", () => {
    expect(model.gene("b0720").id).toBe("gene1");
    expect(model.metabolite("food").charge).toBe(-0.5);
    expect(model.reaction("rich").notes).toEqual({ confidence: "4" });
  });

  it("takes a list among a group's members for all that it holds", () => {
    expect(model.groups.get("all")?.reactions).toEqual(["feed", "rich", "poor"]);
  });

  it("warns of a coefficient that is not given, and of rules that change things in time", async () => {
    const text = FBC3.replace('"food" stoichiometry="1"', '"food"').replace(
      "</listOfRules>",
      '<rateRule variable="supply"/></listOfRules>',
    );
    expect((await read(text)).warnings.join()).toMatch(/"feed" lacks a coefficient.*<rateRule>/);
  });

  it.each([
    ["<cn>5</cn>", "<ci>supply</ci>", /line 29.*depends on itself/],
    ["<cn>5</cn>", "<ci>food</ci>", /line 28.*gives no number/],
    ["<times/>", "<sin/>", /line 28.*gives no number/],
    ['"poor" f:variableType="linear"', '"poor" f:variableType="quadratic"', /quadratic/],
    ['f:reaction="growth"', 'f:reaction="growth" f:reaction2="feed"', /quadratic/],
    ['f:variable="poor"', 'f:variable="two"', /no reaction "two"/],
    [
      "</model>",
      "<comp:listOfSubmodels><comp:submodel/></comp:listOfSubmodels></model>",
      /Flatten/,
    ],
  ])("refuses %s as %s", async (good, bad, message) => {
    await expect(read(FBC3.replace(good, bad))).rejects.toThrow(message);
  });
});

it("FBC 1 keeps the tightest of a reaction's bounds", async () => {
  const bounds = ["lessEqual 5", "greaterEqual 1", "lessEqual 8", "greaterEqual -3"].map(
    (bound) => {
      const [operation, value] = bound.split(" ");
      return `<fbc:fluxBound fbc:reaction="r" fbc:operation="${operation}" fbc:value="${value}"/>`;
    },
  );
  const { model } = await read(`<sbml><model><listOfReactions><reaction id="r"/></listOfReactions>
    <fbc:listOfFluxBounds>${bounds.join("")}</fbc:listOfFluxBounds></model></sbml>`);
  expect(model.reaction("r")).toMatchObject({ lower: 1, upper: 5 });
});

it("level 1 version 1 has species under another name", async () => {
  const { model } = await read(`<sbml xmlns="http://www.sbml.org/sbml/level1" level="1" version="1">
    <model><listOfSpecies><specie name="a" compartment="c"/></listOfSpecies><listOfReactions>
    <reaction name="r"><listOfProducts><specieReference specie="a" stoichiometry="2"/></listOfProducts>
    </reaction></listOfReactions></model></sbml>`);
  expect([...model.reaction("r").stoichiometry]).toEqual([["a", 2]]);
});

/** A file of these reactions, with the boundary species `x` and the species `a`. */
const fileOf = (reactions: string, more = "", root = "") => `<sbml level="3" ${root}><model>
  <listOfSpecies><species id="x" compartment="c" boundaryCondition="true"/>
  <species id="a" compartment="c"/></listOfSpecies>
  <listOfReactions>${reactions}</listOfReactions>${more}</model></sbml>`;
const side = (list: string, species: string, coefficient = 1) =>
  `<listOf${list}><speciesReference species="${species}" stoichiometry="${coefficient}"/></listOf${list}>`;
const THROUGH = `<reaction id="in" reversible="false">${side("Reactants", "x", 3)}${side("Products", "a")}</reaction>
  <reaction id="out" reversible="false">${side("Reactants", "a")}</reaction>`;
const objective = (
  id: string,
  reaction = "out",
) => `<fbc:objective fbc:id="${id}" fbc:type="maximize">
  <fbc:listOfFluxObjectives><fbc:fluxObjective fbc:reaction="${reaction}" fbc:coefficient="1"/>
  </fbc:listOfFluxObjectives></fbc:objective>`;
const MAXIMISE = `<fbc:listOfObjectives fbc:activeObjective="o">${objective("o")}</fbc:listOfObjectives>`;
const atMost = (value: number) => `<fbc:listOfFluxBounds>
  <fbc:fluxBound fbc:reaction="in" fbc:operation="lessEqual" fbc:value="${value}"/></fbc:listOfFluxBounds>`;

describe("what the specifications say", () => {
  it("in FBC 1, a flux without a bound has no limit", async () => {
    const { model } = await read(fileOf(THROUGH, MAXIMISE));
    expect(model.reaction("out")).toMatchObject({ lower: 0, upper: Infinity });
  });

  it("a boundary species does not hold a flux below its bound", async () => {
    const { model } = await read(fileOf(THROUGH, MAXIMISE + atMost(5000)));
    expect(optimal(await optimize(model)).objective).toBeCloseTo(5000, 6);
  });

  it("a bound outranks irreversibility", async () => {
    const { model } = await read(fileOf(THROUGH, atMost(-2)));
    expect(model.reaction("in")).toMatchObject({ lower: -Infinity, upper: -2 });
  });

  it("an assignment without a formula has no effect", async () => {
    const { model } = await read(
      fileOf(
        '<reaction id="r" fbc:upperFluxBound="p" fbc:lowerFluxBound="q"/>',
        `<listOfParameters><parameter id="p" value="7"/><parameter id="q"/></listOfParameters>
        <listOfInitialAssignments><initialAssignment symbol="p"/><initialAssignment symbol="q"><math>
        <semantics><apply><min/><ci>p</ci><apply><abs/><cn>-2</cn></apply></apply><annotation/></semantics>
        </math></initialAssignment></listOfInitialAssignments>`,
      ),
    );
    expect(model.reaction("r")).toMatchObject({ lower: 2, upper: 7 });
  });

  it("ids that differ only by a prefix are two ids", async () => {
    const active = MAXIMISE.replace('"out"', '"R_out"');
    const { model } = await read(fileOf(`${THROUGH}<reaction id="R_out"/>`, active));
    expect([...model.objective.coefficients.keys()]).toEqual(["R_out"]);
    expect(model.reaction("out").stoichiometry.size).toBe(1);
  });

  it("only level 3 version 2 may hold a reaction without metabolites", async () => {
    const { model } = await read(fileOf(`${THROUGH}<reaction id="none"/>`));
    expect(await formatModel(model, "sbml")).toMatch(/level3\/version2\/core(?![^]*fast=)/);
    model.removeReaction("none");
    expect(await formatModel(model, "sbml")).toMatch(/level3\/version1\/core[^]*fast="false"/);
  });
});

describe("nothing in a file is passed over in silence", () => {
  it("a second list of reactions is read", async () => {
    const more = '<listOfReactions><reaction id="late"/></listOfReactions>';
    expect((await read(fileOf(THROUGH, more))).model.reactions.has("late")).toBe(true);
  });

  it.each([
    [fileOf(THROUGH, "", 'arrays:required="true"'), /packages that are not read: arrays/],
    [
      fileOf(THROUGH.replaceAll("listOfProducts", "listOfProduct")),
      /line 4: <listOfProduct> is not/,
    ],
    [
      fileOf(THROUGH, `<listOfObjectives>${objective("o")}${objective("p")}</listOfObjectives>`),
      /the first was taken/,
    ],
  ])("warning %#", async (text, message) => {
    expect((await read(text)).warnings.join()).toMatch(message);
  });

  it.each([
    [fileOf(THROUGH.replace("speciesReference", "speciesreference")), /not <speciesreference>/],
    [
      fileOf("", '<listOfParameters><parameter id="p"/><parameter id="p"/></listOfParameters>'),
      /"p" already has a value/,
    ],
  ])("refusal %#", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  it("a caller who does not listen for warnings still sees them", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
    onTestFinished(() => warn.mockRestore());
    await parseModel(fileOf(THROUGH), { file: "m.xml" });
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(/^warning: m.xml: .*lacks a bound/));
  });
});
