import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { InputError } from "@wc/units";
import type { KnowledgeBaseFiles } from "../knowledge-base/files.js";
import type { LoadOptions } from "../knowledge-base/load.js";
import { codeVersion } from "./cache.js";
import { type FolderFiles, readFolder } from "./folder.js";
import { locateKnowledgeBase } from "./locate.js";

export interface InputOptions {
  /** A folder, or `compact`. By default `$WC_KB`, else the fetched one, else the compact one. */
  kb?: string | null;
  /** A name under the knowledge base's `new_gene_data`, or the path of a folder. `off` is none. */
  newGenes?: string | null;
}

/** All that a fit depends on. */
export interface Inputs extends LoadOptions {
  /** Changes with the contents of any file, and not with where the files are kept. */
  key: string;
  files(): Promise<KnowledgeBaseFiles>;
}

export function readInputs({ kb, newGenes: choice }: InputOptions): Inputs {
  const { folder, chosenBy } = locateKnowledgeBase(kb);
  if (folder && chosenBy === "WC_KB" && !existsSync(folder)) {
    throw new InputError(`There is no folder ${folder}. Mend or unset it.`, { key: "$WC_KB" });
  }
  const files = folder === undefined ? undefined : readFolder(folder);
  const newGenes = !choice || choice === "off" ? undefined : chooseNewGenes(choice, files);

  const hash = createHash("sha256");
  for (const part of [files ?? codeVersion(), newGenes ?? ""]) {
    hash.update(`${typeof part === "string" ? part : part.name}\0`);
    for (const [path, bytes] of typeof part === "string" ? [] : part.contents) {
      hash.update(`${path}\0${bytes.length}\0`).update(bytes);
    }
  }
  return {
    key: hash.digest("hex"),
    newGenes,
    files: async () =>
      files ?? (await import("../knowledge-base/compact/files.js")).compactKnowledgeBase(),
  };
}

/** A bare name is a folder of the user's only if the knowledge base has none of that name. */
function chooseNewGenes(choice: string, kb: FolderFiles | undefined): string | FolderFiles {
  const isOffered = kb ? kb.list("new_gene_data").includes(choice) : choice === "gfp";
  const isPath = /[\\/]/.test(choice) || (!isOffered && existsSync(choice));
  return isPath ? readFolder(choice) : choice;
}
