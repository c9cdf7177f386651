import { mkdtemp, readFile, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileError, makeFolder, writeFileAtomic } from "@wc/units/node";
import { dataFolder } from "../locate.js";
import type { DownloadOptions } from "./download.js";
import { DATA_URL, type DataFile, publishedFiles } from "./manifest.js";
import { isIntact, openSource } from "./sources.js";

const FILES_AT_ONCE = 6;

/** Where `fetchData` gets the tables, and who hears of its progress. */
export interface FetchOptions extends DownloadOptions {
  /** A URL or folder laid out as vEcoli's repository, or a copy of a fetched folder. */
  from?: string;
  onProgress?: (progress: { bytes: number; totalBytes: number; file: string }) => void;
}

/** What `fetchData` put in the cache. */
export interface FetchResult {
  /** It holds `ecoli-kb`, `ecoli-validation` and `ecoli-antibiotics`. */
  folder: string;
  files: number;
  /** How many files were not on this machine already. */
  fetched: number;
  bytes: number;
  /** The text of the data's licence. */
  licence: string;
}

/** Fills the cache with vEcoli's knowledge base, validation tables and tetracycline table. */
export function fetchData(options: FetchOptions = {}): Promise<FetchResult> {
  return fetchFiles(publishedFiles(), dataFolder(), options);
}

/**
 * Each file is kept under its hash as soon as it is whole, so an interrupted fetch goes on from
 * there. The folder appears in one step, when all are right. A damaged folder is mended.
 */
export async function fetchFiles(
  files: DataFile[],
  folder: string,
  { from = DATA_URL, onProgress, ...options }: FetchOptions,
): Promise<FetchResult> {
  const source = openSource(from, options);
  const downloads = `${folder}.downloads`;
  const contents = new Map<DataFile, Uint8Array>();
  const progress = new Map<DataFile, number>();
  const totalBytes = files.reduce((sum, file) => sum + file.bytes, 0);
  let [inPlace, fetched] = [0, 0];

  async function obtain(file: DataFile, signal: AbortSignal): Promise<void> {
    const report = (received: number): void => {
      const bytes = [...progress.set(file, received).values()].reduce((a, b) => a + b);
      onProgress?.({ bytes, totalBytes, file: file.path });
    };
    const kept = join(downloads, file.sha256);
    let bytes = await readIfIntact(file, join(folder, file.path));
    if (bytes) inPlace++;
    bytes ??= await readIfIntact(file, kept);
    if (!bytes) {
      await prepareFolder(downloads);
      bytes = await source(file, report, signal);
      await writeFileAtomic(kept, bytes);
      fetched++;
    }
    contents.set(file, bytes);
    report(bytes.length);
  }

  const queue = [...files];
  const failed = new AbortController();
  const work = async (): Promise<void> => {
    for (let file = queue.shift(); file && !failed.signal.aborted; file = queue.shift()) {
      await obtain(file, failed.signal).catch((error: unknown) => failed.abort(error));
    }
  };
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, work));
  failed.signal.throwIfAborted();

  if (inPlace < files.length) await install(contents, folder);
  await rm(downloads, { recursive: true, force: true }).catch(() => undefined);
  const licence = files.find(({ upstream }) => upstream === "LICENSE");
  return {
    folder,
    files: files.length,
    fetched,
    bytes: totalBytes,
    licence: new TextDecoder().decode(licence && contents.get(licence)),
  };
}

async function readIfIntact(file: DataFile, path: string): Promise<Uint8Array | undefined> {
  const bytes = await readFile(path).catch(() => undefined);
  return bytes && isIntact(file, bytes) ? bytes : undefined;
}

async function prepareFolder(path: string): Promise<void> {
  await makeFolder(path).catch((error: unknown) => {
    throw fileError(error, "write", path);
  });
}

async function install(contents: Map<DataFile, Uint8Array>, folder: string): Promise<void> {
  await prepareFolder(dirname(folder));
  const workspace = await mkdtemp(`${folder}.draft-`).catch((error: unknown) => {
    throw fileError(error, "write", dirname(folder));
  });
  try {
    const draft = join(workspace, "new");
    for (const [{ path }, bytes] of contents) await writeFileAtomic(join(draft, path), bytes);
    await rename(folder, join(workspace, "old")).catch(unless("ENOENT"));
    // If another fetch got there first, it has put the same files in place.
    await rename(draft, folder).catch(unless("ENOTEMPTY", "EEXIST"));
  } finally {
    await rm(workspace, { recursive: true, force: true });
  }
}

function unless(...codes: string[]): (error: NodeJS.ErrnoException) => void {
  return (error) => {
    if (!codes.includes(error.code ?? "")) throw error;
  };
}
