import { StorageError } from "../storage/storage.js";
import { type OutgoingRequest, type Response, exchange } from "./exchange.js";
import { xmlTexts } from "./xml.js";

/** How to address and authenticate requests to one bucket. */
export interface Service {
  /** The bucket's URL, without a trailing slash. */
  url(): string | Promise<string>;
  /** The headers to send, given the request's own. */
  authorize(request: OutgoingRequest): Promise<OutgoingRequest["headers"]>;
  /** Makes a write fail with status 412 if the object exists. */
  readonly onlyIfAbsent: Readonly<Record<string, string>>;
  /** Learns from a refusal, and says whether another try could now succeed. */
  adapt?(sent: OutgoingRequest, refusal: Response): boolean;
  /** What to check when access is denied. */
  readonly accessHint: string;
}

/** How requests to a bucket are made. */
export interface BucketOptions {
  /** Tries of each request, the first included: 8 by default, which span about 20 s. */
  attempts?: number;
  /** The wait after the first failure, which doubles each time: 200 ms by default. */
  backoffMs?: number;
  /** How long a connection may stay silent: 60 s by default, and more for a large upload. */
  timeoutMs?: number;
  /** A larger file is uploaded in parts of this size: 32 MiB by default, and at least 5 MiB. */
  partBytes?: number;
}

export interface Answer extends Response {
  /** Whether an earlier try may have been carried out unseen. */
  retried: boolean;
}

export interface BucketRequest extends Pick<OutgoingRequest, "method" | "body"> {
  /** After the bucket's URL, already encoded. */
  path: string;
  headers?: OutgoingRequest["headers"];
  /** Statuses other than 2xx that are answers and not faults. */
  expected?: readonly number[];
  /** Whether a successful answer is what was asked for. If not, the request is sent again. */
  accepts?: (body: Uint8Array) => boolean;
  /** Completes "Could not …". */
  purpose: string;
}

const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];
const PASSING_CODES = [
  "RequestTimeout",
  "ConditionalRequestConflict",
  "OperationAborted",
  // The upload was damaged on its way.
  "BadDigest",
  "XAmzContentSHA256Mismatch",
];
const REMEDIES = new Map([
  ["ExpiredToken", "Renew the credentials. Those of a profile or a role renew themselves"],
  ["RequestTimeTooSkewed", "Set this machine's clock"],
]);
const LONGEST_WAIT_MS = 20_000;

/** Sends a request until it is answered, is refused for good, or runs out of tries. */
export async function send(
  service: Service,
  { attempts = 8, backoffMs = 200, timeoutMs = 60_000 }: BucketOptions,
  { method, path, headers = {}, body, expected = [], accepts, purpose }: BucketRequest,
): Promise<Answer> {
  for (let attempt = 1; ; attempt++) {
    const request = { method, url: (await service.url()) + path, headers, body };
    const authorized = { ...request, headers: await service.authorize(request) };
    const outcome = await exchange(authorized, timeoutMs).catch((error: unknown) => error as Error);

    let fault: { reason: string; code?: string; cause?: Error; passing: boolean };
    let waitMs = backoffMs * 2 ** (attempt - 1);
    if (outcome instanceof Error) {
      const { code, message } = outcome as NodeJS.ErrnoException;
      const reason = `no answer from ${new URL(request.url).host} (${message || code})`;
      fault = { reason, code, cause: outcome, passing: true };
    } else if (outcome.status < 300 && accepts?.(outcome.body) === false) {
      const code = xmlTexts(new TextDecoder().decode(outcome.body), "Code").at(0);
      const reason = `the answer is ${code ? `the error ${code}` : "not in the S3 protocol. Check the endpoint"}`;
      fault = { reason, code, passing: true };
    } else {
      const { status } = outcome;
      const text = status < 300 ? "" : new TextDecoder().decode(outcome.body);
      const [code] = xmlTexts(text, "Code");
      if (status < 300 || (expected.includes(status) && code !== "NoSuchBucket")) {
        return { ...outcome, retried: attempt > 1 };
      }
      const adapted = service.adapt?.(authorized, outcome) ?? false;
      const [message] = xmlTexts(text, "Message");
      const remedy =
        REMEDIES.get(code) ?? ((status === 401 || status === 403) && service.accessHint);
      const hint = remedy ? `. ${remedy}` : "";
      fault = {
        reason: `${[`HTTP ${status}`, code, message?.replace(/\.$/, "")].filter(Boolean).join(", ")}${hint}`,
        code,
        passing: adapted || PASSING_STATUSES.includes(status) || PASSING_CODES.includes(code),
      };
      waitMs = adapted ? 0 : Math.max(waitMs, 1000 * Number(outcome.headers["retry-after"]) || 0);
    }
    if (!fault.passing || attempt >= attempts) {
      const tries = attempt > 1 ? ` after ${attempt} tries` : "";
      throw new StorageError(`Could not ${purpose}${tries}: ${fault.reason}.`, fault);
    }
    // Jitter keeps a thousand cells that were throttled together from returning together.
    const jitter = 0.5 + crypto.getRandomValues(new Uint8Array(1))[0] / 512;
    await new Promise((resolve) => setTimeout(resolve, Math.min(waitMs, LONGEST_WAIT_MS) * jitter));
  }
}
