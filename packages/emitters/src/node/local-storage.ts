import { randomBytes } from "node:crypto";
import { type Dirent, createReadStream } from "node:fs";
import {
  constants,
  copyFile,
  link,
  readFile,
  readdir,
  rename,
  rm,
  stat,
  writeFile,
} from "node:fs/promises";
import { buffer as collect } from "node:stream/consumers";
import { dirname, join, resolve } from "node:path";
import { makeFolder } from "@wc/units/node";
import {
  type ByteRange,
  type Storage,
  StorageError,
  type StoredFile,
  checkKey,
  folderPrefix,
} from "../storage/storage.js";

/** A file still being written, or left by a killed process. No listing or glob includes it. */
const PARTIAL = /^\.[\da-f]{12}\.tmp$/;

const REMEDIES: Record<string, string> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than this system allows",
  EACCES: "permission was denied",
  ENAMETOOLONG: "a name in it is too long for this file system",
  EROFS: "the file system is read-only",
  ENOTDIR: "a file stands where a folder is needed",
  EEXIST: "a file stands where a folder is needed",
};

/** A folder on this machine. It is made by the first write. */
export class LocalStorage implements Storage {
  readonly location: string;
  readonly localPath: string;

  constructor(folder: string) {
    this.location = this.localPath = resolve(folder);
  }

  at(folder: string): Storage {
    return new LocalStorage(this.path(folder));
  }

  read(key: string, range?: ByteRange): Promise<Uint8Array | undefined> {
    return this.ifPresent("read", key, async (path) => {
      const { buffer, byteOffset, length } = await (range
        ? readRange(path, range)
        : readWhole(path));
      return new Uint8Array(buffer, byteOffset, length);
    });
  }

  stat(key: string): Promise<StoredFile | undefined> {
    return this.ifPresent("read", key, async (path) => {
      const found = await stat(path);
      return found.isFile() ? { key, size: found.size, modified: found.mtimeMs } : undefined;
    });
  }

  async write(key: string, data: Uint8Array | string): Promise<void> {
    await this.publish(dirname(this.path(key)), data, () => this.path(key), rename);
  }

  async writeStream(
    folder: string,
    pieces: AsyncIterable<Uint8Array>,
    name: () => string,
  ): Promise<void> {
    await this.publish(
      this.path(folder),
      pieces,
      () => this.path(folderPrefix(folder) + name()),
      rename,
    );
  }

  async create(key: string, data: Uint8Array | string): Promise<boolean> {
    let created = true;
    await this.publish(
      dirname(this.path(key)),
      data,
      () => this.path(key),
      async (partial, path) => {
        // A hard link is refused if its name exists, and that is atomic on NFS too.
        const claim = link(partial, path).catch(async (error: unknown) => {
          if (codeOf(error) === "EEXIST") throw error;
          // Some file systems have no hard links. There the file is exclusive, but briefly empty.
          await copyFile(partial, path, constants.COPYFILE_EXCL);
        });
        await claim.catch((error: unknown) => {
          if (codeOf(error) !== "EEXIST") throw error;
          created = false;
        });
        await rm(partial);
      },
    );
    return created;
  }

  async *list(folder = ""): AsyncIterable<StoredFile> {
    const entries = (await this.entries(folder)).filter(({ name }) => !PARTIAL.test(name));
    const keys = entries.map(({ name }) => folderPrefix(folder) + name);
    const files = await Promise.all(
      entries.map(async (entry, i) => (entry.isDirectory() ? undefined : this.stat(keys[i]))),
    );
    for (const [i, file] of files.entries()) {
      if (file) yield file;
      else yield* this.list(keys[i]);
    }
  }

  async folders(folder = ""): Promise<string[]> {
    const names: string[] = [];
    for (const entry of await this.entries(folder)) {
      const linked =
        entry.isSymbolicLink() && !(await this.stat(folderPrefix(folder) + entry.name));
      if (entry.isDirectory() || linked) names.push(entry.name);
    }
    return names.sort();
  }

  async remove(key: string): Promise<void> {
    await this.ifPresent("remove", key, (path) => rm(path, { force: true }));
  }

  async removeFolder(folder: string): Promise<void> {
    await this.ifPresent("remove", folder, (path) => rm(path, { force: true, recursive: true }));
  }

  private path(key: string): string {
    return join(this.localPath, checkKey(key));
  }

  private async entries(folder: string): Promise<Dirent[]> {
    const list = (path: string): Promise<Dirent[]> => readdir(path, { withFileTypes: true });
    return (await this.ifPresent("list", folder, list)) ?? [];
  }

  private async publish(
    folder: string,
    data: Uint8Array | string | AsyncIterable<Uint8Array>,
    path: () => string,
    reveal: (partial: string, path: string) => Promise<void>,
  ): Promise<void> {
    const partial = join(folder, `.${randomBytes(6).toString("hex")}.tmp`);
    try {
      await makeFolder(folder);
      await writeFile(partial, data);
      await reveal(partial, path());
    } catch (error) {
      await rm(partial, { force: true }).catch(() => undefined);
      throw failure("write", path(), error);
    }
  }

  private async ifPresent<T>(
    verb: string,
    key: string,
    action: (path: string) => Promise<T>,
  ): Promise<T | undefined> {
    const path = this.path(key);
    try {
      return await action(path);
    } catch (error) {
      if (["ENOENT", "ENOTDIR", "EISDIR"].includes(codeOf(error) ?? "")) return undefined;
      throw failure(verb, path, error);
    }
  }
}

/** `readFile` stops at 2 GiB, which the checkpoint of a large colony can pass. */
async function readWhole(path: string): Promise<Buffer> {
  return readFile(path).catch((error: unknown) => {
    if (codeOf(error) !== "ERR_FS_FILE_TOO_LARGE") throw error;
    return collect(createReadStream(path, { highWaterMark: 1 << 24 }));
  });
}

async function readRange(path: string, { start, end }: ByteRange): Promise<Buffer> {
  const stream = createReadStream(path, {
    start,
    end: Math.max(start, end - 1),
    highWaterMark: 1 << 20,
  });
  return (await collect(stream)).subarray(0, Math.max(0, end - start));
}

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

function failure(verb: string, path: string, cause: unknown): StorageError {
  const code = codeOf(cause);
  const reason =
    code && code in REMEDIES ? `${REMEDIES[code]} (${code})` : (cause as Error).message;
  return new StorageError(`Could not ${verb} ${path}: ${reason}.`, { code, cause });
}
