import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { REPOSITORY, outputOfWholecell, startWholecell } from "@wc/testing";
import { afterAll, beforeAll, expect, test } from "vitest";
import { COMMANDS } from "../src/commands.js";
import { wholecell } from "./support.js";

const TOY = ["--model", join(REPOSITORY, "packages/workflow/test/fixtures/toy.js")];
const COMPACT = ["--kb", "compact"];

const out = mkdtempSync(join(tmpdir(), "wc test é "));
const first = join(out, "first");
const notes = join(out, "notes.txt");
let stamped: string;

beforeAll(() => {
  writeFileSync(notes, "Do not lose this.");
  const run = (...words) => outputOfWholecell(["run", ...TOY, "--out", out, ...words]);
  run("--experiment-id", "first");
  stamped = JSON.parse(run("--emitter", "csv,jsonl", "--json")).location;
});
afterAll(() => rmSync(out, { recursive: true }));

const experimentReaders = ["status", "cancel", "replay", "analyze", "validate", "query"];

test.each(experimentReaders)("%s offers the experiment that a slip stands for", async (name) => {
  const rest = name === "query" ? ["SELECT 1"] : [];
  const slip = await wholecell(name, join(out, "frist"), ...rest);
  expect(slip).toMatchObject({ status: 2, stderr: expect.stringContaining(`mean '${first}'?`) });
  const unstamped = await wholecell(name, join(out, "toy"), ...rest);
  expect(unstamped.stderr).toContain(`mean '${stamped}'?`);
});

test.each([
  [["help", "rnu"], /Did you mean run\?/],
  [["kb", "check", "--kb", "x"], /Usage: wholecell kb check \[options\] \[dir\]/],
  [["run", "--knockout", "pgi", "lacZ"], /Join the genes of --knockout by commas/],
  [["run", "--set", "a=1", "b=2"], /write: --set b=2/],
  [["run", first], /write: --out '.*' --experiment-id first --resume/],
  [["run", join(REPOSITORY, "examples/colony")], /Did you mean .*colony\/config\.json/],
  [["run", ...TOY, "--out", notes], /a file stands where a folder is needed/],
  [["run", ...COMPACT, "--knockout", "ampC"], /only 292 genes: `wholecell kb fetch`/],
  [["run", ...COMPACT, "--new-genes", "gpf", "--out", out], /Did you mean "gfp"/],
  [["screen", "--genes", "pgi,lacZ"], /without a flag: wholecell screen pgi,lacZ/],
  [["screen", "missing.csv"], /missing\.csv: Cannot read it/],
  [["query", first, "SELECT * FROM histroy"], /The views are history/],
  [["query", first, " "], /Give a query/],
  [["analyze", first, "blame", "--param", "molecule=x"], /Did you mean "molecules"/],
  [["fit", ...COMPACT, "--out", notes], /holds no fitted-parameters/],
  [["fit", ...COMPACT, "--out", "scheme://bucket/x"], /not a URI/],
  [["kb", "pack", "compact", "--out", notes], /holds no knowledge-base/],
  [["play", "--export", join(out, "site"), "--port", "1"], /cannot be used with/],
])("mistake %# gets status 2 and its remedy, and loses nothing", async (words, remedy) => {
  const { status, stdout, stderr } = await wholecell(...words);
  expect(stderr).toMatch(remedy);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(readFileSync(notes, "utf8")).toBe("Do not lose this.");
});

test.each([
  ['interventions=[{"time": 5, "new_genes": {"exp": 1, "trl_eff": 1}}]', /new gene/],
  ["antibiotics.tetracycline=1 mg/L", /need the genome-scale cell/],
])("a dry run refuses %s, which the compact cell cannot do", async (setting, problem) => {
  const { status, stderr } = await wholecell("run", ...COMPACT, "--dry-run", "--set", setting);
  expect([status, stderr]).toEqual([2, expect.stringMatching(problem)]);
});

test("a data file replaces an earlier one of its kind, and none of another", async () => {
  const file = join(out, "kb.cbor");
  const pack = () => wholecell("kb", "pack", "compact", "--out", file);
  expect([(await pack()).status, (await pack()).status]).toEqual([0, 0]);
  expect((await wholecell("fit", "--kb", file, "--out", file)).status).toBe(2);
});

test("a seed and a cell are named alike wherever they are chosen", async () => {
  const sql = "SELECT count(*) AS n FROM success";
  for (const flags of [
    ["--seed", "0", "--cell", "0"],
    ["--lineage-seed", "0", "--agent-id", "0"],
  ]) {
    expect((await wholecell("query", first, sql, "--csv", ...flags)).stdout).toBe("n\n1\n");
    const elsewhere = await wholecell("replay", first, ...flags.with(1, "7"));
    expect(elsewhere.stderr).toContain("no variant 0, seed 7, cell 0");
  }
});

test("--emitter takes several formats", () => {
  expect(["csv", "jsonl"].map((it) => existsSync(join(stamped, it)))).toEqual([true, true]);
});

test.each(Object.keys(COMMANDS))("help %s writes each flag's value in capitals", async (name) => {
  const { status, stdout } = await wholecell("help", name);
  expect([status, stdout]).toEqual([0, expect.stringContaining(`Usage: wholecell ${name}`)]);
  expect(stdout).not.toMatch(/--[\w-]+ <[a-z]/);
});

test("a run goes on when the reader of its progress has gone", async () => {
  const words = ["run", ...TOY, "--out", out, "--experiment-id", "piped", "--generations", "3"];
  const { child, ended } = startWholecell(words);
  child.stderr.destroy();
  expect(await ended).toMatchObject({ status: 0, stdout: expect.stringContaining("3 divided") });
});
