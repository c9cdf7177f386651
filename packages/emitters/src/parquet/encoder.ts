import { concatenate } from "../storage/storage.js";
import { unwatched } from "../tasks.js";
import { ColumnBuilder, type ColumnData, type Field } from "./column-builder.js";
import { type ParquetCompression, type Compressor, loadCompressor } from "./compression.js";
import { type Chunk, Footer, MAGIC, type RowGroup, pageHeader, rowGroupsOf } from "./metadata.js";
import { PageStore } from "./page-store.js";
import { plainPage } from "./page.js";

/** A row group is held, compressed, until it is whole. Readers spread them over their threads. */
const ROW_GROUP_BYTES = 4 << 20;

export async function loadEncoder(compression: ParquetCompression): Promise<ParquetEncoder> {
  const compress = await loadCompressor(compression);
  // A codec compiles its WebAssembly when it is first used.
  await compress(MAGIC);
  return new ParquetEncoder(compression, compress);
}

/** A file that is encoded while its rows arrive. */
export interface OpenFile {
  /** The file's bytes. Rows are taken in only as fast as these are read. */
  bytes: AsyncIterable<Uint8Array>;
  /** Each column becomes a page. */
  add(columns: readonly ColumnData[]): Promise<void>;
  close(): Promise<void>;
  /** `bytes` then ends in an error, so that the file is never stored. */
  abandon(): void;
}

/** Writes Parquet: columns of numbers, flags or text, in lists of any depth. */
export class ParquetEncoder {
  constructor(
    private readonly compression: ParquetCompression,
    private readonly compress: Compressor,
  ) {}

  /** A whole file at once. */
  async encode(fields: readonly Field[], columns: readonly ColumnData[]): Promise<Uint8Array> {
    const footer = new Footer(fields, this.compression);
    const group = await this.extend(emptyGroup(), fields, columns);
    return concatenate([MAGIC, ...piecesOf(group, footer), ...footer.finish()]);
  }

  open(fields: readonly Field[]): OpenFile {
    const { readable, writable } = new TransformStream<HeldGroup, HeldGroup>();
    const [writer, reader] = [writable.getWriter(), readable.getReader()];
    const newGroup = (): HeldGroup => ({ ...emptyGroup(), store: new PageStore() });
    let group = newGroup();
    const endGroup = (): Promise<void> => {
      const whole = group;
      group = newGroup();
      return writer.write(whole);
    };
    let abandoned = false;
    async function* groups(): AsyncIterable<RowGroup> {
      for (let next; !(next = await reader.read()).done;) {
        yield next.value;
        next.value.store?.release();
      }
      if (abandoned) throw new Error("The file was abandoned.");
    }
    return {
      bytes: this.stream(fields, groups()),
      add: async (columns) => {
        const { chunks } = await this.extend(group, fields, columns);
        const size = chunks.reduce((sum, { storedBytes }) => sum + storedBytes, 0);
        if (size >= ROW_GROUP_BYTES) await endGroup();
      },
      async close() {
        if (group.rows > 0) await endGroup();
        await writer.close();
      },
      abandon() {
        abandoned = true;
        void unwatched(reader.cancel());
      },
    };
  }

  /** An earlier file again, with nulls for the `fields` that were added since. */
  pad(file: Uint8Array, fields: readonly Field[]): AsyncIterable<Uint8Array> {
    return this.stream(fields, this.padded(rowGroupsOf(file), fields));
  }

  private async *padded(groups: RowGroup[], fields: readonly Field[]): AsyncIterable<RowGroup> {
    for (const { rows, chunks } of groups) {
      const added = fields.slice(chunks.length);
      const nulls = added.map((field) => {
        const builder = new ColumnBuilder(field);
        for (let row = 0; row < rows; row++) builder.append(null);
        return builder.take();
      });
      const padding = await this.extend(emptyGroup(), added, nulls);
      yield { rows, chunks: [...chunks, ...padding.chunks] };
    }
  }

  private async *stream(
    fields: readonly Field[],
    groups: AsyncIterable<RowGroup>,
  ): AsyncIterable<Uint8Array> {
    const footer = new Footer(fields, this.compression);
    yield MAGIC;
    for await (const group of groups) yield* inLargerPieces(piecesOf(group, footer));
    yield concatenate(footer.finish());
  }

  /** Adds a page to each of a group's chunks. */
  private async extend(
    group: HeldGroup,
    fields: readonly Field[],
    columns: readonly ColumnData[],
  ): Promise<RowGroup> {
    group.rows += columns[0]?.present.length ?? 0;
    for (const [i, field] of fields.entries()) {
      const chunk = (group.chunks[i] ??= { pieces: [], entries: 0, storedBytes: 0, plainBytes: 0 });
      const { stored, entries, plainBytes } = await this.page(field, columns[i]);
      const header = pageHeader(entries, plainBytes, stored.length);
      chunk.pieces.push(header, group.store?.keep(stored) ?? stored);
      chunk.entries += entries;
      chunk.storedBytes += header.length + stored.length;
      chunk.plainBytes += header.length + plainBytes;
      // Statistics would hide NaN from filters, so only a history's time has them.
      if (i === 0 && field.name === "time" && field.unit === "s") widenRange(chunk, columns[i]);
    }
    return group;
  }

  /** Pages share one buffer, which a codec may read after a pause. So they take turns. */
  private page(field: Field, column: ColumnData): Promise<StoredPage> {
    const page = previousPage.then(async () => {
      const { bytes, entries } = plainPage(field, column);
      return { stored: await this.compress(bytes), entries, plainBytes: bytes.length };
    });
    previousPage = page.catch(() => undefined);
    return page;
  }
}

interface HeldGroup extends RowGroup {
  store?: PageStore;
}

interface StoredPage {
  stored: Uint8Array;
  entries: number;
  plainBytes: number;
}

let previousPage: Promise<unknown> = /* @__PURE__ */ Promise.resolve();

function emptyGroup(): RowGroup {
  return { rows: 0, chunks: [] };
}

/** A group's bytes, which the footer takes note of. */
function piecesOf(group: RowGroup, footer: Footer): Uint8Array[] {
  footer.add(group);
  return group.chunks.flatMap(({ pieces }) => pieces);
}

/** Copies, which storage may keep. It pays for each piece, and most pages are tiny. */
function* inLargerPieces(pieces: readonly Uint8Array[]): Iterable<Uint8Array> {
  for (let first = 0, end = 0; first < pieces.length; first = end) {
    for (let size = 0; end < pieces.length && size < 1 << 19;) size += pieces[end++].length;
    yield concatenate(pieces.slice(first, end));
  }
}

function widenRange(chunk: Chunk, { buffer, count }: ColumnData): void {
  for (const time of new Float64Array(buffer, 0, count)) {
    const [least, most] = chunk.range ?? [time, time];
    chunk.range = [Math.min(least, time), Math.max(most, time)];
  }
}
