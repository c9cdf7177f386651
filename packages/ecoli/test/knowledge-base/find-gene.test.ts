import { type Cistrons, findGene } from "@wc/ecoli";
import { expect, it } from "vitest";

const cistrons = {
  ids: ["EG1_RNA", "EG2_RNA", "EG3_RNA"],
  geneIds: ["EG1", "EG2", "EG3"],
  symbols: ["argG", "arg", "gcd"],
  synonyms: [["b3172", "arg", "old"], ["b0002"], ["old"]],
} as Cistrons;

it.each(["argG", "ARGG", " argg ", "EG1", "EG1_RNA", "b3172", "B3172"])("finds %j", (name) => {
  expect(findGene(cistrons, name)).toBe(0);
});

it("prefers a gene's symbol to another's old name", () => {
  expect(findGene(cistrons, "arg")).toBe(1);
});

it("lists the genes that share a name", () => {
  expect(() => findGene(cistrons, "old")).toThrow("Choose from: argG (EG1), gcd (EG3).");
});

it("suggests the nearest name, and says where the wrong one was written", () => {
  expect(() => findGene(cistrons, "b3127", { key: "knockout" })).toThrow(
    'knockout: The model has no gene "b3127". Did you mean "b3172"?',
  );
});
