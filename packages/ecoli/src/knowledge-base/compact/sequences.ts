import type { Random } from "@wc/engine";
import { BASES } from "../genome.js";
import { AMINO_ACIDS } from "./metabolites.js";

/** Each letter as often as it occurs in a thousand residues. */
const RESIDUES = Object.entries(AMINO_ACIDS)
  .map(([letter, [, percent]]) => letter.repeat(Math.round(10 * percent)))
  .join("");

/** Ribosomal and transfer RNA are rich in G. */
const STABLE_RNA_BASES = "AAAAAACCCCCGGGGGGGTTTTT";

function draw(letters: string, length: number, random: Random): string {
  return Array.from({ length }, () => letters[random.integer(letters.length)]).join("");
}

/** Methionine, then residues drawn with the composition of E. coli's protein. */
export const randomProtein = (length: number, random: Random): string =>
  `M${draw(RESIDUES, length - 1, random)}`;

export const randomStableRna = (length: number, random: Random): string =>
  draw(STABLE_RNA_BASES, length, random);

export const codingSequence = (protein: string): string =>
  `${[...protein].map((letter) => AMINO_ACIDS[letter][2]).join("")}TAA`;

/** As indexes into `BASES`, all equally likely. */
export function randomBases(length: number, random: Random): Uint8Array {
  const bases = new Uint8Array(length);
  for (let i = 0, bits = 0; i < length; i++, bits >>>= 2) {
    if (i % 15 === 0) bits = random.integer(4 ** 15);
    bases[i] = bits & 3;
  }
  return bases;
}

const LINE_WIDTH = 80;

export function fastaOf(title: string, bases: Uint8Array): Uint8Array {
  const header = new TextEncoder().encode(`>${title}\n`);
  const letters = new TextEncoder().encode(BASES);
  const file = new Uint8Array(header.length + bases.length + Math.ceil(bases.length / LINE_WIDTH));
  file.fill("\n".charCodeAt(0)).set(header);
  for (let start = 0, at = header.length; start < bases.length; start += LINE_WIDTH, at++) {
    const end = Math.min(start + LINE_WIDTH, bases.length);
    for (let i = start; i < end; i++) file[at++] = letters[bases[i]];
  }
  return file;
}
