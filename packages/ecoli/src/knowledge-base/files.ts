import { decodeText, InputError } from "@wc/units";
import type { Problems } from "./problems.js";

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

/** Undefined if the file is absent. Null if it cannot be read, which is reported. */
export function readText(
  files: KnowledgeBaseFiles,
  path: string,
  problems: Problems,
): string | null | undefined {
  try {
    const content = files.read(path);
    if (content === undefined) return undefined;
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    return decodeText(bytes, { file: pathShown(files, path) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.loseFile(error.problem, error.place);
    return null;
  }
}
