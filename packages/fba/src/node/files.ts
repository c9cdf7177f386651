import { createReadStream } from "node:fs";
import { gunzipSync } from "node:zlib";
import { fileError, writeFileAtomic } from "@wc/units/node";
import { MAX_MODEL_BYTES, type ReadOptions, encodeModel, parseModel } from "../files/model-file.js";
import { damaged, isGzip, tooLarge } from "../files/gzip.js";
import { placeError } from "../files/placed.js";
import type { Model } from "../model/model.js";

/** In half the time of the portable stream. */
function gunzip(bytes: Buffer, maxBytes: number, file: string): Buffer {
  try {
    // The archive ends with its unpacked size. That is only a hint, as it may be false.
    const claimed = bytes.readUint32LE(bytes.length - 4);
    const chunkSize = Math.max(1 << 16, Math.min(claimed + 1, 1 << 26));
    return gunzipSync(bytes, { chunkSize, maxOutputLength: Math.ceil(maxBytes) });
  } catch (error) {
    const overflowed = (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE";
    throw placeError(overflowed ? tooLarge(maxBytes, "unpacks to") : damaged(error), { file });
  }
}

/** Reads SBML, COBRA JSON or COBRA YAML, plain or gzipped, whatever the file is called. */
export async function readModel(path: string, options: ReadOptions = {}): Promise<Model> {
  const { maxBytes = MAX_MODEL_BYTES } = options;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    // A pipe has no size to ask for, so read until the limit is passed.
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
      chunks.push(chunk as Buffer);
      if ((size += (chunk as Buffer).length) > maxBytes) break;
    }
  } catch (error) {
    throw fileError(error, "read", path);
  }
  const bytes = Buffer.concat(chunks);
  const unpacked = size <= maxBytes && isGzip(bytes) ? gunzip(bytes, maxBytes, path) : bytes;
  return parseModel(unpacked, { file: path, ...options });
}

/** The ending picks the format: `.xml`, `.sbml`, `.json`, `.yml` or `.yaml`, then `.gz` or not. */
export async function writeModel(model: Model, path: string): Promise<void> {
  await writeFileAtomic(path, await encodeModel(model, path));
}
