import type { Column, Emitter, Ending, Moment, Row, RunInfo } from "@wc/engine";
import { InputError } from "@wc/units";
import { EmitError, explain } from "../emit-error.js";
import { cellIdentity, encodeExperimentId, generationOf } from "../layout.js";
import { type OutputOptions, checkCounts, hasSucceeded, settingsOf } from "../output.js";
import { shapeOf } from "./chunk-builder.js";
import { type ZarrCompression, compressor } from "./codecs.js";
import type { ZarrFormat } from "./dtype.js";
import { GenerationWriter, type WriterSettings } from "./generation-writer.js";
import { type ZarrPredicate, compilePredicate } from "./predicate.js";
import { DEFAULT_BUFFER_ROWS, type Series, planSeries } from "./series.js";
import { type Variable, type ZarrView, compileView } from "./view.js";

/** What a Zarr emitter records, and how it lays that out. */
export interface ZarrOptions extends OutputOptions {
  /** 3 by default. */
  format?: ZarrFormat;
  /** The variables to record. By default, all of a fixed shape, in their own types. */
  view?: ZarrView;
  /** The steps to record besides the first and the last, in place of the simulation's `emitStep`. */
  predicate?: ZarrPredicate;
  /** Rows between two points at which all that was recorded becomes readable: 600 by default. */
  bufferSize?: number;
  /** A chunk is this many buffers long. With neither option, wide variables get shorter chunks. */
  buffersPerChunk?: number;
  /** For the variables that name no codecs: by default blosc, with zstd inside. */
  compression?: ZarrCompression;
  compressionLevel?: number;
  /** Files being stored at once: 16 by default. */
  concurrency?: number;
  /** Read each file back after storing it. */
  verify?: boolean;
}

/** Checks all that can be checked without a simulation. */
export function prepareZarr(options: Omit<ZarrOptions, "out">): WriterSettings & {
  find: (columns: readonly Column[]) => Variable[];
} {
  const { format = 3, concurrency = 16, verify = false, bufferSize, buffersPerChunk } = options;
  checkCounts({ bufferSize, buffersPerChunk, concurrency });
  const find = compileView(options.view, format);
  return {
    format,
    concurrency,
    verify,
    find,
    compressor: compressor(options.compression, options.compressionLevel),
  };
}

/** Adds one generation to its lineage's group in the experiment's Zarr store, on the calling thread. */
export function zarrEmitter(options: ZarrOptions): Emitter {
  const prepared = prepareZarr(options);
  const passes = options.predicate && compilePredicate(options.predicate);
  let run: ZarrRun | undefined;
  return {
    select(columns) {
      const chosen = new Set(prepared.find(columns).map(({ column }) => column));
      return columns.filter((column) => chosen.has(column));
    },
    ...(passes && { wants: ({ step }: Moment) => step === 0 || passes(step) }),
    start(info) {
      run = new ZarrRun(options, prepared, info);
      return run.pressure();
    },
    reshape: (columns) => run?.reshape(columns),
    emit: (row) => run?.emit(row),
    end: (ending) => run?.end(ending),
  };
}

/** Beyond this, the chunks that a config asks for are more likely a slip than a wish. */
const MOST_ELEMENTS_IN_CHUNK = 2 ** 27;

class ZarrRun {
  private readonly writer: GenerationWriter;
  private readonly generation: number;
  private readonly variables: Variable[];
  private readonly bufferSize: number;
  /** Where each variable is in a row's values. */
  private positions: number[];
  private series: Series[] = [];
  private rows: number;
  private last: Moment;
  private failed = false;

  constructor(
    private readonly options: ZarrOptions,
    private readonly prepared: ReturnType<typeof prepareZarr>,
    info: RunInfo,
  ) {
    const cell = cellIdentity({ experimentId: info.experimentId, ...options.cell });
    this.variables = prepared.find(info.columns);
    this.positions = this.variables.map(({ column }) => info.columns.indexOf(column));
    this.generation = generationOf(cell);
    this.bufferSize = options.bufferSize ?? DEFAULT_BUFFER_ROWS;
    this.rows = options.rowsBefore ?? 0;
    this.last = { time: info.time, step: 0 };
    const experiment = options.out.at(encodeExperimentId(cell.experimentId));
    this.writer = new GenerationWriter(
      experiment,
      cell,
      settingsOf(info, options),
      prepared,
      options.rowsBefore,
    );
  }

  pressure(): Promise<void> | undefined {
    return this.writer.queue.pressure();
  }

  reshape(columns: readonly Column[]): void {
    const now = new Map(this.prepared.find(columns).map(({ path, column }) => [path, column]));
    const refuse = ({ path }: Column, change: string): never => {
      this.failed = true;
      const remedy = "Zarr holds a fixed set of variables: name those in a view, or use Parquet.";
      throw new EmitError(path.join("/"), this.last.time, `it ${change} during the run. ${remedy}`);
    };
    this.positions = this.variables.map(({ path, column, labels }) => {
      const found = now.get(path) ?? refuse(column, "disappeared");
      if (labels?.some((label, i) => label !== found.labels?.[i]))
        refuse(column, "changed its labels");
      now.delete(path);
      return columns.indexOf(found);
    });
    for (const column of now.values()) refuse(column, "appeared");
  }

  emit({ time, step, values }: Row): Promise<void> | undefined {
    const { variables, positions } = this;
    if (this.series.length === 0) this.plan(values);
    const { series } = this;
    const cells = [this.rows, time, ...positions.map((position) => values[position])];
    series.forEach(({ builder }, i) => {
      try {
        builder.setRow(this.rows % builder.rows, cells[i]);
      } catch (error) {
        this.failed = true;
        throw explain(error, variables[i - 2]?.column ?? { path: ["time"] }, time);
      }
    });
    this.rows++;
    this.last = { time, step };
    const commits = this.rows % this.bufferSize === 0;
    for (const one of series) {
      const isFull = this.rows % one.builder.rows === 0;
      if (isFull || commits) this.writer.writeChunk(one, this.rows, !isFull);
    }
    if (commits) this.writer.commit(series, this.rows, this.last, false);
    return this.pressure();
  }

  end(ending?: Ending): Promise<void> {
    const { rows, series, writer } = this;
    for (const one of rows % this.bufferSize === 0 ? [] : series) {
      if (rows % one.builder.rows !== 0) writer.writeChunk(one, rows, false);
    }
    writer.commit(series, rows, this.last, !this.failed && hasSucceeded(this.options, ending));
    return writer.queue.finished();
  }

  private plan(first: readonly unknown[]): void {
    const shaped = this.variables.map((variable, i) => {
      const { shape, description } = variable.column;
      return { ...variable, description, shape: shapeOf(shape, first[this.positions[i]]) };
    });
    // A view gives the original's layout exactly. Without one, nothing is rounded.
    const timeType = this.options.view ? "float32" : "float64";
    const series = planSeries(
      this.generation,
      shaped,
      timeType,
      this.options,
      this.prepared.compressor,
    );
    for (const { path, builder } of series) {
      if (builder.rows * builder.width <= MOST_ELEMENTS_IN_CHUNK) continue;
      throw new InputError(
        `a chunk of ${path} would hold ${builder.rows} rows of ${builder.width}. Make the buffer smaller, or put fewer in a chunk.`,
        { key: "emitter_arg.transducer.buffer.size" },
      );
    }
    this.series = series;
    this.writer.reopen(series);
    for (const variable of shaped) this.writer.declare(variable, variable.shape);
  }
}
