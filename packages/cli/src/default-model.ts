import { createRequire } from "node:module";

/** The file of the model that a config gets if it names none: E. coli. */
export function defaultModel(): string {
  return createRequire(import.meta.url).resolve("@wc/ecoli/plugin");
}
