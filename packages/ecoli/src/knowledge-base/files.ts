import { decodeText, InputError } from "@wc/units";
import { KnowledgeBaseError, type Problems } from "./problems.js";

/** The flat files of a knowledge base, wherever they are kept. Paths are relative and use `/`. */
export interface KnowledgeBaseFiles {
  /** For summaries and reports. It holds no path. */
  name: string;
  /** Put before a file's path in error messages. */
  location?: string;
  /** Undefined if there is no such file. */
  read(path: string): Uint8Array | string | undefined;
  /** The names of what a folder holds; none if there is no such folder. */
  list(folder: string): string[];
}

/** Files held in memory, by path. */
export function filesInMemory(
  name: string,
  contents: Record<string, Uint8Array | string>,
): KnowledgeBaseFiles {
  const byPath = new Map(Object.entries(contents));
  return {
    name,
    read: (path) => byPath.get(path),
    list(folder) {
      const prefix = folder ? `${folder}/` : "";
      const inside = [...byPath.keys()].filter((path) => path.startsWith(prefix));
      return [...new Set(inside.map((path) => path.slice(prefix.length).split("/")[0]))];
    },
  };
}

/** A view of one folder. */
export function subfolder(files: KnowledgeBaseFiles, folder: string): KnowledgeBaseFiles {
  return {
    name: folder.slice(folder.lastIndexOf("/") + 1),
    location: pathShown(files, folder),
    read: (path) => files.read(`${folder}/${path}`),
    list: (path) => files.list(path ? `${folder}/${path}` : folder),
  };
}

export function pathShown({ location }: KnowledgeBaseFiles, path: string): string {
  return location ? `${location}/${path}` : path;
}

export const FLAT_FILE = /\.(tsv|fasta)(\.gz)?$/;

/** What a spreadsheet or a sequence editor may call such a file instead. */
export const LOOKALIKE_FILE = /\.(tsv|csv|txt|tab|xlsx?|ods|fasta|fa|fna)(\.gz)?$/i;

export const MAX_FOLDER_BYTES = 256e6;

/** Adds up the sizes of a folder's files, each as last seen, and refuses too many bytes. */
export function sizeCounter(folder: string): (path: string, bytes: Uint8Array) => Uint8Array {
  const sizes = new Map<string, number>();
  let total = 0;
  return (path, bytes) => {
    total += bytes.length - (sizes.get(path) ?? 0);
    sizes.set(path, bytes.length);
    if (total <= MAX_FOLDER_BYTES) return bytes;
    const problem = `Its tables hold more than the limit of ${MAX_FOLDER_BYTES / 1e6} MB. Move out those that are not read.`;
    throw new InputError(problem, { file: folder });
  };
}

/**
 * A file's text, through `parse`. Undefined if the file is absent. Null if it cannot be read, which
 * is reported. `assumption` is the warning that its code page was assumed.
 */
export function readText<Parsed>(
  files: KnowledgeBaseFiles,
  path: string,
  problems: Problems,
  parse: (text: string, assumption?: InputError) => Parsed,
): Parsed | null | undefined {
  try {
    const content = files.read(path);
    if (content === undefined) return void refuseLookalike(files, path);
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    let assumption: InputError | undefined;
    const file = pathShown(files, path);
    const text = decodeText(bytes, { file, onWarning: (warning) => (assumption = warning) });
    return parse(text, assumption);
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof KnowledgeBaseError) throw error;
    problems.loseFile(error.problem, error.place);
    return null;
  }
}

/** An optional table under nearly its name would otherwise be left out in silence. */
function refuseLookalike(files: KnowledgeBaseFiles, path: string): void {
  const slash = path.lastIndexOf("/");
  const wanted = path.slice(slash + 1);
  const stem = stemOf(wanted);
  const start = stem.slice(0, 3);
  const found = files
    .list(path.slice(0, Math.max(0, slash)))
    .filter((name) => name.toLowerCase().includes(start))
    .find((name) => stemOf(name) === stem && LOOKALIKE_FILE.test(name));
  if (found === undefined) return;
  const file = pathShown(files, path.slice(0, slash + 1) + found);
  throw new InputError(`This file is not read. Save it as text, and name it ${wanted}.`, { file });
}

/** The same for `genes_removed.tsv`, `Genes-remove.txt` and `genes deleted.csv`. */
function stemOf(name: string): string {
  return name
    .toLowerCase()
    .split(".")[0]
    .trim()
    .replace(/[ -]/g, "_")
    .replace(/_(remov|delet)[a-z]*$/, "_removed")
    .replace(/_add(s|itions?)?$/, "_added")
    .replace(/_(modif[a-z]*|changed)$/, "_modified");
}
