import type { Column, Emitter } from "@wc/engine";
import { EmitError } from "../emit-error.js";
import { FORMAT_VERSION } from "../format-version.js";
import { toJson } from "../json.js";
import {
  type CellIdentity,
  cellIdentity,
  cellPartition,
  encodeExperimentId,
  fieldName,
} from "../layout.js";
import { type OutputOptions, hasSucceeded, settingsOf } from "../output.js";
import { type Path, selectPaths } from "../select.js";
import { type Storage, piecesOf, toBytes } from "../storage/storage.js";
import { Tasks, unwatched } from "../tasks.js";
import { type Lines, type TextFormat, csvLines, jsonLines } from "./formats.js";

/** The options of `textEmitter`. */
export interface TextEmitterOptions extends OutputOptions {
  format: TextFormat;
  /** The subtrees to record. By default, all. */
  emitPaths?: readonly Path[];
}

const PIECE_LENGTH = 1 << 16;

/** The folder of a cell's `history.csv` or `history.jsonl` and its `run.json`, within its experiment. */
export function textFolder(format: TextFormat, cell: CellIdentity): string {
  return `${format}/${cellPartition(cell)}`;
}

/** Writes a small model's rows as CSV or JSON Lines, on the calling thread. */
export function textEmitter(options: TextEmitterOptions): Emitter {
  const { format } = options;
  const linesFor = format === "csv" ? csvLines : jsonLines;
  const described = new Map<string, Omit<Column, "agent">>();
  let file: TextFile | undefined;
  let lines: Lines;
  let current: readonly Column[] = [];
  let configuration: unknown;
  let time = 0;
  let failed = false;

  function connect(columns: readonly Column[]): void {
    [current, lines] = [columns, linesFor(columns)];
    const names = new Set<string>();
    for (const { path, dtype, shape, labels, unit, description } of columns) {
      const name = fieldName(path);
      if (names.has(name))
        throw new EmitError(
          path.join("/"),
          time,
          `another variable is also named ${name}. Rename one.`,
        );
      names.add(name);
      described.set(name, { path, dtype, shape, labels, unit, description });
    }
  }

  function guard(action: () => string): Promise<void> | undefined {
    try {
      return file?.append(action());
    } catch (error) {
      failed = true;
      throw error;
    }
  }

  return {
    select: selectPaths(options.emitPaths),
    start(run) {
      const cell = cellIdentity({ experimentId: run.experimentId, ...options.cell });
      [time, configuration] = [run.time, settingsOf(run, options)];
      connect(run.columns);
      const folder = options.out
        .at(encodeExperimentId(cell.experimentId))
        .at(textFolder(format, cell));
      const { rowsBefore } = options;
      const name = `history${rowsBefore ? `-${rowsBefore}` : ""}.${format}`;
      file = new TextFile(folder, name, rowsBefore === undefined);
      return file.append(lines.header);
    },
    reshape: (columns) =>
      guard(() => {
        if (linesFor(columns).header !== lines.header) {
          const [before, after] = [current, columns].map((some) =>
            some.map(({ path }) => path.join("/")),
          );
          const changed =
            after.find((it) => !before.includes(it)) ?? before.find((it) => !after.includes(it));
          throw new EmitError(
            changed ?? "a vector",
            time,
            "the columns changed, and a CSV file's cannot. Use jsonl or parquet.",
          );
        }
        connect(columns);
        return "";
      }),
    emit(row) {
      ({ time } = row);
      return guard(() => lines.line(row));
    },
    async end(ending) {
      await file?.close();
      const success = !failed && hasSucceeded(options, ending);
      const columns = Object.fromEntries(described);
      await file?.folder.write(
        "run.json",
        `${toJson({ format_version: FORMAT_VERSION, success, configuration, columns })}\n`,
      );
    },
  };
}

/** A file that may replace its folder's contents, and appears once it is closed. */
class TextFile {
  private readonly tasks = new Tasks();
  private readonly writer: WritableStreamDefaultWriter<Uint8Array>;
  private readonly stored: Promise<void>;
  private text = "";

  constructor(
    readonly folder: Storage,
    name: string,
    replaces: boolean,
  ) {
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
    this.writer = writable.getWriter();
    const store = async (): Promise<void> => {
      if (replaces) {
        await folder.remove("run.json");
        await folder.removeFolder("");
      }
      await folder.writeStream("", piecesOf(readable), () => name);
    };
    this.stored = unwatched(store());
  }

  append(text: string): Promise<void> | undefined {
    this.text += text;
    if (this.text.length >= PIECE_LENGTH) this.flush();
    return this.tasks.pressure();
  }

  async close(): Promise<void> {
    this.flush();
    this.tasks.add(() => Promise.race([this.writer.close(), this.stored]));
    await this.tasks.finished();
    await this.stored;
  }

  private flush(): void {
    const bytes = toBytes(this.text);
    this.text = "";
    this.tasks.add(() => Promise.race([this.writer.write(bytes), this.stored]));
  }
}
