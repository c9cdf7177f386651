import {
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { filtersSchema } from "@wc/analysis";
import {
  blocksOf,
  fuzz,
  REPOSITORY,
  runCapped,
  runWholecell,
  scratchFolder,
  startWholecell,
  WHOLECELL,
} from "@wc/testing";
import { InputError } from "@wc/units";
import { Command, CommanderError } from "commander";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { addSelectionOptions, filtersOf } from "../src/selection.js";
import { wholecell } from "./support.js";

const root = mkdtempSync(join(tmpdir(), "wc-test-"));
const out = join(root, `l'été [1] "q" *?`, "variant=7");
const brief = join(out, "brief");

const analyze = async (...words: string[]) =>
  JSON.parse((await wholecell("analyze", brief, ...words, "--no-png", "--json")).stdout);

beforeAll(() => {
  const settings = ["max_duration=20", "log_updates=true", "emit_topology=true"];
  const flags = settings.flatMap((text) => ["--set", text]);
  expect(runWholecell(["run", "--out", out, "--experiment-id", "brief", ...flags]).status).toBe(0);
});
afterAll(() => rmSync(root, { recursive: true }));

test("analyze writes the standard report, which names the model and the undivided cell", async () => {
  const { report, results } = await analyze();
  expect(results.map(({ status }) => status)).toEqual(Array(7).fill("done"));
  expect(readFileSync(report, "utf8")).toMatch(
    /<dd>compact.*did not divide.*Mass fractions.*Replication forks/s,
  );
});

test("the changes that blame finds add up to the change in the count", async () => {
  const { results } = await analyze("blame", "--param", 'molecules=["GTP[c]"]');
  const rows = readFileSync(`${results[0].folder}/blame.csv`, "utf8")
    .trimEnd()
    .split("\n")
    .slice(1);
  const count = "bulk[(SELECT list_position(output_metadata__bulk, 'GTP[c]') FROM configuration)]";
  const sql = `SELECT arg_max(${count}, time) - arg_min(${count}, time) AS change FROM history`;
  const change = rows.reduce((sum, row) => sum + Number(row.split(",")[2]), 0);
  expect(rows.length).toBeGreaterThan(1);
  expect((await wholecell("query", brief, sql, "--csv")).stdout).toBe(`change\n${change}\n`);
});

test("analyze draws the topology, and runs an analysis from the manual's module", async () => {
  symlinkSync(join(REPOSITORY, "node_modules"), join(root, "node_modules"), "junction");
  const module = join(root, "growth.mjs");
  writeFileSync(module, blocksOf("docs/analyses.md", "js")[0]);
  const [topology, mine] = (await analyze("topology", "volume", "--module", module)).results;
  expect(readFileSync(`${topology.folder}/topology.csv`, "utf8")).toContain(
    "ecoli-metabolism,,bulk,bulk",
  );
  expect(readFileSync(`${mine.folder}/volume.csv`, "utf8")).toContain("brief,0,0,1,0,20");
});

test("query prints a table, or JSON", async () => {
  const sql = "SELECT variant, time, 'inf'::DOUBLE AS x FROM history WHERE time < 20 ORDER BY time";
  expect((await wholecell("query", brief, sql)).stdout).toMatch(
    /^variant +time +x\n +0 +0 +Infinity\n/,
  );
  expect(JSON.parse((await wholecell("query", brief, sql, "--json")).stdout)).toEqual(
    [0, 10].map((time) => ({ variant: 0, time, x: "Infinity" })),
  );
});

test.each([
  [
    "an unknown column",
    ["query", brief, "SELECT dry_mass FROM history"],
    /Did you mean "listeners__mass__dry_mass"/,
  ],
  [
    "an empty selection",
    ["query", brief, "FROM history", "--generation", "2-4"],
    /selection is empty/,
  ],
  ["the folder of experiments", ["analyze", out], /no experiment here.*brief/],
  ["a cell that has not divided", ["validate", brief], /unfinished/],
])("%s is bad input", async (_, words, message) => {
  const { status, stdout, stderr } = await wholecell(...words);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
});

test("a result of 1 GB is queried within half of that", async () => {
  const sql = "SELECT range AS i, range(500) AS counts FROM range(250000)";
  const words = [WHOLECELL, "query", brief, sql, "--cpus", "1"];
  const { status, stdout } = await runCapped(words, { megabytes: 500 });
  expect([status, stdout.trimEnd().split("\n").length]).toEqual([0, 250_001]);
});

test.each([
  ["--csv", (text: string) => text.trimEnd().split("\n").slice(1).map(Number)],
  ["--json", (text: string) => JSON.parse(text).map(({ range }) => range)],
])("%s joins the parts of a long result", async (flag, parse) => {
  const { stdout } = await wholecell("query", brief, "FROM range(5000)", flag);
  expect(parse(stdout)).toEqual([...Array(5000).keys()]);
});

test("Ctrl-C ends a query, and leaves no temporary folder", async () => {
  const folder = scratchFolder();
  const sql = "SELECT max(hash(range)) FROM range(1e14::BIGINT)";
  const { child, ended } = startWholecell([
    "query",
    brief,
    sql,
    "--cpus",
    "1",
    "--temp-dir",
    folder,
  ]);
  await vi.waitUntil(() => readdirSync(folder).length > 0, { timeout: 60_000, interval: 20 });
  child.kill("SIGINT");
  await ended;
  expect([child.signalCode, readdirSync(folder)]).toEqual(["SIGINT", []]);
});

test("mutated filters are sound or refused", async () => {
  const parse = (text: string) => {
    const command = addSelectionOptions(new Command()).exitOverride().helpOption(false);
    try {
      command.configureOutput({ writeErr() {} }).parse(text.split(" "), { from: "user" });
    } catch (error) {
      throw error instanceof CommanderError ? new InputError(error.message) : error;
    }
    return filtersOf(command.opts());
  };
  const samples = ["--variant 1,3-8 --agent-id 0,00", "--lineage-seed 7 --generation-range 3,9"];
  await fuzz(samples, parse, { check: (filters) => filtersSchema.parse(filters) });
});
