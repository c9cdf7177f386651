import { didYouMean } from "@wc/units";
import { DTYPES } from "../dtype.js";
import { ModelError, checkKeys } from "../errors.js";
import { isPlainObject, show } from "../plain.js";
import { DIVIDER_NAMES } from "./dividers.js";
import type { PortKind, Spec } from "./port.js";
import { UPDATERS } from "./updaters.js";

const RECORDED = ["unit", "emit", "description"];
const STORED = [...RECORDED, "default", "divider"];
const UPDATED = [...STORED, "updater"];

const OPTIONS: Record<PortKind, readonly string[]> = {
  scalar: [...UPDATED, "dtype"],
  count: [...UPDATED, "dtype"],
  flag: UPDATED,
  text: UPDATED,
  value: UPDATED,
  vector: [...UPDATED, "labels", "length", "dtype"],
  counts: [...STORED, "labels"],
  table: [...STORED, "attributes"],
  tally: [...RECORDED, "labels", "length", "dtype"],
  output: [...RECORDED, "labels", "length", "dtype", "shape"],
  branch: ["children", "divider", "emit", "description"],
  each: ["children", "divider", "emit", "description"],
  subtree: [],
  override: UPDATED,
};

const NUMERIC_UPDATERS = ["accumulate", "nonnegativeAccumulate", "set", "null"];

/** The names of the updaters that make sense for a kind of store. */
export function updatersOf(kind: PortKind): readonly string[] {
  if (kind === "flag" || kind === "text") return ["set", "null"];
  return kind === "value" || kind === "override" ? Object.keys(UPDATERS) : NUMERIC_UPDATERS;
}

/** A port's options as a spec, checked for callers whom the compiler does not check. */
export function checkedSpec(kind: PortKind, options: object): Spec {
  const given = Object.fromEntries(Object.entries(options).filter(([, v]) => v !== undefined));
  checkKeys(given, OPTIONS[kind], `an option of ${kind}()`);
  const spec: Spec = { kind, ...given };
  const choose = (what: string, name: unknown, valid: readonly string[]): void => {
    if (name === undefined || valid.includes(name as string)) return;
    const hint = didYouMean(typeof name === "string" ? name : "", valid);
    throw new ModelError(`${show(name)} is not ${what} of ${kind}().${hint}`);
  };
  const { updater, divider, dtype, labels, length, attributes = {} } = spec;
  if (typeof updater !== "function") choose("an updater", updater, updatersOf(kind));
  if (typeof divider !== "function" && !(isPlainObject(divider) && "setValue" in divider)) {
    choose("a divider", divider, DIVIDER_NAMES);
  }
  const dtypes = Object.keys(DTYPES);
  choose("a dtype", dtype, kind === "output" ? [...dtypes, "string"] : dtypes);
  for (const attribute of Object.values(attributes)) choose("a dtype", attribute, dtypes);
  if (Object.hasOwn(attributes, "ids")) {
    throw new ModelError('A table cannot have an attribute "ids": that is the column of its ids.');
  }
  if (length !== undefined && !(Number.isInteger(length) && length >= 0)) {
    throw new ModelError(`The length of ${kind}() must be a whole number, not ${show(length)}.`);
  }
  if (labels && length !== undefined && labels.length !== length) {
    throw new ModelError(`${kind}() has ${labels.length} labels but a length of ${length}.`);
  }
  return spec;
}
