import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY, blocksOf, outputOfWholecell, scratchFolder } from "@wc/testing";
import { expect, test } from "vitest";

test("the manual's own model divides after its doubling time, and its variant later", () => {
  const cwd = scratchFolder();
  const page = "docs/your-own-model.md";
  const [model, variant] = blocksOf(page, "js");
  const files = { "blob.mjs": model, "slower.mjs": variant, "c.json": blocksOf(page, "json")[0] };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  symlinkSync(join(REPOSITORY, "node_modules"), join(cwd, "node_modules"), "junction");
  const words = ["run", "c.json", "--set", "doubling_time=1200", "--workers", "1", "--json"];
  const { cells } = JSON.parse(outputOfWholecell(words, { cwd }));
  expect(cells.map(({ end_time }) => Math.round(end_time / 60))).toEqual([20, 30, 40]);
});
