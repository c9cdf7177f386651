import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY, scratchFolder } from "@wc/testing";
import { describe, expect, it } from "vitest";
import { replay } from "../src/replay.js";

const CASES = join(import.meta.dirname, "fixtures/vivarium");
const names = readdirSync(CASES).sort();
const read = (name) => readFileSync(join(CASES, name), "utf8");

/** Drops empty objects, and rounds values, but not times, to 13 significant digits. */
function normal(value, key = "") {
  if (typeof value === "number")
    return key.endsWith("time") ? value : Number(value.toPrecision(13)) + 0;
  if (Array.isArray(value)) return value.map((item) => normal(item));
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).map(([name, item]) => [name, normal(item, name)]);
  return Object.fromEntries(entries.filter(([, item]) => JSON.stringify(item) !== "{}"));
}

describe("the traces of vivarium-core", () => {
  it("are all here", () => expect(names).toHaveLength(31));

  it.each(names)("%s", async (name) => {
    const { expected, ...rest } = JSON.parse(read(name));
    expect(normal(await replay(JSON.stringify(rest), name))).toEqual(normal(expected));
  });
});

describe("the command", () => {
  const run = (text) => {
    const file = join(scratchFolder(), "case.json");
    writeFileSync(file, text);
    return spawnSync(process.execPath, [join(REPOSITORY, "benchmarks/dist/replay.js"), file], {
      encoding: "utf8",
    });
  };

  it("prints the trace as JSON", () => {
    const { stdout, status } = run(read(names[0]));
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toEqual(JSON.parse(read(names[0])).expected);
  });

  it("answers a bad case with the file, the place and status 2", () => {
    const { stderr, status } = run(read(names[0]).replace('"kind": "grow"', '"kind": "grwo"'));
    expect(status).toBe(2);
    expect(stderr).toMatch(
      /^\S+case\.json, processes\.g: There is no kind "grwo". Did you mean "grow"\?\n$/,
    );
  });
});

it.each([
  ["{", "This is not JSON"],
  ["[]", "This is not a case"],
  ['{"calls": [], "initial_stat": {}}', 'Did you mean "initial_state"?'],
  ['{"calls": [{"call": "update"}]}', "calls.0.interval"],
  ['{"processes": {"p": {"kind": "rate", "rate": "1"}}}', "processes.p.rate"],
])("refuses %s", async (text, message) => {
  await expect(replay(text, "case.json")).rejects.toThrow(message);
});
