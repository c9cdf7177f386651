import { type Molecule, speciesId } from "../knowledge-base/reconstruction/molecules.js";
import type { Reconstruction } from "../knowledge-base/reconstruction/reconstruction.js";

/** Positions in the list of species. The reconstruction has checked that each exists. */
export class SpeciesIndex {
  readonly #indexes: Map<string, number>;
  readonly #cell: Reconstruction;

  constructor(cell: Reconstruction) {
    this.#indexes = new Map([...cell.species.keys()].map((id, index) => [id, index]));
    this.#cell = cell;
  }

  /** @param id With compartment. */
  ofId(id: string): number {
    const index = this.#indexes.get(id);
    if (index === undefined) throw new Error(`${id} is not a species.`);
    return index;
  }

  /** @param molecule Or its id, without compartment. */
  of(molecule: Molecule | string): number {
    if (typeof molecule !== "string") return this.ofId(speciesId(molecule));
    const found =
      this.#cell.macromolecules.get(molecule) ?? this.#cell.blocks.metabolites.get(molecule);
    return this.ofId(found ? speciesId(found) : molecule);
  }

  ofAll(molecules: (Molecule | string)[]): Int32Array {
    return Int32Array.from(molecules, (molecule) => this.of(molecule));
  }
}
