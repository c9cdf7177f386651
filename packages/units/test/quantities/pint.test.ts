import { execFileSync } from "node:child_process";
import { PYTHON, needsPython } from "@wc/testing";
import { describe, expect, test } from "vitest";
import { quantity } from "@wc/units";

/** Each is converted to every other in its row. Both libraries are given the same text. */
const FAMILIES = [
  ["fg", "pg", "µg", "kg", "gram", "Da", "kDa"],
  ["s", "ms", "min", "hr", "hours", "day", "week"],
  ["fL", "uL", "ml", "liter", "micrometer ** 3", "cm^3"],
  ["nm", "micrometer", "angstrom", "micron"],
  ["mol", "amol", "millimole", "molecule"],
  ["M", "mM", "µM", "nanomolar", "mmol/L", "mol/m^3", "molecule/fL"],
  ["mmol/g/h", "mmol/(g*h)", "mmol g^-1 hr^-1", "umol/mg/min", "mol/kg/s", "U/mg", "kat/kg"],
  ["1/s", "1/min", "h^-1", "Hz", "1/day"],
  ["1/(M*s)", "1/uM/min", "L/mol/s", "mM^-1*h^-1"],
  ["g/L", "fg/fL", "mg/mL", "kg/m^3", "ug/uL"],
  ["g/mol", "kg/mol", "fg/molecule", "kDa/molecule"],
  ["um^2/s", "cm**2/s", "m^2/h"],
  ["kJ/mol", "kcal/mol", "pN*nm/molecule", "mV*coulomb/mol"],
  ["kPa", "atm", "bar", "pN/nm^2"],
  ["K", "°C", "degF", "celsius"],
  ["L/g*h", "mL*min/mg"],
  ["W/kg", "J/g/h", "V*A/g"],
];

const SCRIPT = `
import json, sys, pint
registry = pint.UnitRegistry()
def convert(source, target):
    try: return registry.Quantity(37.5, source).to(target).magnitude
    except pint.DimensionalityError: return None
print(json.dumps([convert(*pair) for pair in json.load(sys.stdin)]))
`;

function pint(pairs: string[][]): (number | null)[] {
  const input = JSON.stringify(pairs);
  return JSON.parse(execFileSync(PYTHON, ["-c", SCRIPT], { input, encoding: "utf8" }));
}

describe.runIf(needsPython("pint"))("beside pint", () => {
  test("conversions agree to twelve digits", () => {
    const pairs = FAMILIES.flatMap((family) =>
      family.flatMap((from) => family.filter((to) => to !== from).map((to) => [from, to])),
    );
    expect(pairs.length).toBeGreaterThan(300);
    const expected = pint(pairs);
    const disagreements = pairs.filter(
      ([from, to], i) => !(Math.abs(quantity(37.5, from).in(to) / expected[i]! - 1) < 1e-12),
    );
    expect(disagreements).toEqual([]);
  });

  test("the same conversions are refused", () => {
    const units = FAMILIES.map(([first]) => first);
    const pairs = units.flatMap((from) => units.map((to) => [from, to]));
    const ours = pairs.map(([from, to]) => quantity(1, from).convertsTo(to));
    expect(ours).toEqual(pint(pairs).map((result) => result !== null));
  });
});
