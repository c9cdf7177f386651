import { readFileSync, readdirSync, statSync } from "node:fs";
import { mkdtemp, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { isUri, listFiles, forEachConcurrently } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import { InputError, isRecord } from "@wc/units";
import { cacheFolder, makeFolder } from "@wc/units/node";
import { mapPaths, pathsIn } from "../config/paths.js";
import { findPath, storageOf } from "../files.js";
import { type JsonObject, hashJson, hashOf } from "../json.js";
import { codeVersion } from "./code-version.js";
import type { AnyModel } from "./load.js";

const MODULE = /\.[cm]?[jt]s$/;

/** The model's path keys that its cells read for themselves, not through the fit. */
export function cellPathKeys({ pathKeys = [], fitKeys = [] }: AnyModel): string[] {
  return pathKeys.filter((key) => !fitKeys.some((fit) => `${key}.`.startsWith(`${fit}.`)));
}

/** A copy of a model's config in which each URI at `keys` has become a downloaded copy's path. */
export async function localInputs(
  config: JsonObject,
  keys: readonly string[],
): Promise<JsonObject> {
  const copies = new Map<string, string>();
  for (const uri of pathsIn(config, keys).filter(isUri)) copies.set(uri, await download(uri));
  return mapPaths(config, keys, (path) => copies.get(path) ?? path);
}

/** Fetches a file or a folder into the user's cache, once for each state that it is found in. */
async function download(uri: string): Promise<string> {
  const [parent, name] = storageOf(uri.replace(/\/+$/, ""));
  const single = await parent.stat(name);
  const files = single ? [single] : await listFiles(parent, name);
  if (files.length === 0) throw new InputError(`There is nothing at ${uri}.`);
  const cache = join(cacheFolder(), "inputs");
  const folder = join(cache, hashJson(uri, files));
  if (!findPath(folder, ["."])) {
    await makeFolder(cache);
    const partial = openStorage(await mkdtemp(`${folder}.`));
    try {
      await forEachConcurrently(files, async ({ key }) => {
        const bytes = await parent.read(key);
        if (!bytes)
          throw new InputError(`${key} was removed from ${parent.location} while it was read.`);
        await partial.write(key, bytes);
      });
      await rename(partial.location, folder).catch((error: unknown) => {
        // Another job may have finished the same download first.
        if (!findPath(folder, ["."])) throw error;
      });
    } finally {
      await rm(partial.location, { recursive: true, force: true });
    }
  }
  return join(folder, name);
}

/**
 * `config` with each file at `keys`, and each module named anywhere in it, replaced by a hash of its
 * contents. Editing such a file then changes a task's key, and moving it does not.
 */
export function withContents(
  config: JsonObject,
  keys: readonly string[],
  folders: readonly string[],
): unknown {
  const contents = (name: string): string => {
    const path = findPath(name, folders);
    return path ? hashPath(path) : name;
  };
  const hashModules = (value: unknown): unknown => {
    if (typeof value === "string") return MODULE.test(value) ? contents(value) : value;
    if (Array.isArray(value)) return value.map(hashModules);
    if (!isRecord(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, hashModules(item)]));
  };
  return hashModules(mapPaths(config, keys, contents));
}

export function hashPath(path: string): string {
  if (statSync(path).isDirectory()) {
    const names = readdirSync(path).sort();
    return hashJson(names.map((name) => [name, hashPath(join(path, name))]));
  }
  return MODULE.test(path) ? codeVersion([path]) : hashOf(readFileSync(path));
}
