import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { readdir, rm, stat, utimes } from "node:fs/promises";
import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { cacheFolder, readPortable, writeFileAtomic } from "@wc/units/node";
import { FITTED_PARAMETERS } from "../fit/parameters-file.js";
import type { FittedParameters } from "../parameters.js";

/** The fits used longest ago are removed beyond this many. */
const MOST_FITS = 20;

/** The folders that the fit draws on, when the package runs from its source. */
const SOURCES = ["knowledge-base", "fit", "regulation", "mechanisms", "numerics", "cell"];

let codeHash: string | undefined;

/** A hash of the code that fits, so that no edit or upgrade is ever served an older fit. */
export function codeVersion(): string {
  if (codeHash) return codeHash;
  const self = fileURLToPath(import.meta.url);
  const [here, extension] = [dirname(self), extname(self)];
  const isSource = extension === ".ts";
  const hash = createHash("sha256");
  for (const folder of isSource ? SOURCES.map((name) => join(here, "..", name)) : [here]) {
    const names = readdirSync(folder, { recursive: isSource, encoding: "utf8" }).sort();
    // Editing an analysis must not cost a fit, or the cells that were grown from it.
    for (const name of names.filter((it) => it.endsWith(extension) && it !== "analyses.js")) {
      hash.update(readFileSync(join(folder, name)));
    }
  }
  return (codeHash = hash.digest("hex"));
}

export function cacheFileFor(key: string): string {
  return join(cacheFolder(), "fits", `${key.slice(0, 24)}-${codeVersion().slice(0, 12)}.cbor`);
}

/** Undefined if the file is absent, damaged or unreadable: the fit can always be done again. */
export async function readCached(file: string): Promise<FittedParameters | undefined> {
  const parameters = await readPortable(FITTED_PARAMETERS, file).catch(() => undefined);
  if (parameters) await utimes(file, new Date(), new Date()).catch(() => undefined);
  return parameters;
}

export async function writeCached(file: string, bytes: Uint8Array): Promise<void> {
  await writeFileAtomic(file, bytes);
  // Another run may be tidying too, and losing that race does no harm.
  await removeOldest(dirname(file)).catch(() => undefined);
}

async function removeOldest(folder: string): Promise<void> {
  const names = (await readdir(folder)).filter((name) => /^[\da-f]+-[\da-f]+\.cbor$/.test(name));
  const fits = await Promise.all(
    names.map(async (name) => ({ name, used: (await stat(join(folder, name))).mtimeMs })),
  );
  for (const { name } of fits.sort((a, b) => b.used - a.used).slice(MOST_FITS)) {
    await rm(join(folder, name), { force: true });
  }
}
