import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { InputError } from "@wc/units";
import { fileError, readFileBytes, unpackBytes } from "@wc/units/node";
import {
  filesInMemory,
  FLAT_FILE,
  type KnowledgeBaseFiles,
  LOOKALIKE_FILE,
  sizeCounter,
} from "../knowledge-base/files.js";

/** A folder's tables and genome as they were at one moment. */
export interface FolderFiles extends KnowledgeBaseFiles {
  /** The bytes on disk by path, in a fixed order. A table in another format has none. */
  contents: ReadonlyMap<string, Uint8Array>;
}

/** As deep as `new_gene_data/gfp/genes.tsv`. */
const DEEPEST = 2;

/** The paths within a folder of all that is, or looks like, a table or a genome, in a fixed order. */
export function listFolder(folder: string, prefix = "", depth = 0): string[] {
  const names = namesIn(join(folder, prefix)).filter((name) => !name.startsWith("."));
  if (depth === 0) requireGenes(folder, names);
  return names.flatMap((name) => {
    const key = prefix + name;
    if (LOOKALIKE_FILE.test(name)) return [key];
    const isFolder =
      depth < DEEPEST && statSync(join(folder, key), { throwIfNoEntry: false })?.isDirectory();
    return isFolder ? listFolder(folder, `${key}/`, depth + 1) : [];
  });
}

/** Reads a knowledge base, or a folder of new genes. Any of its files may be gzipped. */
export function readFolder(folder: string): KnowledgeBaseFiles {
  return snapshotFolder(folder);
}

export function snapshotFolder(folder: string): FolderFiles {
  const count = sizeCounter(folder);
  const read = (key: string): Uint8Array =>
    FLAT_FILE.test(key)
      ? count(key, readFileBytes(join(folder, key), { unpack: false }))
      : new Uint8Array();
  const contents = new Map(listFolder(folder).map((key) => [key, read(key)]));

  const plainNames = [...contents].map(([path, bytes]) => [path.replace(/\.gz$/, ""), bytes]);
  const name = basename(resolve(folder));
  const listing = filesInMemory(name, Object.fromEntries(plainNames) as Record<string, Uint8Array>);
  return {
    name,
    location: folder.replace(/[\\/]+$/, ""),
    contents,
    list: (path) => listing.list(path),
    read(path) {
      // A fit that is cached needs no file unpacked.
      const key = contents.has(path) ? path : `${path}.gz`;
      const stored = contents.get(key);
      return stored && count(key, unpackBytes(stored, { file: join(folder, key) }));
    },
  };
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    throw fileError(error, "read", folder);
  }
}

/** Stops a wrong path before every file beneath it is read. */
function requireGenes(folder: string, names: string[]): void {
  const isLandmark = (name: string): boolean =>
    /^(genes|rnas|proteins)\./i.test(name) && LOOKALIKE_FILE.test(name);
  if (names.some(isLandmark)) return;
  const inner = ["reconstruction/ecoli/flat", "flat", "ecoli-kb"]
    .map((path) => join(folder, path))
    .find((path) => existsSync(join(path, "genes.tsv")));
  const remedy = inner ? `Did you mean ${inner}?` : "Name the folder that holds the tables.";
  throw new InputError(`This folder has no genes.tsv. ${remedy}`, { file: folder });
}
