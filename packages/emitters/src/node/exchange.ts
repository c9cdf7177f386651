import type { ClientRequest, IncomingMessage } from "node:http";
import { joinPieces } from "../storage/storage.js";
import type { Upload } from "./upload.js";

/** A transfer is given up if it averages less than this. */
const SLOWEST_BYTES_PER_MS = 100;

export interface OutgoingRequest {
  method: "GET" | "HEAD" | "PUT" | "POST" | "DELETE";
  url: string;
  headers: Readonly<Record<string, string>>;
  body?: Upload;
}

export interface Response {
  status: number;
  headers: IncomingMessage["headers"];
  body: Uint8Array;
}

/** One try. It does not use `fetch`, which keeps a copy of all that it uploads. */
export async function exchange(
  { url, method, headers, body }: OutgoingRequest,
  timeoutMs: number,
): Promise<Response> {
  const { request } = await (url.startsWith("https:") ? import("node:https") : import("node:http"));
  const length = body && { "content-length": body.size };
  const outgoing = request(url, { method, headers: { ...headers, ...length } });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const allowFor = (bytes = 0): void => {
        clearTimeout(timer);
        const limit = timeoutMs + bytes / SLOWEST_BYTES_PER_MS;
        timer = setTimeout(() => reject(new Error("timed out")), limit);
      };
      allowFor(body?.size);
      outgoing.on("error", reject).on("response", (incoming) => {
        const { statusCode: status = 0, headers: received } = incoming;
        allowFor(Number(received["content-length"] ?? 0));
        joinPieces(incoming).then(
          (bytes) => resolve({ status, headers: received, body: bytes }),
          reject,
        );
      });
      sendBody(outgoing, body).catch(reject);
    });
  } catch (error) {
    outgoing.destroy();
    throw error;
  } finally {
    clearTimeout(timer);
    // A server may refuse an upload before it has all of it.
    if (!outgoing.writableEnded) outgoing.destroy();
  }
}

async function sendBody(outgoing: ClientRequest, body?: Upload): Promise<void> {
  for await (const piece of body?.pieces() ?? []) {
    if (outgoing.destroyed) return;
    // A failure to write is the request's "error".
    await new Promise((written) => outgoing.write(piece, written));
  }
  outgoing.end();
}
