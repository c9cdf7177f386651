import type { Place } from "@wc/units";
import type { Problems } from "../problems.js";
import { COMPARTMENT_ALIASES, CYTOSOL } from "../roles.js";
import type { Row } from "../tables/tables.js";

/** Compartments are labels only: every concentration uses the whole cell's volume. */
export class Compartments {
  readonly letters: string[];
  readonly #byName: Map<string, string>;
  readonly #priorities: Map<string, number>;
  readonly #problems: Problems;

  constructor(rows: Row<"compartments">[], problems: Problems) {
    this.letters = rows.map(({ letter }) => letter);
    this.#priorities = new Map(rows.map(({ letter, priority }) => [letter, priority]));
    this.#byName = new Map(Object.entries(COMPARTMENT_ALIASES));
    for (const { id, letter } of rows) this.#byName.set(id, letter).set(letter, letter);
    this.#problems = problems;
  }

  letterOf(name: string, place: Place): string {
    const letter = this.#byName.get(name);
    if (!letter) this.#problems.unknown(name, "compartments.tsv", this.#byName.keys(), place);
    return letter ?? CYTOSOL;
  }

  /** Where a complex of subunits from these compartments lies. */
  ofComplex(letters: string[]): string {
    const priority = (letter: string): number => this.#priorities.get(letter) ?? Infinity;
    return letters.reduce((a, b) => (priority(b) < priority(a) ? b : a), letters[0] ?? CYTOSOL);
  }
}
