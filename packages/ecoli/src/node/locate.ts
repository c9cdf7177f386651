import { existsSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "@wc/units/node";

/** In place of a folder, this name chooses the embedded knowledge base. */
const COMPACT = "compact";

/** The commit of vEcoli whose data `kb fetch` gets. */
export const DATA_COMMIT = "d83f0f3c64555c42d45d0cdf2ff33a287acaa064";

/** Where a knowledge base is, and what chose it. */
export interface KnowledgeBaseLocation {
  /** A folder or a packed file. Undefined for the embedded compact knowledge base. */
  path: string | undefined;
  chosenBy: "option" | "WC_KB" | "fetch" | "default";
}

/** The one named, else `$WC_KB`, else the one that `kb fetch` cached, else the compact one. */
export function locateKnowledgeBase(kb?: string | null): KnowledgeBaseLocation {
  const named = kb || process.env.WC_KB;
  if (named) {
    return { path: named === COMPACT ? undefined : named, chosenBy: kb ? "option" : "WC_KB" };
  }
  const path = fetchedFolder("ecoli-kb");
  return { path, chosenBy: path ? "fetch" : "default" };
}

/** @inline */
export type DataSet = "ecoli-kb" | "ecoli-validation" | "ecoli-antibiotics";

/** Where `kb fetch` puts the data sets. It exists only once all of them are there. */
export function dataFolder(): string {
  return join(cacheFolder(), "data", DATA_COMMIT.slice(0, 12));
}

/** Where `kb fetch` has put a data set. Undefined until it has run. */
export function fetchedFolder(dataSet: DataSet): string | undefined {
  const folder = join(dataFolder(), dataSet);
  return existsSync(folder) ? folder : undefined;
}

/** Where the measurements lie, seen from a knowledge base: as fetched, and in a vEcoli checkout. */
const BESIDE_KNOWLEDGE_BASE = ["../ecoli-validation", "../../../validation/ecoli/flat"];

/** The measurements beside a config's `kb` or beside `$WC_KB`, else those that were fetched. */
export function validationFolder(configured: unknown): string | undefined {
  const beside = [configured, process.env.WC_KB].flatMap((kb) =>
    typeof kb === "string" && existsSync(kb)
      ? BESIDE_KNOWLEDGE_BASE.map((path) => join(kb, path))
      : [],
  );
  return beside.find((path) => existsSync(path)) ?? fetchedFolder("ecoli-validation");
}
