import type { BuildingBlocks } from "./building-blocks.js";
import type { Compartments } from "./compartments.js";
import { encoderFor } from "../genome.js";
import type { KnowledgeBase } from "../load.js";
import { massesIn, type Molecule } from "./molecules.js";
import { at, type Problems } from "../problems.js";
import { CYTOSOL } from "../roles.js";
import type { Row } from "../tables/tables.js";
import type { Cistron } from "./transcripts.js";

export interface Protein extends Molecule {
  row: Row<"proteins">;
  /** Indexes into the amino-acid alphabet. The first methionine is never removed. */
  sequence: Uint8Array;
  /** How many of each amino acid it holds. */
  composition: number[];
}

/** A protein that ribosomes make: the first product of an mRNA cistron. */
export interface Monomer {
  protein: Protein;
  cistron: Cistron;
}

/** Sequences come from the table. Translating the genome would miss frameshifts and selenocysteine. */
export function findProteins(
  { tables }: KnowledgeBase,
  { alphabet, residues, massOf }: BuildingBlocks,
  compartments: Compartments,
  problems: Problems,
): Protein[] {
  const encode = encoderFor(alphabet);
  return [...problems.byId(tables.proteins).values()].flatMap((row): Protein[] => {
    const letters = row.sequence?.replaceAll("*", "");
    if (!letters) return [];
    const sequence = new Uint8Array(letters.length);
    const foreign = encode(letters, sequence, 0);
    if (foreign >= 0) {
      const problem = `Residue ${foreign + 1}, "${letters[foreign]}", is not one of ${alphabet}.`;
      problems.report(problem, at(row, "seq"));
    }
    const composition = new Array<number>(alphabet.length).fill(0);
    for (let i = 0; i < sequence.length; i++) composition[sequence[i]]++;
    const mass = composition.reduce((sum, n, i) => sum + n * residues.aminoAcids[i], 0);
    const masses = massesIn("protein", mass + massOf("water"));
    const compartment = compartmentOf(row, compartments);
    return [
      { id: row.id, kind: "protein", compartment, masses, parts: [], row, sequence, composition },
    ];
  });
}

function compartmentOf(row: Row<"proteins">, compartments: Compartments): string {
  const { observedIn, predictedIn } = row;
  if (observedIn.includes("CCO-CYTOSOL")) return CYTOSOL;
  if (observedIn.length > 0) {
    return compartments.letterOf(observedIn[0], at(row, "experimental_compartment"));
  }
  if (predictedIn.length === 0) return CYTOSOL;
  return compartments.letterOf(predictedIn[0], at(row, "computational_compartment"));
}

/** In the order of the table of proteins. */
export function findMonomers(
  { tables }: KnowledgeBase,
  proteins: Protein[],
  cistrons: Cistron[],
  problems: Problems,
): Monomer[] {
  const listed = new Set(tables.proteins.map(({ id }) => id));
  const encoding = new Map<string, Cistron>();
  for (const cistron of cistrons) {
    const { row, type } = cistron;
    if (type !== "mRNA" || row.monomers.length === 0) continue;
    const [id] = row.monomers;
    const rival = encoding.get(id);
    if (!listed.has(id)) problems.unknown(id, "proteins.tsv", listed, at(row, "monomer_ids"));
    else if (!rival) encoding.set(id, cistron);
    else problems.report(`"${id}" is already made from "${rival.id}".`, at(row, "monomer_ids"));
  }
  return proteins.flatMap((protein) => {
    const cistron = encoding.get(protein.id);
    return cistron ? [{ protein, cistron }] : [];
  });
}
