import { mkdirSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { checkKnowledgeBase } from "@wc/ecoli";
import { runSnippetCapped, scratchFolder } from "@wc/testing";
import { expect, it } from "vitest";
import { edited, tsv } from "./miniature.js";

it("refuses a huge table, a gzip bomb and a flood of faults in bounded memory", async () => {
  const root = scratchFolder();
  const folderWith = (name: string, file: string, content: string | Uint8Array) => {
    mkdirSync(join(root, name));
    writeFileSync(join(root, name, file), content);
    return join(root, name);
  };
  const bomb = Buffer.concat(Array(2000).fill(gzipSync(Buffer.alloc(1e6, "a"))));
  const heading = "id\tsymbol\tleft_end_pos\tright_end_pos\tdirection\trna_ids\n";
  const folders = [
    folderWith("huge é", "genes.tsv", ""),
    folderWith("bomb", "genes.tsv.gz", bomb),
    folderWith("flood", "genes.tsv", heading + "a\tb\tc\td\te\tf\n".repeat(100_000)),
    folderWith("many", "genes.tsv", ""),
  ];
  for (const name of "abcde") {
    writeFileSync(join(folders[3], `${name}.tsv`), "");
    truncateSync(join(folders[3], `${name}.tsv`), 52e6);
  }
  truncateSync(join(folders[0], "genes.tsv"), 3e9);
  const { stdout } = await runSnippetCapped(
    `
    import { openKnowledgeBase } from "@wc/ecoli/node";
    for (const kb of ${JSON.stringify(folders)}) {
      try { await openKnowledgeBase({ kb }); } catch (error) { console.log(error.message); }
    }`,
    { megabytes: 500 },
  );
  expect(stdout.trim().split("\n")).toEqual([
    expect.stringMatching(/huge é.genes\.tsv: The file holds more than the limit of 64 MB/),
    expect.stringMatching(/genes\.tsv\.gz: The file unpacks to more than the limit of 64 MB/),
    expect.stringMatching(/line 2, .* at least 999 more problems/),
    expect.stringMatching(/many: Its tables hold more than the limit of 256 MB/),
  ]);
});

it.each([
  ["first", (rows: string[][]) => rows],
  ["last", (rows: string[][]) => rows.toReversed()],
])("refuses a tower of complexes whose smallest is listed %s", (_, order) => {
  const rows = Array.from({ length: 5000 }, (_, i) => [
    `"R${i}"`,
    `{"C${i}": 1, "${i > 0 ? `C${i - 1}` : "PGI-MONOMER"}": -1}`,
  ]);
  const added = tsv(["id", "stoichiometry"], ...order(rows));
  const { problems } = checkKnowledgeBase(edited({ "complexation_reactions_added.tsv": added }));
  expect(problems[0].problem).toMatch(/over 500 parts/);
});
