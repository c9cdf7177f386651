import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, posix, resolve } from "node:path";
import { type Storage, isUri, listFiles } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";

/** The storage that holds a file, given by its path or URI, and the file's key in it. */
export function storageOf(location: string): [storage: Storage, key: string] {
  if (!isUri(location)) return [openStorage(dirname(location)), basename(resolve(location))];
  const slash = location.lastIndexOf("/");
  return [openStorage(location.slice(0, slash)), location.slice(slash + 1)];
}

/** Resolves to `undefined` if there is no such file. */
export function readLocation(location: string): Promise<Uint8Array | undefined> {
  const [storage, key] = storageOf(location);
  return storage.read(key);
}

/** A shell expands `~/`, but not in a file or after `=`. */
export function expandHome(path: string): string {
  return path.startsWith("~/") ? join(homedir(), path.slice(2)) : path;
}

/** A relative name's place under a URI. An object's key is plain text, so nothing is escaped. */
export function resolveUri(folder: string, name: string): string {
  const root = /^.*?:\/\/[^/]*/.exec(folder)?.[0] ?? folder;
  return root + posix.join("/", folder.slice(root.length), name);
}

/** The absolute path of `name` in the first of `folders` that has it. */
export function findPath(name: string, folders: readonly string[]): string | undefined {
  if (name === "" || name.includes("\0") || isUri(name)) return undefined;
  const local = folders.filter((folder) => !isUri(folder));
  return local.map((folder) => resolve(folder, name)).find((path) => existsSync(path));
}

/** The size of every file under some folders, by key. */
export async function sizesIn(
  storage: Storage,
  folders: readonly string[],
): Promise<Record<string, number>> {
  const listed = await Promise.all(folders.map((folder) => listFiles(storage, folder)));
  return Object.fromEntries(listed.flat().map(({ key, size }) => [key, size]));
}
