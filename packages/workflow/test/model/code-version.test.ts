import { join } from "node:path";
import { scratchFolder } from "@wc/testing";
import { expect, test } from "vitest";
import { codeVersion } from "../../src/model/code-version.js";
import { writeFiles } from "../support/toy.js";

const PROJECT = {
  "model.js":
    'import "./a.js"; import x from "library"; import "node:fs"; const b = () => import("./lib/b.js");',
  "a.js": 'export * from "./model.js";',
  "lib/b.js": "export const rate = 1;",
  "unused.js": "",
  "node_modules/library/package.json": { version: "1.0.0" },
};

const versionOf = (changes) =>
  codeVersion([join(writeFiles(scratchFolder(), { ...PROJECT, ...changes }), "model.js")]);

test("the version is the same in any folder, whatever else lies there", () => {
  expect(versionOf({ "unused.js": "changed" })).toBe(versionOf({}));
});

test.each([
  { "a.js": "// changed" },
  { "lib/b.js": "export const rate = 2;" },
  { "node_modules/library/package.json": { version: "1.0.1" } },
])("it changes with %j", (changes) => {
  expect(versionOf(changes)).not.toBe(versionOf({}));
});
