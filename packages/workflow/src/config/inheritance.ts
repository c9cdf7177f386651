import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { isUri } from "@wc/emitters";
import { InputError, decodeText, lineInJson, parseJson, isRecord } from "@wc/units";
import { readTextFile } from "@wc/units/node";
import { expandHome, resolveUri, storageOf } from "../files.js";
import { type Layer, blameLayers } from "./layers.js";

/** For one file, and for a config with all that it inherits. */
const MAX_BYTES = 16e6;
const MAX_VALUES = 1e6;
const MAX_PARENTS = 200;

const REMEDY = "Is it a config? A long sweep can be written as a range.";

async function readText(file: string): Promise<string | undefined> {
  if (!isUri(file)) {
    if (!existsSync(file)) return undefined;
    return readTextFile(file, { maxBytes: MAX_BYTES, remedy: REMEDY });
  }
  const [storage, key] = storageOf(file);
  if (((await storage.stat(key))?.size ?? 0) > MAX_BYTES) {
    throw new InputError(`It holds more than ${MAX_BYTES / 1e6} MB. ${REMEDY}`, { file });
  }
  const bytes = await storage.read(key);
  return bytes && decodeText(bytes, { file });
}

/** Reads a config file, from a path or a URI. */
export async function readLayer(file: string): Promise<Layer | undefined> {
  const text = await readText(file);
  if (text === undefined) return undefined;
  if (/\.(ya?ml|toml)$/i.test(file) && !/^\s*\{/.test(text)) {
    throw new InputError('a config is JSON, such as {"generations": 2}.', { file });
  }
  const values = parseJson(text, { file, maxValues: MAX_VALUES });
  if (!isRecord(values)) throw new InputError("a config is one JSON object, in { }.", { file });
  const folder = isUri(file) ? file.slice(0, file.lastIndexOf("/")) : dirname(resolve(file));
  return {
    origin: file,
    values,
    folder,
    characters: text.length,
    lineOf: (path) => lineInJson(text, path),
  };
}

const identify = (place: string): string => (isUri(place) ? place : resolve(place));

/**
 * A layer and all that it inherits from, in order of priority: if A lists B and D, and B lists C,
 * then A, B, C, D. A file that is reached twice counts where it is first reached.
 */
export async function withAncestors(root: Layer): Promise<Layer[]> {
  const layers = new Map<string, Layer>();
  let [links, characters] = [0, 0];

  async function visit(layer: Layer, heirs: readonly Layer[]): Promise<void> {
    layers.set(identify(layer.origin), layer);
    characters += layer.characters ?? 0;
    const blame = blameLayers([layer]);
    const line = [...heirs, layer];
    const names = layer.values.inherit_from ?? [];
    if (!Array.isArray(names) || !names.every((name) => typeof name === "string")) {
      throw blame(["inherit_from"], 'expected a list of files, such as ["base.json"].');
    }
    for (const [i, name] of names.entries()) {
      const refuse = (problem: string): InputError => blame(["inherit_from", i], problem);
      if (++links > MAX_PARENTS) {
        throw refuse(`a config and its ancestors may list ${MAX_PARENTS} parents in all.`);
      }
      const places = candidates(expandHome(name), layer.folder);
      let parent: Layer | undefined;
      for (const place of places)
        parent ??= layers.get(identify(place)) ?? (await readLayer(place));
      if (!parent) throw refuse(`there is no file "${name}". Looked for ${places.join(" and ")}.`);
      if (line.includes(parent)) {
        const cycle = [...line.slice(line.indexOf(parent)), parent].map(({ origin }) => origin);
        throw refuse(
          `these files inherit in a cycle: ${cycle.join(" → ")}. Remove one of the links.`,
        );
      }
      if (layers.has(identify(parent.origin))) continue;
      if (characters + (parent.characters ?? 0) > MAX_BYTES) {
        throw refuse(`a config and its ancestors may hold ${MAX_BYTES / 1e6} MB in all.`);
      }
      await visit(parent, line);
    }
  }
  await visit(root, []);
  return [...layers.values()];
}

/** vEcoli looks in its `configs` folder, so one that encloses the file comes first. */
function candidates(name: string, folder = process.cwd()): string[] {
  if (isUri(name) || isAbsolute(name)) return [name];
  if (isUri(folder)) return [resolveUri(folder, name)];
  let configs = folder;
  while (basename(configs) !== "configs" && dirname(configs) !== configs) {
    configs = dirname(configs);
  }
  const folders = [...(basename(configs) === "configs" ? [configs] : []), folder, "configs"];
  return [...new Set(folders.map((place) => shortest(resolve(join(place, name)))))];
}

function shortest(path: string): string {
  const near = relative(".", path);
  return near.startsWith("..") || near === "" ? path : near;
}
