import { Random } from "@wc/engine";
import { expect, test } from "vitest";
import { Assembly } from "../../src/mechanisms/assembly.js";

/** `reactions` are [product, { subunit: copies }]; returns the counts of all species afterwards. */
function assemble(reactions, counts) {
  let end = 0;
  const assembly = new Assembly({
    ids: reactions.map(String),
    products: Int32Array.from(reactions, ([product]) => product),
    subunits: {
      starts: Int32Array.of(0, ...reactions.map(([, parts]) => (end += Object.keys(parts).length))),
      indexes: Int32Array.from(reactions.flatMap(([, parts]) => Object.keys(parts))),
      values: Float64Array.from(reactions.flatMap(([, parts]) => Object.values(parts))),
    },
  });
  assembly.species.forEach((species, slot) => (assembly.counts[slot] = counts[species]));
  assembly.run(new Random(1));
  return counts.map((_, species) => assembly.counts[assembly.species.indexOf(species)]);
}

test("complexes of complexes form until the scarcest subunit runs out", () => {
  const reactions = [
    [2, { 0: 2 }],
    [3, { 1: 120, 2: 1 }],
  ];
  expect(assemble(reactions, [9, 250, 0, 0])).toEqual([1, 10, 2, 2]);
});

test("two complexes that want one subunit share it evenly", () => {
  const reactions = [
    [3, { 0: 1, 1: 1 }],
    [4, { 0: 1, 2: 1 }],
  ];
  const [shared, , , first, second] = assemble(reactions, [10_000, 10_000, 10_000, 0, 0]);
  expect([shared, first + second]).toEqual([0, 10_000]);
  expect(Math.abs(first - 5000)).toBeLessThan(200);
});

test("a competition that opens late still leaves nothing that could form", () => {
  const reactions = [
    [2, { 0: 1 }],
    [3, { 2: 2 }],
    [4, { 1: 1 }],
    [5, { 0: 1, 4: 1 }],
  ];
  const [free, , single, double, , joint] = assemble(reactions, [101, 50, 0, 0, 0, 0]);
  expect(free).toBe(0);
  expect(single).toBeLessThan(2);
  expect(single + 2 * double + joint).toBe(101);
});
