import type { Column, Emitter, Ending, Row, RunInfo } from "@wc/engine";
import {
  type CellIdentity,
  ENVIRONMENT_TABLE,
  cellIdentity,
  cellPartition,
  encodeExperimentId,
  lineagePartition,
} from "../layout.js";
import { type OutputOptions, checkCounts, hasSucceeded, settingsOf } from "../output.js";
import { type Path, selectPaths } from "../select.js";
import { type Located, groupByAgent } from "./agents.js";
import { CellWriter } from "./cell-writer.js";
import type { ParquetCompression } from "./compression.js";
import { ParquetFiles } from "./files.js";
import { History, type Source } from "./history.js";
import { TableSchema } from "./table.js";

/** The options of `parquetEmitter`. */
export interface ParquetOptions extends OutputOptions {
  /** The subtrees to record, as paths within a cell. By default, all. */
  emitPaths?: readonly Path[];
  /** Rows in a history file: 400 by default. */
  batchSize?: number;
  /** zstd by default. */
  compression?: ParquetCompression;
}

export const DEFAULT_BATCH_ROWS = 400;

/** A lone cell's rows are encoded whenever this much is held, so that little is left at the end. */
const BLOCK_BYTES = 6 << 20;
/** Agents' files cannot all be open at once. Beyond this in all, the fullest end early. */
const COLONY_BYTES = 64 << 20;

const GLOBAL_TIME: Column = { path: ["global_time"], dtype: "float64", shape: [], unit: "s" };

/** Writes the tables `history`, `configuration` and `success`, on the calling thread. */
export function parquetEmitter(options: ParquetOptions): Emitter {
  const { batchSize = DEFAULT_BATCH_ROWS } = options;
  checkCounts({ batchSize });
  let run: ParquetRun | undefined;
  return {
    select: selectPaths(options.emitPaths),
    start(info) {
      run = new ParquetRun(options, batchSize, info);
      return run.reshape(info.columns);
    },
    reshape: (columns) => run?.reshape(columns),
    emit: (row) => run?.emit(row),
    end: (ending) => run?.end(ending),
  };
}

class ParquetRun {
  private readonly files: ParquetFiles;
  private readonly cell: CellIdentity;
  private readonly settings: Record<string, unknown>;
  private readonly schema = new TableSchema();
  private readonly environmentSchema = new TableSchema();
  private readonly isColony: boolean;
  private readonly living = new Map<string, CellWriter>();
  private readonly departed = new Map<string, CellWriter>();
  private environment?: History;
  private histories: History[] = [];
  private time: number;
  private failed = false;

  constructor(
    private readonly options: ParquetOptions,
    private readonly batchSize: number,
    info: RunInfo,
  ) {
    this.cell = cellIdentity({ experimentId: info.experimentId, ...options.cell });
    const storage = options.out.at(encodeExperimentId(this.cell.experimentId));
    this.files = new ParquetFiles(storage, options.compression ?? "zstd");
    this.settings = settingsOf(info, options);
    this.isColony = options.agents ?? info.columns.some(({ agent }) => agent !== undefined);
    this.time = info.time;

    if (options.rowsBefore !== undefined) return;
    const partition = this.isColony ? lineagePartition(this.cell) : cellPartition(this.cell);
    const tables = ["history", "configuration", ...(this.isColony ? [ENVIRONMENT_TABLE] : [])];
    this.files.step(async () => {
      // The marker goes first, so that a rerun that is cut short never passes for a success.
      await storage.removeFolder(`success/${partition}`);
      await Promise.all(tables.map((table) => storage.removeFolder(`${table}/${partition}`)));
    });
  }

