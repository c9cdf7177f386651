import { didYouMean, InputError } from "@wc/units";
import { oneOf, optional, position, text } from "./reading/cells.js";
import { type KnowledgeBaseFiles, pathShown, subfolder } from "./files.js";
import { BASES, encoderFor, reverseComplement } from "./genome.js";
import type { KnowledgeBase } from "./load.js";
import { at, type Problems } from "./problems.js";
import { ROLES } from "./roles.js";
import { column, ifPresent, readTable, type RowOf, type Table, table } from "./reading/table.js";
import { type Row, TABLES } from "./tables/tables.js";

export const NEW_GENE_FOLDER = "new_gene_data";

const ID_PREFIX = "NG";
export const GENE_SEQUENCES = table("gene_sequences", {
  id: column("id", text),
  letters: column("gene_seq", text),
});
export const INSERTION_LOCATION = table("insertion_location", {
  position: column("insertion_pos", position),
  direction: ifPresent(column("direction", optional(oneOf("+", "-")))),
});
const EXPRESSION = { ...TABLES.expression, path: "rnaseq_rsem_tpm_mean" };

export function newGeneFiles(
  files: KnowledgeBaseFiles,
  choice: string | KnowledgeBaseFiles,
): KnowledgeBaseFiles {
  if (typeof choice !== "string") return choice;
  const names = files.list(NEW_GENE_FOLDER).filter((name) => !name.includes("."));
  if (names.includes(choice)) return subfolder(files, `${NEW_GENE_FOLDER}/${choice}`);
  const where = pathShown(files, NEW_GENE_FOLDER);
  throw new InputError(`There is no "${choice}" in ${where}.${didYouMean(choice, names)}`, {
    key: "new_genes",
  });
}

/** Splices the genes into the genome, appends their rows, and returns their ids. */
export function insertNewGenes(
  kb: KnowledgeBase,
  files: KnowledgeBaseFiles,
  problems: Problems,
): string[] {
  const before = problems.found.length;
  const genes = readTable(files, TABLES.genes, problems);
  const rnas = readTable(files, TABLES.rnas, problems);
  const proteins = readTable(files, TABLES.proteins, problems);
  const sequences = readTable(files, GENE_SEQUENCES, problems);
  const locations = readTable(files, INSERTION_LOCATION, problems);
  if (problems.found.length > before) return [];

  const file = (name: string): string => pathShown(files, `${name}.tsv`);
  if (genes.length === 0) problems.report("There is no gene to insert.", { file: file("genes") });
  if (locations.length !== 1) {
    problems.report("This table needs exactly one row.", { file: file(INSERTION_LOCATION.path) });
  } else if (locations[0].position > kb.genome.length && kb.genome.length > 0) {
    const problem = `The genome ends at ${kb.genome.length}.`;
    problems.report(problem, at(locations[0], "insertion_pos"));
  }
  for (const row of locations.filter(({ direction }) => direction === "-")) {
    const problem = "This does not turn the insert round. Each gene's strand is in genes.tsv.";
    problems.assume(new InputError(problem, at(row, "direction")));
  }
  for (const row of [...genes, ...rnas, ...proteins]) {
    if (row.id.startsWith(ID_PREFIX)) continue;
    problems.report(`A new id must start with "${ID_PREFIX}", unlike "${row.id}".`, at(row, "id"));
  }
  const insert = joinSequences(genes, problems.byId(sequences), problems);
  if (problems.found.length > 0) return [];

  const { tables } = kb;
  const site = nextGap(kb, locations[0].position);
  const genome = new Uint8Array(kb.genome.length + insert.length);
  genome.set(kb.genome.subarray(0, site));
  genome.set(insert, site);
  genome.set(kb.genome.subarray(site), site + insert.length);
  kb.genome = genome;
  for (const feature of [...tables.genes, ...tables.transcriptionUnits, ...tables.dnaSites]) {
    if (feature.left !== null && feature.left > site) feature.left += insert.length;
    if (feature.right !== null && feature.right > site) feature.right += insert.length;
  }
  for (const gene of genes) {
    tables.genes.push({ ...gene, left: site + (gene.left ?? 0), right: site + (gene.right ?? 0) });
  }
  const append = <T extends Table>(rows: RowOf<T>[], definition: T): void => {
    for (const row of readTable(files, ifPresent(definition), problems)) rows.push(row);
  };
  tables.rnas = tables.rnas.concat(rnas);
  tables.proteins = tables.proteins.concat(proteins);
  append(tables.rnaHalfLives, TABLES.rnaHalfLives);
  append(tables.measuredProteinHalfLives, TABLES.measuredProteinHalfLives);
  append(tables.expression, EXPRESSION);
  warnOfUnreadTables(files, problems);
  return genes.map(({ id }) => id);
}

