import { InputError } from "@wc/units";
import { quoteName } from "./quote.js";

// Indexes count from 0 throughout this package. DuckDB's count from 1, and only this file adds it.

function position(index: number): number {
  if (!Number.isInteger(index) || index < 0) {
    throw new InputError(`${index} is not an index. Indexes are whole numbers counted from 0.`);
  }
  return index + 1;
}

/** One element of a list column, with an index for each dimension. */
export function elementSql(column: string, ...indexes: number[]): string {
  return quoteName(column) + indexes.map((index) => `[${position(index)}]`).join("");
}

/** The sum of some elements of a list column, as a DOUBLE. No elements sum to 0. */
export function sumOfElementsSql(column: string, indexes: readonly number[]): string {
  if (indexes.length === 0) return "0::DOUBLE";
  if (indexes.length === 1) return `${elementSql(column, indexes[0])}::DOUBLE`;
  return `list_sum(${sliceSql(column, [indexes])})::DOUBLE`;
}

/**
 * A named column for each combination of indexes, the last dimension varying fastest.
 * `zeroToNull` lets averages skip the rows where a divisor is zero.
 *
 * @example namedIndexesSql("bulk", ["ATP[c]", "ADP[c]"], [[12, 7]])
 */
export function namedIndexesSql(
  column: string,
  names: readonly string[],
  indexes: readonly (readonly number[])[],
  { zeroToNull = false } = {},
): string[] {
  const paths = indexes.reduce<number[][]>(
    (prefixes, dimension) => prefixes.flatMap((path) => dimension.map((i) => [...path, i])),
    [[]],
  );
  if (paths.length !== names.length) {
    throw new InputError(
      `The indexes select ${paths.length} elements of ${column}, but there are ${names.length} names.`,
    );
  }
  return paths.map((path, i) => {
    const element = elementSql(column, ...path);
    return `${zeroToNull ? `nullif(${element}, 0)` : element} AS ${quoteName(names[i])}`;
  });
}

/** One index, which drops the dimension; several; a mask; or ":" for all. */
export type DimensionIndex = number | readonly number[] | readonly boolean[] | ":";

/**
 * Part of a nested list column, each dimension indexed on its own.
 *
 * @example sliceSql("matrix", [[0, 1], ":", 2])
 */
export function sliceSql(column: string, indexes: readonly DimensionIndex[]): string {
  const slice = (list: string, depth: number): string => {
    if (depth === indexes.length) return list;
    const index = indexes[depth];
    if (typeof index === "number") return slice(`${list}[${position(index)}]`, depth + 1);
    const chosen = index === ":" ? list : `list_select(${list}, ${positionsSql(index)})`;
    if (depth === indexes.length - 1) return chosen;
    return `list_transform(${chosen}, x${depth} -> ${slice(`x${depth}`, depth + 1)})`;
  };
  return slice(quoteName(column), 0);
}

function positionsSql(index: readonly (number | boolean)[]): string {
  const positions = index.flatMap((item, i) => {
    if (typeof item === "number") return position(item);
    return item ? i + 1 : [];
  });
  return `'[${positions.join(",")}]'::BIGINT[]`;
}
