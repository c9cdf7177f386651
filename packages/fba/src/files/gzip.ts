import { InputError } from "@wc/units";

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function tooLarge(maxBytes: number, what = "holds"): InputError {
  return new InputError(
    `The file ${what} more than the limit of ${maxBytes / 1e6} MB. ` +
      "If the model really is that large, raise the limit (maxBytes, or --max-size).",
  );
}

export function damaged(cause: unknown): InputError {
  return new InputError("The gzip archive is cut short or damaged. Fetch it again.", { cause });
}

function through(
  bytes: Uint8Array,
  stream: CompressionStream | DecompressionStream,
): ReadableStream<Uint8Array> {
  // In small pieces, so that little is unpacked beyond what has been counted.
  const piece = 1 << 15;
  let start = 0;
  return new ReadableStream<BufferSource>({
    pull(controller) {
      if (start < bytes.length)
        controller.enqueue(new Uint8Array(bytes.subarray(start, (start += piece))));
      else controller.close();
    },
  }).pipeThrough(stream);
}

async function collect(stream: ReadableStream<Uint8Array>, maxBytes: number): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    if ((size += next.value.length) > maxBytes) {
      await reader.cancel();
      throw tooLarge(maxBytes, "unpacks to");
    }
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((start, chunk) => (bytes.set(chunk, start), start + chunk.length), 0);
  return bytes;
}

/** Stops as soon as the result passes `maxBytes`. */
export async function gunzip(bytes: Uint8Array, maxBytes: number): Promise<Uint8Array> {
  try {
    return await collect(through(bytes, new DecompressionStream("gzip")), maxBytes);
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw damaged(cause);
  }
}

export function gzip(bytes: Uint8Array): Promise<Uint8Array> {
  return collect(through(bytes, new CompressionStream("gzip")), Infinity);
}
