import { didYouMean } from "@wc/units";
import { type PlainObject, isList, isPlainObject, mergeDeep, own, put, show } from "../plain.js";

/** The ready-made updaters of numbers. */
export type NumericUpdaterName = "accumulate" | "nonnegativeAccumulate" | "set" | "null";

/** The ready-made ways in which an update changes a store. */
export type UpdaterName = NumericUpdaterName | "merge" | "dictValue";

/** Returns the store's new value. */
export type UpdaterFunction<T, U = T> = (current: T, update: U) => T;

/** @inline */
export type Updater =
  UpdaterName | UpdaterFunction<never, never> | ((a: never, b: never) => unknown);

/** An update for the `dictValue` updater. Any other key must exist, and is merged shallowly. */
export interface DictUpdate<Entry> {
  _add?: readonly { key: string; state: Entry }[];
  _delete?: readonly string[];
  [key: string]: Partial<Entry> | DictUpdate<Entry>["_add" | "_delete"];
}

export const UPDATERS: Readonly<Record<UpdaterName, UpdaterFunction<unknown>>> = {
  accumulate: (current, update) => add(current, update, -Infinity),
  nonnegativeAccumulate: (current, update) => add(current, update, 0),
  set: (_, update) => update,
  null: (current) => current,
  merge: (current, update) => mergeDeep(asObject(current), asObject(update)),
  dictValue: (current, update) => updateEntries(asObject(current), asObject(update)),
};

export function applyUpdater(updater: Updater, current: unknown, update: unknown): unknown {
  const apply = typeof updater === "string" ? UPDATERS[updater] : updater;
  return (apply as UpdaterFunction<unknown>)(current, update);
}

function add(current: unknown, update: unknown, floor: number): unknown {
  if (typeof current === "number" && typeof update === "number") {
    return Math.max(floor, current + update);
  }
  if (isList(current) && isList(update) && current.length === update.length) {
    return (current as unknown[]).map((item, i) => add(item, update[i], floor));
  }
  throw new TypeError(`${show(update)} cannot be added to ${show(current)}.`);
}

function asObject(value: unknown): PlainObject {
  if (isPlainObject(value)) return value;
  throw new TypeError(`Its updater works on objects, not on ${show(value)}.`);
}

function updateEntries(current: PlainObject, update: PlainObject): PlainObject {
  const { _add = [], _delete = [], ...changes } = update as DictUpdate<unknown>;
  const entries = { ...current };
  const existing = (key: string): unknown => {
    if (Object.hasOwn(entries, key)) return own(entries, key);
    throw new RangeError(`It has no entry "${key}".${didYouMean(key, Object.keys(entries))}`);
  };
  for (const { key, state } of _add) put(entries, key, state);
  for (const [key, change] of Object.entries(changes)) {
    put(entries, key, { ...asObject(existing(key)), ...asObject(change) });
  }
  for (const key of _delete) {
    existing(key);
    Reflect.deleteProperty(entries, key);
  }
  return entries;
}

/** An update that names its own updater. */
export interface Using<T> {
  readonly $updater: UpdaterName;
  readonly value: T;
}

/** Applies one update with another updater than the store's: `{ mass: using("set", 0) }`. */
export function using<T>(updater: UpdaterName, value: T): Using<T> {
  return { $updater: updater, value };
}

export function isUsing(update: unknown): update is Using<unknown> {
  return typeof update === "object" && update !== null && "$updater" in update;
}

/** A vector times a number, not yet multiplied out. */
export interface Scaled {
  readonly $factor: number;
  readonly values: ArrayLike<number>;
}

/** The update `factor × values`. The engine scales and adds in one pass, with no array between. */
export function scaled(values: ArrayLike<number>, factor: number): Scaled {
  return { $factor: factor, values };
}

export function isScaled(update: unknown): update is Scaled {
  return typeof update === "object" && update !== null && "$factor" in update;
}
