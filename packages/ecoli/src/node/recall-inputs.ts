import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "@wc/units";
import { cacheFolder, writeFileAtomic } from "@wc/units/node";
import { codeVersion } from "./cache.js";
import { listFolder } from "./folder.js";
import { type InputOptions, type Inputs, readInputs } from "./inputs.js";
import { locateKnowledgeBase } from "./locate.js";

/** A file system's clock may be this coarse, so a younger file could change and keep its times. */
const SETTLED_MS = 3000;

interface Note {
  stamp: string;
  key: string;
}

export interface RecalledInputs extends Pick<Inputs, "key" | "load"> {
  /** Notes the key for later runs, if it had to be read. */
  remember?(): Promise<void>;
}

const digest = (text: string): string => createHash("sha256").update(text).digest("hex");

/**
 * `readInputs`, but a folder in which no file's size, times or inode has changed since it was last read
 * keeps its key, as in git. It is then read only if it has to be fitted.
 */
export function recallInputs(options: InputOptions): RecalledInputs {
  const { path } = locateKnowledgeBase(options.kb);
  if (path === undefined || (options.newGenes && options.newGenes !== "off")) {
    return readInputs(options);
  }
  // Taken before the tables are read, so that an edit in between cannot go unnoticed.
  const stamp = attempt(() => stampOf(path));
  if (!stamp) return readInputs(options);

  const file = join(cacheFolder(), "folders", `${digest(resolve(path)).slice(0, 24)}.json`);
  const note = attempt(() => JSON.parse(readFileSync(file, "utf8")) as Note);
  if (note?.stamp === stamp) {
    return {
      key: note.key,
      load: (onWarning) => unchanged(readInputs(options), note.key, path).load(onWarning),
    };
  }
  const inputs = readInputs(options);
  const text = JSON.stringify({ stamp, key: inputs.key } satisfies Note);
  return { ...inputs, remember: () => writeFileAtomic(file, text).catch(() => undefined) };
}

function unchanged(inputs: Inputs, key: string, file: string): Inputs {
  if (inputs.key === key) return inputs;
  throw new InputError("The knowledge base changed as the run began. Run it again.", { file });
}

/** Undefined if any of the folder's files has not yet settled. */
function stampOf(folder: string): string | undefined {
  const lines = [codeVersion()];
  for (const key of listFolder(folder)) {
    const { size, ino, mtimeMs, ctimeMs } = statSync(join(folder, key));
    if (Math.max(mtimeMs, ctimeMs) > Date.now() - SETTLED_MS) return undefined;
    lines.push([key, size, ino, mtimeMs, ctimeMs].join("\0"));
  }
  return digest(lines.join("\n"));
}

/** The note only saves time, so no fault in it matters. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
