import { open, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { InputError } from "../input-error.js";
import { fileError } from "./file-error.js";
import { makeFolder } from "./folders.js";

/**
 * Writes a file so that readers, and a crash, see either all of it or what was there before. It
 * makes missing folders, follows a symbolic link, and keeps an existing file's permissions.
 */
export async function writeFileAtomic(path: string, data: Uint8Array | string): Promise<void> {
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(path)) {
    throw new InputError("Cannot write it: this file must go to a disk. Name a path, not a URI.", {
      file: path,
    });
  }
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  if (existing && !existing.isFile()) {
    const what = existing.isDirectory() ? "a folder" : "a device or a pipe";
    throw new InputError(`Cannot write it: it is ${what}. Name a file.`, { file: path });
  }
  // Beside the target, because a rename is atomic only within one file system.
  const draft = join(dirname(target), `.${crypto.randomUUID()}.tmp`);
  try {
    await makeFolder(dirname(target));
    const handle = await open(draft, "wx");
    try {
      if (existing) await handle.chmod(existing.mode);
      await handle.writeFile(data);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw fileError(error, "write", path);
  }
}
