import { filesInMemory } from "@wc/ecoli";
import { describe, expect, it } from "vitest";
import { parseFasta } from "../../src/knowledge-base/reading/fasta.js";
import { Problems } from "../../src/knowledge-base/problems.js";
import { readTable } from "../../src/knowledge-base/reading/table.js";
import { TABLES } from "../../src/knowledge-base/tables/tables.js";
import { SAMPLE_TABLES } from "./sample-tables.js";

function read(name: string, text: string | Uint8Array, others: Record<string, string> = {}) {
  const definition = TABLES[name as keyof typeof TABLES];
  const problems = new Problems();
  const files = filesInMemory("test", { [`${definition.path}.tsv`]: text, ...others });
  const rows = readTable(files, definition, problems).map((row) => ({ ...row, line: undefined }));
  const assumed: string[] = [];
  problems.announceAssumptions(({ message }) => assumed.push(message));
  return { rows, problems: problems.found.map(({ message }) => message), assumed };
}

const cells =
  (change: (cell: string) => string, separator = "\t") =>
  (text: string) =>
    text
      .split("\n")
      .map((line) => line.split("\t").map(change).join(separator))
      .join("\n");
const quoted = (cell: string) => `"${cell.replaceAll('"', '""')}"`;
/** A spreadsheet takes the quotes off text, and quotes what holds a quote or a separator. */
function resaved(cell: string) {
  const shown = cell.replace(/^"([^"]*)"$/, "$1");
  return /[",;]/.test(shown) ? quoted(shown) : shown;
}

