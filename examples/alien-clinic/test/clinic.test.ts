import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@wc/testing";
import { expect, test } from "vitest";

test("the doctor names the diseased reaction, cures the organism and leaves a plot", () => {
  const folder = scratchFolder();
  const output = execFileSync(process.execPath, [join(import.meta.dirname, "../main.js"), folder], {
    encoding: "utf8",
  });
  expect(output).toMatch(/Disease: (r\d+)_.*\nDiagnosis: \1\.\nCured/);
  expect(readFileSync(join(folder, "course.png")).subarray(1, 4).toString()).toBe("PNG");
});
