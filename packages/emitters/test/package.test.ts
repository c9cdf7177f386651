import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { REPOSITORY, scratchFolder } from "@wc/testing";
import { expect, test } from "vitest";

const PACKAGE = join(REPOSITORY, "packages/emitters");

/** What a source file imports, at any depth, but for types. */
function importsOf(file: string, lazy: boolean, seen = new Set<string>()) {
  const text = readFileSync(file, "utf8");
  const eager = text.matchAll(/^(?:import|export) (?!type )[^;]*? from "(.+)";/gm);
  for (const [, name] of [...eager, ...(lazy ? text.matchAll(/import\("(.+?)"\)/g) : [])]) {
    const found = name.startsWith(".") ? join(dirname(file), name.replace(/js$/, "ts")) : name;
    if (seen.has(found)) continue;
    seen.add(found);
    if (name.startsWith(".")) importsOf(found, lazy, seen);
  }
  return [...seen].filter((name) => !name.startsWith("/"));
}

test("the README's example prints what it says", () => {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync(join(PACKAGE, "README.md"), "utf8"))!;
  const script = `process.chdir(${JSON.stringify(scratchFolder())});\n${code}`;
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: PACKAGE,
    encoding: "utf8",
  });
  expect(code).toContain(`); // ${printed}`);
});

test("the main entry needs nothing of Node's, even lazily", () => {
  const names = importsOf(join(PACKAGE, "src/index.ts"), true);
  expect(names).toContain("numcodecs/zstd");
  expect(names.filter((name) => /^node:|\/node$/.test(name))).toEqual([]);
});

test("the simulation's thread loads no encoder", () => {
  const names = importsOf(join(PACKAGE, "src/node/index.ts"), false);
  expect(names.filter((name) => !name.startsWith("node:"))).toEqual([
    "@wc/units",
    "@wc/units/node",
  ]);
});
