import { isUri } from "@wc/emitters";
import { isRecord } from "@wc/units";
import { expandHome, findPath, resolveUri } from "../files.js";
import { type JsonObject, valueAt } from "../json.js";
import type { Layer } from "./layers.js";

/** The workflow's keys that name files to read. */
export const PATH_KEYS = [
  "model",
  "sim_data_path",
  "variant_modules",
  "analysis_modules",
  "analysis_options.validation_data_path",
  "slurm.setup_script",
  "container.context",
];

/** A copy of `values` in which the text at each dotted key, or in a list there, is changed. */
export function mapPaths(
  values: JsonObject,
  keys: readonly string[],
  change: (path: string) => string,
): JsonObject {
  const copy = structuredClone(values);
  const map = (item: unknown): unknown => (typeof item === "string" ? change(item) : item);
  for (const path of keys.map((key) => key.split("."))) {
    const parent = valueAt(copy, path.slice(0, -1));
    const key = path[path.length - 1];
    if (!isRecord(parent) || parent[key] === undefined) continue;
    parent[key] = Array.isArray(parent[key]) ? parent[key].map(map) : map(parent[key]);
  }
  return copy;
}

/**
 * Makes a layer's paths absolute, so that they hold in any job. A name that is found neither beside
 * the layer's file nor in the working folder stays as it is: it may be a package or a built-in.
 */
export function anchorPaths(layer: Layer, keys: readonly string[]): Layer {
  const { folder = "." } = layer;
  const anchor = (name: string): string =>
    isUri(folder) && /^\.\.?\//.test(name)
      ? resolveUri(folder, name)
      : (findPath(name, [folder, "."]) ?? name);
  const expanded = mapPaths(layer.values, [...keys, "emitter_arg.out_dir"], expandHome);
  return { ...layer, values: mapPaths(expanded, keys, anchor) };
}

/** The text at each dotted key, or in a list there. */
export function pathsIn(values: JsonObject, keys: readonly string[]): string[] {
  return keys
    .flatMap((key) => valueAt(values, key.split(".")))
    .filter((item) => typeof item === "string");
}
