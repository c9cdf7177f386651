import { UnitError } from "../quantities/unit-error.js";
import { didYouMean } from "../suggest.js";
import { type DictionaryEntries, type DictionaryEntry, SECTIONS } from "./entries.js";

/** Each level of extension has its own block of indexes, so that a parent can go on growing. */
const INDEX_BLOCK = 1000;

/** Throws unless the entries, of which `added` are new at `depth`, make a sound dictionary. */
export function checkEntries(
  name: string,
  all: DictionaryEntries,
  added: DictionaryEntries,
  depth: number,
): void {
  function fail(problem: string): never {
    throw new UnitError(`Dictionary "${name}": ${problem}`);
  }
  function checkUnique(what: string, keys: (string | number)[]): void {
    const seen = new Set<string | number>();
    for (const key of keys) {
      if (seen.has(key)) fail(`${what} ${JSON.stringify(key)} is used twice.`);
      seen.add(key);
    }
  }
  function checkAmong(
    entry: DictionaryEntry,
    dimension: string,
    valid: string[],
    what: string,
  ): void {
    if (valid.includes(dimension)) return;
    fail(`"${dimension}" in "${entry.name}" is not ${what}.${didYouMean(dimension, valid)}`);
  }

  if (!/^\S+\/\d+$/.test(name)) fail('a name ends in its version, as in "my-lab/1".');
  const [first, last] = [depth * INDEX_BLOCK, (depth + 1) * INDEX_BLOCK - 1];
  for (const section of SECTIONS) {
    for (const key of ["index", "name"] as const) {
      checkUnique(
        `among the ${section}, the ${key}`,
        all[section].map((entry) => entry[key]),
      );
    }
    for (const { name, index } of added[section]) {
      if (Number.isInteger(index) && index >= first && index <= last) continue;
      fail(`the index of "${name}" must be a whole number from ${first} to ${last}.`);
    }
  }

  const dimensions = all.dimensions.map(({ name }) => name);
  const bases = all.dimensions.filter(({ powers }) => !powers).map(({ name }) => name);
  for (const entry of added.dimensions) {
    if (!/^[a-z][A-Za-z]*$/.test(entry.name)) fail(`write "${entry.name}" in camelCase letters.`);
    for (const base of Object.keys(entry.powers ?? {})) {
      checkAmong(entry, base, bases, "a base dimension");
    }
  }
  for (const entry of [...added.units, ...added.parameters]) {
    checkAmong(entry, entry.dimension, dimensions, "a dimension");
  }

  const spellings = all.units.flatMap(({ name, factor, symbols = [], words = [] }) => {
    if (factor === undefined) return [];
    if (!(factor > 0 && factor < Infinity)) fail(`the factor of "${name}" must be positive.`);
    return [name, ...symbols, ...words];
  });
  checkUnique("the spelling", spellings);
  const odd = spellings.find((spelling) => !/^(°[CF]|%|[A-Za-z][A-Za-z_]*)$/.test(spelling));
  if (odd !== undefined) fail(`the unit "${odd}" must be spelled in letters alone.`);
}
