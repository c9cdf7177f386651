import type { Storage } from "../storage/storage.js";
import { unwatched } from "../tasks.js";
import { WriteQueue } from "../write-queue.js";
import type { Compression } from "./compression.js";
import { oneRow } from "./configuration.js";
import type { ParquetEncoder } from "./encoder.js";

const UPLOADS_AT_ONCE = 4;

/** The queue of an experiment's Parquet files. */
export class ParquetFiles extends WriteQueue {
  private readonly encoder: Promise<ParquetEncoder>;

  constructor(
    readonly storage: Storage,
    compression: Compression,
  ) {
    super(UPLOADS_AT_ONCE);
    this.encoder = unwatched(import("./encoder.js").then((it) => it.loadEncoder(compression)));
  }

  /** A step that needs the encoder. */
  encode(run: (encoder: ParquetEncoder) => void | Promise<void>): void {
    this.step(async () => run(await this.encoder));
  }

  writeRecord(key: string, record: Readonly<Record<string, unknown>>): void {
    this.encode((encoder) => {
      const bytes = encoder.encode(...oneRow(record));
      this.detach(() => this.storage.write(key, bytes));
    });
  }
}
