import { filesInMemory } from "@wc/ecoli";
import { Random } from "@wc/engine";
import { filesOf } from "../../src/knowledge-base/compact/files.js";
import { growOperons } from "../../src/knowledge-base/compact/genes.js";
import { codingSequence } from "../../src/knowledge-base/compact/sequences.js";

/** The compact knowledge base with short genes on a short genome, which loads in a moment. */
function shrink() {
  const random = new Random("miniature");
  const operons = growOperons(random);
  for (const operon of operons) operon.minute *= 0.6;
  for (const gene of operons.flatMap(({ genes }) => genes)) {
    gene.protein = gene.protein?.slice(0, 20);
    gene.bases = gene.protein ? codingSequence(gene.protein) : gene.bases.slice(0, 600);
  }
  return filesOf(operons, 60_000, random);
}

export const MINIATURE = shrink();

/** New text for a file, a replacement within it, or null to delete it. */
export type Edits = Record<string, string | Uint8Array | [string | RegExp, string] | null>;

export function textOf(path: string) {
  const content = MINIATURE[path];
  return typeof content === "string" ? content : new TextDecoder().decode(content);
}

export function editedContents(edits: Edits = {}) {
  const contents = { ...MINIATURE };
  for (const [path, edit] of Object.entries(edits)) {
    if (edit === null) Reflect.deleteProperty(contents, path);
    else if (!Array.isArray(edit)) contents[path] = edit;
    else {
      contents[path] = textOf(path).replace(...edit);
      if (contents[path] === textOf(path)) throw new Error(`${path} has no ${edit[0]}`);
    }
  }
  return contents;
}

export const edited = (edits: Edits = {}) => filesInMemory("miniature", editedContents(edits));

/** The number of the first line of a file that holds the text. */
export const lineOf = (path: string, text: string) =>
  1 +
  textOf(path)
    .split("\n")
    .findIndex((line) => line.includes(text));

export const tsv = (...lines: string[][]) => lines.map((cells) => cells.join("\t")).join("\n");
