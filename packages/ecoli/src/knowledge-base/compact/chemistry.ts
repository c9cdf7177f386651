import type { Stoichiometry } from "../reading/cells.js";
import { METABOLITES } from "./metabolites.js";

/** g/mol */
const ATOMIC_MASSES: Record<string, number> = {
  H: 1.008,
  C: 12.011,
  N: 14.007,
  O: 15.999,
  Mg: 24.305,
  P: 30.974,
  S: 32.06,
  K: 39.098,
  Fe: 55.845,
  Se: 78.971,
};

function atomsIn(formula: string): Map<string, number> {
  const terms = [...formula.matchAll(/([A-Z][a-z]?)(\d*)/g)];
  return new Map(terms.map(([, element, count]) => [element, Number(count || 1)]));
}

export function molarMassOf(formula: string): number {
  const mass = [...atomsIn(formula)].reduce((sum, [atom, n]) => sum + n * ATOMIC_MASSES[atom], 0);
  return Number(mass.toFixed(3));
}

export const idOf = (name: string): string => METABOLITES[name][0];

const DIRECTIONS = { "->": "L2R", "<-": "R2L", "<->": "BOTH" } as const;

/** Reads an equation, and adds the water and protons that balance its oxygen and hydrogen. */
export function parseEquation(equation: string): {
  stoichiometry: Stoichiometry;
  direction: (typeof DIRECTIONS)[keyof typeof DIRECTIONS];
} {
  const [left, arrow, right] = equation.split(/ (<->|->|<-) /);
  const side = (text: string, sign: number): [name: string, outside: boolean, n: number][] =>
    text.split(" + ").map((term) => {
      const [name, count = "1"] = term.split(" ").reverse();
      return [name.replace("[p]", ""), name.endsWith("[p]"), sign * Number(count)];
    });
  const terms = [...side(left, -1), ...side(right, 1)];
  const surplusOf = (element: string): number =>
    terms.reduce(
      (sum, [name, , n]) => sum + n * (atomsIn(METABOLITES[name][1]).get(element) ?? 0),
      0,
    );
  terms.push(["h2o", false, -surplusOf("O")]);
  terms.push(["h", false, -surplusOf("H")]);
  return {
    stoichiometry: terms
      .filter(([, , n]) => n !== 0)
      .map(([name, outside, n]) => [`${idOf(name)}[CCO-${outside ? "PERI-BAC" : "CYTOSOL"}]`, n]),
    direction: DIRECTIONS[arrow as keyof typeof DIRECTIONS],
  };
}
