import { setTimeout as sleep } from "node:timers/promises";

/** A download that failed for good. It is no fault of the user's input. */
export class DownloadError extends Error {
  override name = "DownloadError";
}

/** How patient a download is. */
export interface DownloadOptions {
  /** How many times in a row a file may fail without getting further. Default 4. */
  attempts?: number;
  /** Before the second attempt; it doubles each time. Default 500. */
  retryDelayMs?: number;
  /** A server that is silent this long has failed. Default 30,000. */
  stallMs?: number;
}

interface Wanted {
  size: number;
  check: (bytes: Uint8Array) => boolean;
  onBytes: (bytes: number) => void;
  signal: AbortSignal;
}

/** Answers that may be different a moment later. */
const isTransient = (status: number): boolean => [408, 416, 429].includes(status) || status >= 500;

/** Retries, and after a cut connection asks only for the rest. */
export async function download(
  url: URL,
  { size, check, onBytes, signal }: Wanted,
  { attempts = 4, retryDelayMs = 500, stallMs = 30_000 }: DownloadOptions,
): Promise<Uint8Array> {
  const bytes = new Uint8Array(size);
  let [received, furthest, failures] = [0, 0, 0];

  /** Undefined once the file is whole and right, else what went wrong. */
  async function attempt(): Promise<string | undefined> {
    const stalled = new AbortController();
    const watchdog = setTimeout(() => stalled.abort(), stallMs);
    try {
      const response = await fetch(url, {
        headers: received > 0 ? { range: `bytes=${received}-` } : {},
        signal: AbortSignal.any([signal, stalled.signal]),
      });
      if (!response.ok) {
        await response.body?.cancel();
        const answer = `the server answered ${response.status}`;
        if (!isTransient(response.status)) throw failure(url, answer);
        if (response.status === 416) received = 0;
        return answer;
      }
      if (response.status !== 206) received = 0;
      let fits = true;
      for await (const chunk of (response.body ?? []) as unknown as AsyncIterable<Uint8Array>) {
        fits = received + chunk.length <= size;
        if (!fits) break;
        watchdog.refresh();
        bytes.set(chunk, received);
        onBytes((received += chunk.length));
      }
      if (fits && received === size && check(bytes)) return undefined;
      received = 0;
      return "what came does not have the recorded SHA-256";
    } catch (error) {
      if (error instanceof DownloadError || signal.aborted) throw error;
      return stalled.signal.aborted ? "the server stopped answering" : describe(error);
    } finally {
      clearTimeout(watchdog);
    }
  }

  for (;;) {
    const problem = await attempt();
    if (problem === undefined) return bytes;
    failures = received > furthest ? 1 : failures + 1;
    furthest = Math.max(furthest, received);
    if (failures >= attempts) throw failure(url, problem);
    await sleep(retryDelayMs * 2 ** (failures - 1), undefined, { signal });
  }
}

function failure(url: URL, problem: string): DownloadError {
  return new DownloadError(
    `Cannot download ${url.href}: ${problem}. Run the command again to continue, or name ` +
      "another source with --from.",
  );
}

const NETWORK_FAULTS: Record<string, string> = {
  ENOTFOUND: "the host is unknown, or this machine is offline",
  EAI_AGAIN: "the host is unknown, or this machine is offline",
  ECONNREFUSED: "the connection was refused",
  ECONNRESET: "the connection was cut",
  UND_ERR_SOCKET: "the connection was cut",
};

/** `fetch` says only that it failed. The reason is in its cause. */
function describe(error: unknown): string {
  const reason = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
  return NETWORK_FAULTS[reason.code ?? ""] ?? (reason.message || String(reason.code)).trim();
}
