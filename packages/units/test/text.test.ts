import { expect, test } from "vitest";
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

test("a legacy code page is refused at its first odd byte", () => {
  expect(() => decodeText(WINDOWS_1252, { file: "a.tsv" })).toThrow(
    /^a\.tsv, line 2, column 7: .*not valid UTF-8.*Save the file as UTF-8/,
  );
});

test("a legacy code page is read when it is named, unless a mark says otherwise", () => {
  expect(decodeText(WINDOWS_1252, { encoding: "windows-1252" })).toBe(TEXT);
  expect(decodeText(Buffer.from(`\uFEFF${TEXT}`), { encoding: "windows-1252" })).toBe(TEXT);
});

test.each([
  [/gzip/, [0x1f, 0x8b, 8, 0]],
  [/Excel/, [0x50, 0x4b, 3, 4]],
  [/utf-32le/, [0xff, 0xfe, 0, 0, 65, 0, 0, 0]],
  [/binary/, [1, 2, 3, 0, 0, 4, 5, 6]],
  [/not valid UTF-16LE/, [0xff, 0xfe, 65, 0, 66]],
])("what is not text is refused as %s", (message, bytes) => {
  expect(() => decodeText(Uint8Array.from(bytes))).toThrow(message);
  expect(() => decodeText(Uint8Array.from(bytes))).toThrow(InputError);
});
