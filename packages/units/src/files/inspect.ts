import { InputError } from "../input-error.js";
import { didYouMean } from "../suggest.js";
import { isPlainObject } from "../objects.js";
import { type PortableEntry, StoredQuantity, listContents } from "./contents.js";
import type { FieldMeaning } from "./field.js";
import { openFile } from "./header.js";
import { elementTypeOf } from "./typed-arrays.js";

/** A portable file of any kind and version, as it is stored. */
export interface Inspection {
  kind: string;
  version: number;
  dictionary: string;
  bytes: number;
  /** The declared parameters and units by path, with `*` for any key or index. */
  fields: Record<string, FieldMeaning>;
  /** One line for each value, array or list. */
  contents(): PortableEntry[];
  /** The data as JSON can hold it. NaN, infinities and integers beyond 2⁵³ become text. */
  json(): unknown;
}

/** What `inspectPortable` shows of a file. */
export interface InspectOptions {
  /** Named in errors. */
  file?: string;
  /** Only this part of the data, as in `conditions.basal`. */
  path?: string;
}

/** Opens a file without its kind's code. Nothing is migrated, and no schema is checked. */
export function inspectPortable(bytes: Uint8Array, options: InspectOptions = {}): Inspection {
  const opened = openFile(bytes, options.file);
  const { kind, version, dictionary } = opened.header;
  const all = opened.read((meaning, magnitude) => new StoredQuantity(meaning, magnitude));
  const [data, keys] = descend(all, options);
  return {
    kind,
    version,
    dictionary,
    bytes: bytes.length,
    fields: Object.fromEntries(opened.meanings),
    contents: () => listContents(data, keys, opened.meanings),
    json: () => toJson(data),
  };
}

function descend(data: unknown, { file, path = "" }: InspectOptions): [unknown, string[]] {
  const taken: string[] = [];
  for (let rest = path; rest !== "";) {
    const isList = Array.isArray(data) || elementTypeOf(data) !== undefined;
    const [next] = rest.split(".");
    const parent = (isList || isPlainObject(data) ? data : {}) as Record<string, unknown>;
    const keys = isList ? [next].filter((key) => /^\d+$/.test(key)) : Object.keys(parent);
    // A key may hold dots itself, as in "genes.tsv", so the longest match wins.
    const [key] = keys
      .filter((key) => Object.hasOwn(parent, key) && `${rest}.`.startsWith(`${key}.`))
      .sort((a, b) => b.length - a.length);
    if (key === undefined) {
      const advice = isList
        ? ` It has ${String(parent.length)} items, numbered from 0.`
        : didYouMean(next, keys);
      throw new InputError(`There is no "${next}" here.${advice}`, { file, key: taken.join(".") });
    }
    taken.push(key);
    data = parent[key];
    rest = rest.slice(key.length + 1);
  }
  return [data, taken];
}

function toJson(value: unknown): unknown {
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (typeof value === "bigint") {
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  }
  if (typeof value !== "object" || value === null) return value ?? null;
  if (value instanceof StoredQuantity) {
    return { ...value.meaning, magnitude: toJson(value.magnitude) };
  }
  if (!isPlainObject(value)) return Array.from(value as Iterable<unknown>, toJson);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toJson(item)]));
}
