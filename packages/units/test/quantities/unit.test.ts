import { describe, expect, test } from "vitest";
import { AVOGADRO, InputError, UnitError, conversionFactor, parseQuantity, unit } from "@wc/units";

describe("units as people type them", () => {
  test.each([
    "mmol/g/h",
    "mmol / g / h",
    "mmol/(g*h)",
    "mmol/(g h)",
    "mmol/(g·h)",
    "mmol/(gDW.hr)",
    "mmol gDW^-1 hr^-1",
    "mmol g DW⁻¹ h⁻¹",
    "mmol·gCDW−1·h−1",
    "mmol.g-1.h-1",
    "mmol*g**-1*h^(-1)",
    "mmol g^{-1} h^{-1}",
    "mmol (g h)^-1",
    "millimoles per gram per hour",
    "units.mmol / units.g / units.h",
    "[mmol/g/h]",
    "\u00a0mmol\u00a0/g/h\t",
  ])("%s is the unit of flux", (text) => {
    expect(conversionFactor(text, "mmol/g/h")).toBe(1);
    expect(unit(text).dimension).toBe("flux");
  });

  test.each([
    ["\u00b5M", "µM", "µM", "concentration"],
    ["\u03bcM", "µM", "µM", "concentration"],
    ["uM", "µM", "µM", "concentration"],
    ["units.mmol / units.L", "mmol/L", "mmol/L", "concentration"],
    ["fg", "fg", "fg", "mass"],
    ["fl", "fL", "fL", "volume"],
    ["kDa", "kDa", "kDa", "mass"],
    ["nt/s", "nt/s", "nt/s", "nucleotideRate"],
    ["amino_acid/sec", "aa/s", "aa/s", "residueRate"],
    ["1/min", "1/min", "1/min", "rate"],
    ["per hour", "1/h", "1/h", "rate"],
    ["℃", "°C", "°C", "temperature"],
    ["micrometer ** 2 / second", "µm^2/s", "µm²/s", "diffusivity"],
    ["mmol/(g*h)", "mmol/g/h", "mmol g⁻¹ h⁻¹", "flux"],
    ["L/g*h", "L*h/g", "L h/g", "length^3*time/mass"],
    ["s^0.5", "s^0.5", "s⁰˙⁵", "time^0.5"],
    ["", "1", "", "dimensionless"],
    ["dimensionless", "1", "", "dimensionless"],
  ])("%s is written %s and printed %s", (text, symbol, label, dimension) => {
    expect(unit(text)).toMatchObject({ symbol, label, dimension });
    expect(unit(symbol).symbol).toBe(symbol);
    expect(unit(label).symbol).toBe(symbol);
  });

  test.each([
    ["mmoll/L", /"mmoll" in "mmoll\/L" is not a unit\. Did you mean "mmol"/],
    ["FG", /Did you mean "fg"/],
    ["constructor", /not a unit/],
    ["mmol/g h", /ambiguous/],
    ["mmol/g·h", /ambiguous/],
    ["mmol/(g h", /not closed/],
    ["mmol/g)", /not opened/],
    ["mmol/", /ends too soon/],
    ["5 mM", /expected the name of a unit at "5 mM"/],
    ["mg/100 mL", /expected the name of a unit/],
    ["m^", /did not expect "\^"/],
    ["°C/min", /zero is arbitrary/],
    ["fg^999", /too large/],
    ["(".repeat(10_000), /too long/],
  ])("%.20s is refused", (text, message) => {
    expect(() => unit(text)).toThrow(message);
    expect(() => unit(text)).toThrow(InputError);
  });
});

describe("conversion factors", () => {
  test.each([
    ["mM", "µM", 1000],
    ["µM", "mM", 0.001],
    ["fg/fL", "g/L", 1],
    ["fL", "µm^3", 1],
    ["h", "min", 60],
    ["1/s", "1/h", 3600],
    ["kb", "nt", 1000],
    ["%", "1", 0.01],
    ["mol", "count", AVOGADRO],
  ])("%s to %s is exactly %d", (from, to, factor) => {
    expect(conversionFactor(from, to)).toBe(factor);
  });

  test("a dalton per molecule is a gram per mole", () => {
    expect(conversionFactor("Da/count", "g/mol")).toBeCloseTo(1, 8);
  });

  test.each([
    ["fg", "s", /Cannot convert fg \(mass\) to s \(time\)/],
    ["nt/s", "aa/s", /nucleotideRate.*residueRate/],
    ["count", "mM", /takes a volume/],
    ["g/L", "mM", /takes a molar mass/],
    ["°C", "K", /zeros differ/],
  ])("none leads from %s to %s", (from, to, message) => {
    expect(() => conversionFactor(from, to)).toThrow(message);
    expect(() => conversionFactor(from, to)).toThrow(UnitError);
  });
});

describe("quantities in text", () => {
  test.each([
    ["!units[50 micrometer]", 50, "µm"],
    ["!units[0 1 / second]", 0, "1/s"],
    ["!units[1e-2 micrometer ** 2 / second]", 0.01, "µm^2/s"],
    ["!units[nan millimolar]", NaN, "mM"],
    ["-inf mmol/g/h", -Infinity, "mmol/g/h"],
    ["2.5 * units.fg", 2.5, "fg"],
    ["0.2/h", 0.2, "1/h"],
    ["−20°C", -20, "°C"],
    [".5mM", 0.5, "mM"],
    ["3 nanometers", 3, "nm"],
    ["70%", 70, "%"],
    ["42", 42, "1"],
  ])("%s", (text, magnitude, unit) => {
    expect(parseQuantity(text)).toMatchObject({ magnitude, unit });
  });

  test.each(["1,5 mM", "1,000 nt", "1 000 nt", "5 1", "1.2.3 s", "nanometer", "mM", ""])(
    '"%s" is refused, not guessed at',
    (text) => expect(() => parseQuantity(text)).toThrow(UnitError),
  );
});
