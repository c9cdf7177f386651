import { InputError } from "@wc/units";
import {
  type DataMap,
  getPlace,
  isMap,
  joinMaps,
  keepPlaces,
  omit,
  own,
  setPlace,
} from "../data.js";
import { isBlock, mapEntries } from "./tags.js";

export const ELEMENT_TYPES = [
  "scenario",
  "suite",
  "scope",
  "world",
  "template",
  "generator",
  "experiment",
];

/** The type of a typed element, such as "scenario". */
export function typeOf(node: unknown): string | undefined {
  const type = isMap(node) ? own(node, "_type") : undefined;
  return typeof type === "string" ? type : undefined;
}

/**
 * Turns `scenario.name: {…}` into `name: {_type: scenario, …}`. A registered type is recognised only
 * at the top of a file or an element, since a key such as `reaction.rate` is common deeper down.
 */
export function expandTypedKeys(
  node: unknown,
  registered: readonly string[],
  isTop = true,
): unknown {
  if (!isBlock(node))
    return Array.isArray(node)
      ? mapEntries(node, (item) => expandTypedKeys(item, registered, false))
      : node;
  const result: DataMap = {};
  for (const [key, value] of Object.entries(node)) {
    const [, prefix, rest] = /^([^.]+)\.(.+)$/.exec(key) ?? [];
    const types = isBlock(value) ? [...ELEMENT_TYPES, ...(isTop ? registered : [])] : [];
    const type = types.find((name) => name === prefix || name.toLowerCase() === prefix);
    const name = type === undefined ? key : rest;
    if (Object.hasOwn(result, name) || name === "__proto__") {
      throw new InputError(`The name "${name}" is already taken. Rename one.`, {
        ...getPlace(node, key),
        key,
      });
    }
    const body = expandTypedKeys(value, registered, (type ?? typeOf(value)) !== undefined);
    result[name] = type === undefined ? body : Object.assign(body as DataMap, { _type: type });
    setPlace(result, name, getPlace(node, key));
  }
  return result;
}

/** Maps merge, lists replace, and null removes a key. */
export function deepMerge(base: unknown, change: unknown): unknown {
  if (!isBlock(base) || !isBlock(change)) return change;
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(change)) {
    if (value === null) merged.delete(key);
    else merged.set(key, deepMerge(merged.get(key), value));
  }
  return keepPlaces(Object.fromEntries(merged), base, change);
}

/** A template adds to these keys of its parent, where other elements replace. */
const ADDITIVE = [
  "_params_",
  "molecules",
  "reactions",
  "_ports_",
  "_instantiate_",
  "_modify_",
  "_guards_",
];

/** The entries of an element that `extends` another. */
export function inherit(base: DataMap, written: DataMap): DataMap {
  const data = joinMaps(omit(base, ["name"]), omit(written, ["extends"]));
  for (const key of typeOf(data) === "template" ? ADDITIVE : []) {
    const [inherited, added] = [own(base, key), own(written, key)];
    if (isBlock(inherited) && isBlock(added)) data[key] = joinMaps(inherited, added);
    if (Array.isArray(inherited) && Array.isArray(added)) data[key] = inherited.concat(added);
  }
  return data;
}
