import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY, scratchFolder } from "@wc/testing";
import { describe, expect, test } from "vitest";
import { hasModels, modelPath } from "./support.js";

const PAGES = [
  "packages/fba/README.md",
  "docs/fba-models.md",
  "docs/fba-analyses.md",
  "docs/fba-dynamic.md",
  "docs/fba-solvers.md",
];

describe.runIf(hasModels)("the examples", () => {
  test.each(PAGES)("in %s, run in order, print what their comments say", (page) => {
    const cwd = scratchFolder();
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(join(REPOSITORY, "packages"), join(cwd, "node_modules/@wc"), "junction");
    copyFileSync(modelPath("textbook.xml.gz"), join(cwd, "e_coli_core.xml.gz"));
    const blocks = readFileSync(join(REPOSITORY, page), "utf8").matchAll(/```js\n(.*?)```/gs);
    const code = Array.from(blocks, ([, block]) => block).join("\n");
    writeFileSync(join(cwd, "page.mjs"), code);
    const printed = execFileSync(process.execPath, ["page.mjs"], { cwd, encoding: "utf8" });
    const promised = Array.from(
      code.matchAll(/console\.log\(.*\); \/\/ (.*)/g),
      ([, line]) => line,
    );
    expect(printed.trimEnd().split("\n")).toEqual(promised);
  });
});
