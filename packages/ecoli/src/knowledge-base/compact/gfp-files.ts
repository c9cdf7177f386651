import type { Random } from "@wc/engine";
import { GENE_SEQUENCES, INSERTION_LOCATION, NEW_GENE_FOLDER } from "../new-genes.js";
import { NEW_GENE_BASELINES } from "../reading/scalars.js";
import { TABLES } from "../tables/tables.js";
import { type FlatFile, flatFile, scalarFile } from "./flat-file.js";
import { codingSequence, randomProtein } from "./sequences.js";

/** A new gene of GFP's length, under the ids that the genome-scale `gfp` has. */
export function gfpFiles(genomeLength: number, random: Random): FlatFile[] {
  const [id, rna, monomer] = ["NG001", "NG001_RNA", "NG-GFP-MONOMER"];
  const sequence = randomProtein(238, random.fork("gfp"));
  const letters = codingSequence(sequence);
  const span = { left: 1, right: letters.length, direction: "+" } as const;
  const folder = `${NEW_GENE_FOLDER}/gfp/`;
  return [
    flatFile(TABLES.genes, [{ id, symbol: "gfp", ...span, rnas: [rna] }], folder),
    flatFile(TABLES.rnas, [{ id: rna, type: "mRNA", gene: id, monomers: [monomer] }], folder),
    flatFile(TABLES.proteins, [{ id: monomer, sequence, observedIn: [], predictedIn: [] }], folder),
    flatFile(GENE_SEQUENCES, [{ id, letters }], folder),
    flatFile(INSERTION_LOCATION, [{ position: Math.round(0.086 * genomeLength) }], folder),
    // Near the genome-scale values, so that an expression factor means the same in both.
    scalarFile(NEW_GENE_BASELINES, {
      synthesisProbability: 1.7e-9,
      expression: 3.5e-10,
      promoterStrength: 9e-10,
    }),
  ];
}
