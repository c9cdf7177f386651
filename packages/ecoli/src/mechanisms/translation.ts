import type { Counts, Random, Table } from "@wc/engine";
import type { UNIQUE_ATTRIBUTES } from "../cell/unique.js";
import type { FittedParameters } from "../parameters.js";
import { Chains } from "./chains.js";
import { Polymerizer } from "./polymerizer.js";

type Ribosomes = Table<typeof UNIQUE_ATTRIBUTES.active_ribosome>;

export interface Translated {
  /** Residues added. */
  added: number;
  /** Peptides that got their first residue. */
  begun: number;
  /** Proteins completed. */
  finished: number;
}

/** The movement of ribosomes along their proteins' sequences, whatever limits the amino acids. */
export class Translation {
  private readonly chains = new Chains();
  private readonly polymerizer: Polymerizer;

  constructor(private readonly parameters: FittedParameters) {
    this.polymerizer = new Polymerizer(parameters.monomers.sequences.letters);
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
    const { monomers, molecules } = this.parameters;
    const { starts } = monomers.sequences;
    const { size } = ribosomes;
    const proteins = ribosomes.columns.protein_index;
    const lengths = ribosomes.edit("peptide_length");
    const onMrna = ribosomes.edit("pos_on_mRNA");

    this.chains.resize(size);
    const { positions, advances } = this.chains;
    for (let row = 0; row < size; row++) {
      const position = (positions[row] = starts[proteins[row]] + lengths[row]);
      advances[row] = Math.min(rounds, starts[proteins[row] + 1] - position);
    }
    this.polymerizer.run(this.chains, rounds, stock, random);

    let added = 0;
    let begun = 0;
    let finished = 0;
    for (let row = 0; row < size; row++) {
      const advance = advances[row];
      if (advance === 0) continue;
      if (lengths[row] === 0) begun++;
      added += advance;
      lengths[row] += advance;
      onMrna[row] += 3 * advance;
      if (positions[row] + advance < starts[proteins[row] + 1]) continue;
      finished++;
      ribosomes.remove(row);
      bulk.add(monomers.species[proteins[row]], 1);
    }
    bulk.add(molecules.smallSubunit, finished);
    bulk.add(molecules.largeSubunit, finished);
    return { added, begun, finished };
  }
}
