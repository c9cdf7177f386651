import type { Counts, Random, Table } from "@wc/engine";
import { memoize } from "../../cell/memoize.js";
import { molarMassesOf, residueMasses } from "../../cell/molar-masses.js";
import type { UNIQUE_ATTRIBUTES } from "../../cell/unique.js";
import type { FittedParameters, Sequences } from "../../parameters.js";
import { type Demand, Polymerizer } from "./polymerizer.js";
import { withRoom } from "../../numerics/row-list.js";

type Ribosomes = Table<typeof UNIQUE_ATTRIBUTES.active_ribosome>;

/** What lies ahead of the ribosomes. */
export interface Ahead {
  /** Of each amino acid, the residues that they would add at full speed. */
  residues: Float64Array;
  byRound: Demand;
}

export interface Translated {
  /** Residues added, of each amino acid and in all. The array is used again by the next step. */
  used: Float64Array;
  added: number;
  /** Peptides that got their first residue. */
  begun: number;
  /** Proteins completed. */
  finished: number;
  /** g/mol gained by the unfinished peptides, less those that were completed. */
  peptideMass: number;
}

const polymerizerOf = memoize((sequences: Sequences) => new Polymerizer(sequences));

/** The movement of ribosomes along their proteins' sequences, whatever limits the amino acids. */
export class Translation {
  private readonly polymerizer: Polymerizer;
  private readonly molarMasses: Float64Array;
  private readonly residueMasses: Float64Array;
  private readonly used: Float64Array;
  private made = new Int32Array(0);

  constructor(private readonly parameters: FittedParameters) {
    this.polymerizer = polymerizerOf(parameters.monomers.sequences);
    this.molarMasses = molarMassesOf(parameters.species);
    this.residueMasses = residueMasses(parameters).protein;
    this.used = new Float64Array(this.residueMasses.length);
  }

  /** Looks `rounds` residues ahead of each ribosome, and changes nothing. */
  survey({ size, columns }: Pick<Ribosomes, "size" | "columns">, rounds: number): Ahead {
    const residues = new Float64Array(this.used.length);
    const peptides = { size, proteins: columns.protein_index, lengths: columns.peptide_length };
    const byRound = this.polymerizer.survey(peptides, rounds, residues.length);
    for (const asking of byRound)
      for (let i = 0; i < residues.length; i++) residues[i] += asking[i];
    return { residues, byRound };
  }

  /**
   * Advances each ribosome by up to `rounds` residues, taking them from `stock`. A finished protein
   * and its ribosome's subunits go to `bulk`; the caller settles the amino acids and the water.
   * `ahead`, if given, must be this step's survey. It only saves time.
   */
  advance(
    ribosomes: Ribosomes,
    bulk: Counts,
    rounds: number,
    stock: Float64Array,
    random: Random,
    ahead?: Ahead,
  ): Translated {
    const { molecules } = this.parameters;
    const { used } = this;
    const peptides = {
      size: ribosomes.size,
      proteins: ribosomes.columns.protein_index,
      lengths: ribosomes.edit("peptide_length"),
      places: ribosomes.edit("pos_on_mRNA"),
    };
    used.set(stock);
    const { begun, finished } = this.polymerizer.run(
      peptides,
      rounds,
      stock,
      random,
      ahead?.byRound,
    );

    let added = 0;
    let peptideMass = begun * this.molarMasses[molecules.water];
    for (let i = 0; i < used.length; i++) {
      added += used[i] = Math.round(used[i] - stock[i]);
      peptideMass += used[i] * this.residueMasses[i];
    }
    peptideMass -= this.release(ribosomes, finished, bulk);
    bulk.add(molecules.smallSubunit, finished.length);
    bulk.add(molecules.largeSubunit, finished.length);
    return { used, added, begun, finished: finished.length, peptideMass };
  }

  /** Frees the proteins in `rows`, and returns their mass. */
  private release(ribosomes: Ribosomes, rows: Int32Array, bulk: Counts): number {
    const made = (this.made = withRoom(this.made, rows.length));
    const mass = this.identify(ribosomes.columns.protein_index, rows, made);
    ribosomes.removeMany(rows.length, rows);
    bulk.addOneEach(rows.length, made);
    return mass;
  }

  /** Sets the species of the protein in each of `rows`, and returns their mass. */
  private identify(proteins: Readonly<Int32Array>, rows: Int32Array, made: Int32Array): number {
    const { molarMasses } = this;
    const { species } = this.parameters.monomers;
    let mass = 0;
    for (let k = 0; k < rows.length; k++)
      mass += molarMasses[(made[k] = species[proteins[rows[k]]])];
    return mass;
  }
}
