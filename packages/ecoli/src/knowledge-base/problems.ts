import { didYouMean, InputError, type Place } from "@wc/units";

/** A knowledge base that cannot be used. The message gives the first of its `problems`. */
export class KnowledgeBaseError extends InputError {
  override name = "KnowledgeBaseError";
  readonly #problems: readonly InputError[];

  constructor(problems: readonly InputError[]) {
    const [first, ...others] = problems;
    const count = others.length === 1 ? "is 1 more problem" : `are ${others.length} more problems`;
    const more = others.length > 0 ? ` There ${count}; "wholecell kb check" lists them all.` : "";
    super(first.problem + more, first.place);
    this.#problems = problems;
  }

  get problems(): readonly InputError[] {
    return this.#problems;
  }
}

/** Where a row was read. */
export interface Located {
  file: string;
  line: number;
}

export function at({ file, line }: Located, column?: string): Place {
  return { file, line, column };
}

/** Suggestions cost a pass over every valid name, so a flood of problems goes without them. */
const MOST_SUGGESTIONS = 50;

/** Gathers problems, so that one pass over a knowledge base finds them all. */
export class Problems {
  readonly found: InputError[] = [];
  /** Oddities that the model can live with, and that the published tables have too. */
  readonly warnings: InputError[] = [];
  /** If so, references cannot be followed: most would lead nowhere. */
  lostWholeFile = false;
  /** Ids whose own rows were faulty. A reference to one is no further problem. */
  readonly #lost = new Set<string>();

  report(problem: string, place: Place): void {
    this.found.push(new InputError(problem, place));
  }

  loseFile(problem: string, place: Place): void {
    this.report(problem, place);
    this.lostWholeFile = true;
  }

  warn(problem: string, place: Place): void {
    this.warnings.push(new InputError(problem, place));
  }

  lose(id: string): void {
    this.#lost.add(id);
  }

  /** Reports a reference to an id that `table` does not define. */
  unknown(id: string, table: string, valid: Iterable<string>, place: Place): void {
    if (this.#lost.has(id)) return;
    const suggestion = this.found.length < MOST_SUGGESTIONS ? didYouMean(id, valid) : "";
    this.report(`"${id}" is not in ${table}.${suggestion}`, place);
  }

  /** Indexes rows by id, and reports ids that repeat. */
  byId<Row extends Located & { id: string }>(rows: readonly Row[]): Map<string, Row> {
    const index = new Map<string, Row>();
    for (const row of rows) {
      const earlier = index.get(row.id);
      if (!earlier) index.set(row.id, row);
      else {
        const where = `line ${earlier.line}${earlier.file === row.file ? "" : ` of ${earlier.file}`}`;
        this.report(`"${row.id}" is already defined on ${where}. Remove one.`, at(row, "id"));
      }
    }
    return index;
  }

  throwIfAny(): void {
    if (this.found.length > 0) throw new KnowledgeBaseError(this.found);
  }
}
