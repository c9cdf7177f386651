import { InputError, nearestNames } from "@wc/units";

/** No cell matches what was asked for. */
export class EmptySelectionError extends InputError {
  override name = "EmptySelectionError";
}

/** The experiment has not yet written what was asked for. */
export class UnfinishedExperimentError extends InputError {
  override name = "UnfinishedExperimentError";
}

/** An output file cannot be read. `place.file` names it. */
export class DamagedFileError extends InputError {
  override name = "DamagedFileError";
}

/** A column, molecule or other label is not in the output. */
export class UnknownNameError extends InputError {
  override name = "UnknownNameError";
  readonly suggestions: string[];

  /** @internal `problem` is a sentence that says which name is missing, and from where. */
  constructor(problem: string, name: string, valid: Iterable<string>) {
    const suggestions = nearestNames(name, valid);
    const quoted = suggestions.map((suggestion) => `"${suggestion}"`).join(" or ");
    super(quoted ? `${problem} Did you mean ${quoted}?` : problem);
    this.suggestions = suggestions;
  }
}

/** DuckDB refused a query. */
export class QueryError extends InputError {
  override name = "QueryError";
}
