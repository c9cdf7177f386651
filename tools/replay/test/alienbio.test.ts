import { readFileSync, readdirSync } from "node:fs";
import { needsShared, sharedPath } from "@wc/testing";
import { describe, expect, test } from "vitest";
import { replayAlienbio } from "../src/alienbio.js";

const FOLDER = "reference/alienbio";
const present = needsShared(FOLDER);
const read = (file: string) => JSON.parse(readFileSync(sharedPath(FOLDER, file), "utf8"));

/** Matches each number to 1e-12 of its size. */
function near(expected: unknown): unknown {
  if (typeof expected === "number") {
    return {
      asymmetricMatch: (value: number) => Math.abs(value - expected) <= 1e-12 * Math.abs(expected),
    };
  }
  if (Array.isArray(expected)) return expected.map(near);
  if (typeof expected !== "object" || expected === null) return expected;
  return Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, near(value)]));
}

describe.runIf(present)("alienbio's recorded results", () => {
  const files = present ? readdirSync(sharedPath(FOLDER)) : [];
  test.each(files.filter((file) => /^(reference|world)-/.test(file)))("%s matches", (file) => {
    const { expected, ...given } = read(file);
    expect(replayAlienbio(given)).toEqual(near(expected));
  });

  test("formulas, weights, equations and error texts match", () => {
    const { molecules, alien_atoms, reactions } = read("formulas.json");
    expect(replayAlienbio({ molecules, alien_atoms, reactions })).toEqual(
      near(read("formulas.json")),
    );
  });

  test("validation messages match", () => {
    for (const { expected, ...given } of read("validate.json").cases) {
      expect(replayAlienbio(given)).toEqual(expected);
    }
  });

  test("the spec language and the generator match", () => {
    const { cases, generator } = read("spec-language.json");
    for (const { expanded, evaluated, ...given } of cases)
      expect(replayAlienbio(given)).toEqual(expanded ?? evaluated);
    const { ground_truth: truth, ...given } = generator;
    expect(JSON.stringify(replayAlienbio(given))).toBe(JSON.stringify(truth));
  });

  test("clamping creates no mass, and membranes move matter", () => {
    const replay = (name: string) => replayAlienbio(read(`defect-${name}.json`));
    expect(replay("reference-clamp-creates-mass")).toEqual({
      timeline: [
        [1, 0],
        [0.25, 0.75],
        [0, 1],
        [0, 1],
        [0, 1],
        [0, 1],
      ],
    });
    expect(replay("world-clamp-creates-mass")).toMatchObject({
      history: [[[1, 0]], [[0, 1]], [[0, 1]]],
    });
    expect(replay("membrane-flow-does-nothing")).toMatchObject({
      final_totals: [
        [97, 8.5],
        [3, 1.5],
      ],
    });
  });
});
