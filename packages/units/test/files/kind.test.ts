import { describe, expect, test } from "vitest";
import { z } from "zod";
import { BIOLOGY, defineKind, field } from "@wc/units";
import { SAMPLE, refusal, sample } from "./sample.js";

describe("versions", () => {
  const name = "decay";
  const v1 = defineKind({ name, version: 1, schema: { minutes: field.number.in("min") } });
  const v3 = (migrations: Record<number, (old: never) => unknown>) =>
    defineKind({ name, version: 3, schema: { rate: field.number.in("1/s") }, migrations });
  const migrations = {
    1: ({ minutes }: { minutes: number }) => ({ seconds: minutes * 60 }),
    2: ({ seconds }: { seconds: number }) => ({ rate: Math.LN2 / seconds }),
  };
  const old = v1.encode({ minutes: 5 });

  test("an older file passes through each migration in turn", () => {
    expect(v3(migrations).decode(old)).toEqual({ rate: Math.LN2 / 300 });
  });

  test("a newer file is refused", () => {
    const error = refusal(() => v1.decode(v3({}).encode({ rate: 1 }), { file: "new.cbor" }));
    expect(error.fault).toBe("newer");
    expect(error.message).toMatch(/^new\.cbor: .*version 3 .*reads up to 1\. Update/);
  });

  test("a gap in the migrations names the oldest version that opens", () => {
    const error = refusal(() => v3({ 2: migrations[2] }).decode(old));
    expect([error.fault, error.message]).toEqual(["obsolete", expect.stringMatching(/from 2/)]);
  });

  test("what a migration returns is checked", () => {
    expect(() => v3({ ...migrations, 2: (old) => old }).decode(old)).toThrow(/seconds: .*no such/);
  });

  test("a unit that changed without a new version is caught, but a new spelling is not", () => {
    const inUnit = (unit: string) =>
      defineKind({ name, version: 1, schema: { minutes: field.number.in(unit) } });
    expect(() => inUnit("s").decode(old)).toThrow(/minutes in min, but version 1 has s/);
    expect(inUnit("minute").decode(old)).toEqual({ minutes: 5 });
  });

  test("a file opens under an extension of its dictionary, but not under a renamed one", () => {
    const under = (dictionary = BIOLOGY) =>
      defineKind({ name, version: 1, schema: field.any(), dictionary });
    const [first, second] = ["lab/1", "lab/2"].map((name) => under(BIOLOGY.extend({ name })));
    expect(first.decode(old)).toEqual({ minutes: 5 });
    expect(() => second.decode(first.encode(1))).toThrow(/dictionary lab\/1, not lab\/2/);
  });
});

describe("schemas", () => {
  test.each([
    [{ ids: ["a", 2] }, "ids.1: Expected a string, but found 2."],
    [{ halfLives: [1] }, "halfLives: Expected an array of float64, but found a list."],
    [{ lengths: undefined }, "lengths: Expected an array of int32, but found nothing."],
    [{ conditions: { x: {} } }, "conditions.x.doublingTime: Expected a number, but found nothing."],
    [{ yeild: 1 }, 'yeild: There is no such field. Did you mean "yield"?'],
  ])("refuse to write %o", (change, message) => {
    expect(refusal(() => SAMPLE.encode({ ...sample(), ...change } as never)).message).toBe(message);
  });

  test("give keys back in their own order, without absent optional ones", () => {
    const back = SAMPLE.decode(SAMPLE.encode({ ...sample(), yield: undefined }));
    expect(Object.keys(back)).toEqual(["ids", "halfLives", "lengths", "conditions", "extras"]);
  });

  test("check a field against its parameter's dimension and type", () => {
    const kind = (parameter: string, unit: string) =>
      defineKind({ name: "x", version: 1, schema: { x: field.float64Array.of(parameter, unit) } });
    const x = Float64Array.of(1, 1.5);
    expect(() => kind("mass", "s").encode({ x })).toThrow(/schema of x, x: mass has the dimension/);
    expect(() => kind("count", "count").encode({ x })).toThrow(/whole numbers for count.*1\.5/);
  });

  test("take choices, nulls and zod schemas", () => {
    const schema = field.object({
      strand: field.nullable(field.oneOf("+", "-")),
      options: field.checked(z.object({ seeds: z.array(z.int().min(0)) })),
    });
    const kind = defineKind({ name: "x", version: 1, schema });
    const good = { strand: null, options: { seeds: [1] } };
    expect(kind.decode(kind.encode(good))).toEqual(good);
    expect(() => kind.encode({ ...good, strand: "?" as never })).toThrow(/one of \+, -/);
    expect(() => kind.encode({ ...good, options: { seeds: [-1] } })).toThrow(/^options\.seeds\.0/);
  });
});
