import { execFileSync } from "node:child_process";
import { PYTHON, REPOSITORY, needsPython, scratchFolder } from "@wc/testing";
import { expect, test } from "vitest";

const run = (program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd: REPOSITORY, encoding: "utf8", stdio: "pipe" });

test.runIf(needsPython("xarray, zarr"))("DuckDB, zarrita and xarray give one answer", () => {
  const out = scratchFolder();
  const config = "examples/two-formats/config.json";
  const brief = ["--kb", "compact", "--generations", "1", "--set", "max_duration=200"];
  run(process.execPath, "packages/cli/bin/wholecell.js", "run", config, "--out", out, ...brief);
  const question = [`${out}/two-formats`, "PGI-MONOMER[c]"];
  const answer = run(PYTHON, "examples/two-formats/read.py", ...question);
  expect(answer).toMatch(/^generation 1: [1-9]\d+ at birth.*\n$/);
  expect(run(process.execPath, "examples/two-formats/dist/main.js", ...question)).toBe(
    `Parquet\n${answer}Zarr\n${answer}`,
  );
});
