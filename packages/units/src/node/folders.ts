import { mkdir, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";

/**
 * Makes a folder and its missing parents, or throws the system's error. Node's own recursive
 * `mkdir` retries for ever where a folder exists but can hold no others, as one that was deleted.
 */
export async function makeFolder(path: string): Promise<void> {
  const isFolder = async (): Promise<boolean | undefined> =>
    (await stat(path).catch(() => undefined))?.isDirectory();
  if (await isFolder()) return;
  if (dirname(path) !== path) await makeFolder(dirname(path));
  await mkdir(path).catch(async (error: unknown) => {
    // Another run may have made it meanwhile.
    if (!(await isFolder())) throw error;
  });
}

/** Where fits and downloads are kept: `$WC_CACHE`, else `wholecell` in the user's cache folder. */
export function cacheFolder(): string {
  const { WC_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (WC_CACHE) return resolve(WC_CACHE);
  if (XDG_CACHE_HOME) return resolve(XDG_CACHE_HOME, "wholecell");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "wholecell", "Cache");
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "wholecell");
}
