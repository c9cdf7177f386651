import { readFileSync } from "node:fs";
import { join } from "node:path";
import { encodeModel, formatGeneRule, formatModel, optimize, parseModel } from "@wc/fba";
import { readModel, writeModel } from "@wc/fba/node";
import { scratchFolder } from "@wc/testing";
import { describe, expect, it } from "vitest";
import {
  AWKWARD,
  awkward,
  contentsOf,
  hasModels,
  optimal,
  published,
  twoPaths,
} from "../support.js";

const NOTES_BASED = join(import.meta.dirname, "../fixtures/notes-based.xml");

describe("a round trip", () => {
  it.each(["json", "yaml"] as const)(
    "through %s keeps awkward ids, annotations and infinities",
    async (format) => {
      // JSON's reader refuses that name as a key.
      const model = awkward(AWKWARD.filter((id) => format !== "json" || id !== "__proto__"));
      expect(contentsOf(await parseModel(await formatModel(model, format)))).toEqual(
        contentsOf(model),
      );
    },
  );

  it("through SBML keeps them too, and adds only groups and notes for what FBC lacks", async () => {
    const model = awkward();
    const back = await parseModel(await formatModel(model, "sbml"));
    for (const id of AWKWARD)
      model.changeMetabolite(id, { notes: { FORMULA: "C2H4.5", CHARGE: "-0.5" } });
    for (const group of back.groups.values()) model.addGroup(group);
    expect([...back.groups.values()].map(({ name }) => name)).toEqual(AWKWARD);
    expect(contentsOf(back)).toEqual(contentsOf(model));
  });

  it.each(["m.xml.gz", "m.JSON.GZ", "m.yml.gz"])(
    "through %s works on bytes and on files",
    async (name) => {
      const bytes = await encodeModel(twoPaths(), name);
      expect([...bytes.subarray(0, 2)]).toEqual([0x1f, 0x8b]);
      expect(contentsOf(await parseModel(bytes))).toEqual(contentsOf(twoPaths()));
      const path = join(scratchFolder(), "modèles à moi", name);
      await writeModel(twoPaths(), path);
      expect(contentsOf(await readModel(path))).toEqual(contentsOf(twoPaths()));
    },
  );

  it.runIf(hasModels)("keeps all of iJO1366: its terms of use, qualifiers and groups", async () => {
    const model = await published("iJO1366.xml.gz");
    const back = await parseModel(await formatModel(model, "sbml"));
    expect(JSON.stringify(back.about.notes)).toContain(
      "The Regents of the University of California",
    );
    expect(back.about.qualifiers["pubmed/21988831"]).toEqual(["bqmodel:isDescribedBy"]);
    expect(back.gene("b1377").annotation.uniprot).toEqual(["P77747"]);
    expect(back.reaction("PGK").subsystem).toBe("Glycolysis/Gluconeogenesis");
    const text = (m) =>
      JSON.stringify(contentsOf(m), (_, value) => (value instanceof Map ? [...value] : value));
    expect(text(back) === text(model)).toBe(true);
  });
});

describe("notes-based SBML", () => {
  it("gives bounds, rules, formulas and the objective, and says what was assumed", async () => {
    const warnings: string[] = [];
    const model = await readModel(NOTES_BASED, {
      onWarning: ({ message }) => warnings.push(message),
    });
    expect(model.reaction("EX_glc_e")).toMatchObject({ lower: -7.5, upper: Infinity });
    expect(model.reaction("ferment")).toMatchObject({
      lower: 0,
      subsystem: "Glycolysis & fermentation",
    });
    expect(formatGeneRule(model.reaction("ferment").geneRule)).toBe(
      "(pfkA and ldhA) or (pfkB and ldhA)",
    );
    expect(model.metabolite("lac_c")).toMatchObject({ formula: "C3H5O3", charge: -1 });
    expect(optimal(await optimize(model)).objective).toBe(15);
    expect(warnings.join()).toMatch(/A boundary species.*"ferment"/);
  });

  it("can be read without a broken gene rule, on request", async () => {
    const text = readFileSync(NOTES_BASED, "utf8").replace("pfkA and", "pfkAand");
    await expect(parseModel(text)).rejects.toThrow(/line 29, reaction "R_ferment".*is broken/);
    const warnings: string[] = [];
    const model = await parseModel(text, {
      dropBrokenRules: true,
      onWarning: ({ message }) => warnings.push(message),
    });
    expect([model.reaction("ferment").geneRule, model.genes.size]).toEqual([null, 0]);
    expect(warnings[0]).toMatch(/"R_ferment" was given no genes/);
  });

  it("is read in level 1, which has names for ids", async () => {
    const text = readFileSync(NOTES_BASED, "utf8")
      .replace(/ name="[^"]*"/g, "")
      .replaceAll(" id=", " name=")
      .replace('level2" level="2"', 'level1" level="1"')
      .replace('stoichiometry="2"', 'stoichiometry="6" denominator="3"');
    expect(optimal(await optimize(await parseModel(text))).objective).toBe(15);
  });

  it("is read in the encoding that it declares or marks", async () => {
    const text = readFileSync(NOTES_BASED, "utf8").replaceAll("\n", "\r\n");
    for (const bytes of [
      Buffer.from(text.replace("UTF-8", "ISO-8859-1"), "latin1"),
      Buffer.from(`\uFEFF${text.replace("UTF-8", "UTF-16")}`, "utf16le"),
      Buffer.from(`\uFEFF\n${text}`),
      Buffer.from(text.replace("UTF-8", "macintosh").replace("ä", "\x8a"), "latin1"),
    ]) {
      expect((await parseModel(bytes)).about.name).toBe("Gärung");
    }
    const warnings: string[] = [];
    await parseModel(Buffer.from(text, "latin1"), {
      onWarning: ({ message }) => warnings.push(message),
    });
    expect(warnings[0]).toMatch(/read as Windows-1252.*Gärung/);
  });
});
