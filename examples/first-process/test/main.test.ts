import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";

test("the mRNA settles at its rate over its decay constant", () => {
  const output = execFileSync(process.execPath, [join(import.meta.dirname, "../main.js")], {
    encoding: "utf8",
  });
  const counts = output.match(/\d+$/gm).map(Number);
  expect(counts).toHaveLength(12);
  const mean = counts.slice(4).reduce((a, b) => a + b) / 8;
  expect(Math.abs(mean - 50 / Math.LN2)).toBeLessThan(15);
});