const FORMS: Record<string, (text: string) => string | Uint8Array> = {
  "a byte-order mark and Windows line ends": (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`,
  "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
  "a comment in a code page": (text) => Buffer.from(`# Müller, 37 °C\n${text}`, "latin1"),
  "a title and blank rows": (text) =>
    `My table, 2nd try\t\t\n\t\t\n${text.replaceAll("\n", "\n\t\t\n")}`,
  "stray spaces": cells((cell) => ` ${cell.replace(/^"(\w+)"$/, '" $1 "')}\u00a0`),
  "a spreadsheet's quotes": cells(resaved),
  "every cell quoted": cells(quoted),
  commas: cells(resaved, ","),
  semicolons: cells(resaved, ";"),
  "headings in capitals": (text) => text.replace(/^[^\t]+/, (first) => first.toUpperCase()),
  "units as people write them": (text) => text.replaceAll("units.", ""),
};

describe.each(Object.entries(FORMS))("with %s", (_, change) => {
  it("every kind of cell is read the same", () => {
    for (const [name, text] of Object.entries(SAMPLE_TABLES)) {
      const plain = read(name, text);
      expect([plain.rows.length, plain.problems]).toEqual([text.split("\n").length - 1, []]);
      expect(read(name, change(text))).toEqual(plain);
    }
  });

  it("a removal still finds its row", () => {
    const files = { "genes_removed.tsv": change('id\tleft_end_pos\n"G1"\t10.0') as string };
    expect(read("genes", SAMPLE_TABLES.genes, files).rows).toMatchObject([{ id: "G2" }]);
  });
});

it("reads numbers as people type them", () => {
  const { rows } = read("rnaHalfLives", "id\thalf life [s]\nA\t+60\nB\t.6e2\nC\t−60\nD\t'60'");
  expect(rows).toMatchObject([1, 1, -1, 1].map((halfLife) => ({ halfLife })));
});

it("converts the unit of an optional column, and a percentage", () => {
  expect(read("concentrations", "Metabolite\tConcentration (µM)\nATP\t500").rows).toMatchObject([
    { chosen: 0.5 },
  ]);
  expect(read("ions", "metaboliteId\tmassFraction (%)\nK\t25").rows).toMatchObject([
    { share: 0.25 },
  ]);
});

it("says so when a code page was assumed for a cell that is read", () => {
  const text = Buffer.from(SAMPLE_TABLES.genes.replace("abcA", "café"), "latin1");
  const { rows, assumed } = read("genes", text);
  expect(rows[0]).toMatchObject({ symbol: "café" });
  expect(assumed).toEqual([expect.stringMatching(/^genes\.tsv, line 2: .*1252.*"café"/)]);
});

it("says so when a column that may be absent looks misspelt", () => {
  const { assumed } = read("concentrations", "Metabolite\tConcentraton\nATP\t5");
  expect(assumed).toEqual([expect.stringMatching(/"Concentraton": .* Head it "Concentration"/)]);
});

it.each<[string, string, RegExp]>([
  ["rnaHalfLives", "id\thalf_life\nA\t2,5", /line 2, column "half_life": .* decimal comma/],
  ["rnaHalfLives", "id\thalf_life\nA\t2\nTotal\t2", /line 3: This row sums up the others/],
  ["rnaHalfLives", "id,half_life\nA,2,5", /line 2: This row has 3 cells.* decimal comma/],
  ["rnaHalfLives", "id\thalf_life\nA\t\t2", /line 2: .* stray separator/],
  ["rnaHalfLives", "A\t2\nid\thalf_life\nB\t3", /line 1: .* above the headings/],
  ["rnaHalfLives", "id\thalf_life\thalf_life\nA\t2\t3", /Two columns have this heading/],
  ["dnaSites", "id\tleft_end_pos\tright_end_pos\nA\t400.000\t400100", /thousands separator/],
  ["equilibriumRates", "id\tforward_rate (1/min)\treverse_rate\nA\t1\t1", /takes no unit/],
  ["aminoAcidExport", 'Amino Acid\tKM\nA\t{"E": 1, "E": 2}', /given twice/],
  ["aminoAcidExport", 'Amino Acid\tKM\nA\t{"E": 1,5}', /decimal comma/],
  ["maturationEnzymes", "rna_id\tenzymes\nA\t['E']", /straight double quotes/],
])("%s refuses %j", (name, text, message) => {
  expect(read(name, text).problems).toEqual([expect.stringMatching(message)]);
});

it.each([
  ["genes_added.txt", "id", /^genes_added\.txt: This file is not read.* genes_added\.tsv/],
  ["genes_remove.tsv", "id", /name it genes_removed\.tsv/],
  ["genes-add.tsv", "id", /name it genes_added\.tsv/],
  ["genes_modified.tsv", "id\nG1", /changes nothing/],
  ["genes_modified.tsv", "id\tsymbol\nG1\tx\nG1\ty", /line 3.*Line 2 already modifies/],
  ["Genes_removed.tsv", "id", /name it genes_removed\.tsv/],
  ["genes_modified.tsv", "id\tsymbl\nG1\tx", /column "symbl": genes\.tsv has no such column/],
])("%s is not passed over in silence", (path, text, message) => {
  const { problems } = read("genes", SAMPLE_TABLES.genes, { [path]: text });
  expect(problems).toEqual([expect.stringMatching(message)]);
});

it("an overlay of a table that is absent is not passed over in silence", () => {
  const problems = new Problems();
  const files = filesInMemory("test", { "sequence_motifs_added.tsv": "id\tsequences\nA\t[]" });
  readTable(files, TABLES.motifs, problems);
  expect(problems.found[0].message).toMatch(/^sequence_motifs_added.tsv: There is no sequence_m/);
});

it("a removal that matches nothing is pointed out, with the id that was meant", () => {
  const { rows, assumed } = read("genes", SAMPLE_TABLES.genes, {
    "genes_removed.tsv": "id\nG2\ng1",
  });
  expect(rows).toMatchObject([{ id: "G1" }]);
  expect(assumed).toEqual([expect.stringMatching(/line 3: No row matches "g1".*mean "G1"/)]);
});

it("a removal that two tables share need match in only one of them", () => {
  const head = "TF\tTarget\tlog2 FC mean\tRegulation_direct\n";
  const files = filesInMemory("test", {
    "fold_changes.tsv": `${head}a\tb\t1\t1`,
    "fold_changes_nca.tsv": `${head}c\td\t1\t1`,
    "fold_changes_removed.tsv": "TF\tTarget\na\tb\nc\td\ne\tf",
  });
  const problems = new Problems();
  for (const table of [TABLES.foldChanges, TABLES.inferredFoldChanges]) {
    expect(readTable(files, table, problems)).toEqual([]);
  }
  expect(problems.warnings.map(({ place }) => place.line)).toEqual([4]);
});

it("a modification finds its row by id, wherever that column stands", () => {
  const { rows } = read("genes", SAMPLE_TABLES.genes, {
    "genes_modified.tsv": "direction\tid\n+\tG2",
  });
  expect(rows).toMatchObject([{ id: "G1" }, { id: "G2", direction: "+" }]);
});

it("says so when a modification could mean several rows", () => {
  const files = { "rna_half_lives_modified.tsv": "id\thalf_life\nA\t9" };
  const { assumed } = read("rnaHalfLives", "id\thalf_life\nA\t1\nA\t2", files);
  expect(assumed).toEqual([expect.stringMatching(/2 rows match.*on line 3/)]);
});

it("says so when the points in a column of counts may part thousands", () => {
  const assumedOf = (...values: string[]) =>
    read(
      "footprints",
      ["molecule_id\tfootprint_size", ...values.map((x, i) => `m${i}\t${x}`)].join("\n"),
    ).assumed;
  expect(assumedOf("15", "1.543")).toEqual([expect.stringMatching(/line 3.*write 1.5430/)]);
  expect(
    [assumedOf("15", "1.543", "2.5"), assumedOf("1500", "1.543"), assumedOf("1.543")].flat(),
  ).toEqual([]);
});

it.each([
  ">x\nACGTAC\n",
  "acg\ntac",
  "Exported today\n\n>x\n; a remark\n ACG TAC\t\n\n",
  '">x, complete"\nACG\nTAC\n',
])("the FASTA %j gives the same bases", (text) => {
  expect([...parseFasta(text, "f")]).toEqual([0, 1, 2, 3, 0, 1]);
});
