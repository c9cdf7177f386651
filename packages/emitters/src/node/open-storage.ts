import { fileURLToPath } from "node:url";
import { InputError } from "@wc/units";
import { type Storage, folderPrefix, isUri } from "../storage/storage.js";
import { BucketStorage } from "./bucket.js";
import { LocalStorage } from "./local-storage.js";
import { LEAST_PART_BYTES } from "./multipart.js";
import type { BucketOptions } from "./requests.js";
import { googleService } from "./services/google.js";
import { s3Service } from "./services/s3.js";

/** The environment variables that say how to reach a bucket, and name no file. */
export const STORAGE_VARIABLES: readonly string[] = [
  ...["AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY", "AWS_SESSION_TOKEN"],
  ...["AWS_REGION", "AWS_DEFAULT_REGION", "AWS_ENDPOINT_URL", "AWS_ENDPOINT_URL_S3"],
  ...["GOOGLE_OAUTH_ACCESS_TOKEN", "STORAGE_EMULATOR_HOST", "WC_STORAGE_ATTEMPTS"],
];

/**
 * Opens a folder by its path, or by a `file://`, `s3://` or `gs://` URI. Nothing is touched until
 * the first read or write.
 */
export function openStorage(location: string, options: BucketOptions = {}): Storage {
  const { partBytes = LEAST_PART_BYTES } = options;
  if (!Number.isSafeInteger(partBytes) || partBytes < LEAST_PART_BYTES) {
    throw new InputError(`expected a whole number from ${LEAST_PART_BYTES} up.`, {
      key: "partBytes",
    });
  }
  if (/^file:\/\//i.test(location)) return new LocalStorage(pathOfUri(location));
  const [, scheme, bucket, folder = ""] =
    /^(s3|gs|gcs):\/\/(\w[\w.-]*)(?:\/(.*))?$/is.exec(location) ?? [];
  if (!scheme) {
    // A URI with a slash too few would otherwise become a local folder named "s3:".
    if (!isUri(location) && !/^(s3|gs|gcs):/i.test(location)) return new LocalStorage(location);
    throw new InputError(
      `Cannot open ${location}. Give a folder's path, s3://bucket/folder or gs://bucket/folder.`,
    );
  }
  const isS3 = scheme.toLowerCase() === "s3";
  return new BucketStorage(
    `${isS3 ? "s3" : "gs"}://${bucket}`,
    folderPrefix(folder.replace(/\/+$/, "")),
    (isS3 ? s3Service : googleService)(bucket),
    { attempts: attemptsFromEnvironment(), ...options },
  );
}

function pathOfUri(location: string): string {
  try {
    // A URI's path ends at these, and the files would go to another folder than was meant.
    if (/[?#]/.test(location)) throw new Error("It has a query or a fragment.");
    return fileURLToPath(location);
  } catch (cause) {
    const remedy = "Give the folder's plain path, or file:///folder with %, ? and # encoded.";
    throw new InputError(`Cannot open ${location}. ${remedy}`, { cause });
  }
}

function attemptsFromEnvironment(): number | undefined {
  const given = process.env.WC_STORAGE_ATTEMPTS;
  if (!given) return undefined;
  if (/^[1-9]\d*$/.test(given)) return Number(given);
  throw new InputError(`$WC_STORAGE_ATTEMPTS is "${given}". Expected a whole number from 1 up.`);
}
