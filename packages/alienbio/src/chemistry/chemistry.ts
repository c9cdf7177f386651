import { z } from "zod";
import { at, mapValues, parseData, placeOf, versionSchema } from "../data.js";
import { unknownName } from "../errors.js";
import { Names } from "../names.js";
import { Atom } from "./atom.js";
import { Molecule, type MoleculeData, moleculeSchema } from "./molecule.js";
import { Reaction, type ReactionData, reactionSchema } from "./reaction.js";

/** The parts of a chemistry. */
export interface ChemistryOptions {
  name?: string;
  description?: string;
  /** By default, the atoms that the molecules are made of. */
  atoms?: Iterable<Atom>;
  /** A bare name is a molecule without a formula. */
  molecules?: Iterable<Molecule | string>;
  reactions?: Iterable<Reaction>;
}

const chemistrySchema = z.strictObject({
  version: versionSchema.optional(),
  head: z.literal("Chemistry").optional(),
  name: z.string().optional(),
  description: z.string().optional(),
  atoms: z
    .record(z.string(), z.strictObject({ name: z.string(), atomic_weight: z.number().positive() }))
    .optional(),
  molecules: z.record(z.string(), moleculeSchema.nullable()).optional(),
  reactions: z.record(z.string(), reactionSchema).optional(),
});

/** A chemistry as YAML and JSON hold it. */
export interface ChemistryData {
  version: 1;
  name: string;
  description?: string;
  atoms: Record<string, { name: string; atomic_weight: number }>;
  molecules: Record<string, MoleculeData>;
  reactions: Record<string, ReactionData>;
}

/** Atoms, molecules and reactions. The order of the reactions is the order in which they run. */
export class Chemistry {
  readonly name: string;
  readonly description: string;
  readonly atoms: ReadonlyMap<string, Atom>;
  readonly molecules: ReadonlyMap<string, Molecule>;
  readonly reactions: ReadonlyMap<string, Reaction>;
  readonly moleculeNames: Names;
  readonly reactionNames: Names;

  constructor(options: ChemistryOptions = {}) {
    const molecules = [...(options.molecules ?? [])].map((molecule) =>
      typeof molecule === "string" ? new Molecule(molecule) : molecule,
    );
    const reactions = [...(options.reactions ?? [])];
    const atoms = [...(options.atoms ?? molecules.flatMap(({ atoms }) => [...atoms.keys()]))];
    this.name = options.name ?? "chemistry";
    this.description = options.description ?? "";
    this.atoms = new Map(atoms.map((atom) => [atom.symbol, atom]));
    this.molecules = new Map(molecules.map((molecule) => [molecule.name, molecule]));
    this.reactions = new Map(reactions.map((reaction) => [reaction.name, reaction]));
    this.moleculeNames = new Names(
      "molecule",
      molecules.map(({ name }) => name),
    );
    this.reactionNames = new Names(
      "reaction",
      reactions.map(({ name }) => name),
    );
  }

  molecule(name: string): Molecule {
    const molecule = this.molecules.get(name);
    if (!molecule) throw unknownName("molecule", name, this.molecules.keys());
    return molecule;
  }

  reaction(name: string): Reaction {
    const reaction = this.reactions.get(name);
    if (!reaction) throw unknownName("reaction", name, this.reactions.keys());
    return reaction;
  }

  /** A chemistry in which `reaction` replaces the one of its name, or else comes last. */
  withReaction(reaction: Reaction): Chemistry {
    return new Chemistry({
      name: this.name,
      description: this.description,
      atoms: this.atoms.values(),
      molecules: this.molecules.values(),
      reactions: new Map(this.reactions).set(reaction.name, reaction).values(),
    });
  }

  /**
   * Every atom and molecule that is used but missing. With `balance`, also every reaction that
   * gains or loses atoms, except sources, sinks and those with a molecule that has no formula.
   */
  validate({ balance = false }: { balance?: boolean } = {}): string[] {
    const problems: string[] = [];
    for (const { name, atoms } of this.molecules.values()) {
      for (const { symbol } of atoms.keys()) {
        if (!this.atoms.has(symbol))
          problems.push(`Molecule ${name}: atom ${symbol} not in chemistry`);
      }
    }
    for (const { name, reactants, products } of this.reactions.values()) {
      for (const [role, side] of [
        ["reactant", reactants],
        ["product", products],
      ] as const) {
        for (const molecule of side.keys()) {
          if (this.molecules.has(molecule)) continue;
          problems.push(`Reaction ${name}: ${role} ${molecule} not in chemistry`);
        }
      }
    }
    if (!balance) return problems;
    for (const { name, reactants, products } of this.reactions.values()) {
      const members = [...reactants.keys(), ...products.keys()];
      const known = members.every((molecule) => this.molecules.get(molecule)?.atoms.size);
      if (!known || reactants.size === 0 || products.size === 0) continue;
      for (const [symbol, gain] of this.imbalance(name)) {
        problems.push(
          `Reaction ${name}: ${gain > 0 ? "gains" : "loses"} ${Math.abs(gain)} ${symbol}`,
        );
      }
    }
    return problems;
  }

  /** The atoms that one turn of a reaction gains, by symbol. Empty if it is balanced. */
  imbalance(reaction: string): Map<string, number> {
    const { reactants, products } = this.reaction(reaction);
    const gains = new Map<string, number>();
    for (const [side, sign] of [
      [reactants, -1],
      [products, 1],
    ] as const) {
      for (const [molecule, coefficient] of side) {
        for (const [{ symbol }, count] of this.molecule(molecule).atoms) {
          gains.set(symbol, (gains.get(symbol) ?? 0) + sign * coefficient * count);
        }
      }
    }
    return new Map([...gains].filter(([, gain]) => Math.abs(gain) > 1e-9));
  }

  toData(): ChemistryData {
    return {
      version: 1,
      name: this.name,
      ...(this.description && { description: this.description }),
      atoms: mapValues(Object.fromEntries(this.atoms), ({ name, atomicWeight }) => ({
        name,
        atomic_weight: atomicWeight,
      })),
      molecules: mapValues(Object.fromEntries(this.molecules), (molecule) => molecule.toData()),
      reactions: mapValues(Object.fromEntries(this.reactions), (reaction) => reaction.toData()),
    };
  }

  /** Keeps a reaction's unknown molecules, so that `validate` reports them. */
  static fromData(data: unknown): Chemistry {
    const { name, description, ...parts } = parseData(chemistrySchema, data);
    const each = <T, U>(
      part: string,
      entries: Record<string, T> = {},
      make: (entry: T, key: string) => U,
    ): Record<string, U> =>
      mapValues<T, U>(entries, (entry, key) =>
        at(placeOf(data, [part, key]), () => make(entry, key)),
      );
    const atoms = each(
      "atoms",
      parts.atoms,
      (atom, key) => new Atom(key, atom.name, atom.atomic_weight),
    );
    const molecules = each("molecules", parts.molecules, (entry, key) =>
      Molecule.fromData(key, entry ?? {}, atoms),
    );
    const reactions = each("reactions", parts.reactions, (entry, key) =>
      Reaction.fromData(key, entry),
    );
    return new Chemistry({
      name,
      description,
      atoms: parts.atoms && Object.values(atoms),
      molecules: Object.values(molecules),
      reactions: Object.values(reactions),
    });
  }

  toString(): string {
    return `${this.name}: ${this.molecules.size} molecules, ${this.reactions.size} reactions`;
  }
}
