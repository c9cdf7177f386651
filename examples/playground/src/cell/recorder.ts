// The thread that writes Parquet. Compressing on the cells' thread would slow every step: once a
// WebAssembly memory has grown there, V8 checks each typed array for having been detached.
import { type ArchiveOptions, ParquetArchive } from "@wc/emitters";
import type { Emitter, Ending, Row, RunInfo } from "@wc/engine";
import { expose } from "comlink";

/** The archive is on disk, but a query reads it into memory. */
const MAX_BYTES = 128e6;

export type Recording = Pick<ParquetArchive, "bytes" | "droppedCells">;

const archives = new Map<number, ParquetArchive>();
const emitters = new Map<number, Emitter>();

const api = {
  start(run: number, cell: number, options: ArchiveOptions, info: RunInfo): void {
    const archive = archives.get(run) ?? new ParquetArchive({ maxBytes: MAX_BYTES });
    const emitter = archive.emitter(options);
    archives.set(run, archive);
    emitters.set(cell, emitter);
    void emitter.start(info);
  },
  emit: (cell: number, row: Row) => emitters.get(cell)?.emit(row),
  async end(run: number, cell: number, ending?: Ending): Promise<Recording> {
    await emitters.get(cell)?.end(ending);
    emitters.delete(cell);
    const { bytes = 0, droppedCells = 0 } = archives.get(run) ?? {};
    return { bytes, droppedCells };
  },
  files: async (run: number) => (await archives.get(run)?.files()) ?? new Map<string, Blob>(),
  async forget(run: number): Promise<void> {
    const archive = archives.get(run);
    archives.delete(run);
    await archive?.dispose();
  },
};

export type Recorder = typeof api;
expose(api);
