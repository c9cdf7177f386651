import type { Counts, Random, Table } from "@wc/engine";
import { memoize } from "../cell/memoize.js";
import { molarMassesOf, residueMasses } from "../cell/molar-masses.js";
import type { UNIQUE_ATTRIBUTES } from "../cell/unique.js";
import type { FittedParameters } from "../parameters.js";
import { Chains } from "./chains.js";
import { Polymerizer } from "./polymerizer.js";

type Ribosomes = Table<typeof UNIQUE_ATTRIBUTES.active_ribosome>;

export interface Translated {
  /** Residues added, of each amino acid and in all. */
  used: Float64Array;
  added: number;
  /** Peptides that got their first residue. */
  begun: number;
  /** Proteins completed. */
  finished: number;
  /** g/mol gained by the unfinished peptides, less those that were completed. */
  peptideMass: number;
}

const polymerizerOf = memoize((letters: Uint8Array) => new Polymerizer(letters));

/** The movement of ribosomes along their proteins' sequences, whatever limits the amino acids. */
export class Translation {
  private readonly chains = new Chains();
  private readonly polymerizer: Polymerizer;
  private readonly residues: Float64Array;
  private finishedRows: number[] = [];

  constructor(private readonly parameters: FittedParameters) {
    this.polymerizer = polymerizerOf(parameters.monomers.sequences.letters);
    this.residues = residueMasses(parameters).protein;
  }

  /**
   * Advances each ribosome by up to `rounds` residues, taking them from `stock`. A finished protein
   * and its ribosome's subunits go to `bulk`; the caller settles the amino acids and the water.
   */
  advance(
    ribosomes: Ribosomes,
    bulk: Counts,
    rounds: number,
    stock: Float64Array,
    random: Random,
  ): Translated {
    const { monomers, molecules, species } = this.parameters;
    const molarMasses = molarMassesOf(species);
    const proteins = ribosomes.columns.protein_index;
    const lengths = ribosomes.edit("peptide_length");
    this.chains.resize(ribosomes.size);
    this.locate(proteins, lengths, rounds);

    const offered = stock.slice();
    this.polymerizer.run(this.chains, rounds, stock, random);
    const used = offered.map((count, i) => count - stock[i]);
    const begun = this.move(proteins, lengths, ribosomes.edit("pos_on_mRNA"));

    let peptideMass = used.reduce(
      (sum, count, i) => sum + count * this.residues[i],
      begun * molarMasses[molecules.water],
    );
    for (const row of this.finishedRows) {
      const protein = monomers.species[proteins[row]];
      ribosomes.remove(row);
      bulk.add(protein, 1);
      peptideMass -= molarMasses[protein];
    }
    const finished = this.finishedRows.length;
    bulk.add(molecules.smallSubunit, finished);
    bulk.add(molecules.largeSubunit, finished);
    return { used, added: used.reduce((sum, count) => sum + count), begun, finished, peptideMass };
  }

  private locate(proteins: ArrayLike<number>, lengths: Int32Array, rounds: number): void {
    const { starts } = this.parameters.monomers.sequences;
    const { positions, advances, size } = this.chains;
    for (let row = 0; row < size; row++) {
      const position = (positions[row] = starts[proteins[row]] + lengths[row]);
      advances[row] = Math.min(rounds, starts[proteins[row] + 1] - position);
    }
  }

  /** Applies the advances, lists the finished rows, and returns how many peptides were begun. */
  private move(proteins: ArrayLike<number>, lengths: Int32Array, onMrna: Int32Array): number {
    const { starts } = this.parameters.monomers.sequences;
    const { positions, advances, size } = this.chains;
    const finished: number[] = (this.finishedRows = []);
    let begun = 0;
    for (let row = 0; row < size; row++) {
      const advance = advances[row];
      if (lengths[row] === 0 && advance > 0) begun++;
      lengths[row] += advance;
      onMrna[row] += 3 * advance;
      if (positions[row] + advance === starts[proteins[row] + 1]) finished.push(row);
    }
    return begun;
  }
}
