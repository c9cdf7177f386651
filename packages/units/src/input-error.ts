/** Where in a user's input a fault lies. Lines and columns count from 1. */
export interface Place {
  file?: string;
  line?: number;
  /** A position in the line, or the name of a table's column. */
  column?: number | string;
  /** A path of keys, such as `emitter_arg.batch_size`. */
  key?: string;
}

/**
 * A fault in what the user supplied, which the user can mend. Commands print its message without a
 * stack trace and exit with status 2. Every package's input errors extend this class.
 */
export class InputError extends Error {
  override name = "InputError";
  readonly place: Place;
  /** The message without its place. */
  readonly problem: string;

  constructor(problem: string, { cause, ...place }: Place & ErrorOptions = {}) {
    const where = describePlace(place);
    super(where ? `${where}: ${problem}` : problem, cause === undefined ? {} : { cause });
    this.place = place;
    this.problem = problem;
  }
}

function describePlace({ file, line, column, key }: Place): string {
  const parts = [
    file,
    line === undefined ? undefined : `line ${line}`,
    column === undefined ? undefined : `column ${JSON.stringify(column)}`,
    key,
  ];
  return parts.filter(Boolean).join(", ");
}
