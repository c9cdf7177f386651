import type { Dictionary } from "./dictionary.js";
import { type DictionaryEntry, SECTIONS } from "./entries.js";

/** What files depend on, as JSON: one line for each entry, under its section and index. */
export interface DictionarySnapshot {
  name: string;
  entries: Record<string, string>;
}

/** Commit this, and have a test pass it to `dictionaryChangesSince`. */
export function snapshotDictionary(dictionary: Dictionary): DictionarySnapshot {
  const lines = SECTIONS.flatMap((section) =>
    dictionary[section].map((entry) => [`${section} ${entry.index}`, meaningOf(entry)] as const),
  );
  return { name: dictionary.name, entries: Object.fromEntries(lines) };
}

/** The changes that call for a new name. New entries, new spellings and better docs do not. */
export function dictionaryChangesSince(
  snapshot: DictionarySnapshot,
  dictionary: Dictionary,
): string[] {
  if (snapshot.name !== dictionary.name) return [];
  const now = snapshotDictionary(dictionary).entries;
  return Object.entries(snapshot.entries)
    .filter(([key, meaning]) => now[key] !== meaning)
    .map(
      ([key, meaning]) => `${key} was "${meaning}" and is ${now[key] ? `"${now[key]}"` : "gone"}`,
    );
}

function meaningOf(entry: DictionaryEntry): string {
  const { name, type, dimension, powers, factor, offset, prefixed }: Record<string, unknown> = {
    ...entry,
  };
  const formula = powers && Object.entries(powers).sort().flat().join(" ");
  const facts = Object.entries({ type, dimension, powers: formula, factor, offset, prefixed })
    .filter(([, fact]) => fact !== undefined)
    .map((fact) => fact.join(" "));
  return [name, ...facts].join(", ");
}
