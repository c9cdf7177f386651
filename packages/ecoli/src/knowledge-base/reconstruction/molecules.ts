import { MASS_CLASSES, type MassClass } from "../../parameters.js";

/** Anything with a mass, before it is counted in a compartment. */
export interface Molecule {
  /** Without compartment. */
  id: string;
  kind: "metabolite" | "RNA" | "protein" | "complex";
  /** A metabolite is also counted wherever a reaction mentions it. */
  compartment: string;
  /** g/mol, in each of `MASS_CLASSES`. */
  masses: number[];
  /** For a complex or a modified form, the macromolecules that it is directly made of. */
  parts: [part: Molecule, copies: number][];
}

export const speciesId = ({ id, compartment }: Molecule): string => `${id}[${compartment}]`;

export const molarMass = ({ masses }: Molecule): number => masses.reduce((a, b) => a + b);

export function massesIn(massClass: MassClass, mass: number): number[] {
  return MASS_CLASSES.map((name) => (name === massClass ? mass : 0));
}

export function addMasses(total: number[], masses: number[], copies = 1): number[] {
  return total.map((mass, i) => mass + copies * masses[i]);
}

/** The proteins and RNAs that a molecule holds at any depth, and how many. It may be one itself. */
export function flatten(molecule: Molecule): Map<Molecule, number> {
  const content = new Map<Molecule, number>();
  const visit = (part: Molecule, copies: number): void => {
    if (part.parts.length === 0) content.set(part, (content.get(part) ?? 0) + copies);
    for (const [inner, each] of part.parts) visit(inner, copies * each);
  };
  visit(molecule, 1);
  return content;
}
