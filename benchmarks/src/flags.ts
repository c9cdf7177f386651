import { existsSync } from "node:fs";
import { locateKnowledgeBase } from "@wc/ecoli/node";
import { InputError } from "@wc/units";
import { sharedPath } from "./benchmark.js";

/** The knowledge base that `--kb` names, else that of the third-party data, else the one a run would use. */
export function knowledgeBaseOf(named?: string): string {
  const shared = sharedPath("data/ecoli-kb");
  const { path } = locateKnowledgeBase(named ?? (existsSync(shared) ? shared : undefined));
  if (path !== undefined && !existsSync(path)) {
    throw new InputError(`There is no knowledge base at ${path}. Name one with --kb.`);
  }
  if (path === undefined) console.error("This times the compact cell, not the genome-scale one.");
  return path ?? "compact";
}

/** Tells whether a part of a benchmark is to run, given `--only`. */
export function partsOf<Part extends string>(
  parts: readonly Part[],
  only: string | undefined,
): (part: Part) => boolean {
  if (only !== undefined && !parts.includes(only as Part)) {
    throw new InputError(`--only takes one of ${parts.join(", ")}.`);
  }
  return (part) => (only ?? part) === part;
}

export function countOf(flag: string, text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InputError(`--${flag} must be a whole number above 0, not "${text}".`);
}
