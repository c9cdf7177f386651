import { once } from "node:events";
import { appendFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { FITTED_PARAMETERS } from "@wc/ecoli";
import { needsShared, scratchFolder, sharedPath, startWholecell } from "@wc/testing";
import { readPortable } from "@wc/units/node";
import { beforeEach, expect, onTestFinished, test } from "vitest";

let folder: string;
beforeEach(() => void (folder = scratchFolder()));

const wholecell = (...words: string[]) =>
  startWholecell(words, { cwd: folder, env: { WC_KB: "" } }).ended;

test("fit writes the parameters, and says which knowledge base they came from", async () => {
  const { stdout } = await wholecell("fit", "--new-genes", "gfp", "--out", "a/b.cbor", "--json");
  expect(JSON.parse(stdout)).toMatchObject({
    file: "a/b.cbor",
    contents: { knowledge_base: "compact + gfp", new_genes: ["gfp"] },
  });
  const { cistrons } = await readPortable(FITTED_PARAMETERS, join(folder, "a/b.cbor"));
  expect(cistrons.symbols).toContain("gfp");
});

test("an exported and packed knowledge base fits to the same bytes as the embedded one", async () => {
  await wholecell("kb", "export", "compact");
  await wholecell("kb", "pack", "./compact", "--out", "mes données/kb é.cbor");
  await wholecell("fit", "--kb", "mes données/kb é.cbor", "--out", "packed.cbor");
  await wholecell("fit", "--out", "embedded.cbor");
  const read = (name: string) => readFileSync(join(folder, name));
  expect(read("packed.cbor").equals(read("embedded.cbor"))).toBe(true);
  expect(await wholecell("kb", "export", "compact")).toMatchObject({ status: 2 });
});

test("kb check lists every problem, and fit names the first", async () => {
  await wholecell("kb", "export", "mine");
  appendFileSync(join(folder, "mine/footprint_sizes.tsv"), '"extra"\twide\n');
  rmSync(join(folder, "mine/rnas.tsv"));
  const check = await wholecell("kb", "check", "mine", "--json");
  expect(check.status).toBe(2);
  expect(JSON.parse(check.stdout).problems).toMatchObject([
    { file: "mine/rnas.tsv" },
    { file: "mine/footprint_sizes.tsv", line: 4, column: "footprint_size" },
  ]);
  const fit = await wholecell("fit", "--kb", "mine", "--out", "x.cbor");
  expect([fit.status, existsSync(join(folder, "x.cbor"))]).toEqual([2, false]);
  expect(fit.stderr).toMatch(/error: mine\/rnas\.tsv: .*1 more problem.*\n$/);
});

test("a failed download is one line, and status 1", async () => {
  const server = createServer((_, response) => response.writeHead(404).end());
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const from = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const { status, stderr } = await wholecell("kb", "fetch", "--from", from);
  expect(status).toBe(1);
  expect(stderr).toMatch(/\nerror: Cannot download .* answered 404\. .*\n$/);
});

test.runIf(needsShared("data/ecoli-kb"))(
  "after kb fetch, the default is genome scale",
  async () => {
    const fetched = await wholecell("kb", "fetch", "--from", sharedPath("data"));
    expect(fetched.stdout).toContain("MIT License");
    const { stdout } = await wholecell("kb", "check");
    expect(stdout).toMatch(/"ecoli-kb": 4,538 genes.*\nNo problems/);
  },
);
