import { isPlainObject } from "../objects.js";
import type { FieldMeaning } from "./field.js";
import { elementTypeOf } from "./typed-arrays.js";

/** One line in the listing of a file. */
export interface PortableEntry extends Partial<FieldMeaning> {
  /** With `*` where one line stands for all the items of a list or of a large record. */
  path: string;
  /** Such as `number`, `string[]` or `float64[]`. */
  type: string;
  /** How many values the line covers. */
  count: number;
  /** The value, the range of the numbers, or the first few items. */
  preview: string;
}

/** A quantity as a file holds it, without the dictionary that would resolve its unit. */
export class StoredQuantity {
  constructor(
    readonly meaning: FieldMeaning,
    readonly magnitude: number | Float64Array,
  ) {}
}

/** An object with more keys than this is taken for a record, and listed as one line. */
const MOST_KEYS = 150;
const PREVIEW_WIDTH = 44;

export function listContents(
  data: unknown,
  start: string[],
  meanings: Map<string, FieldMeaning>,
): PortableEntry[] {
  const patterns = [...meanings].map(([path, meaning]) => ({
    keys: path === "" ? [] : path.split("."),
    meaning,
  }));
  const contents: PortableEntry[] = [];

  /** A meaning covers all that lies beneath its path, and the innermost wins. */
  function meaningAt(path: string[]): FieldMeaning | undefined {
    return patterns
      .filter(({ keys }) => keys.every((key, i) => key === path[i] || (key === "*" && i in path)))
      .sort((a, b) => b.keys.length - a.keys.length)[0]?.meaning;
  }

  function addLine(values: unknown[], path: string[], meaning?: FieldMeaning): void {
    const isList = values.some(Array.isArray);
    const parts = values.map((value) => (isArray(value) ? value : [value]));
    // An empty list has no type of its own.
    const typed = values.filter((_, i) => parts[i].length > 0);
    contents.push({
      path: path.join("."),
      type: [...new Set((typed.length > 0 ? typed : values).map(typeOf))].join(" | "),
      count: parts.reduce((count, part) => count + part.length, 0),
      ...(meaning ?? meaningAt(isList ? [...path, "*"] : path)),
      preview: preview(parts),
    });
  }

  /** `found` holds every value at `path`: one, unless the path has a `*`. */
  function visit(found: unknown[], path: string[]): void {
    const objects: Record<string, unknown>[] = [];
    const nested: unknown[][] = [];
    const leaves: unknown[] = [];
    const quantities = new Map<string, StoredQuantity[]>();
    for (const item of found) {
      const value: unknown = item instanceof Map || item instanceof Set ? [...item] : item;
      if (value instanceof StoredQuantity) group(quantities, JSON.stringify(value.meaning), value);
      else if (isPlainObject(value)) objects.push(value);
      else if (Array.isArray(value) && value.some(isCompound)) nested.push(value);
      else leaves.push(value);
    }

    const byKey = new Map<string, unknown[]>();
    for (const [key, value] of objects.flatMap(Object.entries)) group(byKey, key, value);
    if (leaves.length > 0) addLine(leaves, path);
    else if (objects.length > 0 && byKey.size === 0) {
      contents.push({ path: path.join("."), type: "object", count: 0, preview: "" });
    }
    for (const alike of quantities.values()) {
      const magnitudes = alike.map(({ magnitude }) => magnitude);
      addLine(magnitudes, path, alike[0].meaning);
    }
    if (nested.length > 0) visit(nested.flat(), [...path, "*"]);
    if (byKey.size > MOST_KEYS) visit([...byKey.values()].flat(), [...path, "*"]);
    else for (const key of [...byKey.keys()].sort()) visit(byKey.get(key) ?? [], [...path, key]);
  }

  visit([data], start);
  return contents;
}

function group<T>(groups: Map<string, T[]>, key: string, item: T): void {
  const members = groups.get(key);
  if (members) members.push(item);
  else groups.set(key, [item]);
}

function isCompound(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

function isArray(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function typeOf(value: unknown): string {
  if (ArrayBuffer.isView(value)) return `${elementTypeOf(value)}[]`;
  if (!Array.isArray(value)) return value === null ? "null" : typeof value;
  const types = new Set(value.map(typeOf));
  return types.size === 1 ? `${[...types][0]}[]` : "list";
}

function preview(parts: ArrayLike<unknown>[]): string {
  const first: unknown[] = [];
  let [least, most, count, nans] = [Infinity, -Infinity, 0, 0];
  let isNumeric = true;
  for (const part of parts) {
    for (let i = 0; i < part.length; i++) {
      const value = part[i];
      if (count++ < 8) first.push(value);
      if (typeof value !== "number") isNumeric &&= value === null;
      else if (Number.isNaN(value)) nans++;
      else [least, most] = [Math.min(least, value), Math.max(most, value)];
    }
  }
  if (isNumeric && count > 3 && least <= most) {
    const range = least === most ? `all ${write(least)}` : `${write(least)} to ${write(most)}`;
    return nans > 0 ? `${range}, and ${nans} NaN` : range;
  }
  const text = first.map(write).join(", ");
  const isCut = text.length > PREVIEW_WIDTH || count > first.length;
  return isCut ? `${text.slice(0, PREVIEW_WIDTH - 1)}…` : text;
}

function write(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, PREVIEW_WIDTH));
  const isFraction = typeof value === "number" && !Number.isSafeInteger(value);
  return String(isFraction ? Number(value.toPrecision(5)) : value);
}
