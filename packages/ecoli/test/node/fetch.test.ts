import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DownloadError, fetchData, locateKnowledgeBase } from "@wc/ecoli/node";
import { needsShared, scratchFolder, sharedPath } from "@wc/testing";
import { beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { fetchFiles } from "../../src/node/fetch/fetch-data.js";

const CONTENTS: Record<string, Buffer> = {
  LICENSE: Buffer.from("Free to use."),
  "flat/genes.tsv": randomBytes(1000),
  "flat/big.fasta": randomBytes(300_000),
};
const FILES = Object.entries(CONTENTS).map(([upstream, bytes]) => ({
  upstream,
  path: `kb/${upstream.replace("flat/", "")}`,
  bytes: bytes.length,
  sha256: createHash("sha256").update(bytes).digest("hex"),
}));
const BIG = CONTENTS["flat/big.fasta"];

/** Returns true if it has answered the nth request for the big file. */
type Fault = (response: ServerResponse, n: number, start: number) => unknown;

async function serve(fault: Fault = () => false) {
  const requests: { path: string; start: number }[] = [];
  const server = createServer((request, response) => {
    const path = request.url!.replace("/repo/", "");
    const start = Number(/\d+/.exec(request.headers.range ?? "0")![0]);
    requests.push({ path, start });
    const n = requests.filter((earlier) => earlier.path === path).length;
    if (path === "flat/big.fasta" && fault(response, n, start)) return;
    response.writeHead(start > 0 ? 206 : 200).end(CONTENTS[path].subarray(start));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  const from = `http://127.0.0.1:${(server.address() as AddressInfo).port}/repo`;
  const starts = () =>
    requests.filter(({ path }) => path.includes("big")).map(({ start }) => start);
  return { from, requests, starts, stop };
}

/** Sends some of the file, and drops the connection once the client has had time to read it. */
function cut(response: ServerResponse, start: number, length: number) {
  response.writeHead(start > 0 ? 206 : 200, { "content-length": BIG.length - start });
  response.write(BIG.subarray(start, start + length), () =>
    setTimeout(() => response.destroy(), 50),
  );
  return true;
}

let scratch: string;
let folder: string;
beforeEach(() => {
  scratch = scratchFolder();
  folder = join(scratch, "cache/data");
});
const fetchFrom = (from: string, options = {}) =>
  fetchFiles(FILES, folder, { from, retryDelayMs: 1, ...options });

function expectWhole() {
  for (const { path, upstream } of FILES) {
    expect(readFileSync(join(folder, path)).equals(CONTENTS[upstream]), path).toBe(true);
  }
  expect(readdirSync(join(scratch, "cache"))).toEqual(["data"]);
}

describe("from a server", () => {
  it("gets every file, with progress and the licence, and only once", async () => {
    const { from, requests } = await serve();
    const onProgress = vi.fn();
    expect(await fetchFrom(from, { onProgress })).toMatchObject({
      fetched: 3,
      licence: "Free to use.",
    });
    expect(onProgress.mock.lastCall![0]).toMatchObject({ bytes: 301_012, totalBytes: 301_012 });
    expect(await fetchFrom(from)).toMatchObject({ fetched: 0 });
    expect(requests).toHaveLength(3);
    expectWhole();
  });

  it("asks only for the rest after each cut, for as long as it gets further", async () => {
    const { from, starts } = await serve(
      (response, n, start) => n <= 5 && cut(response, start, 40_000),
    );
    await fetchFrom(from);
    expect(starts()).toHaveLength(6);
    expect(starts().at(-1)).toBeGreaterThan(100_000);
    expectWhole();
  });

  it.each<[string, Fault]>([
    ["is busy", (response, n) => n < 3 && response.writeHead(503).end()],
    [
      "corrupts the file once",
      (response, n) => n === 1 && response.end(Buffer.from(BIG).fill(0, 9, 99)),
    ],
    ["ignores ranges", (response, n) => (n === 1 ? cut(response, 0, 1000) : response.end(BIG))],
    [
      "compresses",
      (response) => response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(BIG)),
    ],
    ["falls silent once", (_, n) => n === 1],
  ])("succeeds with a server that %s", async (_, fault) => {
    await fetchFrom((await serve(fault)).from, { stallMs: 1000 });
    expectWhole();
  });

  it.each<[string, Fault, string, number]>([
    ["a corrupted file", (r) => r.end(Buffer.from(BIG).fill(0, 9, 99)), "the recorded SHA-256", 4],
    ["a file that is too long", (r) => r.end(Buffer.concat([BIG, BIG])), "the recorded SHA-256", 4],
    ["a missing file", (r) => r.writeHead(404).end(), "the server answered 404", 1],
    ["a connection that is always cut", (r) => r.destroy(), "the connection was cut", 4],
  ])("fails in one line on %s, and installs nothing", async (_, fault, reason, attempts) => {
    const { from, starts } = await serve(fault);
    const error = await fetchFrom(from).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(DownloadError);
    expect(error.message).toMatch(
      new RegExp(`^Cannot download ${from}/flat/big.fasta: .*${reason}.*$`),
    );
    expect(starts()).toHaveLength(attempts);
    expect(existsSync(folder)).toBe(false);
  });

  it("says so when nothing is listening", async () => {
    const { from, stop } = await serve();
    stop();
    await expect(fetchFrom(from)).rejects.toThrow("the connection was refused");
  });

  it("goes on from where an earlier fetch stopped", async () => {
    const failLate: Fault = async (response) => {
      await vi.waitUntil(
        () => readdirSync(`${folder}.downloads`).filter((name) => name[0] !== ".").length === 2,
        10_000,
      );
      response.writeHead(404).end();
    };
    await expect(fetchFrom((await serve(failLate)).from)).rejects.toThrow(DownloadError);
    const { from, requests } = await serve();
    await fetchFrom(from);
    expect(requests.map(({ path }) => path)).toEqual(["flat/big.fasta"]);
    expectWhole();
  });

  it("mends a file that was damaged in the cache", async () => {
    const { from } = await serve();
    await fetchFrom(from);
    writeFileSync(join(folder, "kb/genes.tsv"), "oops");
    expect(await fetchFrom(from)).toMatchObject({ fetched: 1 });
    expectWhole();
  });

  it("lets two fetches run at once", async () => {
    const { from } = await serve();
    await Promise.all([fetchFrom(from), fetchFrom(from)]);
    expectWhole();
  });

  it("names a cache that cannot be written, before it downloads", async () => {
    const { from, requests } = await serve();
    writeFileSync(join(scratch, "cache"), "a file in the folder's place");
    await expect(fetchFrom(from)).rejects.toThrow(/cache.data\.downloads: Cannot write/);
    expect(requests).toEqual([]);
  });
});

describe("from a folder", () => {
  it("copies a checkout, and refuses one at another commit", async () => {
    const checkout = join(scratch, "checkout");
    mkdirSync(join(checkout, "flat"), { recursive: true });
    await expect(fetchFrom(checkout)).rejects.toThrow("It has neither");
    for (const [path, bytes] of Object.entries(CONTENTS))
      writeFileSync(join(checkout, path), bytes);
    writeFileSync(join(checkout, "flat/genes.tsv"), "edited");
    await expect(fetchFrom(checkout)).rejects.toThrow(/genes\.tsv: Its SHA-256 is not that of/);
    writeFileSync(join(checkout, "flat/genes.tsv"), CONTENTS["flat/genes.tsv"]);
    await fetchFrom(checkout);
    expectWhole();
  });

  it.runIf(needsShared("data/ecoli-kb"))(
    "knows the published files, which then become the default",
    async () => {
      vi.stubEnv("WC_CACHE", scratch).stubEnv("WC_KB", undefined);
      onTestFinished(() => void vi.unstubAllEnvs());
      const { folder, licence } = await fetchData({ from: sharedPath("data") });
      expect(licence).toContain("Covert Lab");
      expect(locateKnowledgeBase().path).toBe(join(folder, "ecoli-kb"));
      for (const name of ["ecoli-kb", "ecoli-validation", "ecoli-antibiotics"]) {
        const list = (root: string) =>
          readdirSync(join(root, name), { recursive: true, encoding: "utf8" });
        const published = list(sharedPath("data")).map((path) => path.replace(/\.gz$/, ""));
        expect(list(folder).sort()).toEqual(published.sort());
      }
    },
  );
});
