import type * as Wasm from "parquet-wasm";
import { FORMAT_VERSION } from "../layout.js";
import { piecesOf } from "../storage/storage.js";
import { unwatched } from "../tasks.js";
import { padIpc, toIpc } from "./arrow.js";
import type { ColumnData, Field } from "./column-builder.js";
import type { Compression } from "./compression.js";

/**
 * WebAssembly memory never shrinks, and it holds a whole row group, so these are kept small.
 * Readers also spread row groups over their threads.
 */
const ROW_GROUP_BYTES = 8 << 20;
/** Values handed to the page encoder at a time. The library's 1,024 is a fifth slower. */
const WRITE_BATCH = 16_384;

let loading: Promise<typeof Wasm> | undefined;

export async function loadEncoder(compression: Compression): Promise<ParquetEncoder> {
  loading ??= import("parquet-wasm").then(async (wasm) => {
    // Only the browser's build has to be told to fetch its WebAssembly.
    if (typeof wasm.default === "function") await wasm.default();
    return wasm;
  });
  return new ParquetEncoder(await loading, compression);
}

/** A file that is encoded while its rows arrive. */
export interface OpenFile {
  /** The file's bytes. Rows are taken in only as fast as these are read. */
  bytes: AsyncIterable<Uint8Array>;
  add(columns: readonly ColumnData[]): Promise<void>;
  close(): Promise<void>;
  /** Frees the encoder's memory. `bytes` then ends in an error, so that the file is never stored. */
  abandon(): void;
}

export class ParquetEncoder {
  constructor(
    private readonly wasm: typeof Wasm,
    private readonly compression: Compression,
  ) {}

  /** A whole file at once. */
  encode(fields: readonly Field[], columns: readonly ColumnData[]): Uint8Array {
    const table = this.wasm.Table.fromIPCStream(toIpc(fields, columns));
    return this.wasm.writeParquet(table, this.properties(fields));
  }

  open(fields: readonly Field[]): OpenFile {
    const { readable, writable } = new TransformStream<Wasm.RecordBatch, Wasm.RecordBatch>();
    const writer = writable.getWriter();
    const abandoned = new AbortController();
    return {
      bytes: this.stream(fields, readable, abandoned.signal),
      abandon() {
        abandoned.abort();
        void unwatched(writer.close());
      },
      add: (columns) => writer.write(this.batch(toIpc(fields, columns))),
      close: () => writer.close(),
    };
  }

  /** An earlier file again, with nulls for the `fields` that were added since. */
  async *pad(file: Uint8Array, fields: readonly Field[]): AsyncIterable<Uint8Array> {
    const source = await this.wasm.ParquetFile.fromFile(new Blob([file as BlobPart]));
    try {
      const padding = new TransformStream<Wasm.RecordBatch, Wasm.RecordBatch>({
        transform: (batch, next) => next.enqueue(this.batch(padIpc(batch.intoIPCStream(), fields))),
      });
      const batches = await source.stream({ batchSize: 16, concurrency: 1 });
      yield* this.stream(fields, batches.pipeThrough(padding));
    } finally {
      source.free();
    }
  }

  private async *stream(
    fields: readonly Field[],
    batches: ReadableStream<Wasm.RecordBatch>,
    abandoned?: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const encoded = await this.wasm.transformParquetStream(batches, this.properties(fields));
    try {
      yield* piecesOf(encoded as ReadableStream<Uint8Array>);
    } finally {
      // The encoder lets go of its memory only once all that it makes has been taken.
      void unwatched(encoded.pipeTo(new WritableStream()));
    }
    abandoned?.throwIfAborted();
  }

  private batch(ipc: Uint8Array): Wasm.RecordBatch {
    const table = this.wasm.Table.fromIPCStream(ipc);
    const [batch] = table.recordBatches();
    table.free();
    return batch;
  }

  private properties(fields: readonly Field[]): Wasm.WriterProperties {
    const { Compression: codecs, EnabledStatistics, WriterPropertiesBuilder } = this.wasm;
    const codec = {
      zstd: codecs.ZSTD,
      lz4: codecs.LZ4_RAW,
      snappy: codecs.SNAPPY,
      gzip: codecs.GZIP,
      brotli: codecs.BROTLI,
      none: codecs.UNCOMPRESSED,
    }[this.compression];
    const units = fields.flatMap(({ name, unit }) => (unit ? [[name, unit] as const] : []));
    // One entry, because the library writes several in a random order, and equal runs give equal bytes.
    const notes = { format_version: FORMAT_VERSION, units: Object.fromEntries(units) };
    const metadata = new Map([["wholecell", JSON.stringify(notes)]]);
    // A dictionary makes lists of counts slower and larger. Statistics would hide NaN from filters,
    // so only the time has them.
    return new WriterPropertiesBuilder()
      .setCompression(codec)
      .setDictionaryEnabled(false)
      .setStatisticsEnabled(EnabledStatistics.None)
      .setColumnStatisticsEnabled("time", EnabledStatistics.Chunk)
      .setMaxRowGroupBytes(ROW_GROUP_BYTES)
      .setWriteBatchSize(WRITE_BATCH)
      .setKeyValueMetadata(metadata)
      .build();
  }
}
