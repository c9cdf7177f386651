import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzz } from "@wc/testing";
import { parseTable } from "@wc/units";

const isHeading = (cell: string) => ["id", "name", "mass"].includes(cell);
const read = (text: string, more = {}) => parseTable(text, { file: "t", isHeading, ...more });
const cellsOf = (text: string, more = {}) => read(text, more).rows.map((row) => row.cells);

const FORMS = {
  tabs: 'id\tname\tmass\nA\ta, "b"\t1\nB\t\t2\n',
  commas: 'id,name,mass\nA,"a, ""b""",1\nB,,2',
  "semicolons, announced": 'sep=;\nid;name;mass\nA;"a, ""b""";1\nB;;2\n',
  "every cell quoted": '"id","name","mass"\n"A","a, ""b""","1"\n"","",""\n"B","","2"\n',
  "a title and blank rows": 'Masses, by id\t\t\n\t\t\nid\tname\tmass\n\nA\ta, "b"\t1\nB\t\t2\n \n',
  "a title of several cells": 'Made,by,me\n\nid,name,mass\nA,"a, ""b""",1\nB,,2',
  "stray spaces": ' id , name,mass \n\u200bA\u00a0, "a, ""b""" ,1,,\nB, ,2 \n',
  comments: '"# a, b"\nid\tname\tmass\nA\ta, "b"\t1\n # it\'s 5" long\nB\t\t2\n',
  "a repeated header": 'id\tname\tmass\nA\ta, "b"\t1\nid\tname\tmass\nB\t\t2\n',
  Markdown: 'id | name | mass\n--- | :--- | ---:\nA | a, "b" | 1\nB | | 2\n',
};

test.each(Object.entries(FORMS))("a table with %s gives the same cells", (_, text) => {
  expect(read(text).header?.cells).toEqual(["id", "name", "mass"]);
  expect(cellsOf(text)).toEqual([
    ["A", 'a, "b"', "1"],
    ["B", "", "2"],
  ]);
});

test("any cells that a spreadsheet quotes are read back", () => {
  const inside = fc.string({ unit: fc.constantFrom(...'a"\\,;|\t\n #') });
  const cell = inside.map((text) => `<${text}>`);
  const rows = fc.array(fc.tuple(cell, cell, cell));
  const property = fc.property(rows, fc.constantFrom(..."\t,;"), (cells, separator) => {
    const lines = [["id", "name", "mass"], ...cells].map((row) =>
      row.map((text) => `"${text.replaceAll('"', '""')}"`).join(separator),
    );
    expect(cellsOf(lines.join("\n"))).toEqual(cells);
  });
  fc.assert(property, { seed: 1 });
});

test("rows keep their lines past a cell of several lines", () => {
  expect(read('id,name\nA,"a\n\nb"\n\nB,c').rows.map((row) => row.line)).toEqual([2, 6]);
});

test("a row that only starts like a total is data", () => {
  expect(cellsOf("id,name,mass\nsum,a gene,1\ntotal RNA,,2")).toHaveLength(2);
});

test("an accent is the same whether or not it is stored apart from its letter", () => {
  expect(cellsOf("id\ncafe\u0301")).toEqual([["caf\u00e9"]]);
});

test("cells of JSON keep their quotes", () => {
  const text = '"id"\t"name"\n"a\\""\t["b", "c"]\n"#N/A"\t"[""d""]"\n';
  expect(cellsOf(text, { jsonCells: true, isHeading: () => false })).toEqual([
    ['"a\\""', '["b", "c"]'],
    ['"#N/A"', '"[""d""]"'],
  ]);
});

test.each([
  ["id,mass\nA,1,5\n", /^t, line 2: This row has 3 cells, but there are 2 headings. A decimal/],
  ["id,name,mass\nA,a,1\nTotal,,1\n", /line 3: This row sums up the others/],
  ['mass;id\n1;A\n"1,5";"Summe:"\n', /line 3: This row sums up the others/],
  ['id,name\nA,"a\nB,b\n', /line 2: A quotation mark is never closed/],
  ["A\ta\t1\nid\tname\tmass\nB\tb\t2\n", /line 1: .*above the headings on line 2/],
  [`id\n${"\t".repeat(30_000)}`, /line 2: .*20,000 cells/],
])("fault %# is placed and explained", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("a mutated table has no row wider than its header, or is refused", async () => {
  await fuzz(Object.values(FORMS), read, {
    runs: 500,
    check({ header, rows }) {
      for (const { cells } of rows) {
        expect(cells.slice(header?.cells.length).join("")).toMatch(/^(#|$)/);
      }
    },
  });
});
