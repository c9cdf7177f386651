import {
  type Port,
  type Ports,
  type UpdaterName,
  branch,
  each,
  flag,
  override,
  scalar,
  subtree,
  text,
  value,
} from "@wc/engine";
import { InputError, didYouMean } from "@wc/units";
import { type Json, isObject, mapObject } from "./case.js";

const LEAF_KEYS = [
  "_default",
  "_value",
  "_updater",
  "_divider",
  "_emit",
  "_units",
  "_properties",
  "_serializer",
];

/** The engine's name for an updater or a divider: `split_dict` is `splitDict`. */
export function camelCase(name: unknown): UpdaterName {
  return String(name).replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()) as UpdaterName;
}

export function isLeafSchema(schema: unknown): boolean {
  const keys = isObject(schema) ? Object.keys(schema) : [];
  return keys.length > 0 && keys.every((key) => key.startsWith("_"));
}

/** A Vivarium schema as ports. In `store_schema`, a leaf with no value of its own adjusts a store. */
export function toPorts(schema: unknown, at: readonly string[], adjusts = false): Port | Ports {
  if (schema === "**") return subtree();
  if (!isObject(schema)) throw new InputError("A schema must be an object.", { key: at.join(".") });
  const settings = settingsOf(schema, at);
  if (isLeafSchema(schema)) return toLeaf(schema, settings, adjusts);
  const { "*": glob, ...named } = Object.fromEntries(
    Object.entries(schema).filter(([key]) => !key.startsWith("_")),
  );
  const children = mapObject(named, (child, key) => toPorts(child, [...at, key], adjusts));
  if (glob === undefined || Object.keys(named).length > 0) {
    return Object.keys(settings).length > 0 ? branch(children, settings) : children;
  }
  return each(toPorts(glob, [...at, "*"], adjusts), settings);
}

function settingsOf(schema: Json, at: readonly string[]): object {
  for (const key of Object.keys(schema)) {
    if (!key.startsWith("_") || LEAF_KEYS.includes(key)) continue;
    throw new InputError(`This is not a key of a schema.${didYouMean(key, LEAF_KEYS)}`, {
      key: [...at, key].join("."),
    });
  }
  const { _updater, _divider, _emit } = schema;
  return {
    ...(_updater !== undefined && { updater: camelCase(_updater) }),
    ...(_divider !== undefined && { divider: toDivider(_divider) }),
    ...(_emit !== undefined && { emit: _emit }),
  };
}

function toDivider(divider: unknown): unknown {
  if (!isObject(divider)) return camelCase(divider);
  if (divider.divider !== "set_value") return camelCase(divider.divider);
  return { setValue: isObject(divider.config) ? divider.config.value : undefined };
}

function toLeaf(schema: Json, settings: object, adjusts: boolean): Port {
  const initial = "_value" in schema ? schema._value : schema._default;
  if (initial === undefined && adjusts) return override(settings);
  const options = { default: initial as never, ...settings };
  const holdsObject = schema._updater === "merge" || schema._updater === "dict_value";
  if (typeof initial === "boolean") return flag(options);
  if (typeof initial === "string") return text(options);
  if (typeof initial === "number" || (initial === undefined && !holdsObject))
    return scalar(options);
  return value({ ...(Array.isArray(initial) && { updater: "accumulate" }), ...options });
}

/** What a `store_schema` sets with `_value`, as a state. */
export function valuesOf(schema: unknown): unknown {
  if (!isObject(schema) || isLeafSchema(schema))
    return isObject(schema) ? schema._value : undefined;
  const given = Object.entries(mapObject(schema, valuesOf)).filter(
    ([, inner]) => inner !== undefined,
  );
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}
