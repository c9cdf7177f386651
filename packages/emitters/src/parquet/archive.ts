import type { Emitter, Ending, RunInfo } from "@wc/engine";
import type { OutputOptions } from "../output.js";
import { memoryStorage } from "../storage/memory.js";
import { type Storage, listFiles } from "../storage/storage.js";
import { parquetEmitter } from "./emitter.js";
import { Shelf } from "./shelf.js";

/** Which cell an archive's emitter records, and what of her. */
export type ArchiveOptions = Omit<OutputOptions, "out">;

/** One cell's files, by their paths under the output folder. */
type CellFiles = Map<string, Blob>;

/**
 * Parquet output that can be read while its cells still run, for a program that may never end. A
 * browser keeps it on disk if it can, and Node in memory. Each run is of a single cell.
 */
export class ParquetArchive {
  /** Cells whose files were let go, oldest first, to stay within `maxBytes`. */
  droppedCells = 0;
  readonly #finished: CellFiles[] = [];
  readonly #running = new Map<CellFiles, () => Promise<void>>();
  readonly #shelf = new Shelf();

  /** The oldest finished cells are let go beyond this. */
  readonly maxBytes: number;

  constructor({ maxBytes = Infinity }: { maxBytes?: number } = {}) {
    this.maxBytes = maxBytes;
  }

  emitter(options: ArchiveOptions): Emitter {
    const files: CellFiles = new Map();
    const shelf = this.#shelf;
    let info: RunInfo;
    let part: { emitter: Emitter; out: Storage } | undefined;
    let rows = 0;
    let stored = Promise.resolve();

    function open(): Emitter {
      if (part) return part.emitter;
      const out = memoryStorage();
      part = {
        out,
        emitter: parquetEmitter({ ...options, out, batchSize: Number.MAX_SAFE_INTEGER }),
      };
      void part.emitter.start(info)?.catch(() => undefined);
      return part.emitter;
    }
    /** Ends the file that is being written. Later rows begin another. */
    function cut(ending?: Ending): Promise<void> {
      const [ended, name] = [part, `${rows}.pq`];
      part = undefined;
      return (stored = stored.then(async () => {
        if (!ended) return;
        await ended.emitter.end(ending);
        for (const { key } of await listFiles(ended.out)) {
          const path = key.includes("/history/") ? key.replace(/[^/]+$/, name) : key;
          const replaced = files.get(path);
          files.set(path, await shelf.put((await ended.out.read(key)) as Uint8Array<ArrayBuffer>));
          if (replaced) await shelf.remove(replaced);
        }
      }));
    }

    return {
      start: (run) => {
        info = run;
        this.#running.set(files, cut);
      },
      emit(row) {
        rows++;
        return open().emit(row);
      },
      end: async (ending) => {
        open();
        await cut(ending);
        this.#running.delete(files);
        this.#finished.push(files);
        for (let oldest; this.bytes > this.maxBytes && (oldest = this.#finished.shift());) {
          this.droppedCells++;
          for (const blob of oldest.values()) await shelf.remove(blob);
        }
      },
    };
  }

  /** The size of the files that are kept. */
  get bytes(): number {
    return [...this.#all().values()].reduce((sum, { size }) => sum + size, 0);
  }

  /** Every row so far, by path under the output folder, in the layout of `parquetEmitter`. */
  async files(): Promise<Map<string, Blob>> {
    await Promise.all([...this.#running.values()].map((cut) => cut()));
    return this.#all();
  }

  /** Frees the disk. Files that were handed out can no longer be read. */
  dispose(): Promise<void> {
    return this.#shelf.dispose();
  }

  #all(): Map<string, Blob> {
    return new Map([...this.#finished, ...this.#running.keys()].flatMap((files) => [...files]));
  }
}
