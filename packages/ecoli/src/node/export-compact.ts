import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "@wc/units";
import { writeFileAtomic } from "@wc/units/node";

/** Writes the compact knowledge base's flat files, to read or to edit. Returns how many. */
export async function exportCompact(folder: string): Promise<number> {
  if ((await readdir(folder).catch(() => [])).length > 0) {
    throw new InputError("This folder is not empty. Name a new one.", { file: folder });
  }
  const { compactFiles } = await import("../knowledge-base/compact/files.js");
  const files = Object.entries(compactFiles());
  for (const [path, content] of files) await writeFileAtomic(join(folder, path), content);
  return files.length;
}
