import { execFileSync } from "node:child_process";
import { PYTHON, needsPython, needsShared, sharedPath } from "@wc/testing";
import { loadConfig } from "@wc/workflow";
import { describe, expect, test } from "vitest";
import { TOY } from "../support/toy.js";

async function setsOf(block) {
  const config = { model: TOY, variants: { variant_test: block } };
  return (await loadConfig({ config })).variants.sets;
}

const a = { value: [1, 2] };
const b = { value: [7, 8] };

test.each([
  [
    "prod",
    [
      { a: 1, b: 7 },
      { a: 1, b: 8 },
      { a: 2, b: 7 },
      { a: 2, b: 8 },
    ],
  ],
  [
    "zip",
    [
      { a: 1, b: 7 },
      { a: 2, b: 8 },
    ],
  ],
  ["add", [{ a__b: 1 }, { a__b: 2 }, { a__b: 7 }, { a__b: 8 }]],
])("%s combines two parameters", async (op, sets) => {
  expect(await setsOf({ a, b, op })).toEqual(sets);
});

test.each([
  [{ a, b }, "op: is required with several parameters"],
  [{ a, op: "zip" }, "op: combines several parameters"],
  [{ a, b, op: "product" }, '"product" is not allowed'],
  [{ a: [1, 2] }, "a: expected exactly one of value, nested, linspace"],
  [{ a: { linspac: {} } }, 'Did you mean "linspace"?'],
  [{ a: { linspace: { start: 0 } } }, "a.linspace.stop: "],
  [{ a: { value: [] } }, "a.value: is empty"],
  [{ a: { arange: { start: 5, stop: 1 } } }, "gives no values"],
  [{ a: { arange: { stop: 1, step: 0 } } }, "step: cannot be 0"],
  [{ a: { arange: { stop: 1e12 } } }, "The limit is 1000000"],
  [
    { a: { arange: { stop: 2000 } }, b: { arange: { stop: 2000 } }, op: "prod" },
    "makes 4000000 variants",
  ],
  [{ a: { logspace: { start: 0, stop: 400 } } }, "not finite"],
])("%j is refused", async (block, message) => {
  await expect(setsOf(block)).rejects.toThrow(message);
});

describe.runIf(needsPython("numpy"))("ranges", () => {
  test("give NumPy's values", async () => {
    const cases = [
      ["linspace", { start: 0, stop: 1 }],
      ["linspace", { start: 0.3, stop: -7, num: 11, endpoint: false }],
      ["linspace", { start: 2, stop: 3, num: 1 }],
      ["linspace", { start: [0, 10], stop: 1, num: 3 }],
      ["arange", { start: 0.1, stop: 1, step: 0.1 }],
      ["arange", { start: 1, stop: 1.3, step: 0.1 }],
      ["arange", { start: 10, stop: 0, step: -3 }],
      ["arange", { stop: 4 }],
      ["logspace", { start: -5, stop: 2, num: 15 }],
      ["logspace", { start: 1, stop: 4, num: 4, base: 2 }],
      ["geomspace", { start: -3, stop: -700, num: 6 }],
    ];
    const script =
      "import json, sys, numpy; print(json.dumps([getattr(numpy, f)(**k).tolist() for f, k in json.load(sys.stdin)]))";
    const expected = JSON.parse(
      execFileSync(PYTHON, ["-c", script], { input: JSON.stringify(cases), encoding: "utf8" }),
    );
    for (const [i, [name, given]] of cases.entries()) {
      const values = (await setsOf({ x: { [name]: given } })).map(({ x }) => x);
      // Powers may differ in the last bit between maths libraries.
      const rounded = (list) =>
        /^(log|geom)/.test(name) ? list.map((x) => x.toPrecision(14)) : list;
      expect(rounded(values), name).toEqual(rounded(expected[i]));
    }
  });
});

test.runIf(needsShared("reference/vecoli-configs"))(
  "vEcoli's nested example expands in order",
  async () => {
    const config = sharedPath("reference/vecoli-configs/test_variant.json");
    const { sets } = (await loadConfig({ config, defaultModel: TOY })).variants;
    expect(sets).toHaveLength(8);
    expect(sets[0]).toEqual({ a: 1, b: "one", c: { d: 3, e: 5, f: [0] } });
    expect(sets[3]).toEqual({ a: 1, b: "two", c: { d: 4, e: 6, f: [1] } });
  },
);
