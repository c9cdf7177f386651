import type { SparseLists } from "../parameters.js";
import { FG_PER_DALTON } from "./conversions.js";

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export const mean = (values: ArrayLike<number>): number => sum(values) / values.length;

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function scale(values: Float64Array, factor: number): Float64Array {
  return values.map((value) => value * factor);
}

export const normalize = (values: Float64Array): Float64Array => scale(values, 1 / sum(values));

/** The counts, in these proportions, that weigh `massFg` together. */
export function scaleToMass(
  proportions: Float64Array,
  molarMasses: Float64Array,
  massFg: number,
): Float64Array {
  return scale(proportions, massFg / (dot(proportions, molarMasses) * FG_PER_DALTON));
}

export function vectorOf<T>(
  items: readonly T[],
  value: (item: T, index: number) => number,
): Float64Array {
  return Float64Array.from(items.map(value));
}

export type Entry = readonly [index: number, value: number];

export function sparseLists(lists: readonly (readonly Entry[])[]): SparseLists {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, i) => (starts[i + 1] = starts[i] + list.length));
  const indexes = new Int32Array(starts[lists.length]);
  const values = new Float64Array(indexes.length);
  lists.forEach((list, i) => {
    list.forEach(([index, value], k) => {
      indexes[starts[i] + k] = index;
      values[starts[i] + k] = value;
    });
  });
  return { starts, indexes, values };
}

/** The product of a matrix, given by its columns, and a vector. */
export function multiply(columns: SparseLists, x: Float64Array, rowCount: number): Float64Array {
  const { starts, indexes, values } = columns;
  const product = new Float64Array(rowCount);
  for (let j = 0; j < x.length; j++) {
    if (x[j] === 0) continue;
    for (let k = starts[j]; k < starts[j + 1]; k++) product[indexes[k]] += values[k] * x[j];
  }
  return product;
}

/** Solves a small square system by elimination with pivoting. Each row ends in its right-hand side. */
export function solveLinear(rows: number[][]): number[] {
  const n = rows.length;
  for (let i = 0; i < n; i++) {
    let pivot = i;
    for (let r = i + 1; r < n; r++) if (Math.abs(rows[r][i]) > Math.abs(rows[pivot][i])) pivot = r;
    [rows[i], rows[pivot]] = [rows[pivot], rows[i]];
    for (let r = 0; r < n; r++) {
      if (r === i) continue;
      const factor = rows[r][i] / rows[i][i];
      for (let c = i; c <= n; c++) rows[r][c] -= factor * rows[i][c];
    }
  }
  return rows.map((row, i) => row[n] / row[i]);
}
