import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { InputError } from "@wc/units";
import { fileError } from "@wc/units/node";
import { filesInMemory, type KnowledgeBaseFiles } from "../knowledge-base/files.js";

/** A folder's tables and genome as they were at one moment. */
export interface FolderFiles extends KnowledgeBaseFiles {
  /** The bytes on disk by path, in a fixed order. */
  contents: ReadonlyMap<string, Uint8Array>;
}

/** As deep as `new_gene_data/gfp/genes.tsv`. */
const DEEPEST = 2;

const FLAT_FILE = /\.(tsv|fasta)(\.gz)?$/;

/** Reads a knowledge base, or a folder of new genes. Any of its files may be gzipped. */
export function readFolder(folder: string): FolderFiles {
  const contents = new Map<string, Uint8Array>();
  const visit = (prefix: string, depth: number): void => {
    const names = attempt(join(folder, prefix), (path) => readdirSync(path)).sort();
    if (depth === 0) requireGenes(folder, names);
    for (const name of names.filter((entry) => !entry.startsWith("."))) {
      const path = join(folder, prefix, name);
      if (FLAT_FILE.test(name)) {
        contents.set(
          prefix + name,
          attempt(path, (file) => readFileSync(file)),
        );
      } else if (depth < DEEPEST && statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
        visit(`${prefix}${name}/`, depth + 1);
      }
    }
  };
  visit("", 0);

  const plainNames = [...contents].map(([path, bytes]) => [path.replace(/\.gz$/, ""), bytes]);
  const name = basename(resolve(folder));
  const listing = filesInMemory(name, Object.fromEntries(plainNames) as Record<string, Uint8Array>);
  return {
    name,
    location: folder.replace(/[\\/]+$/, ""),
    contents,
    list: (path) => listing.list(path),
    read(path) {
      const zipped = contents.get(`${path}.gz`);
      return contents.get(path) ?? (zipped && unzip(zipped, join(folder, `${path}.gz`)));
    },
  };
}

/** Stops a wrong path before every file beneath it is read. */
function requireGenes(folder: string, names: string[]): void {
  const landmarks = ["genes.tsv", "rnas.tsv", "proteins.tsv"];
  if (names.some((name) => landmarks.includes(name.replace(/\.gz$/, "")))) return;
  const inner = ["reconstruction/ecoli/flat", "flat", "ecoli-kb"]
    .map((path) => join(folder, path))
    .find((path) => existsSync(join(path, "genes.tsv")));
  const remedy = inner ? `Did you mean ${inner}?` : "Name the folder that holds the tables.";
  throw new InputError(`This folder has no genes.tsv. ${remedy}`, { file: folder });
}

function attempt<T>(path: string, read: (path: string) => T): T {
  try {
    return read(path);
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

export function unzip(bytes: Uint8Array, file: string): Uint8Array {
  try {
    return gunzipSync(bytes);
  } catch (cause) {
    throw new InputError("This is not a whole gzip file. Get it again.", { file, cause });
  }
}
