import { formatModel, parseModel } from "@wc/fba";
import { expect, it } from "vitest";
import { twoPaths } from "../support.js";

it("reads RAVEN's YAML, with its metadata and lists of subsystems", async () => {
  const model = await parseModel(`---
!!omap
- metaData:
    id: "tinyGEM"
    name: "A tiny model"
- metabolites:
    - !!omap
      - id: "s_1"
      - compartment: "c"
- reactions:
    - !!omap
      - id: "r_1"
      - metabolites: !!omap
          - s_1: -1
      - lower_bound: 0
      - upper_bound: 1000
      - subsystem:
          - "Glycolysis"
          - "Pyruvate metabolism"
`);
  expect([model.id, model.about.name]).toEqual(["tinyGEM", "A tiny model"]);
  expect(model.reaction("r_1").subsystem).toBe("Glycolysis; Pyruvate metabolism");
});

it("keeps YAML ids that look like numbers as they were written", async () => {
  const model = await parseModel(`
metabolites: [{ id: 007, charge: -1.0 }, { id: 7 }]
reactions:
  - { id: 1e3, metabolites: { 007: -1.0, 7: 2 }, lower_bound: -.inf, upper_bound: 1.0e+3,
      gene_reaction_rule: 3535.10 }
`);
  expect(model.reaction("1e3")).toMatchObject({
    stoichiometry: new Map([
      ["007", -1],
      ["7", 2],
    ]),
    ...{ lower: -Infinity, upper: 1000, geneRule: "3535.10" },
  });
  expect(model.metabolite("007").charge).toBe(-1);
});

it("reads Python's NaN as an unknown charge or formula, but not as a bound", async () => {
  const text = `{"metabolites": [{"id": "a", "charge": NaN, "formula": NaN}], "reactions": [
    {"id": "r", "metabolites": {"a": 1}, "lower_bound": -Infinity, "upper_bound": 1}]}`;
  const model = await parseModel(text);
  expect(model.metabolite("a")).toMatchObject({ charge: null, formula: "" });
  expect(model.reaction("r").lower).toBe(-Infinity);
  await expect(parseModel(text.replace("-Infinity", "NaN"))).rejects.toThrow(
    /"lower_bound" is NaN/,
  );
});

function withCoefficient(mathml: string): string {
  return `<sbml level="2"><model><listOfSpecies><species id="a" compartment="c"/></listOfSpecies>
    <listOfReactions><reaction id="r"><listOfProducts><speciesReference species="a">
    <stoichiometryMath><math>${mathml}</math></stoichiometryMath>
    </speciesReference></listOfProducts></reaction></listOfReactions></model></sbml>`;
}

it.each([
  ["<cn> 2.5 </cn>", 2.5],
  ['<cn type="e-notation"> 1.5 <sep/> -6 </cn>', 1.5e-6],
  ["<cn type='e-notation'>1<sep/>3</cn>", 1000],
  ['<cn type="rational">1<sep/>4</cn>', 0.25],
])("reads the MathML number %s", async (mathml, value) => {
  const model = await parseModel(withCoefficient(mathml));
  expect(model.reaction("r").stoichiometry.get("a")).toBe(value);
});

it("refuses a MathML number whose parts it cannot join", async () => {
  await expect(parseModel(withCoefficient("<cn>1<sep/>4</cn>"))).rejects.toThrow(/line 3.*number/);
});

it("leaves out an FBC rule that names an unlisted gene, on request", async () => {
  const text = (await formatModel(twoPaths(), "sbml")).replace('Product="G_l1"', 'Product="G_x"');
  const warnings: string[] = [];
  const onWarning = ({ message }) => warnings.push(message);
  const model = await parseModel(text, { dropBrokenRules: true, onWarning });
  expect(model.reaction("long1").geneRule).toBeNull();
  expect(warnings.join()).toMatch(/R_long1.*G_x/);
});

it.each([
  ["BZh91AY&SY\xff", /bzip2/],
  ["\xfd7zXZ\0", /xz archive/],
  ["PK\x03\x04", /zip archive/],
  ["version https://git-lfs.github.com/spec/v1\n", /git lfs pull/],
])("says what a file that begins %j is", async (opening, advice) => {
  await expect(parseModel(Buffer.from(opening, "latin1"))).rejects.toThrow(advice);
});
