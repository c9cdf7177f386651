import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Value, quantity } from "@wc/units";
import { ANYTHING, SAMPLE, refusal, sample } from "./sample.js";

const text = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("__proto__", "\uFEFFid", "7"));
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(fc.double(), fc.maxSafeInteger(), fc.bigInt(), fc.boolean(), fc.constant(null), text),
    fc.oneof(fc.uint8Array(), fc.uint16Array(), fc.uint32Array(), fc.bigUint64Array()),
    fc.oneof(fc.int8Array(), fc.int16Array(), fc.int32Array(), fc.bigInt64Array()),
    fc.oneof(fc.float32Array(), fc.float64Array()),
    fc.array(tie("data"), { maxLength: 4 }),
    fc.dictionary(text, tie("data"), { maxKeys: 4, noNullPrototype: true }),
    fc.array(fc.tuple(fc.integer(), tie("data")), { maxLength: 3 }).map((pairs) => new Map(pairs)),
  ),
}));

test("any data comes back as it was, and encodes to the same bytes again", () => {
  const roundTrip = fc.property(data, (original) => {
    const bytes = ANYTHING.encode(original);
    const back = ANYTHING.decode(bytes);
    expect(back).toEqual(original);
    expect(Buffer.compare(ANYTHING.encode(back), bytes)).toBe(0);
  });
  fc.assert(roundTrip, { seed: 4, numRuns: 1000 });
});

test("long lists of ids come back, whatever else is among them", () => {
  const id = fc.oneof(fc.string(), fc.string({ minLength: 20, maxLength: 255, size: "max" }));
  const odd = fc.oneof(text, fc.constantFrom("x".repeat(256), 7, null));
  const ids = fc.array(id, { minLength: 16, maxLength: 40 });
  const roundTrip = fc.property(ids, odd, fc.nat(16), (list, stranger, at) => {
    const lists = [list, list.toSpliced(at, 0, stranger as string), "next"];
    expect(ANYTHING.decode(ANYTHING.encode(lists))).toEqual(lists);
  });
  fc.assert(roundTrip, { seed: 7, numRuns: 300 });
});

test("the awkward numbers survive", () => {
  const numbers = [
    NaN,
    Infinity,
    -Infinity,
    -0,
    2 ** 53,
    -(2 ** 64),
    5e-324,
    2 ** -24,
    3 * 2 ** -24,
  ];
  const integers = [0n, -1n, 2n ** 53n + 1n, 2n ** 64n, -(2n ** 200n)];
  const all = [...numbers, ...integers, Float64Array.from(numbers)];
  expect(ANYTHING.decode(ANYTHING.encode(all))).toStrictEqual(all);
});

test("the order in which keys were added does not change the bytes", () => {
  const shuffled = fc.property(fc.uniqueArray(text), (keys) => {
    const encode = (order: string[]) =>
      ANYTHING.encode(Object.fromEntries(order.map((key) => [key, key])));
    expect(encode(keys.toReversed())).toEqual(encode(keys));
  });
  fc.assert(shuffled, { seed: 5 });
});

test("nor do the bits of a NaN, or the buffer that an array is a view of", () => {
  const odd = new Float64Array(BigUint64Array.of(7n, 0xfff8000000000001n, 0n).buffer).subarray(1);
  expect(ANYTHING.encode(odd)).toEqual(ANYTHING.encode(Float64Array.of(NaN, 0)));
});

test("decoded arrays own their memory, so they can be changed or sent to a worker", () => {
  const bytes = Buffer.concat([Buffer.of(0), SAMPLE.encode(sample())]).subarray(1);
  const { halfLives } = SAMPLE.decode(bytes);
  expect(halfLives.buffer.byteLength).toBe(24);
  halfLives.fill(0);
  expect(SAMPLE.decode(bytes)).toEqual(sample());
});

test("quantities and values keep their units and parameters", () => {
  const original = [quantity([1, 2], "µg/mL"), sample().extras.mass];
  const back = ANYTHING.decode(ANYTHING.encode(original)) as typeof original;
  expect(back).toStrictEqual(original);
  expect(back[1]).toBeInstanceOf(Value);
  expect(back[1].in("pg")).toBe(0.4);
});

test("a file from the first release opens, and is still written byte for byte", () => {
  const fixture = readFileSync(new URL("../fixtures/sample-v1.cbor", import.meta.url));
  expect(SAMPLE.decode(fixture)).toEqual(sample());
  expect(Buffer.from(SAMPLE.encode(sample()))).toEqual(fixture);
});

test("what is not plain data is refused, with its path", () => {
  const loop: Record<string, unknown> = {};
  loop.next = loop;
  const refuse = (item: unknown) => refusal(() => ANYTHING.encode({ cell: [item] })).message;
  expect(refuse({ update: () => 1 })).toMatch(/^cell\.0\.update: A function cannot be saved/);
  expect(refuse(new Date(0))).toMatch(/^cell\.0: A Date cannot be saved/);
  expect(refuse("\ud800")).toMatch(/surrogate/);
  expect(refuse(loop)).toMatch(/refers to itself/);
});
