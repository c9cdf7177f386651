import type { Storage } from "../storage/storage.js";
import { Tasks, unwatched } from "../tasks.js";
import type { Compression } from "./compression.js";
import { oneRow } from "./configuration.js";
import type { ParquetEncoder } from "./encoder.js";

const UPLOADS_AT_ONCE = 4;

/** Encodes files one after another, and stores several at a time. */
export class ParquetFiles {
  private readonly steps = new Tasks();
  private readonly uploads = new Tasks(UPLOADS_AT_ONCE);
  private readonly encoder: Promise<ParquetEncoder>;

  constructor(
    readonly storage: Storage,
    compression: Compression,
  ) {
    this.encoder = unwatched(import("./encoder.js").then((it) => it.loadEncoder(compression)));
  }

  /** Queues a step, which runs once all before it have. */
  step(run: (encoder: ParquetEncoder) => void | Promise<void>): void {
    this.steps.add(async () => {
      await run(await this.encoder);
      await this.uploads.pressure();
    });
  }

  /** For use in a step: lets the next step begin while `upload` goes on. */
  detach(upload: () => Promise<void>): void {
    this.uploads.add(upload);
  }

  /** Queues a wait until all files so far are stored. */
  barrier(): void {
    this.step(() => this.uploads.finished());
  }

  writeRecord(key: string, record: Readonly<Record<string, unknown>>): void {
    this.step((encoder) => {
      const bytes = encoder.encode(...oneRow(record));
      this.detach(() => this.storage.write(key, bytes));
    });
  }

  pressure(): Promise<void> | undefined {
    return this.steps.pressure();
  }

  finished(): Promise<void> {
    this.barrier();
    return this.steps.finished();
  }
}
