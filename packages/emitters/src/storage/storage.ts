import { InputError } from "@wc/units";

/** A file in a listing. */
export interface StoredFile {
  /** Relative to the storage that listed it, with `/` between folders. */
  key: string;
  size: number;
  /** Milliseconds since 1970. */
  modified: number;
}

/** From `start` up to, but without, `end`. It is cut short at the end of the file. */
export interface ByteRange {
  start: number;
  end: number;
}

/**
 * A folder of files, on a disk, in a bucket or in memory. Keys are relative paths with `/`. You may
 * implement it: any member that a later release adds will be optional.
 */
export interface Storage {
  /** An absolute path or a URI, which `openStorage` opens again. */
  readonly location: string;
  /** Set when the files are on this machine, where other tools can open them in place. */
  readonly localPath?: string;
  /** The storage of a subfolder, which need not exist. */
  at(folder: string): Storage;
  /** Resolves to `undefined` if there is no such file. */
  read(key: string, range?: ByteRange): Promise<Uint8Array | undefined>;
  stat(key: string): Promise<StoredFile | undefined>;
  /** Creates or replaces a file, and its folders. Readers see all of it or none of it. */
  write(key: string, data: Uint8Array | string): Promise<void>;
  /** Like `write`, for a file made piece by piece. `name` is asked for after the last piece. */
  writeStream(folder: string, pieces: AsyncIterable<Uint8Array>, name: () => string): Promise<void>;
  /** Like `write`, but resolves to false, and changes nothing, if the file exists. */
  create(key: string, data: Uint8Array | string): Promise<boolean>;
  /** Every file under a folder, at any depth. A missing folder is empty. */
  list(folder?: string): AsyncIterable<StoredFile>;
  /** The names of the folders directly inside a folder. */
  folders(folder?: string): Promise<string[]>;
  /** Removing what is not there succeeds. */
  remove(key: string): Promise<void>;
  removeFolder(folder: string): Promise<void>;
}

/** A read or a write that failed for good, after any retries. */
export class StorageError extends Error {
  override name = "StorageError";
  /** The system's or the service's name for the fault, such as `ENOSPC` or `AccessDenied`. */
  readonly code: string | undefined;

  constructor(message: string, { code, ...options }: ErrorOptions & { code?: string } = {}) {
    super(message, options);
    this.code = code;
  }
}

/** Returns the key without a trailing slash, having checked that it cannot leave its storage. */
export function checkKey(key: string): string {
  const trimmed = key.replace(/(?<=.)\/$/, "");
  const escapes = (part: string): boolean => /^\.{0,2}$|[\\\0]/.test(part);
  if (trimmed !== "" && trimmed.split("/").some(escapes)) {
    throw new InputError(
      `${JSON.stringify(key)} is not a path inside the output folder. Use names joined by "/", without "." or "..".`,
    );
  }
  return trimmed;
}

/** The start that all keys under a folder share: `a/b/`, or nothing for the root. */
export function folderPrefix(folder: string): string {
  const key = checkKey(folder);
  return key === "" ? "" : `${key}/`;
}

export function toBytes(data: Uint8Array | string): Uint8Array {
  return typeof data === "string" ? new TextEncoder().encode(data) : data;
}

/** Whether a location is a URI, such as `s3://bucket/folder`, and not a path. */
export function isUri(location: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(location);
}

/** The files under a folder, sorted by key. */
export async function listFiles(storage: Storage, folder = ""): Promise<StoredFile[]> {
  const files: StoredFile[] = [];
  for await (const file of storage.list(folder)) files.push(file);
  return files.sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** A file as UTF-8 text, or `undefined` if there is no such file. */
export async function readText(storage: Storage, key: string): Promise<string | undefined> {
  const bytes = await storage.read(key);
  return bytes && new TextDecoder().decode(bytes);
}

export async function joinPieces(pieces: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  for await (const piece of pieces) all.push(piece);
  return concatenate(all);
}

export function concatenate(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  pieces.reduce((start, piece) => (joined.set(piece, start), start + piece.length), 0);
  return joined;
}

/** Not every browser can iterate over a stream. */
export async function* piecesOf(stream: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.releaseLock();
  }
}
