import { createHash, randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { StorageError, listFiles, memoryStorage, readText } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import { scratchFolder } from "@wc/testing";
import { InputError } from "@wc/units";
import { afterEach, describe, expect, test, vi } from "vitest";
import { s3Service } from "../src/node/services/s3.js";
import { times, useS3 } from "./support.js";

const s3 = useS3();
const keys = async (storage, folder?) => (await listFiles(storage, folder)).map(({ key }) => key);
afterEach(() => vi.unstubAllEnvs());

describe.each([
  ["memory", () => memoryStorage()],
  ["a disk", () => openStorage(`${scratchFolder()}/new`)],
  ["s3://", () => openStorage(s3.folder())],
  ["gs://", () => openStorage(s3.folder().replace("s3:", "gs:"))],
])("storage in %s", (_, open) => {
  test("files are written, replaced, listed and removed", async () => {
    const storage = open();
    expect(await keys(storage)).toEqual([]);
    for (const key of ["a/b/1", "a/b/2", "a/bc/3", "top"]) await storage.write(key, key);
    await storage.at("a").write("b/1", "again");
    expect(await readText(storage, "a/b/1")).toBe("again");
    expect(await storage.stat("a/b/1")).toMatchObject({ key: "a/b/1", size: 5 });
    expect(await keys(storage, "a/b")).toEqual(["a/b/1", "a/b/2"]);
    expect(await keys(storage.at("a"))).toEqual(["b/1", "b/2", "bc/3"]);
    expect(await storage.folders("a")).toEqual(["b", "bc"]);
    await storage.removeFolder("a/b");
    await storage.remove("top");
    await storage.remove("never/there");
    expect(await keys(storage)).toEqual(["a/bc/3"]);
    expect(await storage.read("top")).toBeUndefined();
    expect(await storage.stat("top")).toBeUndefined();
  });

  test("keys keep every character", async () => {
    const storage = open();
    const names = ["a b+c", "100%25", "x=1&y=<2>", "it's", "β?#"].sort();
    for (const name of names) await storage.write(`${name}/${name}`, name);
    expect(await storage.folders()).toEqual(names);
    for (const name of names) {
      expect(await keys(storage, name)).toEqual([`${name}/${name}`]);
      expect(await readText(storage, `${name}/${name}`)).toBe(name);
    }
  });

  test("a range is cut short at the end of the file", async () => {
    const storage = open();
    await storage.write("f", Uint8Array.of(0, 1, 2, 3, 4));
    const read = async (start, end) => [...(await storage.read("f", { start, end }))!];
    expect([await read(1, 3), await read(3, 99), await read(2, 2), await read(7, 9)]).toEqual([
      [1, 2],
      [3, 4],
      [],
      [],
    ]);
  });

  test("of several creators, one wins", async () => {
    const storage = open();
    const won = await Promise.all(times(6, (i) => storage.create("lock", `holder ${i}`)));
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await readText(storage, "lock")).toBe(`holder ${won.indexOf(true)}`);
  });

  test("a streamed file is unseen until it is whole, and a broken one is never seen", async () => {
    const storage = open();
    async function* pieces(fail: boolean) {
      yield Uint8Array.of(1);
      expect(await keys(storage)).toEqual([]);
      if (fail) throw new Error("broken");
      yield Uint8Array.of(2);
    }
    await expect(storage.writeStream("d", pieces(true), () => "f")).rejects.toThrow("broken");
    await storage.writeStream("d", pieces(false), () => "f");
    expect([...(await storage.read("d/f"))!]).toEqual([1, 2]);
  });

  test.each(["../x", "a/../../x", "/x", "a\\..\\x"])("the key %s is refused", async (key) => {
    await expect(open().write(key, "")).rejects.toThrow(InputError);
    await expect(open().removeFolder(key)).rejects.toThrow(InputError);
  });
});

