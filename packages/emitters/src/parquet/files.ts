import type { Storage } from "../storage/storage.js";
import { unwatched } from "../tasks.js";
import { WriteQueue } from "../write-queue.js";
import type { ParquetCompression } from "./compression.js";
import { oneRow } from "./configuration.js";
import type { OpenFile, ParquetEncoder } from "./encoder.js";

const UPLOADS_AT_ONCE = 4;

/** The queue of an experiment's Parquet files. */
export class ParquetFiles extends WriteQueue {
  private readonly encoder: Promise<ParquetEncoder>;
  private readonly open = new Map<OpenFile, Promise<void>>();

  constructor(
    readonly storage: Storage,
    compression: ParquetCompression,
  ) {
    super(UPLOADS_AT_ONCE);
    this.encoder = unwatched(import("./encoder.js").then((it) => it.loadEncoder(compression)));
  }

  /** A step that needs the encoder. */
  encode(run: (encoder: ParquetEncoder) => void | Promise<void>): void {
    this.step(async () => run(await this.encoder));
  }

  /** For use in a step: starts to store a file that is still being encoded. */
  stream(file: OpenFile, folder: string, name: () => string): Promise<void> {
    const stored = unwatched(this.storage.writeStream(folder, file.bytes, name));
    this.open.set(file, stored);
    void unwatched(stored.then(() => this.open.delete(file)));
    return stored;
  }

  override async finished(): Promise<void> {
    try {
      await super.finished();
    } catch (error) {
      for (const file of this.open.keys()) file.abandon();
      await Promise.allSettled(this.open.values());
      throw error;
    }
  }

  writeRecord(key: string, record: Readonly<Record<string, unknown>>): void {
    this.encode(async (encoder) => {
      const bytes = await encoder.encode(...oneRow(record));
      this.detach(() => this.storage.write(key, bytes));
    });
  }
}
