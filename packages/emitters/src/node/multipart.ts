// S3's upload in parts. Google Cloud Storage's XML API has the same requests and limits.
import { forEachConcurrently } from "../tasks.js";
import { StorageError, toBytes } from "../storage/storage.js";
import type { Answer, BucketRequest } from "./requests.js";
import { type Upload, uploadOf } from "./upload.js";
import { escapeXml, xmlTexts } from "./xml.js";

/** Both services refuse a smaller part, unless it is the last. */
export const LEAST_PART_BYTES = 5 << 20;
const MOST_PARTS = 10_000;
const PARTS_AT_ONCE = 4;

/** Sends a request about the object, with a query after its name. */
export type ObjectRequest = (
  query: Record<string, string>,
  request: Omit<BucketRequest, "path" | "purpose">,
) => Promise<Answer>;

/** Each part is tried again on its own, and the object appears only once all of them are stored. */
export async function uploadInParts(
  ask: ObjectRequest,
  body: Upload,
  partBytes: number,
  headers: BucketRequest["headers"],
): Promise<void> {
  const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
  const idIn = (bytes: Uint8Array): string | undefined => xmlTexts(textOf(bytes), "UploadId").at(0);
  const begun = await ask(
    { uploads: "" },
    {
      method: "POST",
      headers,
      body: uploadOf(new Uint8Array()),
      accepts: (bytes) => Boolean(idIn(bytes)),
    },
  );
  const uploadId = idIn(begun.body) ?? "";
  try {
    const size = Math.max(partBytes, Math.ceil(body.size / MOST_PARTS));
    const parts = Array.from({ length: Math.ceil(body.size / size) }, () => "");
    const sendPart = async (i: number): Promise<void> => {
      const part = body.part(i * size, Math.min(body.size, (i + 1) * size));
      const { headers } = await ask(
        { partNumber: String(i + 1), uploadId },
        { method: "PUT", body: part },
      );
      parts[i] =
        `<Part><PartNumber>${i + 1}</PartNumber><ETag>${escapeXml(headers.etag ?? "")}</ETag></Part>`;
    };
    await forEachConcurrently(parts.keys(), sendPart, PARTS_AT_ONCE);

    const { status, retried } = await ask(
      { uploadId },
      {
        method: "POST",
        headers: { "content-type": "application/xml" },
        body: uploadOf(
          toBytes(`<CompleteMultipartUpload>${parts.join("")}</CompleteMultipartUpload>`),
        ),
        // S3 sends the status 200 before it knows the outcome.
        accepts: (bytes) => textOf(bytes).includes("</CompleteMultipartUploadResult>"),
        expected: [404],
      },
    );
    if (status !== 404) return;
    // The upload may be gone because a try whose answer was lost has completed it.
    const found = retried ? await ask({}, { method: "HEAD", expected: [404] }) : undefined;
    if (found?.status === 200 && Number(found.headers["content-length"]) === body.size) return;
    throw new StorageError("The service dropped an upload before it was complete.", {
      code: "NoSuchUpload",
    });
  } catch (error) {
    // Parts are charged for until they are removed. A second fault must not hide the first.
    await ask({ uploadId }, { method: "DELETE", expected: [404] }).catch(() => undefined);
    throw error;
  }
}
