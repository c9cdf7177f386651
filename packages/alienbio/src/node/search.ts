import { readdirSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { InputError } from "@wc/units";
import { INDEX_FILE, SPEC_FILE } from "./dat/layout.js";
import { isFile, statOf } from "./files.js";

// How a dotted name is laid over files and folders.

/** A file, and keys inside it. */
export interface Found {
  file: string;
  keys: string[];
  /** The folder, if the name is that of a DAT. */
  dat?: string;
}

/** The longest start of `parts` that is a spec in `folder`, with the rest as keys. `joint` joins them into a path. */
export function dig(folder: string, parts: string[], joint: string): Found | undefined {
  for (let length = parts.length; length > 0; length--) {
    const path = join(folder, parts.slice(0, length).join(joint));
    const keys = parts.slice(length);
    if (/^(ya?ml|json)$/i.test(keys.join("."))) continue;
    if (keys.length === 0 && isFile(join(path, SPEC_FILE)))
      return { file: join(path, INDEX_FILE), keys, dat: path };
    const inner = joint === "." && keys.length > 0 ? dig(path, keys, sep) : undefined;
    if (inner) return inner;
    const endings = [`${path}.yaml`, `${path}.yml`, join(path, INDEX_FILE)];
    const file = [...(joint === "." ? [path] : []), ...endings].find(isFile);
    if (file !== undefined) return { file, keys };
  }
  return undefined;
}

/** The dotted names of the files in the roots, and in the folder that `name` starts with. */
export function namesNear(name: string, roots: readonly string[]): string[] {
  const [first, ...rest] = name.split(".");
  const specsIn = (folder: string): string[] =>
    (statOf(folder)?.isDirectory() ? readdirSync(folder) : []).flatMap(
      (entry) => /^(.+)\.ya?ml$/.exec(entry)?.[1] ?? [],
    );
  return roots.flatMap((root) => [
    ...specsIn(root).map((file) => [file, ...rest].join(".")),
    ...specsIn(join(root, first)).map((file) => `${first}.${file}`),
  ]);
}

/** The file in which a name will be found once it is stored. */
export function fileToStore(
  name: string,
  { cwd, roots, currentDat }: { cwd: string; roots: readonly string[]; currentDat?: string },
): string {
  const isPath = /[/\\]|\.ya?ml$|^\.$/.test(name);
  if (!isPath && name.split(".").includes(""))
    throw new InputError(`"${name}" is no dotted name and no path.`);
  const base = /^\.([/\\]|$)/.test(name) ? (currentDat ?? cwd) : cwd;
  const path = isPath ? resolve(base, name) : `${join(roots[0] ?? cwd, ...name.split("."))}.yaml`;
  return /\.ya?ml$/.test(path) ? path : join(path, INDEX_FILE);
}
