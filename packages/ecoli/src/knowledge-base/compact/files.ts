import { Random } from "@wc/engine";
import { filesInMemory, type KnowledgeBaseFiles } from "../files.js";
import { growOperons } from "./genes.js";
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
  const operons = growOperons(random);
  return Object.fromEntries([
    ...genomeFiles(operons, GENOME_LENGTH, random),
    ...productFiles(operons, random),
    ...networkFiles(operons.flatMap(({ genes }) => genes)),
    ...physiologyFiles(),
    ...mediaFiles(),
    ...gfpFiles(GENOME_LENGTH, random),
  ]);
}

/** The embedded knowledge base. It needs no download and no file system. */
export function compactKnowledgeBase(): KnowledgeBaseFiles {
  return filesInMemory("compact", compactFiles());
}
