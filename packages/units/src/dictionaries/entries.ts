/** What every entry has. Only `doc` may change without renaming the dictionary. */
export interface DictionaryEntry {
  /** Stands for the entry in files. It is never reused. */
  readonly index: number;
  readonly name: string;
  readonly doc: string;
}

/** A kind of quantity, such as `concentration`. */
export interface DimensionEntry extends DictionaryEntry {
  /** In base dimensions, as `{ amount: 1, length: -3 }`. Without it, this is a base dimension. */
  readonly powers?: Readonly<Record<string, number>>;
}

/** A unit, with its size and its spellings. */
export interface UnitEntry extends DictionaryEntry {
  readonly dimension: string;
  /**
   * Its size in SI base units. An entry without one, such as `mmol/g/h`, is made of other entries
   * and is listed to give it an index.
   */
  readonly factor?: number;
  /** Added before `factor` is applied, on a scale with an arbitrary zero. */
  readonly offset?: number;
  /** Whether it takes metric prefixes: `m` on a symbol, `milli` on a word. */
  readonly prefixed?: boolean;
  /** Other symbols, such as `hr`. */
  readonly symbols?: readonly string[];
  /** Its names in full, such as `hour`. Plurals in -s are implied. */
  readonly words?: readonly string[];
}

/** What a number means. It applies to a single number and to each element of an array. */
export interface ParameterEntry extends DictionaryEntry {
  readonly type: "real" | "integer";
  readonly dimension: string;
}

/** A dictionary's entries, by section. */
export interface DictionaryEntries {
  readonly dimensions: readonly DimensionEntry[];
  readonly units: readonly UnitEntry[];
  readonly parameters: readonly ParameterEntry[];
}

export const SECTIONS = ["dimensions", "units", "parameters"] as const;

/** The name and the new entries of a dictionary, for `extend`. */
export interface DictionaryDefinition extends Partial<DictionaryEntries> {
  /** Ends in a version, as in `my-lab/1`. Raise it when an entry changes or goes. */
  readonly name: string;
}
