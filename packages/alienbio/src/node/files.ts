import { randomUUID } from "node:crypto";
import { type Stats, accessSync, constants, createWriteStream, statSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { InputError } from "@wc/units";
import { fileError, makeFolder, readTextFile } from "@wc/units/node";
import { SPEC_LIMITS } from "../limits.js";
import { parseYaml } from "../spec/yaml.js";

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

export function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Hidden files and folders, such as .env, .ssh and .git, hold keys and commands. */
export function isOpenlyInside(path: string, folder: string): boolean {
  const parts = relative(folder, path).split(sep);
  return isInside(path, folder) && !parts.some((part) => part.startsWith("."));
}

/** A path that a spec gives for output. A spec is someone else's data, so it stays inside `folder`. */
export function confine(path: string, folder: string): string {
  const full = resolve(folder, path);
  if (isOpenlyInside(full, folder) && !path.includes("\0")) return full;
  throw new InputError(`${path} is hidden or leads outside ${folder}. Use a path inside it.`);
}

/** One command reads a file many times, and should warn of its encoding once. */
const warned = new Set<string>();

export function readText(file: string): string {
  const onWarning = ({ message }: InputError): void => {
    if (!warned.has(message)) console.warn(`note: ${message}`);
    warned.add(message);
  };
  return readTextFile(file, { maxBytes: SPEC_LIMITS.fileBytes, onWarning });
}

export function readYaml(file: string): unknown {
  return parseYaml(readText(file), file);
}

/** One line that is both JSON and YAML. For long lists it is far quicker than block style. */
export function toFlowLine(value: unknown): string {
  // Some readers of YAML or of lines take these for line ends, or refuse them.
  const json = JSON.stringify(value).replace(
    /[\x7f-\x9f\u2028\u2029\ufffe\uffff]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return json.replace(/"(?:[^"\\]|\\.)*"|[:,]|(?<![\d.])\d+e/g, (part) => {
    // PyYAML takes 1e-7 for text.
    return part.startsWith('"')
      ? part
      : part.endsWith("e")
        ? `${part.slice(0, -1)}.0e`
        : `${part} `;
  });
}

/** A name beside `path`, to write to before a rename makes the whole of it appear at once. */
export function draftOf(path: string): string {
  return join(dirname(path), `.${randomUUID()}.tmp`);
}

/**
 * Writes a file of any length atomically, without holding it in memory. It replaces a symbolic link
 * and never follows one, which in a DAT from elsewhere could lead to any of the user's files.
 */
export async function writeChunks(
  path: string,
  chunks: AsyncIterable<string> | Iterable<string | Uint8Array>,
): Promise<void> {
  const draft = draftOf(path);
  try {
    await makeFolder(dirname(path));
    await pipeline(chunks, createWriteStream(draft, { flush: true }));
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw fileError(error, "write", path);
  }
}