/** Such as the reactions of a new pathway, which belong in overlays of the knowledge base. */
function warnOfUnreadTables(files: KnowledgeBaseFiles, problems: Problems): void {
  const { genes, rnas, proteins, rnaHalfLives, measuredProteinHalfLives } = TABLES;
  const own = [GENE_SEQUENCES, INSERTION_LOCATION, EXPRESSION];
  const read = [genes, rnas, proteins, rnaHalfLives, measuredProteinHalfLives, ...own].map(
    ({ path }) => path,
  );
  for (const name of files.list("")) {
    const stem = /^([^._].*?)(?:_added|_removed|_modified)?\.tsv$/.exec(name)?.[1];
    if (stem === undefined || read.includes(stem)) continue;
    const advice = didYouMean(stem, read).replace("Choose from", "These are");
    const problem = `This table is not read from a folder of new genes.${advice}`;
    problems.assume(new InputError(problem, { file: pathShown(files, name) }));
  }
}

/** The forward strand of the insert. Genes must follow each other without gaps, from position 1. */
function joinSequences(
  genes: Row<"genes">[],
  sequences: Map<string, { file: string; line: number; letters: string }>,
  problems: Problems,
): Uint8Array {
  const encode = encoderFor(BASES);
  const parts: Uint8Array[] = [];
  let end = 0;
  for (const gene of genes.toSorted((a, b) => (a.left ?? 0) - (b.left ?? 0))) {
    const sequence = sequences.get(gene.id);
    if (gene.left !== end + 1) {
      const problem = `Expected ${end + 1}: new genes start at 1 and leave no gaps.`;
      problems.report(problem, at(gene, "left_end_pos"));
    }
    end = gene.right ?? end;
    if (!sequence) {
      problems.unknown(gene.id, `${GENE_SEQUENCES.path}.tsv`, sequences.keys(), at(gene, "id"));
      continue;
    }
    const letters = sequence.letters.replace(/\s+/g, "");
    const bases = new Uint8Array(letters.length);
    const foreign = encode(letters, bases, 0);
    if (foreign >= 0) {
      const problem = `Expected A, C, G or T, but base ${foreign + 1} is "${letters[foreign]}".`;
      problems.report(problem, at(sequence, "gene_seq"));
    }
    const right = (gene.left ?? 1) + letters.length - 1;
    if (gene.right !== right) {
      const problem = `Expected ${right}, since the gene's sequence has ${letters.length} bases.`;
      problems.report(problem, at(gene, "right_end_pos"));
    }
    parts.push(gene.direction === "-" ? reverseComplement(bases) : bases);
  }
  const insert = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((start, part) => (insert.set(part, start), start + part.length), 0);
  return insert;
}

/** The first position from `wanted` on that is in no gene, transcription unit, origin or terminus. */
function nextGap({ tables, genome }: KnowledgeBase, wanted: number): number {
  const genes = new Map(tables.genes.map((gene) => [gene.id, gene]));
  const units = tables.transcriptionUnits.map((unit) => {
    const ends = unit.genes
      .flatMap((id) => [genes.get(id)?.left, genes.get(id)?.right])
      .filter((end) => typeof end === "number");
    return { left: unit.left ?? Math.min(...ends), right: unit.right ?? Math.max(...ends) };
  });
  const sites = tables.dnaSites.filter(({ id }) => id === ROLES.origin || id === ROLES.terminus);
  const features = [...units, ...tables.genes, ...sites].sort(
    (a, b) => (a.left ?? 0) - (b.left ?? 0),
  );
  let site = wanted;
  for (const { left, right } of features) {
    if (left !== null && right !== null && left <= site && site <= right) site = right + 1;
  }
  return Math.min(site, genome.length);
}
