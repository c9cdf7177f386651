/** A value that the output cannot hold. The rows before it are kept. */
export class EmitError extends Error {
  override name = "EmitError";
  /** Its path, joined by `/`. */
  readonly variable: string;
  readonly time: number;
  readonly problem: string;

  /** @internal */
  constructor(variable: string, time: number, problem: string) {
    super(`Cannot record ${variable} at time ${time}: ${problem}`);
    [this.variable, this.time, this.problem] = [variable, time, problem];
  }
}

/** Raised where a value's variable is not known. `explain` turns it into an `EmitError`. */
export class BadValue extends Error {
  /** @param index The element's position along the first dimension. */
  constructor(
    problem: string,
    public index?: number,
  ) {
    super(problem);
  }
}

/** Adds the variable, the time and the element's label to a `BadValue`. Other errors pass. */
export function explain(
  error: unknown,
  column: { path: readonly string[]; labels?: readonly string[] },
  time: number,
): unknown {
  if (!(error instanceof BadValue)) return error;
  const { index } = error;
  const label = index === undefined ? undefined : column.labels?.[index];
  const element =
    index === undefined ? "" : `in element ${label === undefined ? index : `"${label}"`}, `;
  return new EmitError(column.path.join("/"), time, element + error.message);
}
