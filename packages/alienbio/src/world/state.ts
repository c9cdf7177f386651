import { InputError } from "@wc/units";
import { z } from "zod";
import type { Chemistry } from "../chemistry/chemistry.js";
import { parseData, versionSchema } from "../data.js";
import { checkNonNegative, checkPositive } from "../errors.js";
import type { NameOrId } from "../names.js";
import { CompartmentTree, type CompartmentTreeData } from "./tree.js";

/**
 * Concentrations by key. With one compartment a key is a molecule's name. With more it is
 * `compartment/molecule`, and a bare name means the root.
 */
export type Readings = Record<string, number>;

/** 800 MB for one state, of which a run holds at least two. */
const MAX_CONCENTRATIONS = 100_000_000;

const stateSchema = z.strictObject({
  version: versionSchema,
  time: z.number(),
  tree: z.unknown(),
  volumes: z.array(z.number()),
  multiplicities: z.array(z.number()),
  concentrations: z.record(z.string(), z.number()),
});

/** A state as plain data. The lists have one entry for each compartment of `tree`. */
export interface StateData {
  version: 1;
  time: number;
  tree: CompartmentTreeData;
  volumes: number[];
  multiplicities: number[];
  concentrations: Readings;
}

/** The concentration of every molecule in every compartment, at one time. */
export class State {
  time = 0;
  readonly tree: CompartmentTree;
  /** One row for each compartment: `concentrations[compartment * numMolecules + molecule]`. */
  readonly concentrations: Float64Array;
  /** Of one instance of each compartment. */
  readonly volumes: Float64Array;
  /** How many instances of each compartment there are in the whole world. */
  readonly multiplicities: Float64Array;

  /** Molecules that `initial` leaves out start at 0. Without a tree there is one compartment. */
  constructor(
    readonly chemistry: Chemistry,
    initial: Readonly<Readings> = {},
    tree: CompartmentTree = CompartmentTree.single(),
  ) {
    this.tree = tree.freeze();
    if (tree.size * this.numMolecules > MAX_CONCENTRATIONS) {
      throw new InputError(
        `${tree.size} compartments of ${this.numMolecules} molecules pass the limit of ${MAX_CONCENTRATIONS} concentrations.`,
      );
    }
    this.concentrations = new Float64Array(tree.size * this.numMolecules);
    this.volumes = new Float64Array(tree.size).fill(1);
    this.multiplicities = new Float64Array(tree.size).fill(1);
    for (const [key, value] of Object.entries(initial)) this.set(key, value);
  }

  get numMolecules(): number {
    return this.chemistry.moleculeNames.size;
  }

  get numCompartments(): number {
    return this.tree.size;
  }

  /** The position in `concentrations` of a key, or of a molecule in a compartment. */
  indexOf(molecule: NameOrId, compartment?: NameOrId): number {
    const names = this.chemistry.moleculeNames;
    if (compartment === undefined && typeof molecule === "string" && !names.has(molecule)) {
      const slash = molecule.indexOf("/");
      if (slash >= 0) return this.indexOf(molecule.slice(slash + 1), molecule.slice(0, slash));
    }
    return this.tree.id(compartment ?? this.tree.root) * names.size + names.id(molecule);
  }

  /** The names of the compartment and the molecule at a position in `concentrations`. */
  locate(index: number): { compartment: string; molecule: string } {
    return {
      compartment: this.tree.name(Math.floor(index / this.numMolecules)),
      molecule: this.chemistry.moleculeNames.list[index % this.numMolecules],
    };
  }

  /** The key of a position in `concentrations`. */
  keyAt(index: number): string {
    const { compartment, molecule } = this.locate(index);
    return this.numCompartments === 1 ? molecule : `${compartment}/${molecule}`;
  }

  has(molecule: string): boolean {
    return this.chemistry.moleculeNames.has(molecule);
  }

  get(molecule: NameOrId, compartment?: NameOrId): number {
    return this.concentrations[this.indexOf(molecule, compartment)];
  }

  set(molecule: NameOrId, value: number, compartment?: NameOrId): this {
    const index = this.indexOf(molecule, compartment);
    if (!(value >= 0 && value < Infinity)) {
      checkNonNegative(value, `The concentration of ${this.keyAt(index)}`);
    }
    this.concentrations[index] = value;
    return this;
  }

