import { createHash, randomBytes } from "node:crypto";
import { type FileHandle, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { StorageError, joinPieces } from "../storage/storage.js";

const PIECE_BYTES = 1 << 18;

/** The body of a request, which each try reads from its start. */
export interface Upload {
  size: number;
  /** A piece is valid until the next is asked for. */
  pieces(): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  /** The bytes from `start` up to, but without, `end`. */
  part(start: number, end: number): Upload;
}

export function uploadOf(bytes: Uint8Array): Upload {
  return {
    size: bytes.length,
    pieces: () => [bytes],
    part: (start, end) => uploadOf(bytes.subarray(start, end)),
  };
}

function uploadFrom(file: FileHandle, offset: number, size: number): Upload {
  return {
    size,
    pieces: () => readPieces(file, offset, offset + size),
    part: (start, end) => uploadFrom(file, offset + start, end - start),
  };
}

export async function digestOf(upload: Upload, algorithm: "sha256" | "md5"): Promise<Buffer> {
  const hash = createHash(algorithm);
  for await (const piece of upload.pieces()) hash.update(piece);
  return hash.digest();
}

/**
 * Gathers pieces in a temporary file, since a request needs their size and hash first, and may be
 * tried again. Where no such file can be made, they are gathered in memory.
 */
export async function withSpool(
  pieces: AsyncIterable<Uint8Array>,
  send: (upload: Upload) => Promise<unknown>,
): Promise<void> {
  const path = join(tmpdir(), `wholecell-${randomBytes(8).toString("hex")}.upload`);
  const file = await open(path, "wx+", 0o600).catch(() => undefined);
  if (!file) return void (await send(uploadOf(await joinPieces(pieces))));
  try {
    // A file without a name goes with its process, however that ends.
    await rm(path).catch(() => undefined);
    let size = 0;
    for await (const piece of pieces) {
      size += piece.length;
      await file.writeFile(piece).catch((cause: NodeJS.ErrnoException) => {
        const message = `Could not hold an upload in ${tmpdir()}: ${cause.message}. TMPDIR names another folder.`;
        throw new StorageError(message, { code: cause.code, cause });
      });
    }
    await send(uploadFrom(file, 0, size));
  } finally {
    await file.close();
    await rm(path, { force: true });
  }
}

async function* readPieces(
  file: FileHandle,
  start: number,
  end: number,
): AsyncIterable<Uint8Array> {
  const buffer = new Uint8Array(PIECE_BYTES);
  for (let position = start; position < end;) {
    const { bytesRead } = await file.read(
      buffer,
      0,
      Math.min(PIECE_BYTES, end - position),
      position,
    );
    if (bytesRead === 0) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}
