import { checkFormatVersion } from "../format-version.js";
import type { Storage, StoredFile } from "../storage/storage.js";

/** The footer's `created_by` is followed only by three bytes for each column. */
const TAIL_BYTES = 64 << 10;

/** Throws if a later wholecell wrote a Parquet file in a format that this one may misread. */
export async function checkParquetVersion(
  storage: Storage,
  { key, size }: StoredFile,
): Promise<void> {
  const tail = await storage.read(key, { start: Math.max(0, size - TAIL_BYTES), end: size });
  // Files that vEcoli wrote have no version, and are read as version 1.
  const found = [...new TextDecoder().decode(tail).matchAll(/wholecell version (\d+)/g)].at(-1);
  checkFormatVersion(Number(found?.[1] ?? 1), `${storage.location}/${key}`);
}
