import { InputError } from "@wc/units";
import {
  flatten,
  molarMass,
  type Molecule,
  speciesId,
} from "../knowledge-base/reconstruction/molecules.js";
import type { Reconstruction } from "../knowledge-base/reconstruction/reconstruction.js";
import { ROLES } from "../knowledge-base/roles.js";
import type { Row } from "../knowledge-base/tables/tables.js";
import { rateOf } from "../numerics/conversions.js";
import { type Entry, mean, vectorOf } from "../numerics/vectors.js";

/** What is known of each monomer, whatever the condition. */
export interface Proteome {
  /** Relative initiation rates per mRNA. */
  efficiencies: Float64Array;
  /** 1/s */
  decayRates: Float64Array;
  /** aa */
  lengths: Float64Array;
  /** g/mol */
  molarMasses: Float64Array;
  /** The monomers that a molecule holds at any depth, and how many. */
  contentOf: (molecule: Molecule) => Entry[];
  /** The monomers of each machine, and how many. */
  machines: Record<"rnap" | "smallSubunit" | "largeSubunit", Entry[]>;
}

export function describeProteome(cell: Reconstruction): Proteome {
  const { monomers, kb } = cell;
  const indexes = new Map<Molecule, number>(monomers.map(({ protein }, i) => [protein, i]));
  const contentOf = (molecule: Molecule): Entry[] =>
    [...flatten(molecule)].flatMap(([part, copies]): Entry[] => {
      const index = indexes.get(part);
      return index === undefined ? [] : [[index, copies]];
    });
  const machine = (id: string): Entry[] => {
    const molecule = cell.macromolecules.get(id);
    return molecule ? contentOf(molecule) : [];
  };
  return {
    efficiencies: translationEfficiencies(cell),
    decayRates: adjusted(cell, decayRates(cell), kb.tables.proteinDecayAdjustments),
    lengths: vectorOf(monomers, ({ protein }) => protein.sequence.length),
    molarMasses: vectorOf(monomers, ({ protein }) => molarMass(protein)),
    contentOf,
    machines: {
      rnap: machine(ROLES.rnap),
      smallSubunit: machine(ROLES.smallSubunit),
      largeSubunit: machine(ROLES.largeSubunit),
    },
  };
}

/** An efficiency of zero counts as not measured, since no amount of mRNA could make up for it. */
function translationEfficiencies(cell: Reconstruction): Float64Array {
  const { monomers } = cell;
  const { tables } = cell.kb;
  const byGene = new Map(tables.translationEfficiencies.map((row) => [row.id, row.efficiency]));
  const measured = monomers.map(({ cistron }) => byGene.get(cistron.gene.id) ?? 0);
  const known = measured.filter((value) => value > 0);
  const typical = known.length > 0 ? mean(known) : 1;
  const filled = vectorOf(measured, (value) => value || typical);
  const efficiencies = adjusted(cell, filled, tables.efficiencyAdjustments);

  const indexes = new Map(monomers.map(({ protein }, i) => [protein.id, i]));
  for (const { proteins } of tables.balancedEfficiencies) {
    const group = proteins.flatMap((id) => indexes.get(id) ?? []);
    const shared = mean(group.map((i) => efficiencies[i]));
    for (const i of group) efficiencies[i] = shared;
  }
  return efficiencies;
}

/**
 * min. Two of the 1,091 published half-lives by pulsed labelling lie below this, ten times below all
 * the others, and are taken as outliers. One is of MurD: with it the cell cannot keep up its wall.
 */
const SHORTEST_LABELLED = 1;

/** A direct measurement, else one by pulsed labelling, else the N-end rule. */
function decayRates({ kb, monomers, blocks }: Reconstruction): Float64Array {
  const { measuredProteinHalfLives, silacProteinHalfLives, nEndRule } = kb.tables;
  const labelled = silacProteinHalfLives.filter(({ halfLife }) => halfLife >= SHORTEST_LABELLED);
  const rows = [...labelled, ...measuredProteinHalfLives];
  const measured = new Map(rows.map(({ id, halfLife }) => [id, halfLife]));
  const byResidue = new Map(nEndRule.map(({ code, halfLife }) => [code, halfLife]));
  return vectorOf(monomers, ({ protein: { id, row, sequence } }) => {
    const residue = blocks.alphabet[sequence[row.losesMethionine && sequence.length > 1 ? 1 : 0]];
    const halfLife = measured.get(id) ?? byResidue.get(residue);
    if (halfLife !== undefined) return rateOf(halfLife);
    const file = nEndRule[0]?.file ?? "protein_half_lives_n_end_rule.tsv";
    throw new InputError(`"${id}" needs a row for ${residue}.`, { file, column: "aa_code" });
  });
}

/** An adjustment applies only if it names the monomer in the compartment where it resolves. */
function adjusted(
  { monomers }: Reconstruction,
  values: Float64Array,
  adjustments: Row<"efficiencyAdjustments">[],
): Float64Array {
  const factors = new Map(adjustments.map(({ id, factor }) => [id, factor]));
  return vectorOf(
    monomers,
    ({ protein }, i) =>
      values[i] * (factors.get(speciesId(protein)) ?? factors.get(protein.id) ?? 1),
  );
}
