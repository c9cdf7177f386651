import { percentEncode } from "../layout.js";
import { Tasks } from "../tasks.js";
import { type ListingPage, parseListing } from "./listing.js";
import {
  type Answer,
  type BucketRequest,
  type BucketOptions,
  type Service,
  send,
} from "./requests.js";
import {
  type ByteRange,
  type Storage,
  type StoredFile,
  checkKey,
  folderPrefix,
  toBytes,
} from "../storage/storage.js";
import { type ObjectRequest, uploadInParts } from "./multipart.js";
import { type Upload, uploadOf, withSpool } from "./upload.js";

const REMOVALS_AT_ONCE = 16;
const PART_BYTES = 32 << 20;

/** A browser shows a report from a bucket only if it was stored with its type. */
const MEDIA_TYPES = new Map([
  ["html", "text/html; charset=utf-8"],
  ["svg", "image/svg+xml"],
  ["png", "image/png"],
  ["json", "application/json"],
]);

/** A folder in a bucket that speaks the S3 protocol, as Google Cloud Storage's XML API also does. */
export class BucketStorage implements Storage {
  readonly location: string;

  /** @param bucket Such as `s3://name`. @param prefix Empty, or ending in a slash. */
  constructor(
    private readonly bucket: string,
    private readonly prefix: string,
    private readonly service: Service,
    private readonly options: BucketOptions,
  ) {
    this.location = `${bucket}/${prefix}`.slice(0, -1);
  }

  at(folder: string): Storage {
    return new BucketStorage(
      this.bucket,
      this.prefix + folderPrefix(folder),
      this.service,
      this.options,
    );
  }

  async read(key: string, range?: ByteRange): Promise<Uint8Array | undefined> {
    const last = range && Math.max(range.start, range.end - 1);
    const headers = range && { range: `bytes=${range.start}-${last}` };
    const { status, body } = await this.object("read", key, {
      method: "GET",
      headers,
      expected: [404, 416],
    });
    if (status === 404) return undefined;
    if (status === 416) return new Uint8Array();
    if (!range) return body;
    // A server may ignore the range and send the whole object.
    const start = status === 206 ? 0 : range.start;
    return body.subarray(start, start + Math.max(0, range.end - range.start));
  }

  async stat(key: string): Promise<StoredFile | undefined> {
    const { status, headers } = await this.object("read", key, { method: "HEAD", expected: [404] });
    if (status === 404) return undefined;
    const modified = Date.parse(headers["last-modified"] ?? "");
    return { key, size: Number(headers["content-length"]), modified };
  }

  async write(key: string, data: Uint8Array | string): Promise<void> {
    await this.upload(key, uploadOf(toBytes(data)));
  }

  async writeStream(
    folder: string,
    pieces: AsyncIterable<Uint8Array>,
    name: () => string,
  ): Promise<void> {
    await withSpool(pieces, (body) => this.upload(folderPrefix(folder) + name(), body));
  }

  async create(key: string, data: Uint8Array | string): Promise<boolean> {
    // Some compatible stores ignore the condition. Looking first narrows the race there.
    if (await this.stat(key)) return false;
    const body = toBytes(data);
    const headers = { ...this.service.onlyIfAbsent, ...typeOf(key) };
    const { status, retried } = await this.object("write", key, {
      method: "PUT",
      body: uploadOf(body),
      headers,
      expected: [412],
    });
    if (status !== 412) return true;
    // The object in the way may be our own, from a try whose answer was lost.
    const found = retried ? await this.read(key) : undefined;
    return found?.length === body.length && found.every((byte, i) => byte === body[i]);
  }

  async *list(folder = ""): AsyncIterable<StoredFile> {
    for await (const { files } of this.pages(folder, {})) {
      for (const file of files) yield { ...file, key: file.key.slice(this.prefix.length) };
    }
  }

  async folders(folder = ""): Promise<string[]> {
    const start = (this.prefix + folderPrefix(folder)).length;
    const names = new Set<string>();
    for await (const page of this.pages(folder, { delimiter: "/" })) {
      for (const path of page.folders) names.add(path.slice(start, -1));
    }
    return [...names].sort();
  }

  async remove(key: string): Promise<void> {
    await this.object("remove", key, { method: "DELETE", expected: [404] });
  }

  async removeFolder(folder: string): Promise<void> {
    const removals = new Tasks(REMOVALS_AT_ONCE);
    for await (const { key } of this.list(folder)) {
      removals.add(() => this.remove(key));
      await removals.pressure();
    }
    await removals.finished();
  }

  private async upload(key: string, body: Upload): Promise<void> {
    const { partBytes = PART_BYTES } = this.options;
    const headers = typeOf(key);
    const ask: ObjectRequest = (query, request) => this.object("write", key, request, query);
    if (body.size > partBytes) await uploadInParts(ask, body, partBytes, headers);
    else await ask({}, { method: "PUT", headers, body });
  }

  private object(
    verb: string,
    key: string,
    request: Omit<BucketRequest, "path" | "purpose">,
    query: Record<string, string> = {},
  ): Promise<Answer> {
    const name = this.prefix + checkKey(key);
    return send(this.service, this.options, {
      ...request,
      path: `/${name.split("/").map(percentEncode).join("/")}${queryText(query)}`,
      purpose: `${verb} ${this.bucket}/${name}`,
    });
  }

  private async *pages(
    folder: string,
    options: Record<string, string>,
  ): AsyncIterable<ListingPage> {
    const prefix = this.prefix + folderPrefix(folder);
    const query: Record<string, string> = { "list-type": "2", prefix, ...options };
    for (;;) {
      let page: ListingPage | undefined;
      await send(this.service, this.options, {
        method: "GET",
        path: `/${queryText(query)}`,
        purpose: `list ${this.bucket}/${prefix}`,
        accepts(body) {
          page = parseListing(new TextDecoder().decode(body), prefix);
          // A store that ignores the token would send its first page for ever.
          return page !== undefined && (!page.next || page.next !== query["continuation-token"]);
        },
      });
      if (page) yield page;
      if (!page?.next) return;
      query["continuation-token"] = page.next;
    }
  }
}

function typeOf(key: string): Record<string, string> {
  const type = MEDIA_TYPES.get(key.slice(key.lastIndexOf(".") + 1));
  return type ? { "content-type": type } : {};
}

function queryText(query: Record<string, string>): string {
  const pairs = Object.entries(query).map(([name, value]) =>
    name === "uploads" ? name : `${name}=${percentEncode(value)}`,
  );
  return pairs.length > 0 ? `?${pairs.join("&")}` : "";
}
