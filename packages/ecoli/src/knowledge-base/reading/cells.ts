import { type Field, field, isPlainObject } from "@wc/units";
import { parseCell, POINTED_THOUSANDS } from "./cell-syntax.js";
import { withoutQuotes } from "./sheet.js";

/** How to read one kind of cell. `read` returns undefined for a value that is not `expected`. */
export interface Cell<Value> {
  expected: string;
  read(value: unknown, text: string): Value | undefined;
  /** How a portable file holds it. */
  stored: Field<unknown>;
  isNumber?: boolean;
  /** In place of `parseCell`. */
  parse?: (text: string) => unknown;
}

function cell<Value>(
  expected: string,
  stored: Field<unknown>,
  accepts: (value: unknown) => boolean,
): Cell<Value> {
  return { expected, stored, read: (value) => (accepts(value) ? (value as Value) : undefined) };
}

function numeric(expected: string, accepts: (value: number) => boolean): Cell<number> {
  const isAccepted = (value: unknown): boolean => typeof value === "number" && accepts(value);
  return { ...cell(expected, field.number, isAccepted), isNumber: true };
}

export const text: Cell<string> = {
  expected: "text",
  stored: field.string,
  read: (value) => (typeof value === "string" && value.trim()) || undefined,
};
export const finite = numeric("a number", Number.isFinite);
export const numberOrInfinity = numeric("a number or Infinity", (x) => !Number.isNaN(x));
export const positive = numeric("a number above zero", (x) => x > 0 && x < Infinity);
export const nonNegative = numeric("a number, zero or more", (x) => x >= 0 && x < Infinity);
export const amount = numeric("a number, zero or more, or Infinity", (x) => x >= 0);
export const fraction = numeric("a number from 0 to 1", (x) => x >= 0 && x <= 1);
export const position: Cell<number> = {
  ...numeric("a whole number from 1", (x) => Number.isInteger(x) && x >= 1),
  parse: (source) => (POINTED_THOUSANDS.test(source) ? undefined : parseCell(source)),
};

export function oneOf<const Value extends string | number>(...values: Value[]): Cell<Value> {
  const expected = `one of ${values.map((value) => JSON.stringify(value)).join(", ")}`;
  return cell(expected, field.oneOf(...values), (value) => values.includes(value as Value));
}

const MISSING = new Set<unknown>([
  null,
  "",
  "NA",
  "N/A",
  "n/a",
  "#N/A",
  "None",
  "null",
  "NaN",
  "nan",
]);

export function optional<Value>(inner: Cell<Value>): Cell<Value | null> {
  return {
    expected: `${inner.expected}, or nothing`,
    stored: field.nullable(inner.stored),
    isNumber: inner.isNumber,
    parse: inner.parse,
    read: (value, source) => (MISSING.has(value) ? null : inner.read(value, source)),
  };
}

/** An empty cell is an empty list. */
export function listOf<Value>(item: Cell<Value>): Cell<Value[]> {
  return {
    expected: `a list in square brackets, each entry ${item.expected}`,
    stored: field.list(item.stored),
    read(value, source) {
      if (value === null) return [];
      if (!Array.isArray(value)) return undefined;
      const items = value.map((entry) => item.read(entry, source));
      return items.includes(undefined) ? undefined : (items as Value[]);
    },
  };
}

export const texts = listOf(text);

/** An object that gives a number for each of some ids. An empty cell gives none. */
export function numbersById(number: Cell<number>): Cell<Record<string, number>> {
  return {
    expected: `an object such as {"A": 1}, each value ${number.expected}`,
    stored: field.record(field.number),
    read(value, source) {
      if (value === null) return {};
      const isValid =
        isPlainObject(value) &&
        Object.values(value).every((x) => number.read(x, source) !== undefined);
      return isValid ? (value as Record<string, number>) : undefined;
    },
  };
}

/** An object that gives an id for each of these roles. */
export function idsFor<const Role extends string>(...roles: Role[]): Cell<Record<Role, string>> {
  return cell(
    `an object with an id for each of ${roles.join(", ")}`,
    field.record(field.string),
    (value) => isPlainObject(value) && roles.every((role) => typeof value[role] === "string"),
  );
}

/** Ids with their coefficients, negative for reactants. */
export type Stoichiometry = [id: string, coefficient: number][];

/** Adds up the coefficients of an id that repeats, which may leave a zero. */
export function netStoichiometry(terms: Stoichiometry): Stoichiometry {
  const totals = new Map<string, number>();
  for (const [id, coefficient] of terms) totals.set(id, (totals.get(id) ?? 0) + coefficient);
  return [...totals];
}

const TERM = /("[^"\\]*(?:\\.[^"\\]*)*")\s*:([^,}]+)/g;

/**
 * A species on both sides of a reaction is a repeated key, of which JSON keeps only the last. That
 * would make matter from nothing, so the terms are read from the text. A null is one copy consumed.
 */
export const stoichiometry: Cell<Stoichiometry> = {
  expected: 'an object of coefficients, such as {"A": -1, "B": 1}',
  stored: field.list(field.any()),
  parse(source) {
    try {
      return source.startsWith("{")
        ? (JSON.parse(source.replace(/\s/g, " ")) as unknown)
        : undefined;
    } catch {
      return undefined;
    }
  },
  read(value, source) {
    if (!isPlainObject(value)) return undefined;
    if (!Object.values(value).every((x) => x === null || Number.isFinite(x))) return undefined;
    const terms: Stoichiometry = [];
    for (const [, key, number] of source.matchAll(TERM)) {
      const coefficient = number.trim() === "null" ? -1 : Number(number);
      if (!Number.isFinite(coefficient)) return undefined;
      terms.push([(parseCell(key) as string).trim(), coefficient]);
    }
    return netStoichiometry(terms);
  },
};

/** Text with or without quotes. */
export const bareText: Cell<string> = {
  ...cell("text", field.string, () => true),
  parse: withoutQuotes,
};
