import { didYouMean, InputError, type Place } from "@wc/units";

/** A knowledge base that cannot be used. The message gives the first of its `problems`. */
export class KnowledgeBaseError extends InputError {
  override name = "KnowledgeBaseError";
  readonly #problems: readonly InputError[];

  constructor(problems: readonly InputError[]) {
    const [first, ...others] = problems;
    const least = problems.length >= MOST_PROBLEMS ? "at least " : "";
    const count =
      others.length === 1 ? "is 1 more problem" : `are ${least}${others.length} more problems`;
    const more = others.length > 0 ? ` There ${count}; "wholecell kb check" lists them.` : "";
    super(first.problem + more, first.place);
    this.#problems = problems;
  }

  get problems(): readonly InputError[] {
    return this.#problems;
  }
}

/** Where a row of a knowledge base was read. */
export interface Located {
  file: string;
  line: number;
}

export function at({ file, line }: Located, column?: string): Place {
  return { file, line, column };
}

/** Suggestions cost a pass over every valid name, so a flood of problems goes without them. */
const MOST_SUGGESTIONS = 50;

/** Each costs memory, and so many have one cause. */
const MOST_PROBLEMS = 1000;

/** Gathers problems, so that one pass over a knowledge base finds them all. */
export class Problems {
  readonly found: InputError[] = [];
  /** Oddities that the model can live with, and that the published tables have too. */
  readonly warnings: InputError[] = [];
  /** If so, references cannot be followed: most would lead nowhere. */
  lostWholeFile = false;
  /** Ids whose own rows were faulty. A reference to one is no further problem. */
  readonly #lost = new Set<string>();
  readonly #assumptions = new Set<InputError>();
  #suggestions = 0;

  /** Throws a `KnowledgeBaseError` once there are too many to go on. */
  report(problem: string, place: Place): void {
    this.found.push(new InputError(problem, place));
    if (this.found.length >= MOST_PROBLEMS) throw new KnowledgeBaseError(this.found);
  }

  loseFile(problem: string, place: Place): void {
    this.report(problem, place);
    this.lostWholeFile = true;
  }

  warn(problem: string, place: Place): void {
    if (this.warnings.length < MOST_PROBLEMS) this.warnings.push(new InputError(problem, place));
  }

  /** A warning that every fit gives, since the result depends on it. */
  assume(warning: InputError): void {
    if (this.#assumptions.has(warning) || this.#assumptions.size >= MOST_PROBLEMS) return;
    this.warnings.push(warning);
    this.#assumptions.add(warning);
  }

  /** Takes back the warning about a line, which a later table has explained. */
  withdraw(file: string, line: number): void {
    const index = this.warnings.findIndex(
      ({ place }) => place.line === line && place.file === file,
    );
    if (index >= 0) this.#assumptions.delete(this.warnings.splice(index, 1)[0]);
  }

  /** As `didYouMean`, until there are too many faults to afford it. */
  suggest(id: string, valid: Iterable<string>): string {
    return ++this.#suggestions <= MOST_SUGGESTIONS ? didYouMean(id, valid) : "";
  }

  announceAssumptions(
    onWarning = (warning: InputError): void => console.warn(`warning: ${warning.message}`),
  ): void {
    for (const warning of this.#assumptions) onWarning(warning);
  }

  lose(id: string): void {
    this.#lost.add(id);
  }

  /** Reports a reference to an id that `table` does not define. */
  unknown(id: string, table: string, valid: Iterable<string>, place: Place): void {
    if (this.#lost.has(id)) return;
    const suggestion = this.suggest(id, valid);
    this.report(`"${id.slice(0, 200)}" is not in ${table}.${suggestion}`, place);
  }

  /** Indexes rows by id, and reports ids that repeat. */
  byId<Row extends Located & { id: string }>(
    rows: readonly Row[],
    column = "id",
  ): Map<string, Row> {
    const index = new Map<string, Row>();
    for (const row of rows) {
      const earlier = index.get(row.id);
      if (!earlier) index.set(row.id, row);
      else {
        const where = `line ${earlier.line}${earlier.file === row.file ? "" : ` of ${earlier.file}`}`;
        this.report(`"${row.id}" is already defined on ${where}. Remove one.`, at(row, column));
      }
    }
    return index;
  }

  throwIfAny(): void {
    if (this.found.length > 0) throw new KnowledgeBaseError(this.found);
  }
}
