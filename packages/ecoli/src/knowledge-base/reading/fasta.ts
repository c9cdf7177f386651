import { InputError } from "@wc/units";
import { type KnowledgeBaseFiles, pathShown, readText } from "../files.js";
import { BASES, encoderFor } from "../genome.js";
import type { Problems } from "../problems.js";

export const GENOME_FILE = "sequence.fasta";

/** The genome, as indexes into `BASES`. It is empty if it cannot be read, which is reported. */
export function readGenome(files: KnowledgeBaseFiles, problems: Problems): Uint8Array {
  const file = pathShown(files, GENOME_FILE);
  const bases = readText(files, GENOME_FILE, problems, (text) => parseFasta(text, file));
  if (bases === undefined) {
    problems.loseFile("The genome is needed, and is missing. It may be gzipped.", { file });
  }
  return bases ?? new Uint8Array();
}

/** The one record of a FASTA file. Spaces, comments and a title above its `>` line are passed over. */
export function parseFasta(text: string, file: string): Uint8Array {
  const encode = encoderFor(BASES);
  const bases = new Uint8Array(text.length);
  const firstHeader = text.search(/^[ \t"]{0,20}>/m);
  let length = 0;
  for (let start = 0, end, line = 1; start < text.length; start = end + 1, line++) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    const content = text.slice(start, end);
    if (encode(content, bases, length) < 0) {
      length += content.length;
      continue;
    }
    const mark = /[^\s"]/.exec(content)?.[0];
    if (mark === ">" && length > 0) {
      const problem = "A second record starts here. The model has one chromosome.";
      throw new InputError(problem, { file, line });
    }
    if (mark === undefined || ">;#".includes(mark)) continue;
    if (start < firstHeader && /[^\sACGT]/i.test(content)) continue;
    for (const { 0: letters, index } of content.matchAll(/\S+/g)) {
      const foreign = encode(letters, bases, length);
      if (foreign >= 0) {
        const found = JSON.stringify(letters[foreign]);
        const advice = /^(LOCUS|ID) /.test(content) ? " Export this record as FASTA." : "";
        const place = { file, line, column: index + foreign + 1 };
        throw new InputError(`Expected A, C, G or T, but found ${found}.${advice}`, place);
      }
      length += letters.length;
    }
  }
  if (length === 0) throw new InputError("This file holds no sequence.", { file });
  return bases.slice(0, length);
}
