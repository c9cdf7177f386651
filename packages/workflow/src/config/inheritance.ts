import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { isUri } from "@wc/emitters";
import { InputError, decodeText } from "@wc/units";
import { readLocation } from "../files.js";
import { isObject } from "../json.js";
import { type Layer, blameLayers } from "./layers.js";
import { parseJson } from "./parse-json.js";

const MAX_BYTES = 64 * 2 ** 20;

/** Reads a config file, from a path or a URI. */
export async function readLayer(file: string): Promise<Layer | undefined> {
  const bytes = await readLocation(file);
  if (!bytes) return undefined;
  if (bytes.length > MAX_BYTES) throw new InputError("is too large for a config.", { file });
  const { value, lineOf } = parseJson(decodeText(bytes, { file }), file);
  if (!isObject(value)) throw new InputError("a config is one JSON object, in { }.", { file });
  const folder = isUri(file) ? file.slice(0, file.lastIndexOf("/")) : dirname(resolve(file));
  return { origin: file, values: value, folder, lineOf };
}

/**
 * A layer and all that it inherits from, in order of priority: if A lists B and D, and B lists C,
 * then A, B, C, D. A file that is reached twice counts where it is first reached.
 */
export async function withAncestors(root: Layer): Promise<Layer[]> {
  const layers = new Map<string, Layer>();
  const identify = ({ origin }: Layer): string => (isUri(origin) ? origin : resolve(origin));

  async function visit(layer: Layer, heirs: readonly Layer[]): Promise<void> {
    layers.set(identify(layer), layer);
    const blame = blameLayers([layer]);
    const line = [...heirs, layer];
    const names = layer.values.inherit_from ?? [];
    if (!Array.isArray(names) || !names.every((name) => typeof name === "string")) {
      throw blame(["inherit_from"], 'expected a list of files, such as ["base.json"].');
    }
    for (const [i, name] of names.entries()) {
      const places = candidates(name, layer.folder);
      let parent: Layer | undefined;
      for (const place of places) parent ??= await readLayer(place);
      if (!parent) {
        const problem = `there is no file "${name}". Looked for ${places.join(" and ")}.`;
        throw blame(["inherit_from", i], problem);
      }
      const start = line.map(identify).indexOf(identify(parent));
      if (start >= 0 || line.length > 100) {
        const cycle = [...line.slice(start), parent].map(({ origin }) => origin).join(" → ");
        const problem = `these files inherit in a cycle: ${cycle}. Remove one of the links.`;
        throw blame(["inherit_from", i], problem);
      }
      if (!layers.has(identify(parent))) await visit(parent, line);
    }
  }
  await visit(root, []);
  return [...layers.values()];
}

/** vEcoli looks in its `configs` folder, so one that encloses the file comes first. */
function candidates(name: string, folder = process.cwd()): string[] {
  if (isUri(name) || isAbsolute(name)) return [name];
  if (isUri(folder)) return [new URL(name, `${folder}/`).href];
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
