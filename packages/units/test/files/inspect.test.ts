import { expect, test } from "vitest";
import { inspectPortable } from "@wc/units";
import { ANYTHING, SAMPLE, sample } from "./sample.js";

const BYTES = SAMPLE.encode(sample());

function lines(bytes: Uint8Array, path?: string): string[] {
  return inspectPortable(bytes, { path })
    .contents()
    .map((c) => [c.path, c.type, c.count, c.unit, c.parameter, c.preview].join("|"));
}

test("a file lists its contents and units without its kind's code", () => {
  expect(inspectPortable(BYTES)).toMatchObject({ kind: "sample", version: 1 });
  expect(lines(BYTES)).toEqual([
    "conditions.acetate.doublingTime|number|1|s|doublingTime|8160",
    "conditions.basal.doublingTime|number|1|s|doublingTime|2640",
    "extras.mass|number|1|fg|dryMass|400",
    "extras.seed|bigint|1|||1180591620717411303424",
    "extras.seen|number[]|2|||2, 1",
    "extras.zero|number|1|||0",
    "halfLives|float64[]|3|min|halfLife|2.5, NaN, Infinity",
    'ids|string[]|3|||"lacZ", "rpoB", "β"',
    "lengths|int32[]|3|nt|sequenceLength|3075, 4029, -1",
    "yield|number|1|g/mmol||0.09",
  ]);
});

test("the rows of a table and the keys of a large record share their lines", () => {
  const rows = Array.from({ length: 1000 }, (_, i) => ({ length: i === 5 ? NaN : i }));
  const byId = Object.fromEntries(rows.map((_, i) => [`G${i}`, 7]));
  expect(lines(ANYTHING.encode({ rows, byId }))).toEqual([
    "byId.*|number|1000|||all 7",
    "rows.*.length|number|1000|||0 to 999, and 1 NaN",
  ]);
});

test("JSON loses no number", () => {
  expect(JSON.parse(JSON.stringify(inspectPortable(BYTES).json()))).toMatchObject({
    halfLives: [2.5, "NaN", "Infinity"],
    extras: {
      seed: "1180591620717411303424",
      mass: { parameter: "dryMass", unit: "fg", magnitude: 400 },
    },
  });
});

test("a path picks one part, through indexes and keys that hold dots", () => {
  expect(lines(BYTES, "halfLives.0")).toEqual(["halfLives.0|number|1|min|halfLife|2.5"]);
  const tables = ANYTHING.encode({ "genes.tsv": [{ id: "a" }], genes: 1 });
  expect(inspectPortable(tables, { path: "genes.tsv.0.id" }).json()).toBe("a");
  expect(() => lines(BYTES, "conditions.basel")).toThrow(/^conditions: .*Did you mean "basal"/);
  expect(() => lines(BYTES, "ids.3")).toThrow(/3 items/);
});
