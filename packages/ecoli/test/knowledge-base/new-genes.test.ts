import { filesInMemory, findGene, fitParameters, loadKnowledgeBase } from "@wc/ecoli";
import { describe, expect, it } from "vitest";
import { edited, tsv } from "./miniature.js";

const before = loadKnowledgeBase(edited());
const pgi = before.tables.transcriptionUnits.find(({ id }) => id === "TU-pgi")!;
const letters = (bases: Uint8Array) => Array.from(bases, (base) => "ACGT"[base]).join("");

function twoGenes(changes: Record<string, [string, string]> = {}) {
  const files: Record<string, string> = {
    "genes.tsv": tsv(
      ["id", "symbol", "left_end_pos", "right_end_pos", "direction", "rna_ids"],
      ['"NG1"', '"one"', "1", "9", '"+"', '["NG1_RNA"]'],
      ['"NG2"', '"two"', "10", "21", '"-"', '["NG2_RNA"]'],
    ),
    "rnas.tsv": tsv(
      ["id", "type", "gene_id", "monomer_ids"],
      ['"NG1_RNA"', '"mRNA"', '"NG1"', '["NG-ONE"]'],
      ['"NG2_RNA"', '"mRNA"', '"NG2"', '["NG-TWO"]'],
    ),
    "proteins.tsv": tsv(
      [
        "id",
        "seq",
        "experimental_compartment",
        "computational_compartment",
        "cleavage_of_initial_methionine",
      ],
      ['"NG-ONE"', '"MK"'],
      ['"NG-TWO"', '"MFF"'],
    ),
    "gene_sequences.tsv": tsv(
      ["id", "gene_seq"],
      ['"NG1"', '"ATGAAATAA"'],
      ['"NG2"', '"ATGTTCTTCTAA"'],
    ),
    "insertion_location.tsv": tsv(["insertion_pos"], [String(pgi.left! + 5)]),
    "rna_half_lives.tsv": tsv(["id", "half_life (units.min)"], ['"NG2"', "4"]),
    "protein_half_lives_measured.tsv": tsv(["id", "half life (units.min)"], ['"NG-TWO"', "30"]),
  };
  for (const [path, change] of Object.entries(changes))
    files[path] = files[path].replace(...change);
  return filesInMemory("pair", files);
}

describe("inserting a user's genes", () => {
  const kb = loadKnowledgeBase(edited(), { newGenes: twoGenes() });
  const parameters = fitParameters(kb);

  it("splices them in after the unit that the position falls in, each on its strand", () => {
    const site = pgi.right! + 1;
    const old = letters(before.genome);
    expect(letters(kb.genome)).toBe(`${old.slice(0, site)}ATGAAATAATTAGAAGAACAT${old.slice(site)}`);
    expect(kb.tables.genes.at(-1)).toMatchObject({ left: site + 10, right: site + 21 });
  });

  it("leaves the sequence of every other gene and unit as it was", () => {
    const spans = ({ tables, genome }: typeof kb) =>
      [...tables.transcriptionUnits, ...tables.genes]
        .filter(({ id }) => !id.startsWith("NG"))
        .map(({ left, right }) => letters(genome.subarray(left! - 1, right!)));
    expect(spans(kb)).toEqual(spans(before));
  });

  it("makes each a silent unit of its own, with its own half-lives", () => {
    const { cistrons, transcriptionUnits, monomers, conditions } = parameters;
    const cistron = findGene(cistrons, "two");
    const unit = transcriptionUnits.ids.indexOf("NG2_RNA");
    expect(cistrons.symbols.filter((_, i) => cistrons.isNew[i])).toEqual(["one", "two"]);
    expect(conditions.basal.synthesisProbabilities[unit]).toBe(0);
    expect(Math.LN2 / transcriptionUnits.decayRates[unit]).toBeCloseTo(4 * 60, 6);
    expect(Math.LN2 / monomers.decayRates[cistrons.monomers[cistron]]).toBeCloseTo(30 * 60, 6);
    expect(parameters.newGeneBaselines?.expression).toBeGreaterThan(0);
    expect(parameters.source.name).toBe("miniature + pair");
  });
});

it.each<[Record<string, [string, string]>, RegExp]>([
  [
    { "proteins.tsv": ["NG-ONE", "ONE"] },
    /^proteins\.tsv, line 2, column "id": A new id must start with "NG"/,
  ],
  [{ "genes.tsv": ["10\t21", "11\t22"] }, /line 3, column "left_end_pos": Expected 10/],
  [{ "genes.tsv": ["10\t21", "10\t22"] }, /line 3, column "right_end_pos": Expected 21/],
  [{ "gene_sequences.tsv": ["ATGAAA", "ATGAXA"] }, /column "gene_seq": .* base 5 is "X"/],
  [{ "gene_sequences.tsv": ['"NG2"', '"NG3"'] }, /"NG2" is not in gene_sequences\.tsv/],
  [{ "insertion_location.tsv": ["\n", "\n99"] }, /column "insertion_pos": The genome ends at/],
])("refuses a faulty folder: %j", (changes, message) => {
  expect(() => loadKnowledgeBase(edited(), { newGenes: twoGenes(changes) })).toThrow(message);
});

it("suggests the nearest folder under new_gene_data", () => {
  expect(() => loadKnowledgeBase(edited(), { newGenes: "GFP" })).toThrow(/Did you mean "gfp"\?/);
});

it("says so when the folder holds a table that is not read", () => {
  const own = twoGenes();
  const newGenes = {
    ...own,
    list: () => [...own.list(""), "metabolic_reactions.tsv", "_notes.tsv"],
  };
  const warnings: string[] = [];
  loadKnowledgeBase(edited(), { newGenes, onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringMatching(/^metabolic_reactions.tsv: .* not read/)]);
});
