import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzz } from "@wc/testing";
import { parseNumber, toNumber } from "@wc/units";

test("every finite number is read as it prints", () => {
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
  const property = fc.property(doubles, (x) => parseNumber(String(x)) === x);
  fc.assert(property, { seed: 1 });
});

test.each([
  [" +1.50E-03\u00a0", 0.0015],
  ["−2", -2],
  ["－２．５", -2.5],
  [".5", 0.5],
  ["5.", 5],
  ["007", 7],
  ["-Inf", -Infinity],
])("%j is %d", (text, number) => {
  expect(toNumber(text)).toBe(number);
});

test.each([
  ["0,5", /has a decimal comma/],
  ["0,125", /has a decimal comma/],
  ["1,5E-03", /has a decimal comma/],
  ["1,234", /could be a decimal comma or a thousands separator/],
  ["1,234.5", /thousands separators/],
  ["1.234.567,8", /thousands separators/],
  ["1\u202f234", /thousands separators/],
  ["5 %", /percentage/],
  ["(3)", /minus sign/],
  ["01. Mai", /date/],
  ["#DIV/0!", /error mark/],
  ["", /found nothing/],
  ["0x10", /found "0x10"\.$/],
  ["1e999", /finite/],
])("%j is refused as %s", (text, message) => {
  expect(() => parseNumber(text, { line: 3 })).toThrow(message);
});

test("a mutated number is what JavaScript makes of it, or is refused", async () => {
  const check = (number: number, text: string) =>
    expect(number).toBe(Number(text.replace(/[−–‐‑]/g, "-")));
  await fuzz(["-1234.5e-3", "+.5"], (text) => parseNumber(text), {
    tokens: ["0x", "_", "e"],
    check,
  });
});
