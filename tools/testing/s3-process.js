// s3rver behind a proxy that injects faults. The proxy also adds what Amazon S3 guarantees and
// s3rver does not: an object appears whole or not at all, a write can be conditional, and an upload
// in parts is gone once it is completed or given up.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { performance } from "node:perf_hooks";
import process from "node:process";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import S3rver from "s3rver";

const HOST = "127.0.0.1";
const bucket = "wholecell";
const directory = mkdtempSync(join(tmpdir(), "wc-s3-"));
process.on("exit", () => rmSync(directory, { recursive: true, force: true }));
for (const event of ["disconnect", "SIGINT", "SIGTERM"]) process.on(event, () => process.exit());

const { port } = await new S3rver({
  address: HOST,
  port: 0,
  directory,
  silent: true,
  vhostBuckets: false,
  configureBuckets: [{ name: bucket }],
}).run();

let disturbance = {};
let seen = [];
process.on("message", (next) => {
  process.send(seen);
  [disturbance, seen] = [next, []];
});

function faultFor({ method, url }) {
  return disturbance.faults?.find((fault) => {
    if ((fault.method ?? method) !== method || !url.includes(fault.path ?? "")) return false;
    fault.matched = (fault.matched ?? 0) + 1;
    const nth = fault.matched / (fault.every ?? 1);
    return Number.isInteger(nth) && nth <= (fault.times ?? Infinity);
  });
}

function refusal(status, code, headers = {}) {
  return {
    status,
    headers,
    body: `<Error><Code>${code}</Code><Message>Injected.</Message></Error>`,
  };
}

async function forward(method, path, headers, body) {
  const [answer] = await once(
    request({ host: HOST, port, method, path, headers }).end(body),
    "response",
  );
  return { status: answer.statusCode, headers: answer.headers, body: await buffer(answer) };
}

const endedUploads = new Set();

async function serve({ method, url, headers: given }, body) {
  const headers = { ...given };
  const { region, pageSize } = disturbance;
  if (region && !headers.authorization?.includes(`/${region}/`)) {
    return refusal(301, "PermanentRedirect", { "x-amz-bucket-region": region });
  }
  if (headers.authorization === "Bearer dummy-token") delete headers.authorization;
  if (headers["if-none-match"] === "*" || headers["x-goog-if-generation-match"] === "0") {
    if ((await forward("HEAD", url, {})).status === 200) return refusal(412, "PreconditionFailed");
  }
  const upload = /uploadId=(\w+)/.exec(url)?.[1];
  if (endedUploads.has(upload)) return refusal(404, "NoSuchUpload");
  if (upload && method !== "PUT") endedUploads.add(upload);
  if (upload && method === "DELETE") return { status: 204, headers: {}, body: "" };
  const paged = pageSize && url.includes("list-type=2") ? `${url}&max-keys=${pageSize}` : url;
  return forward(method, paged, headers, body);
}

let previous = Promise.resolve();

async function handle(incoming, response) {
  const { method, url, headers } = incoming;
  const body = await buffer(incoming);
  const fault = faultFor(incoming);
  seen.push({ method, url, headers, at: performance.now(), failed: fault !== undefined });
  if (disturbance.latencyMs) await sleep(disturbance.latencyMs);
  if (fault?.answer === "reset") return response.destroy();

  // One request at a time reaches s3rver, whose files are not safe from one another.
  const answering =
    typeof fault?.answer === "number"
      ? refusal(fault.answer, fault.code ?? "InternalError")
      : previous.then(() => serve(incoming, body));
  previous = Promise.allSettled([previous, answering]).then(() => undefined);
  const answer = await answering;
  if (fault?.answer === "lost") return response.destroy();
  response.writeHead(answer.status, answer.headers);
  if (fault?.answer !== "truncated") return response.end(answer.body);
  return response.write(answer.body.subarray(0, answer.body.length >> 1), () => response.destroy());
}

const proxy = createServer((incoming, response) => {
  handle(incoming, response).catch(() => response.destroy());
});
await once(proxy.listen(0, HOST), "listening");
process.send({ endpoint: `http://${HOST}:${proxy.address().port}`, bucket });
