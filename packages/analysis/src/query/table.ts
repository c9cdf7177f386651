import { InputError } from "@wc/units";
import type { Table as ArrowTable } from "apache-arrow";
import { UnknownNameError } from "../errors.js";

/**
 * One value of a result. Integers are numbers, or decimal strings beyond 2^53. A list of numbers
 * is a Float64Array, in which NULL reads as NaN.
 */
export type Value =
  null | boolean | number | string | Float64Array | Value[] | { [key: string]: Value };

/** One row of a result, by column name. */
export type Row = Record<string, Value>;

/** A rectangular array in row-major order. */
export interface NdArray {
  shape: number[];
  data: Float64Array;
}

/** The result of a query, by column. */
export class Table {
  readonly names: readonly string[];
  readonly numRows: number;
  readonly #columns: readonly Value[][];

  /** @internal */
  constructor(names: readonly string[], columns: readonly Value[][]) {
    this.names = distinct(names);
    this.numRows = columns[0]?.length ?? 0;
    this.#columns = columns;
  }

  /** `columns` come first, and are there even with no rows. */
  static fromRows(rows: readonly Row[], columns: readonly string[] = []): Table {
    const names = new Set(columns);
    for (const row of rows) for (const name of Object.keys(row)) names.add(name);
    return new Table(
      [...names],
      [...names].map((name) => rows.map((row) => row[name] ?? null)),
    );
  }

  /** The values of a column of any type. */
  column(name: string): Value[] {
    const index = this.names.indexOf(name);
    if (index >= 0) return this.#columns[index];
    throw new UnknownNameError(`The result has no column "${name}".`, name, this.names);
  }

  /** A numeric column, with NaN for NULL. */
  numbers(name: string): Float64Array {
    const { shape, data } = this.array(name);
    if (shape.length > 1) throw new InputError(`"${name}" holds lists. Read it with array().`);
    return data;
  }

  /** A column of equally long lists, nested to any depth, as one array whose first axis is the row. */
  array(name: string): NdArray {
    const column = this.column(name);
    const shape: number[] = [];
    for (let first: Value = column; isList(first); first = first[0]) shape.push(first.length);
    const data = new Float64Array(shape.reduce((size, length) => size * length));
    let filled = 0;
    const fill = (value: Value, depth: number): void => {
      if (depth === shape.length) {
        if (value !== null && typeof value !== "number" && typeof value !== "boolean") {
          throw new InputError(`"${name}" does not hold numbers throughout.`);
        }
        data[filled++] = Number(value ?? NaN);
      } else if (!isList(value) || value.length !== shape[depth]) {
        throw new InputError(`The lists in "${name}" differ in length. Read it with column().`);
      } else if (value instanceof Float64Array) {
        data.set(value, filled);
        filled += value.length;
      } else {
        for (const item of value) fill(item, depth + 1);
      }
    };
    fill(column, 0);
    return { shape, data };
  }

  /** The rows from `start` up to, but without, `end`. */
  slice(start: number, end?: number): Table {
    return new Table(
      this.names,
      this.#columns.map((column) => column.slice(start, end)),
    );
  }

  /** An object for each row. `T` is taken on trust. */
  rows<T = Row>(): T[] {
    return Array.from({ length: this.numRows }, (_, row) => {
      return Object.fromEntries(this.names.map((name, i) => [name, this.#columns[i][row]])) as T;
    });
  }

  /** Rows for `JSON.stringify`: lists are plain arrays, and the infinities, which JSON lacks, text. */
  toJSON(): unknown[] {
    return this.rows().map(toJsonValue);
  }

  /** A copy in Apache Arrow, whose library loads on the first call. */
  async toArrow(): Promise<ArrowTable> {
    const { tableToArrow } = await import("./arrow.js");
    return tableToArrow(this);
  }
}

function isList(value: Value): value is Value[] | Float64Array {
  return Array.isArray(value) || value instanceof Float64Array;
}

/** A value with ordinary arrays in place of typed ones, and each number as `number` gives it. */
export function plain(value: Value, number: (value: number) => unknown = Number): unknown {
  if (typeof value === "number") return number(value);
  if (isList(value)) return Array.from<Value, unknown>(value, (item) => plain(item, number));
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item, number)]));
}

/** `JSON.stringify` would write an infinity as null. */
export function toJsonValue(value: Value): unknown {
  return plain(value, (number) => (Math.abs(number) === Infinity ? String(number) : number));
}

/** A 64-bit or wider integer as a {@link Value}. */
export function integerValue(integer: bigint): number | string {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer.toString();
}

/** SQL allows two columns one name. The later ones get a suffix, so that rows lose neither. */
function distinct(names: readonly string[]): string[] {
  const taken = new Set<string>();
  for (const name of names) {
    let free = name;
    for (let n = 1; taken.has(free); n++) free = `${name}_${n}`;
    taken.add(free);
  }
  return [...taken];
}
