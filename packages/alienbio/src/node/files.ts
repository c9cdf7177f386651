import { randomUUID } from "node:crypto";
import { type Stats, createWriteStream, readFileSync, statSync } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { InputError, decodeText } from "@wc/units";
import { fileError } from "@wc/units/node";
import { SPEC_LIMITS } from "../spec/tags.js";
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

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** A path that a spec gives for output. A spec is someone else's data, so it stays inside `folder`. */
export function confine(path: string, folder: string): string {
  const full = resolve(folder, path);
  if (isInside(full, folder)) return full;
  throw new InputError(`${path} leads outside ${folder}. Use a path inside it.`);
}

export function readText(file: string): string {
  try {
    const status = statSync(file);
    if (!status.isFile()) throw new InputError("This is not a file.", { file });
    if (status.size > SPEC_LIMITS.fileBytes) {
      throw new InputError(`A spec file may have ${SPEC_LIMITS.fileBytes / 1e6} MB.`, { file });
    }
    return decodeText(readFileSync(file), { file });
  } catch (error) {
    throw fileError(error, "read", file);
  }
}

export function readYaml(file: string): unknown {
  return parseYaml(readText(file), file);
}

/** One line that is both JSON and YAML. For long lists it is far quicker than block style. */
export function toFlowLine(value: unknown): string {
  return JSON.stringify(value).replace(/"(?:[^"\\]|\\.)*"|[:,]|(?<![\d.])\d+e/g, (part) => {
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

/** Writes a file of any length atomically, without holding it in memory. */
export async function writeChunks(path: string, chunks: AsyncIterable<string>): Promise<void> {
  const draft = draftOf(path);
  try {
    await mkdir(dirname(path), { recursive: true });
    await pipeline(chunks, createWriteStream(draft, { flush: true }));
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw fileError(error, "write", path);
  }
}
