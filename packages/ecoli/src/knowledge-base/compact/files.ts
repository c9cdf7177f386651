import { Random } from "@wc/engine";
import { filesInMemory, type KnowledgeBaseFiles } from "../files.js";
import { growOperons, type Operon } from "./genes.js";
import { genomeFiles, productFiles } from "./genome-files.js";
import { gfpFiles } from "./gfp-files.js";
import { mediaFiles } from "./media-files.js";
import { networkFiles } from "./network-files.js";
import { physiologyFiles } from "./physiology-files.js";

/** bp */
const GENOME_LENGTH = 4_640_000;

/** The flat files of a small E. coli of our own, by path. They are the same every time. */
export function compactFiles(): Record<string, string | Uint8Array> {
  const random = new Random("compact E. coli");
  return filesOf(growOperons(random), GENOME_LENGTH, random);
}

export function filesOf(
  operons: Operon[],
  genomeLength: number,
  random: Random,
): Record<string, string | Uint8Array> {
  return Object.fromEntries([
    ...genomeFiles(operons, genomeLength, random),
    ...productFiles(operons, random),
    ...networkFiles(operons.flatMap(({ genes }) => genes)),
    ...physiologyFiles(),
    ...mediaFiles(),
    ...gfpFiles(genomeLength, random),
  ]);
}

/** The embedded knowledge base. It needs no download and no file system. */
export function compactKnowledgeBase(): KnowledgeBaseFiles {
  return filesInMemory("compact", compactFiles());
}
