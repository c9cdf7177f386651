import { createHash } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { InputError } from "@wc/units";
import { readFileBytes } from "@wc/units/node";
import type { CheckReport } from "../knowledge-base/check.js";
import { FLAT_FILE, type KnowledgeBaseFiles, MAX_FOLDER_BYTES } from "../knowledge-base/files.js";
import type { KnowledgeBase } from "../knowledge-base/load.js";
import { codeVersion } from "./cache.js";
import { type FolderFiles, snapshotFolder } from "./folder.js";
import { locateKnowledgeBase } from "./locate.js";

/** Which knowledge base to use, and which genes to insert in it. */
export interface InputOptions {
  /**
   * A folder, a packed file, or `compact`. By default `$WC_KB`, else the fetched knowledge base,
   * else the compact one.
   */
  kb?: string | null;
  /** A name under the knowledge base's `new_gene_data`, or the path of a folder. `off` is none. */
  newGenes?: string | null;
}

/** All that a fit depends on, read but not parsed. The parsers load only if they are needed. */
export interface Inputs {
  /** Changes with the contents of any file, and not with where the folder is kept. */
  key: string;
  load(onWarning?: (warning: InputError) => void): Promise<KnowledgeBase>;
  check(): Promise<CheckReport>;
}

/** The knowledge base that a run with these options would use. */
export function openKnowledgeBase(options: InputOptions = {}): Promise<KnowledgeBase> {
  return readInputs(options).load();
}

/** Lists every problem of the knowledge base that a run with these options would use. */
export function checkInputs(options: InputOptions = {}): Promise<CheckReport> {
  return readInputs(options).check();
}

export function readInputs({ kb, newGenes: choice }: InputOptions): Inputs {
  const { path, chosenBy } = locateKnowledgeBase(kb);
  if (path !== undefined && !existsSync(path)) {
    const remedy = 'Name a folder of tables, or "compact" for the embedded one.';
    const place = chosenBy === "WC_KB" ? { key: "$WC_KB" } : {};
    throw new InputError(`There is no knowledge base at ${path}. ${remedy}`, place);
  }
  const wanted = choice === "off" ? undefined : choice || undefined;
  if (path !== undefined && statSync(path).isFile()) return packedInputs(path, wanted);

  const folder = path === undefined ? undefined : snapshotFolder(path);
  const newGenes = wanted === undefined ? undefined : chooseNewGenes(wanted, folder);
  const files = async (): Promise<KnowledgeBaseFiles> =>
    folder ?? (await import("../knowledge-base/compact/files.js")).compactKnowledgeBase();
  return {
    key: hashOf(folder ?? codeVersion(), newGenes ?? ""),
    async load(onWarning) {
      const { loadKnowledgeBase } = await import("../knowledge-base/load.js");
      return loadKnowledgeBase(await files(), { newGenes, onWarning });
    },
    async check() {
      const { checkKnowledgeBase } = await import("../knowledge-base/check.js");
      return checkKnowledgeBase(await files(), { newGenes });
    },
  };
}

function packedInputs(file: string, newGenes: string | undefined): Inputs {
  if (newGenes !== undefined) {
    const problem = "Genes cannot be inserted into a packed knowledge base. Use its folder.";
    throw new InputError(problem, { file });
  }
  if (FLAT_FILE.test(file)) {
    throw new InputError("This is one file of a knowledge base. Name its folder.", { file });
  }
  const bytes = readFileBytes(file, { maxBytes: MAX_FOLDER_BYTES });
  const load = async (): Promise<KnowledgeBase> => {
    const { KNOWLEDGE_BASE } = await import("../knowledge-base/knowledge-base-file.js");
    return KNOWLEDGE_BASE.decode(bytes, { file });
  };
  return {
    key: createHash("sha256").update(bytes).digest("hex"),
    load,
    check: async () => (await import("../knowledge-base/check.js")).checkParsed(await load()),
  };
}

function hashOf(...parts: (string | FolderFiles)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) {
    hash.update(`${typeof part === "string" ? part : part.name}\0`);
    for (const [path, bytes] of typeof part === "string" ? [] : part.contents) {
      hash.update(`${path}\0${bytes.length}\0`).update(bytes);
    }
  }
  return hash.digest("hex");
}

/** A bare name is a folder of the user's only if the knowledge base has none of that name. */
function chooseNewGenes(choice: string, kb: FolderFiles | undefined): string | FolderFiles {
  const isOffered = kb ? kb.list("new_gene_data").includes(choice) : choice === "gfp";
  const isPath = /[\\/]/.test(choice) || (!isOffered && existsSync(choice));
  return isPath ? snapshotFolder(choice) : choice;
}