  /** One compartment's concentrations, as a view: writing to it changes the state. */
  row(compartment: NameOrId): Float64Array {
    const start = this.tree.id(compartment) * this.numMolecules;
    return this.concentrations.subarray(start, start + this.numMolecules);
  }

  setRow(compartment: NameOrId, values: ArrayLike<number>): this {
    if (values.length !== this.numMolecules) {
      const name = this.tree.name(compartment);
      throw new InputError(
        `${name} needs ${this.numMolecules} concentrations, not ${values.length}.`,
      );
    }
    for (let i = 0; i < values.length; i++) this.set(i, values[i], compartment);
    return this;
  }

  setVolume(compartment: NameOrId, volume: number): this {
    const what = `The volume of ${this.tree.name(compartment)}`;
    this.volumes[this.tree.id(compartment)] = checkPositive(volume, what);
    return this;
  }

  setMultiplicity(compartment: NameOrId, instances: number): this {
    const what = `The multiplicity of ${this.tree.name(compartment)}`;
    this.multiplicities[this.tree.id(compartment)] = checkNonNegative(instances, what);
    return this;
  }

  /** The volume of all the instances of a compartment together. */
  totalVolume(compartment: NameOrId): number {
    const id = this.tree.id(compartment);
    return this.volumes[id] * this.multiplicities[id];
  }

  /** Concentration × volume × multiplicity, in one compartment or summed over all of them. */
  amount(molecule: NameOrId, compartment?: NameOrId): number {
    if (compartment !== undefined)
      return this.get(molecule, compartment) * this.totalVolume(compartment);
    return this.volumes.reduce((sum, _, id) => sum + this.amount(molecule, id), 0);
  }

  /** The amount of each element in the whole world. Balanced reactions and flows conserve it. */
  atomTotals(): Record<string, number> {
    const totals = new Map<string, number>();
    for (const { name, atoms } of this.chemistry.molecules.values()) {
      const amount = this.amount(name);
      for (const [{ symbol }, count] of atoms)
        totals.set(symbol, (totals.get(symbol) ?? 0) + count * amount);
    }
    return Object.fromEntries(totals);
  }

  /** Shares the chemistry and the tree. */
  copy(): State {
    const copy = new State(this.chemistry, {}, this.tree);
    copy.time = this.time;
    copy.concentrations.set(this.concentrations);
    copy.volumes.set(this.volumes);
    copy.multiplicities.set(this.multiplicities);
    return copy;
  }

  *[Symbol.iterator](): Generator<[key: string, concentration: number]> {
    for (const [index, value] of this.concentrations.entries()) yield [this.keyAt(index), value];
  }

  toReadings(): Readings {
    return Object.fromEntries(this);
  }

  /** As `[compartment][molecule]`. */
  toRows(): number[][] {
    return Array.from(this.volumes, (_, id) => [...this.row(id)]);
  }

  setRows(rows: readonly ArrayLike<number>[]): this {
    if (rows.length !== this.numCompartments) {
      throw new InputError(`The state needs ${this.numCompartments} rows, not ${rows.length}.`);
    }
    rows.forEach((row, id) => this.setRow(id, row));
    return this;
  }

  toData(): StateData {
    return {
      version: 1,
      time: this.time,
      tree: this.tree.toData(),
      volumes: [...this.volumes],
      multiplicities: [...this.multiplicities],
      concentrations: this.toReadings(),
    };
  }

  static fromData(chemistry: Chemistry, data: unknown): State {
    const { time, tree, volumes, multiplicities, concentrations } = parseData(stateSchema, data);
    const state = new State(chemistry, concentrations, CompartmentTree.fromData(tree));
    if (volumes.length !== state.numCompartments || multiplicities.length !== volumes.length) {
      throw new InputError("A state needs one volume and one multiplicity for each compartment.");
    }
    state.time = time;
    volumes.forEach((volume, id) => state.setVolume(id, volume));
    multiplicities.forEach((instances, id) => state.setMultiplicity(id, instances));
    return state;
  }

  toString(): string {
    const shown = Array.from(
      this.concentrations.subarray(0, 8),
      (value, i) => `${this.keyAt(i)}=${Number(value.toPrecision(4))}`,
    );
    return `t=${this.time}: ${shown.join(", ")}${this.concentrations.length > 8 ? ", …" : ""}`;
  }
}
