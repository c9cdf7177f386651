import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import type { InputError } from "@wc/units";
import type { NewGeneBaselines, Source } from "../parameters.js";
import { readGenome } from "./reading/fasta.js";
import { type KnowledgeBaseFiles, pathShown } from "./files.js";
import { insertNewGenes, newGeneFiles } from "./new-genes.js";
import { type Located, Problems } from "./problems.js";
import { readRelativeConcentrations } from "./reading/relative-concentrations.js";
import {
  MASS_PARAMETERS,
  NEW_GENE_BASELINES,
  PARAMETERS,
  readScalars,
  type ScalarsOf,
} from "./reading/scalars.js";
import { readTable } from "./reading/table.js";
import { STOCK, TABLES, type KnowledgeBaseTables, TRNA_ABUNDANCE } from "./tables/tables.js";

/**
 * The single numbers of a knowledge base, in the units of its tables. `density` is in g/L, and the
 * costs of maintenance in mmol of ATP per g, and per g and hour. One that the files lack is NaN.
 * @expand
 */
export type KnowledgeBaseScalars = ScalarsOf<typeof PARAMETERS> & ScalarsOf<typeof MASS_PARAMETERS>;

/** The flat files as plain data: parsed, in known units, after overlays and any insertion. */
export interface KnowledgeBase {
  source: Source;
  /** The forward strand as A, C, G, T = 0 to 3. */
  genome: Uint8Array;
  tables: KnowledgeBaseTables;
  parameters: KnowledgeBaseScalars;
  /** The solutions that media are mixed from, in mM. */
  stocks: { id: string; rows: (Located & { id: string; concentration: number })[] }[];
  /** In order of growth rate. */
  trnaAbundances: { doublingsPerHour: number; rows: (Located & { id: string; ratio: number })[] }[];
  /** The genes that were inserted, if any. */
  newGenes: { ids: string[]; baselines: NewGeneBaselines } | null;
}

/** How a knowledge base is loaded. */
export interface LoadOptions {
  /** Genes to insert: the name of a folder under `new_gene_data`, or the files of your own. */
  newGenes?: string | KnowledgeBaseFiles;
  /** Hears of what had to be assumed, such as a code page. By default it goes to `console.warn`. */
  onWarning?: (warning: InputError) => void;
}

/** Throws a `KnowledgeBaseError` that lists every missing or malformed table. */
export function loadKnowledgeBase(
  files: KnowledgeBaseFiles,
  options: LoadOptions = {},
): KnowledgeBase {
  const problems = new Problems();
  const kb = readKnowledgeBase(files, options, problems);
  problems.throwIfAny();
  problems.announceAssumptions(options.onWarning);
  return kb;
}

/** As much as can be read, with the rest reported. */
export function readKnowledgeBase(
  original: KnowledgeBaseFiles,
  { newGenes }: LoadOptions,
  problems: Problems,
): KnowledgeBase {
  const hash = sha256.create();
  const hashing = (source: KnowledgeBaseFiles): KnowledgeBaseFiles => ({
    name: source.name,
    location: source.location,
    list: (folder) => source.list(folder),
    read(path) {
      const content = source.read(path);
      if (content !== undefined) hash.update(`\0${path}\0`).update(content);
      return content;
    },
  });
  const files = hashing(original);
  const tables = Object.entries(TABLES).map(([name, table]) => [
    name,
    readTable(files, table, problems),
  ]);
  const kb: KnowledgeBase = {
    source: { name: files.name, hash: "" },
    tables: Object.fromEntries(tables) as KnowledgeBaseTables,
    genome: readGenome(files, problems),
    parameters: {
      ...readScalars(files, PARAMETERS, problems),
      ...readScalars(files, MASS_PARAMETERS, problems),
    },
    stocks: tablesStartingWith(files, `${STOCK.path}/`).map((id) => ({
      id,
      rows: readTable(files, { ...STOCK, path: `${STOCK.path}/${id}` }, problems),
    })),
    trnaAbundances: readTrnaAbundances(files, problems),
    newGenes: null,
  };
  kb.tables.concentrationChanges = [
    ...readRelativeConcentrations(files, kb.tables.recipes, problems),
    ...kb.tables.concentrationChanges,
  ];
  if (newGenes !== undefined) {
    const insert = hashing(newGeneFiles(original, newGenes));
    const baselines = readScalars(files, NEW_GENE_BASELINES, problems);
    kb.newGenes = { ids: insertNewGenes(kb, insert, problems), baselines };
    kb.source.name += ` + ${insert.name}`;
  }
  kb.source.hash = bytesToHex(hash.digest());
  return kb;
}

function readTrnaAbundances(
  files: KnowledgeBaseFiles,
  problems: Problems,
): KnowledgeBase["trnaAbundances"] {
  const { path } = TRNA_ABUNDANCE;
  const rates = tablesStartingWith(files, path).filter((rate) => /^\d+(p\d+)?$/.test(rate));
  if (rates.length === 0) {
    const problem = "At least one such table is needed; 1p6 in its name means 1.6 doublings/h.";
    problems.report(problem, { file: pathShown(files, `${path}*.tsv`) });
  }
  return rates
    .map((rate) => ({
      doublingsPerHour: Number(rate.replace("p", ".")),
      rows: readTable(files, { ...TRNA_ABUNDANCE, path: path + rate }, problems),
    }))
    .sort((a, b) => a.doublingsPerHour - b.doublingsPerHour);
}

/** The rest of the name of each such table. Overlays and hidden files are not tables. */
function tablesStartingWith(files: KnowledgeBaseFiles, prefix: string): string[] {
  const slash = prefix.lastIndexOf("/");
  const start = prefix.slice(slash + 1);
  return files
    .list(prefix.slice(0, slash))
    .filter((name) => name.startsWith(start) && name.endsWith(".tsv"))
    .filter((name) => !/^\.|_(added|removed|modified)\.tsv$/.test(name))
    .map((name) => name.slice(start.length, -".tsv".length))
    .sort();
}
