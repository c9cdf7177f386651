import { Atom, Chemistry, Molecule, Reaction, generateChemistry } from "@wc/alienbio";
import { expect, test } from "vitest";

const xenonium = new Atom("Xn", "Xenonium", 150.5);

test("a chemistry survives JSON with its atoms, coefficients, laws and order", () => {
  const chemistry = new Chemistry({
    name: "mixed",
    description: "Of two worlds",
    molecules: [
      new Molecule("z", { atoms: [[xenonium, 2]], depth: 3, label: "Zed", role: "energy" }),
      new Molecule("a", { atoms: { H: 2, O: 1 }, description: "Wet" }),
    ],
    reactions: [
      new Reaction("second", { reactants: ["a", "a"], products: [{ z: 2.5 }], rate: "0.1 * a" }),
      new Reaction("first", {
        reactants: { z: 1 },
        rate: { law: "hill", vmax: 1, km: 2, n: 3, substrate: "z" },
      }),
    ],
  });
  const copy = Chemistry.fromData(JSON.parse(JSON.stringify(chemistry.toData())));
  expect(copy).toEqual(chemistry);
  expect([...copy.reactions.values()].map(String)).toEqual(["second: 2a -> 2.5z", "first: z -> "]);
  expect(copy.molecule("z").molecularWeight).toBe(301);
});

test("loading keeps an unknown molecule, so that validation reports it", () => {
  const chemistry = Chemistry.fromData({
    molecules: { A: null },
    reactions: { r: { reactants: ["A"], products: ["B"] } },
  });
  expect(chemistry.validate()).toEqual(["Reaction r: product B not in chemistry"]);
});

test("a function cannot be saved, and the error names its reaction", () => {
  const chemistry = new Chemistry({ reactions: [new Reaction("r", { rate: () => 1 })] });
  expect(() => chemistry.toData()).toThrow(/Reaction r has a function/);
});

test("atom balance is checked on request, and spares sources and sinks", () => {
  const chemistry = new Chemistry({
    molecules: [
      new Molecule("co", { atoms: { C: 1, O: 1 } }),
      new Molecule("co2", { atoms: { C: 1, O: 2 } }),
    ],
    reactions: [
      new Reaction("burn", { reactants: ["co"], products: ["co2"] }),
      new Reaction("vent", { reactants: ["co2"] }),
    ],
  });
  expect(chemistry.validate()).toEqual([]);
  expect(chemistry.validate({ balance: true })).toEqual(["Reaction burn: gains 1 O"]);
});

test("generated chemistries are valid and balanced", () => {
  for (let seed = 0; seed < 30; seed++) {
    expect(generateChemistry({ molecules: 2 + seed, seed }).validate({ balance: true })).toEqual(
      [],
    );
  }
});

test.each([
  [() => new Reaction("r", { rate: -1 }), /reaction r: The rate must be/],
  [() => new Reaction("r", { rate: { law: "mass_action", k: -1 } }), /reaction r: .*negative/],
  [() => new Reaction("r", { reactants: { A: 0 } }), /coefficient of A/],
  [() => new Chemistry({ molecules: ["A", "A"] }), /already a molecule named 'A'/],
  [
    () => Chemistry.fromData({ molecules: { A: { bdeph: 1 } } }),
    /molecules.A.bdeph.*Did you mean "bdepth"/,
  ],
  [
    () => Chemistry.fromData({ molecules: { A: { atoms: { Qq: 1 } } } }),
    /molecules.A: Unknown atom symbol/,
  ],
  [() => Chemistry.fromData({ version: 2 }), /version 1/],
])("bad chemistry is refused with its place: %#", (make, message) => {
  expect(make).toThrow(message);
});
