import { InputError, didYouMean } from "@wc/units";
import { type Path, type PathLike, toPath } from "../path.js";
import { type PlainObject, copy, putAt } from "../plain.js";
import type { Column, Emitter, Row, RunInfo } from "./emitter.js";

/** A row with its values nested as the stores are. */
export interface Snapshot<State = Record<string, unknown>> {
  time: number;
  state: State;
}

/** One variable at the times when it existed. */
export interface Series<T = number> {
  time: number[];
  values: T[];
}

interface Kept {
  time: number;
  columns: readonly Column[];
  values: readonly unknown[];
}

export function snapshotOf(
  { time, values }: Pick<Row, "time" | "values">,
  columns: readonly Column[],
  paths?: readonly Path[],
): Snapshot {
  const state: PlainObject = {};
  columns.forEach(({ path }, i) => {
    if (!paths || paths.some((pattern) => within(path, pattern)))
      putAt(state, path, copy(values[i]));
  });
  return { time, state };
}

/** Whether `path` is at or beneath `pattern`, in which "*" stands for any one key. */
function within(path: Path, pattern: Path): boolean {
  return pattern.length <= path.length && pattern.every((key, i) => key === "*" || key === path[i]);
}

/** Keeps every row, for small models and for tests. */
export class MemoryEmitter implements Emitter {
  /** The experiment's id, description, metadata and configuration. */
  info: RunInfo | undefined;
  private readonly kept: Kept[] = [];
  private current: readonly Column[] = [];
  private readonly seen = new Map<string, Column>();

  start(run: RunInfo): void {
    this.info = run;
    this.reshape(run.columns);
  }

  reshape(columns: readonly Column[]): void {
    this.current = columns;
    for (const column of columns) this.seen.set(column.path.join("/"), column);
  }

  emit({ time, values }: Row): void {
    this.kept.push({ time, columns: this.current, values: values.map(copy) });
  }

  end(): void {
    // There is nothing to flush.
  }

  get times(): number[] {
    return this.kept.map(({ time }) => time);
  }

  /** Every column that has existed. */
  get columns(): Column[] {
    return [...this.seen.values()];
  }

  /** The rows, whole or with only what lies under `paths`. A "*" stands for any one key. */
  rows<State = Record<string, unknown>>(...paths: readonly PathLike[]): Snapshot<State>[] {
    const patterns = paths.length > 0 ? paths.map((path) => this.checked(path)) : undefined;
    return this.kept.map((row) => snapshotOf(row, row.columns, patterns) as Snapshot<State>);
  }

  /** One variable over time. With `label`, one element of a labelled list. */
  series<T = number>(path: PathLike, label?: string): Series<T> {
    const name = toPath(path).join("/");
    const column = this.seen.get(name);
    if (!column) throw this.unknown(name);
    const element = label === undefined ? undefined : (column.labels ?? []).indexOf(label);
    if (element === -1) {
      throw new InputError(
        `${name} has no "${label}".${didYouMean(label ?? "", column.labels ?? [])}`,
      );
    }
    const series: Series<T> = { time: [], values: [] };
    let known: readonly Column[] | undefined;
    let at = -1;
    for (const { time, columns, values } of this.kept) {
      if (columns !== known) at = (known = columns).findIndex((one) => one.path.join("/") === name);
      if (at < 0) continue;
      series.time.push(time);
      series.values.push(
        (element === undefined ? copy(values[at]) : (values[at] as unknown[])[element]) as T,
      );
    }
    return series;
  }

  /** For each variable, by its path, one value for each of `time`: `undefined` where it did not exist. */
  timeseries(...paths: readonly PathLike[]): { time: number[]; values: Record<string, unknown[]> } {
    const patterns = paths.map((path) => this.checked(path));
    const lists = new Map<string, unknown[]>();
    for (const [name, { path }] of this.seen) {
      if (patterns.length > 0 && !patterns.some((pattern) => within(path, pattern))) continue;
      lists.set(name, new Array<unknown>(this.kept.length).fill(undefined));
    }
    this.kept.forEach(({ columns, values }, row) => {
      columns.forEach(({ path }, i) => {
        const list = lists.get(path.join("/"));
        if (list) list[row] = copy(values[i]);
      });
    });
    return { time: this.times, values: Object.fromEntries(lists) };
  }

  private checked(path: PathLike): Path {
    const pattern = toPath(path);
    if (this.columns.some((column) => within(column.path, pattern))) return pattern;
    throw this.unknown(pattern.join("/"));
  }

  private unknown(name: string): InputError {
    return new InputError(`Nothing was emitted at ${name}.${didYouMean(name, this.seen.keys())}`);
  }
}

/** An emitter that keeps every row, for small models and for tests. */
export function memoryEmitter(): MemoryEmitter {
  return new MemoryEmitter();
}
