import type { ArrayOf, NumericDtype } from "../dtype.js";

/** The type of each column of a table. */
export type Attributes = Readonly<Record<string, NumericDtype>>;

/** @inline */
type Cell<D> = D extends "bool" ? boolean | number : number;

/** A table as plain data. Every array is as long as the table. */
export interface TableState<A extends Attributes = Attributes> {
  ids: Int32Array;
  columns: { -readonly [K in keyof A]: ArrayOf[A[K]] };
  /** Where new ids continue, so that none repeats the id of a molecule that is gone. */
  nextId?: number;
}

/** A table's starting rows. Without `ids` they are numbered from 0. A column left out is all zeros. */
export interface InitialTable<A extends Attributes = Attributes> {
  ids?: ArrayLike<number>;
  columns?: { readonly [K in keyof A]?: ArrayLike<Cell<A[K]>> };
  nextId?: number;
}

/**
 * A process's access to a `table()`. Changes take effect when the layer or interval ends. Rows move
 * and arrays are replaced then, so keep ids between calls, not rows or arrays.
 */
export interface Table<A extends Attributes = Attributes> {
  readonly size: number;
  /** Valid up to `size`. */
  readonly columns: { readonly [K in keyof A]: Readonly<ArrayOf[A[K]]> };
  /** Never negative. Valid up to `size`. */
  readonly ids: Readonly<Int32Array>;
  /** Goes up whenever rows move. While it stays the same, each molecule keeps its row. */
  readonly rearrangements: number;
  /** −1 if the molecule is gone, or is not yet in. */
  rowOf(id: number): number;
  /** The positions among the first `count` of `ids` for which `rowOf` is −1: links that have broken. */
  missing(ids: Readonly<Int32Array>, count?: number): number[];
  /** Returns the new molecule's id. An attribute left out is 0. */
  add(attributes: { readonly [K in keyof A]?: Cell<A[K]> }): number;
  /** Adds `count` molecules from the start of each column. Several times faster than `add`. */
  addMany(count: number, columns: { readonly [K in keyof A]?: ArrayLike<number> }): void;
  /** Removing a molecule twice is an error. */
  remove(row: number): void;
  /** `remove` for the first `count` of `rows`. */
  removeMany(count: number, rows: Readonly<Int32Array>): void;
  /** Changes one value. Several processes may do so at once. */
  set<K extends keyof A & string>(attribute: K, row: number, value: Cell<A[K]>): void;
  /** A working copy of a whole column. Only one process at a time may edit a column. */
  edit<K extends keyof A & string>(attribute: K): ArrayOf[A[K]];
}
