import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@wc/testing";
import { makeFolder } from "@wc/units/node";
import { expect, it } from "vitest";

it("makes a folder with its parents, however many ask at once", async () => {
  const path = join(scratchFolder(), "résultats 1", "a", "b");
  await Promise.all([path, path, join(path, "c")].map(makeFolder));
  expect(statSync(join(path, "c")).isDirectory()).toBe(true);
});

it("fails where a file is in the way", async () => {
  const file = join(scratchFolder(), "out");
  writeFileSync(file, "kept");
  await expect(makeFolder(file)).rejects.toThrow(file);
  await expect(makeFolder(join(file, "a"))).rejects.toThrow(file);
});
