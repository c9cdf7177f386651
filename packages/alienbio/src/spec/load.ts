import { InputError, type Place } from "@wc/units";
import { at, getPlace } from "../data.js";
import { SPEC_LIMITS } from "../limits.js";
import { checkSize, mapEntries, readTag } from "./tags.js";
import { parseYaml } from "./yaml.js";

/** Where a spec and its includes are read from. */
export interface SpecFiles {
  read(file: string): string;
  /** The file that `path` means inside `from`. It throws for one that is out of bounds. */
  resolve(path: string, from: string): string;
}

/** A spec as it was read, before anything in it is evaluated. */
export interface SpecDocument {
  file?: string;
  /** With includes read, and every other tag as a one-key map. */
  data: unknown;
  /** The JavaScript modules that it includes. Loading has run none of them. */
  modules: { file: string; place: Place }[];
}

/** Reads a spec and what it includes: YAML and JSON as data, anything else as text. */
export function loadSpec(file: string, files: SpecFiles): SpecDocument {
  const modules: SpecDocument["modules"] = [];
  const loaded = new Map<string, unknown>();
  let length = 0;

  function read(name: string, chain: string[]): unknown {
    if (chain.includes(name))
      throw new InputError(`Includes form a cycle: ${[...chain, name].join(" includes ")}.`);
    if (chain.length >= SPEC_LIMITS.includeDepth)
      throw new InputError(`Includes are nested over ${SPEC_LIMITS.includeDepth} deep.`);
    if (!loaded.has(name)) {
      const text = files.read(name);
      if ((length += text.length) > SPEC_LIMITS.fileBytes) {
        throw new InputError(
          `A spec and its includes may have ${SPEC_LIMITS.fileBytes / 1e6} MB in all.`,
        );
      }
      const isData = chain.length === 0 || /\.(ya?ml|json)$/i.test(name);
      const data = isData
        ? visit(parseYaml(text, name), { file: name }, [], [...chain, name])
        : text;
      checkSize(data, { file: name });
      loaded.set(name, data);
    }
    return loaded.get(name);
  }

  function visit(node: unknown, place: Place, path: string[], chain: string[]): unknown {
    const tag = readTag(node);
    if (tag?.name !== "!include") {
      return mapEntries(node, (child, key) =>
        visit(child, getPlace(node as object, key) ?? place, [...path, key], chain),
      );
    }
    const here = { ...place, key: path.join(".") };
    return at(here, () => {
      if (/\.py$/i.test(tag.text))
        throw new InputError("Python is never run. Include a JavaScript module instead.");
      // A spec that was written on Windows is read alike everywhere.
      const included = files.resolve(tag.text.replaceAll("\\", "/"), chain[chain.length - 1]);
      if (!/\.m?js$/i.test(tag.text)) return read(included, chain);
      modules.push({ file: included, place: here });
      return null;
    });
  }

  return { file, data: read(file, []), modules };
}

/** SpecFiles held in memory, by their paths with forward slashes. */
export function memoryFiles(texts: Readonly<Record<string, string>>): SpecFiles {
  return {
    read(file) {
      if (!Object.hasOwn(texts, file)) throw new InputError(`There is no file ${file}.`);
      return texts[file];
    },
    resolve(path, from) {
      const parts = from.split("/").slice(0, -1);
      for (const part of path.split("/")) {
        if (part === "" || (part === ".." && parts.pop() === undefined)) {
          throw new InputError(`${path} is outside the source roots.`);
        }
        if (part !== "." && part !== "..") parts.push(part);
      }
      return parts.join("/");
    },
  };
}

/** A spec file's name without its ending, or its folder's if it is an index. */
export function nameOf(file: string): string {
  const parts = file.split(/[/\\]/);
  const name = parts[parts.length - 1].replace(/\.(ya?ml|json)$/i, "");
  return ["index", "_spec_"].includes(name) ? (parts.at(-2) ?? name) : name;
}
