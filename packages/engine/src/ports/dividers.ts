import { isNumberArray } from "../dtype.js";
import type { PathLike } from "../path.js";
import { copy, isList, isPlainObject, mapValues, show } from "../plain.js";
import type { Random } from "../random/random.js";

export const DIVIDER_NAMES = [
  "set",
  "split",
  "binomial",
  "zero",
  "splitDict",
  "null",
  "noDivide",
] as const;

/** The ready-made ways in which daughters share a store. */
export type DividerName = (typeof DIVIDER_NAMES)[number];

/** What a custom divider is given beside the mother's value. */
export interface DividerContext {
  /** A stream for this store and this moment alone. */
  readonly random: Random;
  /** A copy of another of the mother's variables, by its path from this store's parent. */
  readonly get: <T = unknown>(path: PathLike) => T;
}

/** Takes a copy of the mother's value and returns the daughters'. */
export type DividerFunction<T> = (mother: T, context: DividerContext) => readonly [T, T];

/** How daughters share a store: in a ready-made way, by both taking one value, or by a function. */
export type Divider<T> = DividerName | { readonly setValue: T } | DividerFunction<T>;

/** @inline */
export type AnyDivider =
  | DividerName
  | { readonly setValue: unknown }
  | ((mother: never, context: DividerContext) => readonly [unknown, unknown]);

export type Shares = readonly [unknown, unknown];

/**
 * The daughters' values, which share no object. `undefined` leaves a daughter with the default.
 * `mother` must be the caller's own copy, and `whole` says that its numbers are counts.
 */
export function applyDivider(
  divider: AnyDivider,
  mother: unknown,
  whole: boolean,
  context: DividerContext,
): Shares {
  if (typeof divider === "function") {
    const shares = divider(mother as never, context);
    if (Array.isArray(shares) && shares.length === 2) return [copy(shares[0]), copy(shares[1])];
    throw new TypeError(`Its divider must return two values, not ${show(shares)}.`);
  }
  if (typeof divider === "object") return [copy(divider.setValue), copy(divider.setValue)];
  switch (divider) {
    case "set":
      return [mother, copy(mother)];
    case "null":
      return [undefined, undefined];
    case "zero":
      return [mapNumbers(mother, () => 0), mapNumbers(mother, () => 0)];
    case "split":
      return share(mother, (n) => (whole ? halveWhole(n, context.random) : n / 2));
    case "binomial":
      return share(mother, (n) => Math.sign(n) * context.random.binomial(Math.abs(n), 0.5) + 0);
    case "splitDict": {
      if (!isPlainObject(mother)) throw new TypeError(`${show(mother)} has no entries to split.`);
      const entries = Object.entries(mother);
      const half = entries.length >> 1;
      return [Object.fromEntries(entries.slice(half)), Object.fromEntries(entries.slice(0, half))];
    }
    case "noDivide":
      throw new RangeError('Its divider is "noDivide".');
  }
}

function halveWhole(n: number, random: Random): number {
  return n % 2 === 0 ? n / 2 : (n - 1) / 2 + random.integer(2);
}

function share(mother: unknown, first: (n: number) => number): Shares {
  const rests: number[] = [];
  const taken = mapNumbers(mother, (n) => {
    const part = Number.isFinite(n) ? first(n) : n;
    rests.push(Number.isFinite(n) ? n - part : n);
    return part;
  });
  let next = 0;
  return [taken, mapNumbers(mother, () => rests[next++])];
}

function mapNumbers(value: unknown, change: (n: number) => number): unknown {
  if (typeof value === "number") return change(value);
  if (isNumberArray(value)) return value.map((n) => change(n));
  if (isList(value)) return Array.from(value, (item) => mapNumbers(item, change));
  if (isPlainObject(value)) return mapValues(value, (item) => mapNumbers(item, change));
  throw new TypeError(`Its divider works on numbers, not on ${show(value)}.`);
}
