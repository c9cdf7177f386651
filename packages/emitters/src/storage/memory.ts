import {
  type ByteRange,
  type Storage,
  type StoredFile,
  checkKey,
  folderPrefix,
  joinPieces,
  toBytes,
} from "./storage.js";

type Files = Map<string, { bytes: Uint8Array; modified: number }>;

/** Files held in memory, for browsers and for output that is read straight back. */
export function memoryStorage(): Storage {
  return new MemoryStorage(new Map(), "");
}

/* eslint-disable @typescript-eslint/require-await -- `async` turns a bad key into a rejection. */
class MemoryStorage implements Storage {
  readonly location: string;

  constructor(
    private readonly files: Files,
    private readonly prefix: string,
  ) {
    this.location = `memory://${prefix.slice(0, -1)}`;
  }

  at(folder: string): Storage {
    return new MemoryStorage(this.files, this.prefix + folderPrefix(folder));
  }

  async read(key: string, range?: ByteRange): Promise<Uint8Array | undefined> {
    return this.files.get(this.prefix + checkKey(key))?.bytes.slice(range?.start, range?.end);
  }

  async stat(key: string): Promise<StoredFile | undefined> {
    const file = this.files.get(this.prefix + checkKey(key));
    return file && { key, size: file.bytes.length, modified: file.modified };
  }

  async write(key: string, data: Uint8Array | string): Promise<void> {
    const bytes = new Uint8Array(toBytes(data));
    this.files.set(this.prefix + checkKey(key), { bytes, modified: Date.now() });
  }

  async writeStream(
    folder: string,
    pieces: AsyncIterable<Uint8Array>,
    name: () => string,
  ): Promise<void> {
    const bytes = await joinPieces(pieces);
    await this.write(folderPrefix(folder) + name(), bytes);
  }

  async create(key: string, data: Uint8Array | string): Promise<boolean> {
    if (this.files.has(this.prefix + checkKey(key))) return false;
    await this.write(key, data);
    return true;
  }

  async *list(folder = ""): AsyncIterable<StoredFile> {
    yield* this.under(folder);
  }

  async folders(folder = ""): Promise<string[]> {
    const start = folderPrefix(folder).length;
    const paths = this.under(folder).map(({ key }) => key.slice(start).split("/"));
    return [...new Set(paths.filter((path) => path.length > 1).map((path) => path[0]))].sort();
  }

  async remove(key: string): Promise<void> {
    this.files.delete(this.prefix + checkKey(key));
  }

  async removeFolder(folder: string): Promise<void> {
    for (const { key } of this.under(folder)) this.files.delete(this.prefix + key);
  }

  private under(folder: string): StoredFile[] {
    const start = this.prefix + folderPrefix(folder);
    return [...this.files]
      .filter(([path]) => path.startsWith(start))
      .map(([path, { bytes, modified }]) => ({
        key: path.slice(this.prefix.length),
        size: bytes.length,
        modified,
      }));
  }
}
