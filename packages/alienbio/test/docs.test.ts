import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY, scratchFolder } from "@wc/testing";
import ts from "typescript";
import { expect, test } from "vitest";
import { project } from "./node/support.js";

const blocks = (page: string, language: string) =>
  [
    ...readFileSync(join(REPOSITORY, page), "utf8").matchAll(
      new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, "g"),
    ),
  ].map(([, code]) => code);

test.each([
  ["packages/alienbio/README.md", /oracle \| 4 +\| 1.00/],
  ["docs/alienbio.md", /^\[\]\n4\d\.\d+ \{\s+C: (30000|29999\.9999)/],
  ["docs/alienbio-specs.md", /\{ left: 3 \}/],
  ["docs/alienbio-agents.md", /budget_compliance: 1/],
])("the code in %s runs", (page, output) => {
  const { outputText } = ts.transpileModule(blocks(page, "ts")[0], {
    compilerOptions: { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext },
  });
  const options = {
    cwd: import.meta.dirname,
    input: outputText,
    env: { XDG_CONFIG_HOME: scratchFolder() },
  };
  expect(execFileSync(process.execPath, ["--input-type=module"], options).toString()).toMatch(
    output,
  );
});

test.each(["docs/alienbio-specs.md", "docs/bio.md"])("the specs in %s are valid", async (page) => {
  for (const text of blocks(page, "yaml")) {
    expect(
      (await project({ "doc.yaml": text }, { allowCode: true }).bio.run("doc", { dryRun: true }))
        .dry_run,
    ).toBe(true);
  }
});
