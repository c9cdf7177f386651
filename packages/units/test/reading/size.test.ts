import { execFileSync, spawn } from "node:child_process";
import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { runSnippetCapped, scratchFolder } from "@wc/testing";
import { defineKind, readBytes } from "@wc/units";
import { readTextFile } from "@wc/units/node";

const TEXT = "µ-gene\n".repeat(20_000);
const SIZE = Buffer.byteLength(TEXT);

test.each([
  ["plain", Buffer.from(TEXT), "holds"],
  ["gzipped", gzipSync(TEXT), "unpacks to"],
])("a %s file is read up to the limit and no further, from any source", async (_, bytes, verb) => {
  const file = join(scratchFolder(), "mes gènes.txt");
  writeFileSync(file, bytes);
  const refusal = new RegExp(`^.*mes gènes.txt: The file ${verb} more than .* Split it\\.$`);
  const tight = { file, maxBytes: SIZE - 1, remedy: "Split it." };
  expect(readTextFile(file, { maxBytes: SIZE }) === TEXT).toBe(true);
  expect(() => readTextFile(file, tight)).toThrow(refusal);
  for (const source of [() => bytes, () => new Blob([bytes]), () => Readable.from([bytes])]) {
    expect(Buffer.from(TEXT).equals(await readBytes(source(), { maxBytes: SIZE }))).toBe(true);
    await expect(readBytes(source(), tight)).rejects.toThrow(refusal);
  }
});

test("a gzip archive that is cut short is refused", async () => {
  const file = join(scratchFolder(), "a.gz");
  for (const length of [2, 40]) {
    const bytes = gzipSync(TEXT).subarray(0, length);
    writeFileSync(file, bytes);
    expect(() => readTextFile(file)).toThrow(/cut short/);
    await expect(readBytes(bytes)).rejects.toThrow(/cut short/);
  }
});

test.skipIf(process.platform === "win32")("a pipe is read to its end", () => {
  const [file, pipe] = ["file", "pipe"].map((name) => join(scratchFolder(), name));
  writeFileSync(file, TEXT);
  execFileSync("mkfifo", [pipe]);
  spawn("cp", [file, pipe]);
  expect(readTextFile(pipe) === TEXT).toBe(true);
});

test("inputs past each limit are refused in bounded memory", async () => {
  const [huge, bomb] = ["huge", "bomb"].map((name) => join(scratchFolder(), name));
  // The opening of a portable file that rightly claims this length.
  const opening = Buffer.from(defineKind({ name: "a", version: 1, schema: {} }).encode({}));
  opening.writeBigUInt64BE(3_000_000_000n, 23);
  writeFileSync(huge, opening);
  truncateSync(huge, 3e9);
  writeFileSync(bomb, Buffer.concat(Array(3000).fill(gzipSync(Buffer.alloc(1e6, "a")))));
  const source = `
    import { readFileSync } from "node:fs";
    import { defineKind, parseJson, parseTable, readBytes } from "@wc/units";
    import { readPortable, readTextFile } from "@wc/units/node";
    const [huge, bomb] = ${JSON.stringify([huge, bomb])};
    for (const read of [
      () => readTextFile(huge),
      () => readTextFile(bomb),
      () => readBytes(readFileSync(bomb)),
      () => parseJson("[" + '"",'.repeat(6e6) + "0]"),
      () => parseTable("a\\n".repeat(2e6), { isHeading: () => true }),
      () => parseTable(("1,".repeat(9999) + "1\\n").repeat(600), { isHeading: () => true }),
      () => readPortable(defineKind({ name: "a", version: 1, schema: {} }), huge),
    ]) await Promise.resolve().then(read).catch((error) => console.log(error.problem));`;
  const { stdout } = await runSnippetCapped(source, { megabytes: 600 });
  expect(stdout.trim().split("\n")).toEqual(
    [
      /holds .* 64 MB/,
      /unpacks to/,
      /unpacks to/,
      /5,000,000 values/,
      /1 million rows/,
      /5 million cells/,
      /2 GB/,
    ].map((it) => expect.stringMatching(it)),
  );
});
