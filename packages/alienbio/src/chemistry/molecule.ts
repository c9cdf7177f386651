import { z } from "zod";
import { own, parseData } from "../data.js";
import { checkCount } from "../errors.js";
import { type Atom, getAtom } from "./atom.js";

/** What a molecule is made of, and how it is described. */
export interface MoleculeOptions {
  /** Counts by the symbol of a common atom, or pairs of any atom and its count. */
  atoms?: Readonly<Record<string, number>> | Iterable<readonly [Atom, number]>;
  /** Biosynthetic depth: 0 for a primitive, more for what is built from others. */
  depth?: number;
  /** A name for people. */
  label?: string;
  description?: string;
  /** Its part in the organism, such as "energy" or "population". */
  role?: string;
}

export const moleculeSchema = z.strictObject({
  name: z.string().optional(),
  atoms: z.record(z.string(), z.int().min(0)).optional(),
  bdepth: z.int().min(0).optional(),
  description: z.string().optional(),
  role: z.string().optional(),
});

/** A molecule as a chemistry's file holds it, under its name. */
export interface MoleculeData {
  /** Its `label`. */
  name?: string;
  atoms?: Record<string, number>;
  /** Its `depth`. */
  bdepth?: number;
  description?: string;
  role?: string;
}

/** A compound, with its formula and weight if its atoms are given. It never changes. */
export class Molecule {
  readonly atoms: ReadonlyMap<Atom, number>;
  readonly depth: number;
  readonly label: string;
  readonly description: string;
  readonly role?: string;

  /** `name` is what reactions and states call it. */
  constructor(
    readonly name: string,
    { atoms = {}, depth = 0, label = name, description = "", role }: MoleculeOptions = {},
  ) {
    const pairs =
      Symbol.iterator in atoms
        ? [...atoms]
        : Object.entries(atoms).map(([symbol, count]) => [getAtom(symbol), count] as const);
    const counts = new Map<Atom, number>();
    for (const [atom, count] of pairs) {
      const same = [...counts.keys()].find((other) => other.equals(atom)) ?? atom;
      checkCount(count, `The count of ${atom.symbol} in ${name}`);
      if (count > 0) counts.set(same, (counts.get(same) ?? 0) + count);
    }
    this.atoms = counts;
    this.depth = checkCount(depth, `The depth of ${name}`);
    this.label = label;
    this.description = description;
    this.role = role;
  }

  /** C, then H, then the rest alphabetically, as in `C6H12O6` and `H2CaO2`. */
  get formula(): string {
    return this.write(["C", "H"]);
  }

  /** In strict Hill order, which is wholly alphabetical without carbon: `CaH2O2`. */
  get hillFormula(): string {
    return this.write(
      [...this.atoms.keys()].some(({ symbol }) => symbol === "C") ? ["C", "H"] : [],
    );
  }

  /** In daltons. */
  get molecularWeight(): number {
    return [...this.atoms].reduce((sum, [atom, count]) => sum + atom.atomicWeight * count, 0);
  }

  toData(): MoleculeData {
    const atoms = [...this.atoms].map(([{ symbol }, count]) => [symbol, count] as const);
    return {
      ...(this.label !== this.name && { name: this.label }),
      ...(atoms.length > 0 && { atoms: Object.fromEntries(atoms) }),
      ...(this.depth > 0 && { bdepth: this.depth }),
      ...(this.description && { description: this.description }),
      ...(this.role !== undefined && { role: this.role }),
    };
  }

  /** A symbol is looked for in `atoms`, then among the common atoms. */
  static fromData(name: string, data: unknown, atoms?: Readonly<Record<string, Atom>>): Molecule {
    const {
      name: label,
      bdepth: depth,
      atoms: counts = {},
      ...rest
    } = parseData(moleculeSchema, data);
    const pairs = Object.entries(counts).map(
      ([symbol, count]) => [own(atoms, symbol) ?? getAtom(symbol), count] as const,
    );
    return new Molecule(name, { ...rest, label, depth, atoms: pairs });
  }

  toString(): string {
    return this.atoms.size > 0 ? `${this.name} (${this.formula})` : this.name;
  }

  private write(first: string[]): string {
    const rank = (symbol: string): number => (first.includes(symbol) ? first.indexOf(symbol) : 2);
    return [...this.atoms]
      .sort(([{ symbol: a }], [{ symbol: b }]) => rank(a) - rank(b) || (a < b ? -1 : 1))
      .map(([{ symbol }, count]) => (count === 1 ? symbol : `${symbol}${count}`))
      .join("");
  }
}
