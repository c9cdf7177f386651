import { InputError, isRecord } from "@wc/units";
import { type JsonObject, type KeyPath, describePath, valueAt } from "../json.js";
import { mergeConfigs } from "./merge.js";

/** One source of config values: a file, an object or a flag. */
export interface Layer {
  /** What an error calls it: the file's path, or the flag. */
  origin: string;
  values: JsonObject;
  /** Where the files that it names are looked for, before the working folder. */
  folder?: string;
  /** For a flag: the one path that it sets. Its value replaces whatever is there. */
  replaces?: readonly string[];
  /** The length of its file. */
  characters?: number;
  lineOf?: (path: KeyPath) => number | undefined;
}

/** Makes the error for a fault at a key, naming the file or flag that gave its value. */
export type Blame = (path: KeyPath, problem: string) => InputError;

/** `layers` are in order of priority, the highest first. */
export function mergeLayers(layers: readonly Layer[]): JsonObject {
  return layers.reduceRight<JsonObject>((merged, { values, replaces }) => {
    if (!replaces) return mergeConfigs(merged, structuredClone(values));
    let parent = merged;
    for (const key of replaces.slice(0, -1)) {
      if (!isRecord(valueAt(parent, [key]))) parent[key] = {};
      parent = parent[key] as JsonObject;
    }
    const key = replaces[replaces.length - 1];
    const value = valueAt(values, replaces);
    if (value === undefined) Reflect.deleteProperty(parent, key);
    else parent[key] = structuredClone(value);
    return merged;
  }, {});
}

export function blameLayers(layers: readonly Layer[]): Blame {
  return (path, problem) => {
    const key = describePath(path);
    // A key that is missing is the fault of the layer that gave its nearest parent.
    for (let depth = path.length; depth > 0; depth--) {
      const given = path.slice(0, depth);
      const layer = layers.find(({ values }) => valueAt(values, given) !== undefined);
      if (layer) {
        return new InputError(problem, { file: layer.origin, line: layer.lineOf?.(given), key });
      }
    }
    return new InputError(problem, { file: layers.find((layer) => layer.lineOf)?.origin, key });
  };
}
