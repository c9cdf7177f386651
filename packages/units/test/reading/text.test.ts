import { expect, onTestFinished, test, vi } from "vitest";
import { fuzz } from "@wc/testing";
import { InputError, decodeText } from "@wc/units";

const TEXT = "id\tname\nATP\t5 µM – 37 °C\n";
const utf16le = (text: string) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a byte-order mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["a doubled byte-order mark", Buffer.from(`\uFEFF\uFEFF${TEXT}`)],
  ["Windows line ends", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["old Mac line ends", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ["a closing Ctrl-Z", Buffer.from(`${TEXT}\x1a`)],
  ["Excel's Unicode text", utf16le(`\uFEFF${TEXT.replaceAll("\n", "\r\n")}`)],
  ["big-endian UTF-16", utf16le(`\uFEFF${TEXT}`).swap16()],
  ["UTF-16 without a mark", utf16le(TEXT)],
  ["big-endian UTF-16 without a mark", utf16le(TEXT).swap16()],
])("%s gives the same text", (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test("an empty file is empty text", () => {
  expect(decodeText(new Uint8Array())).toBe("");
});

const WINDOWS_1252 = Buffer.from("id\tname\r\nATP\t5 \xb5M \x96 37 \xb0C\r\n", "latin1");

function decodeHearing(bytes: Uint8Array) {
  const warnings: string[] = [];
  const text = decodeText(bytes, { file: "a.tsv", onWarning: (it) => warnings.push(it.message) });
  return { text, warnings };
}

test("a legacy code page gives the same text, and a warning that quotes what was assumed", () => {
  const { text, warnings } = decodeHearing(WINDOWS_1252);
  expect(text).toBe(TEXT);
  expect(warnings).toEqual([expect.stringMatching(/^a\.tsv, line 2: .*1252.*"µM", "–", "°C"\./)]);
  expect(decodeHearing(Buffer.from(TEXT)).warnings).toEqual([]);
});

test("a code page is never assumed in silence", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  decodeText(WINDOWS_1252);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("Windows-1252"));
});

const inQuotes = (hex: string) => Buffer.from(`22${hex}22`, "hex");

test.each([
  ["表", "955c"],
  ["データ表示", "8366815b835e955c8ea6"],
])("%s in Shift JIS is read, though it holds the byte of a backslash", (word, hex) => {
  const { text, warnings } = decodeHearing(inQuotes(hex));
  expect(text).toBe(`"${word}"`);
  expect(warnings).toEqual([expect.stringContaining(`Shift JIS, which gives "${word}"`)]);
});

test("Big5 whose bytes would be taken for punctuation is refused", () => {
  // 許功
  expect(() => decodeHearing(inQuotes("b35ca55c"))).toThrow(/line 1: .*Chinese.*as UTF-8/);
});

test.each([
  "\x93don\x92t\x94 \x96 it\x92s",
  "pr\xe9f\xe9r\xe9|caf\xe9 [\xb5M]",
  "\xc4\xe0|\xed\xe5\xf2 |",
])("the single-byte text %j keeps its punctuation", (text) => {
  expect(decodeHearing(Buffer.from(text, "latin1")).text).toHaveLength(text.length);
});

test("names that differ in an unknown code page still differ", () => {
  const everyByte = Uint8Array.from({ length: 256 }, (_, i) => (i % 2 ? 32 : 128 + i / 2));
  expect(new Set(decodeHearing(everyByte).text.trimEnd().split(" ")).size).toBe(128);
});

test("UTF-8 with a stray byte is refused at that byte, and not read as a code page", () => {
  const mixed = Buffer.concat([Buffer.from(TEXT), Buffer.from("caf\xe9\n", "latin1")]);
  expect(() => decodeHearing(mixed)).toThrow(/^a\.tsv, line 3, column 4: .*mixes two encodings/);
  expect(() => decodeText(WINDOWS_1252, { encoding: "utf-8" })).toThrow(/line 2, column 7/);
});

test("line ends are counted once wherever they fall in a long file", () => {
  for (const end of ["\r\n", "\r\r\n"]) {
    for (const start of ["", "a", "ab", "abc"]) {
      const text = decodeText(Buffer.from(start + `x${end}`.repeat(40_000)));
      expect(text === start + "x\n".repeat(40_000)).toBe(true);
    }
  }
});

test("any bytes are text or are refused", async () => {
  const samples = [Buffer.from(TEXT), WINDOWS_1252, utf16le(`\uFEFF${TEXT}`), utf16le(TEXT)];
  await fuzz(samples, decodeHearing, { check: ({ text }) => expect(text).not.toMatch(/[\r\0]/) });
});

test("a legacy code page is read when it is named, unless a mark says otherwise", () => {
  expect(decodeText(WINDOWS_1252, { encoding: "windows-1252" })).toBe(TEXT);
  expect(decodeText(Buffer.from(`\uFEFF${TEXT}`), { encoding: "windows-1252" })).toBe(TEXT);
});

test.each([
  [/gzip/, [0x1f, 0x8b, 8, 0]],
  [/Excel/, [0x50, 0x4b, 3, 4]],
  [/utf-32le/, [0xff, 0xfe, 0, 0, 65, 0, 0, 0]],
  [/bzip2/, [...Buffer.from("BZh51AY&SY")]],
  [/git lfs pull/, [...Buffer.from("version https://git-lfs.github.com/spec/v1")]],
  [/binary/, [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]],
  [/binary/, [1, 2, 3, 0, 0, 4, 5, 6]],
  [/not valid UTF-16LE/, [0xff, 0xfe, 65, 0, 66]],
])("what is not text is refused as %s", (message, bytes) => {
  expect(() => decodeText(Uint8Array.from(bytes))).toThrow(message);
  expect(() => decodeText(Uint8Array.from(bytes))).toThrow(InputError);
});
