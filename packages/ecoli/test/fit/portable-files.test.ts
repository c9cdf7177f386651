import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { FITTED_PARAMETERS, fitParameters, KNOWLEDGE_BASE, loadKnowledgeBase } from "@wc/ecoli";
import { needsPython, PYTHON } from "@wc/testing";
import { readPortable } from "@wc/units/node";
import { expect, it } from "vitest";
import { edited } from "../knowledge-base/miniature.js";

const fixture = (name: string) => join(import.meta.dirname, "../fixtures", name);
const kb = loadKnowledgeBase({ ...edited(), location: "/home/someone" }, { newGenes: "gfp" });
const parameters = fitParameters(kb);

it("keeps fitted parameters exactly", () => {
  expect(FITTED_PARAMETERS.decode(FITTED_PARAMETERS.encode(parameters))).toEqual(parameters);
});

it("keeps a knowledge base well enough to give the same fit, and none of its paths", () => {
  const bytes = KNOWLEDGE_BASE.encode(kb);
  expect(fitParameters(KNOWLEDGE_BASE.decode(bytes))).toEqual(parameters);
  expect(Buffer.from(bytes).includes("someone")).toBe(false);
});

it("refuses one kind for the other", () => {
  expect(() => FITTED_PARAMETERS.decode(KNOWLEDGE_BASE.encode(kb))).toThrow(/"knowledge-base"/);
});

it("opens version 1 of fitted parameters", async () => {
  const old = await readPortable(FITTED_PARAMETERS, fixture("fitted-parameters-v1.cbor"));
  expect(old.cistrons.symbols.at(-1)).toBe("gfp");
  expect(old.conditions.basal.doublingTime).toBe(2640);
  expect(old.chromosome.bases).toHaveLength(60_717);
});

it("opens and fits version 1 of a knowledge base", async () => {
  const old = await readPortable(KNOWLEDGE_BASE, fixture("knowledge-base-v1.cbor"));
  expect(old.tables.metabolites[0]).toMatchObject({ id: "WATER", molarMass: 18.015 });
  expect(fitParameters(old).monomers.ids).toHaveLength(215);
});

it.runIf(needsPython("cbor2"))("opens in Python, with no code of ours", () => {
  const script = `
import array, sys, cbor2
data = cbor2.load(open(sys.argv[1], "rb"))["data"]
shares = array.array("d", data["conditions"]["basal"]["expression"].value)
print(len(shares), round(sum(shares), 9), data["constants"]["forkSpeed"])`;
  const output = execFileSync(PYTHON, ["-c", script, fixture("fitted-parameters-v1.cbor")]);
  expect(String(output).trim()).toBe("172 1.0 967");
});