  reshape(columns: readonly Column[]): Promise<void> | undefined {
    return this.guard(() => {
      const all = columns.map((column, index) => ({ column, index, path: column.path }));
      const { agents, outside } = this.isColony
        ? groupByAgent(all)
        : { agents: new Map([[this.cell.agentId, all]]), outside: [] };
      this.retireAllBut(new Set(agents.keys()));

      const placed = [...agents].map(
        ([id, own]) => [id, place(this.schema, this.withClock(own))] as const,
      );
      for (const [id, sources] of placed) this.writerOf(id).connect(sources);
      if (outside.length > 0) {
        const folder = `${ENVIRONMENT_TABLE}/${lineagePartition(this.cell)}`;
        this.environment ??= new History(
          this.files,
          this.environmentSchema,
          folder,
          this.options.rowsBefore,
        );
      }
      this.environment?.connect(place(this.environmentSchema, outside));
      this.histories = [...this.living.values()].map(({ history }) => history);
      if (this.environment) this.histories.push(this.environment);
    });
  }

  emit(row: Row): Promise<void> | undefined {
    return this.guard(() => {
      this.time = row.time;
      for (const cell of this.living.values()) cell.describe(row.time);
      let held = 0;
      for (const history of this.histories) {
        history.append(row);
        if (history.rowsInFile >= this.batchSize) history.endFile();
        held += history.bytesHeld;
      }
      if (!this.isColony && held >= BLOCK_BYTES) this.histories[0].encodeHeld();
      if (held < COLONY_BYTES) return;
      for (const history of this.histories) {
        if (history.bytesHeld * this.histories.length >= held) history.endFile();
      }
    });
  }

  async end(ending?: Ending): Promise<void> {
    const { files } = this;
    for (const history of this.histories) history.endFile();
    if (!this.isColony) this.living.get(this.cell.agentId)?.describe(this.time);
    files.barrier();
    for (const schema of [this.schema, this.environmentSchema]) this.padEarlierFiles(schema);
    if (!this.isColony && !this.failed && hasSucceeded(this.options, ending)) {
      this.living.get(this.cell.agentId)?.markSuccess();
    }
    await files.finished();
  }

  /** vEcoli's cells have a `global_time` store, which its configs ask for by name. */
  private withClock(own: readonly Located[]): readonly Located[] {
    const isClock = (path: Path): boolean => path.join() === GLOBAL_TIME.path.join();
    const isMissing =
      this.options.emitPaths?.some(isClock) && !own.some(({ path }) => isClock(path));
    return isMissing ? [...own, { column: GLOBAL_TIME, path: GLOBAL_TIME.path }] : own;
  }

  private guard(action: () => void): Promise<void> | undefined {
    try {
      action();
    } catch (error) {
      this.failed = true;
      throw error;
    }
    return this.files.pressure();
  }

  private writerOf(agentId: string): CellWriter {
    const writer =
      this.living.get(agentId) ??
      this.departed.get(agentId) ??
      new CellWriter(
        this.files,
        this.schema,
        { ...this.cell, agentId },
        this.settings,
        this.options.rowsBefore,
      );
    this.living.set(agentId, writer);
    return writer;
  }

  /** An agent that has gone succeeded if a daughter has taken its place. */
  private retireAllBut(present: ReadonlySet<string>): void {
    const gone = [...this.living].filter(([id]) => !present.has(id));
    for (const [id, writer] of gone) {
      writer.history.endFile();
      this.living.delete(id);
      this.departed.set(id, writer);
    }
    const mothers = gone.filter(([id]) => present.has(`${id}0`) || present.has(`${id}1`));
    if (mothers.length > 0) this.files.barrier();
    for (const [, writer] of mothers) writer.markSuccess();
  }

  /** Readers take a table's columns from its first file, so those that came later go into all. */
  private padEarlierFiles({ files: written, fields }: TableSchema): void {
    const { storage } = this.files;
    for (const [key, width] of written) {
      if (width === fields.length) continue;
      this.files.encode(async (encoder) => {
        const bytes = await storage.read(key);
        const cut = key.lastIndexOf("/");
        if (!bytes) return;
        await storage.writeStream(key.slice(0, cut), encoder.pad(bytes, fields), () =>
          key.slice(cut + 1),
        );
      });
    }
  }
}

function place(schema: TableSchema, own: readonly Located[]): Source[] {
  const sources: Source[] = [];
  for (const source of own) sources[schema.place(source.column, source.path)] = source;
  return sources;
}
