import type { Random } from "@wc/engine";
import {
  PROTEIN_OPERONS,
  RNA_OPERONS,
  RRNA_LENGTHS,
  SELENOPROTEIN,
  TRNA_LENGTH,
} from "./operons.js";
import { codingSequence, randomProtein, randomStableRna } from "./sequences.js";

export interface Gene {
  symbol: string;
  id: string;
  type: "mRNA" | "tRNA" | "rRNA";
  rna: string;
  /** The id by which complexes and reactions name what it makes. */
  product: string;
  /** Along its own strand. */
  bases: string;
  protein?: string;
  /** Its protein's copies for every one of the operon's. */
  multiple: number;
}

export interface Operon {
  /** Its place on the genetic map, from 0 to 100. */
  minute: number;
  forward: boolean;
  /** Proteins per cell, or tRNAs per ribosome. */
  level: number;
  genes: Gene[];
}

/** Every operon with its sequences. Each gene has a stream of its own, so adding one moves no other. */
export function growOperons(random: Random): Operon[] {
  const proteins = PROTEIN_OPERONS.map(([minute, strand, level, genes]) => ({
    minute,
    forward: strand === "+",
    level,
    genes: genes.split(" ").map((entry) => proteinGene(entry, random)),
  }));
  const rnas = RNA_OPERONS.map(([minute, strand, genes, level = 0]) => ({
    minute,
    forward: strand === "+",
    level,
    genes: genes.split(" ").map((symbol) => rnaGene(symbol, random)),
  }));
  return [...proteins, ...rnas].sort((a, b) => a.minute - b.minute);
}

function proteinGene(entry: string, random: Random): Gene {
  const [symbol, length, multiple = "1"] = entry.split(/[:*]/);
  const residues = [...randomProtein(Number(length), random.fork(symbol))];
  if (symbol === SELENOPROTEIN.symbol) residues[SELENOPROTEIN.residue - 1] = "U";
  const protein = residues.join("");
  return {
    symbol,
    id: `G-${symbol}`,
    type: "mRNA",
    rna: `G-${symbol}_RNA`,
    product: `${symbol.toUpperCase()}-MONOMER`,
    bases: codingSequence(protein),
    protein,
    multiple: Number(multiple),
  };
}

/** The seven copies of each rRNA are alike. */
function rnaGene(symbol: string, random: Random): Gene {
  const family = symbol.slice(0, 3);
  const isRrna = family in RRNA_LENGTHS;
  const rna = isRrna ? `${symbol.toUpperCase()}-RRNA` : `${symbol}-tRNA`;
  const bases = isRrna
    ? randomStableRna(RRNA_LENGTHS[family], random.fork(family))
    : randomStableRna(TRNA_LENGTH, random.fork(symbol));
  const type = isRrna ? "rRNA" : "tRNA";
  return { symbol, id: `G-${symbol}`, type, rna, product: rna, bases, multiple: 1 };
}
