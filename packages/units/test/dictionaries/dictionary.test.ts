import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  BIOLOGY,
  dictionaryChangesSince,
  quantity,
  snapshotDictionary,
  unit,
  value,
} from "@wc/units";
import type { DictionaryDefinition } from "@wc/units";

const CULTURE = {
  name: "culture/1",
  dimensions: [
    { index: 1000, name: "cells", doc: "Living cells." },
    { index: 1001, name: "titre", powers: { cells: 1, length: -3 }, doc: "Cells per volume." },
  ],
  units: [
    { index: 1000, name: "CFU", dimension: "cells", factor: 1, doc: "Colony-forming unit." },
    { index: 1001, name: "OD", dimension: "titre", factor: 8e14, doc: "On our photometer." },
    { index: 1002, name: "CFU/mL", dimension: "titre", doc: "From plate counts." },
  ],
  parameters: [
    { index: 1000, name: "inoculum", type: "real", dimension: "titre", doc: "At t = 0." },
  ],
} satisfies DictionaryDefinition;

describe("the standard dictionary", () => {
  const file = new URL(`../fixtures/${BIOLOGY.name.replace("/", "-")}.json`, import.meta.url);

  test("has changed no entry since it got its name", () => {
    const recorded = JSON.parse(readFileSync(file, "utf8"));
    expect(recorded.name).toBe(BIOLOGY.name);
    expect(dictionaryChangesSince(recorded, BIOLOGY)).toEqual([]);
  });

  test("has every entry on record, so that none can change unseen", () => {
    const recorded = JSON.parse(readFileSync(file, "utf8"));
    expect(recorded.entries, "Add the new lines to the fixture").toEqual(
      snapshotDictionary(BIOLOGY).entries,
    );
  });

  test("documents each entry", () => {
    const entries = [...BIOLOGY.dimensions, ...BIOLOGY.units, ...BIOLOGY.parameters];
    expect(entries.filter(({ doc }) => !doc.endsWith("."))).toEqual([]);
  });

  test("reads each spelling of a unit as that unit, with its dimension", () => {
    for (const { name, dimension, symbols = [], words = [] } of BIOLOGY.units) {
      const symbol = name === "dimensionless" ? "1" : name;
      for (const text of [name, ...symbols, ...words]) {
        expect(unit(text), text).toMatchObject({ symbol, dimension });
      }
    }
  });

  test("cannot be changed", () => {
    expect(() => Object.assign(BIOLOGY.units[3], { factor: 1 })).toThrow(TypeError);
    expect(() => (BIOLOGY.parameters as unknown[]).pop()).toThrow(TypeError);
  });
});

describe("an extension", () => {
  const culture = BIOLOGY.extend(CULTURE);

  test("adds units that work with the standard ones, and leaves its parent alone", () => {
    expect(culture.conversionFactor("OD", "CFU/mL")).toBe(8e8);
    const cells = quantity(2, "mL").times(culture.value("inoculum", 0.5, "OD"));
    expect(cells.in("CFU")).toBe(8e8);
    expect(() => unit("CFU")).toThrow(/not a unit/);
  });

  test("keeps its name when an entry is added or reworded, but not when one changes or goes", () => {
    const recorded = snapshotDictionary(culture);
    const [cfu, od] = CULTURE.units;
    const after = (units: DictionaryDefinition["units"], name = CULTURE.name) =>
      dictionaryChangesSince(recorded, BIOLOGY.extend({ ...CULTURE, name, units }));
    const rest = CULTURE.units.slice(2);
    const plaque = { ...cfu, index: 1003, name: "PFU" };
    expect(after([{ ...cfu, doc: "Better." }, od, ...rest, plaque])).toEqual([]);
    expect(after([cfu, { ...od, factor: 1e15 }, ...rest])).toEqual([expect.stringMatching(/OD/)]);
    expect(after([cfu, ...rest])).toEqual([expect.stringMatching(/OD.*gone/)]);
    expect(after([cfu, ...rest], "culture/2")).toEqual([]);
  });

  const entry = { index: 1000, name: "tick", dimension: "time", factor: 2, doc: "Two seconds." };
  test.each([
    [{ name: "lab" }, /ends in its version/],
    [{ name: "biology/1" }, /name of its own/],
    [{ units: [{ ...entry, index: 500 }] }, /from 1000 to 1999/],
    [{ units: [entry, { ...entry, name: "tock" }] }, /index 1000 is used twice/],
    [{ units: [{ ...entry, name: "hr" }] }, /"hr" is used twice/],
    [{ units: [{ ...entry, name: "mmol" }] }, /"mmol" is used twice/],
    [{ units: [{ ...entry, name: "nM" }] }, /"nM" already means/],
    [{ units: [{ ...entry, name: "hours" }] }, /"hours" already means/],
    [{ units: [{ ...entry, name: "OD600" }] }, /letters alone/],
    [{ units: [{ ...entry, factor: 0 }] }, /positive/],
    [{ units: [{ ...entry, dimension: "tiem" }] }, /Did you mean "time"/],
    [{ units: [{ ...entry, name: "kg/s", factor: undefined }] }, /has the dimension time/],
  ])("is refused if it is unsound: %j", (definition, message) => {
    expect(() => BIOLOGY.extend({ name: "lab/1", ...definition }).unit("s")).toThrow(message);
  });
});

describe("a value", () => {
  test("names its parameter and converts like any quantity", () => {
    const halfLife = value("halfLife", 5, "min");
    expect([halfLife.parameter.name, halfLife.in("s")]).toEqual(["halfLife", 300]);
  });

  test("must have its parameter's dimension and type", () => {
    expect(() => value("halfLife", 5, "fg")).toThrow(/dimension time, but fg measures mass/);
    expect(() => value("count", [1, 2.5], "count")).toThrow(/whole numbers, not 2.5/);
    expect(() => value("halflive", 5, "s")).toThrow(/Did you mean "halfLife"/);
  });
});