describe("a bucket", () => {
  const open = (retry = {}) => openStorage(s3.folder(), { backoffMs: 1, ...retry });

  test("listings follow their pages", async () => {
    const storage = open();
    const names = times(11, (i) => `d/${String(i).padStart(2, "0")}`);
    await Promise.all(names.map((name) => storage.write(name, "")));
    await s3.disturb({ pageSize: 3 });
    expect(await keys(storage)).toEqual(names);
    expect(await s3.disturb({ pageSize: 3 })).toHaveLength(4);
    await storage.removeFolder("d");
    expect(await keys(storage)).toEqual([]);
  });

  test.each([500, 503, 429, "reset", "lost"] as const)(
    "a request is tried again after %s",
    async (answer) => {
      const storage = open();
      await s3.disturb({ faults: [{ answer, every: 2 }] });
      for (const key of ["a", "b", "c"]) await storage.write(key, key);
      expect(await keys(storage)).toEqual(["a", "b", "c"]);
      expect(await readText(storage, "b")).toBe("b");
      expect((await s3.disturb()).filter(({ failed }) => failed)).toHaveLength(4);
    },
  );

  test("a download that is cut short is fetched again", async () => {
    const storage = open();
    await storage.write("f", "x".repeat(1000));
    await s3.disturb({ faults: [{ answer: "truncated", times: 2 }] });
    expect(await readText(storage, "f")).toBe("x".repeat(1000));
  });

  test("a creator whose answer was lost still knows that it won", async () => {
    await s3.disturb({ faults: [{ method: "PUT", answer: "lost", times: 1 }] });
    expect(await open().create("lock", "mine")).toBe(true);
  });

  test("waits double, and the last failure is reported", async () => {
    await s3.disturb({ faults: [{ answer: 503, code: "SlowDown" }] });
    const failure = await open({ attempts: 4, backoffMs: 40 })
      .write("f", "")
      .catch((error) => error);
    expect(failure).toBeInstanceOf(StorageError);
    expect(failure.message).toMatch(/^Could not write s3:.*\/f after 4 tries: HTTP 503, SlowDown/);
    const seen = await s3.disturb();
    expect(seen).toHaveLength(4);
    for (const i of [1, 2, 3]) expect(seen[i].at - seen[i - 1].at).toBeGreaterThan(10 * 2 ** i - 2);
  });

  test("a silent server is given up on", async () => {
    await s3.disturb({ latencyMs: 2000 });
    await expect(open({ attempts: 2, timeoutMs: 30 }).read("f")).rejects.toThrow(
      /after 2 tries: no answer.*timed out/,
    );
  });

  test("a refusal is not repeated, and says what to check", async () => {
    vi.stubEnv("AWS_ACCESS_KEY_ID", "unknown");
    await expect(open().write("f", "")).rejects.toThrow(
      /InvalidAccessKeyId.*Check the AWS credentials/,
    );
    expect(await s3.disturb()).toHaveLength(1);
  });

  test("a missing bucket is not taken for a missing file", async () => {
    await expect(openStorage("s3://absent/x").read("f")).rejects.toMatchObject({
      code: "NoSuchBucket",
    });
  });

  test("the bucket's region is learnt from the server", async () => {
    await s3.disturb({ region: "eu-west-2" });
    const storage = open();
    await Promise.all(["a", "b"].map((key) => storage.write(key, "")));
    expect(await keys(storage)).toEqual(["a", "b"]);
  });

  test.each([
    ["its own", (url) => `endpoint_url = ${url}`],
    ["its services'", (url) => `services = local\n[services local]\ns3 =\n  endpoint_url = ${url}`],
  ])("a profile gives the credentials, the region and %s endpoint", async (_, endpoint) => {
    const folder = scratchFolder();
    const keys = "aws_access_key_id = S3RVER\naws_secret_access_key = S3RVER";
    writeFileSync(`${folder}/credentials`, `[lab]\n${keys}\n`);
    const settings = `region = eu-north-1\n${endpoint(s3.env.AWS_ENDPOINT_URL)}`;
    writeFileSync(`${folder}/config`, `[profile lab]\n${settings}\n`);
    vi.stubEnv("AWS_SHARED_CREDENTIALS_FILE", `${folder}/credentials`);
    vi.stubEnv("AWS_CONFIG_FILE", `${folder}/config`);
    vi.stubEnv("AWS_PROFILE", "lab");
    const unset = ["ACCESS_KEY_ID", "REGION", "DEFAULT_REGION", "ENDPOINT_URL", "ENDPOINT_URL_S3"];
    for (const name of unset) vi.stubEnv(`AWS_${name}`, undefined);
    // Nothing is sent until the address is known to be on loopback.
    expect(await s3Service("wholecell").url()).toBe(`${s3.env.AWS_ENDPOINT_URL}/wholecell`);
    await open().write("f", "");
    expect((await s3.disturb())[0].headers.authorization).toMatch(/=S3RVER\/\d+\/eu-north-1\//);
  });

  test("a listing with status 200 that is none is asked for again, and never taken for empty", async () => {
    const storage = open({ attempts: 2 });
    await storage.write("f", "");
    await s3.disturb({ faults: [{ answer: 200, times: 1 }] });
    expect(await keys(storage)).toEqual(["f"]);
    await s3.disturb({ faults: [{ answer: 200 }] });
    await expect(keys(storage)).rejects.toThrow(/the answer is the error InternalError/);
  });

  test("a refusal that the user can mend says what to change", async () => {
    await s3.disturb({ faults: [{ answer: 400, code: "RequestTimeTooSkewed" }] });
    await expect(open().write("f", "")).rejects.toThrow(/Set this machine's clock/);
  });

  test.each([
    ["s3:", "x-amz-content-sha256", createHash("sha256").update("<p>").digest("hex")],
    ["gs:", "content-md5", createHash("md5").update("<p>").digest("base64")],
  ])("an upload to %s carries its hash and its type", async (scheme, header, hash) => {
    await openStorage(s3.folder().replace("s3:", scheme)).write("report.html", "<p>");
    expect((await s3.disturb())[0].headers).toMatchObject({
      [header]: hash,
      "content-type": "text/html; charset=utf-8",
    });
  });

  test("gs:// sends its token and Google's own condition", async () => {
    await openStorage(s3.folder().replace("s3:", "gcs:")).create("f", "");
    expect((await s3.disturb()).at(-1)!.headers).toMatchObject({
      authorization: "Bearer dummy-token",
      "x-goog-if-generation-match": "0",
    });
  });
});

test.each(["ftp://host/x", "s3://", "s3:/bucket/x", "s3://bucket/../x"])(
  "%s cannot be opened",
  (location) => {
    expect(() => openStorage(location)).toThrow(InputError);
  },
);

describe.each(["s3:", "gs:"])("a large file in %s", (scheme) => {
  const partBytes = 5 << 20;
  const open = () => openStorage(s3.folder().replace("s3:", scheme), { backoffMs: 1, partBytes });
  const bytes = randomBytes(2 * partBytes + 7);
  const holds = async (storage, key) => bytes.equals((await storage.read(key))!);

  test("goes in parts, and only a part that fails is sent again", async () => {
    const storage = open();
    async function* pieces() {
      for (let at = 0; at < bytes.length; at += 3e6) yield bytes.subarray(at, at + 3e6);
    }
    await s3.disturb({ faults: [{ path: "partNumber=2", answer: "reset", times: 1 }] });
    await storage.writeStream("a b", pieces(), () => "f.json");
    const sent = await s3.disturb();
    const parts = sent.filter(({ method }) => method === "PUT");
    expect(
      parts
        .map(({ url }) => /partNumber=(\d)/.exec(url)![1])
        .sort()
        .join(),
    ).toBe("1,2,2,3");
    const last = parts.find(({ url }) => url.includes("partNumber=3"))!.headers;
    const hash = (name) => createHash(name).update(bytes.subarray(-7));
    if (scheme === "s3:") expect(last["x-amz-content-sha256"]).toBe(hash("sha256").digest("hex"));
    else expect(last["content-md5"]).toBe(hash("md5").digest("base64"));
    expect(sent[0].headers["content-type"]).toBe("application/json");
    expect(await holds(storage, "a b/f.json")).toBe(true);
  });

  test.each([200, "lost"] as const)(
    "is whole after the answer %s to its last request",
    async (answer) => {
      const storage = open();
      // With the status 200, the body is an error.
      await s3.disturb({ faults: [{ method: "POST", path: "uploadId", answer, times: 1 }] });
      await storage.write("f", bytes);
      expect(await holds(storage, "f")).toBe(true);
    },
  );

  test("that is refused leaves the earlier one, and its parts are given up", async () => {
    const storage = open();
    await storage.write("f", "earlier");
    await s3.disturb({ faults: [{ path: "partNumber=2", answer: 403, code: "AccessDenied" }] });
    await expect(storage.write("f", bytes)).rejects.toMatchObject({ code: "AccessDenied" });
    expect((await s3.disturb()).at(-1)).toMatchObject({
      method: "DELETE",
      url: expect.stringContaining("uploadId="),
    });
    expect(await readText(storage, "f")).toBe("earlier");
  });
});
