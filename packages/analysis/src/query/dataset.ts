import { ENVIRONMENT_TABLE, LABELS_PREFIX, TABLES, UNITS_PREFIX } from "@wc/emitters";
import { EmptySelectionError, UnfinishedExperimentError, UnknownNameError } from "../errors.js";
import { describeFilters, matchesFilters, type Filters } from "../filters.js";
import { groupCells, type CellKeys, type Scope } from "../scopes.js";
import {
  escapeGlob,
  stackedColumnsSql,
  tableSql,
  withExperimentIds,
  type DatasetSql,
  type StackedColumnsOptions,
  type ViewName,
} from "../sql/dataset.js";
import { elementSql } from "../sql/indexes.js";
import { quoteName } from "../sql/quote.js";
import type { CellFiles } from "./cell-files.js";
import { takeTurn, type Connection } from "./connection.js";
import { diagnose } from "./diagnose.js";
import { sharedLabels } from "./labels.js";
import { Table, type Value } from "./table.js";

export interface DatasetOptions {
  unionByName?: boolean;
  /** Fetches what a query will read of some files; see `Mount.load`. */
  prepare?: (paths: string[], sql?: string) => Promise<void>;
  /** Where a file is kept, if DuckDB reads a copy of it. */
  origin?: (path: string) => string;
}

/** Which rows `Dataset.read` gives, and whether in order. */
export type ReadOptions = Omit<StackedColumnsOptions, "successSql">;

const VIEWS: readonly ViewName[] = [...TABLES, ENVIRONMENT_TABLE];

function viewsIn(sql: string): readonly ViewName[] {
  if (/^\s*show\b/i.test(sql)) return VIEWS;
  return VIEWS.filter((view) => new RegExp(`\\b${view}\\b`, "i").test(sql));
}

/**
 * The output of some cells. It holds the files that existed when it was opened, so every query of
 * a running experiment sees the same rows. Narrowing it reads nothing.
 */
export class Dataset {
  readonly connection: Connection;
  readonly cells: readonly CellFiles[];
  readonly #options: DatasetOptions;
  readonly #columns = new Map<ViewName, Promise<string[]>>();
  readonly #labels = new Map<string, Promise<string[]>>();

  /** @internal */
  constructor(connection: Connection, cells: readonly CellFiles[], options: DatasetOptions = {}) {
    this.connection = connection;
    this.cells = cells;
    this.#options = options;
  }

  /** The three tables as subqueries. In {@link query} they are also views. */
  get sql(): DatasetSql {
    return Object.fromEntries(TABLES.map((table) => [table, this.#select(table)])) as DatasetSql;
  }

  /** The values that a key takes, ascending. */
  distinct(key: "variant" | "lineage_seed" | "generation"): number[] {
    return [...new Set(this.cells.map((cell) => cell[key]))].sort((a, b) => a - b);
  }

  /** Throws if no cell matches. */
  filter(filters: Filters): Dataset {
    const cells = this.cells.filter((cell) => matchesFilters(cell, filters));
    if (cells.length > 0) return this.withCells(cells);
    const span = (key: "variant" | "lineage_seed" | "generation"): string => {
      const values = this.distinct(key);
      return `${key} ${values.length > 4 ? `${values[0]} to ${values.at(-1)}` : values.join(", ")}`;
    };
    throw new EmptySelectionError(
      `The selection is empty: no cell has ${describeFilters(filters)}. ` +
        `The output has ${span("variant")}; ${span("lineage_seed")}; ${span("generation")}.`,
    );
  }

  /** Leaves out generations 1 to `count`. */
  skipGenerations(count: number): Dataset {
    const cells = this.cells.filter(({ generation }) => generation > count);
    if (cells.length > 0) return this.withCells(cells);
    throw new EmptySelectionError(
      `The selection is empty: no cell is left after skipping the first ${count} generations.`,
    );
  }

  /** Only the cells that divided. Throws if none has. */
  successful(): Dataset {
    const cells = this.cells.filter(({ divided }) => divided);
    if (cells.length > 0) return this.withCells(cells);
    throw new UnfinishedExperimentError(
      "No selected cell has divided: the experiment is unfinished, or its cells died. " +
        "`wholecell status` says which.",
    );
  }

  /** The same output, narrowed to some of its `cells`. */
  withCells(cells: readonly CellFiles[]): Dataset {
    return new Dataset(this.connection, cells, this.#options);
  }

  /** A dataset for each group of a scope. */
  groups(scope: Scope): { keys: Partial<CellKeys>; data: Dataset }[] {
    return groupCells(scope, this.cells).map(({ keys, cells }) => ({
      keys,
      data: this.withCells(cells),
    }));
  }

  /**
   * Runs SQL in which `history`, `configuration` and `success` are views of these cells, and
   * `environment` is one of the colonies that they belong to.
   */
  async query(sql: string): Promise<Table> {
    const views = viewsIn(sql);
    try {
      return await this.#inTurn(sql, views, () => this.connection.query(sql));
    } catch (error) {
      throw await this.#diagnose(error, views);
    }
  }

  /**
   * The result of {@link query} a part at a time, for one too large for memory. There is always a
   * first part, which may have no rows. In a browser it is the only one.
   */
  async *stream(sql: string): AsyncIterable<Table> {
    const { connection } = this;
    if (!connection.stream) {
      yield await this.query(sql);
      return;
    }
    const views = viewsIn(sql);
    try {
      await this.#inTurn(sql, views, () => Promise.resolve());
      yield* connection.stream(
        sql,
        views.map((view) => this.#createView(view)),
      );
    } catch (error) {
      throw await this.#diagnose(error, views);
    }
  }

  /** The names of a table's columns. */
  columns(table: ViewName = "history"): Promise<string[]> {
    let names = this.#columns.get(table);
    if (!names) {
      const source = this.#options.unionByName ? this : this.#firstCell();
      names = source.query(`SELECT * FROM ${table} LIMIT 0`).then((result) => [...result.names]);
      this.#columns.set(table, names);
    }
    return names;
  }

  /** A value of the first cell's config, whose nested keys are joined by `__`. */
  async configValue(field: string): Promise<Value> {
    const result = await this.#firstCell().query(`SELECT ${quoteName(field)} FROM configuration`);
    return result.column(result.names[0])[0];
  }

  /** The labels of a list column's elements, in order. All these cells must agree on them. */
  async labels(column: string): Promise<string[]> {
    if (!(await this.columns("configuration")).includes(LABELS_PREFIX + column)) {
      const problem = `There is no labelled list column "${column}".`;
      throw new UnknownNameError(problem, column, await this.labelledColumns());
    }
    const labels = this.#labels.get(column) ?? sharedLabels(this, column);
    this.#labels.set(column, labels);
    return [...(await labels)];
  }

  /** The unit that a column's port declared, if any. */
  async unit(column: string): Promise<string | undefined> {
    if (!(await this.columns("configuration")).includes(UNITS_PREFIX + column)) return undefined;
    return (await this.configValue(UNITS_PREFIX + column)) as string;
  }

  /** The list columns whose elements have labels. */
  async labelledColumns(): Promise<string[]> {
    return (await this.columns("configuration"))
      .filter((name) => name.startsWith(LABELS_PREFIX))
      .map((name) => name.slice(LABELS_PREFIX.length));
  }

  /** Where some labels lie in a list column, counted from 0. */
  async indexes(column: string, names: readonly string[]): Promise<number[]> {
    const labels = await this.labels(column);
    const positions = new Map(labels.map((label, i) => [label, i]));
    return names.map((name) => {
      const index = positions.get(name);
      if (index !== undefined) return index;
      throw new UnknownNameError(`There is no "${name}" in ${column}.`, name, labels);
    });
  }

  /** Columns or SQL expressions for every row, with the five keys and `time`. */
  async read(columns: readonly string[], options: ReadOptions = {}): Promise<Table> {
    return this.query(await this.#stackedSql(columns, options));
  }

  /** A column for each named element of a list column, which is `bulk` unless told. */
  async molecules(
    names: readonly string[],
    { column = "bulk", ...options }: ReadOptions & { column?: string } = {},
  ): Promise<Table> {
    // The columns are named afterwards, since to SQL CO[c] and Co[c] are one name.
    const elements = (await this.indexes(column, names)).map(
      (index, i) => `${elementSql(column, index)} AS element_${i}`,
    );
    const table = await this.read(elements, options);
    return new Table(
      table.names.map((name, i) => names[i] ?? name),
      table.names.map((name) => table.column(name)),
    );
  }

  /** Applies a function to each cell's rows, with only one cell in memory at a time. */
  async mapCells<T>(
    columns: readonly string[],
    each: (rows: Table, cell: CellFiles) => T | Promise<T>,
    options: ReadOptions = {},
  ): Promise<T[]> {
    const sql = await this.#stackedSql(columns, options);
    const results: T[] = [];
    for (const cell of this.cells) {
      results.push(await each(await this.withCells([cell]).query(sql), cell));
    }
    return results;
  }

  /** Does something once a query's views exist and the bytes that it reads are within reach. */
  #inTurn<T>(
    sql: string,
    views: readonly ViewName[],
    action: () => Promise<T>,
    paths = views.flatMap((view) => this.#files(view)),
  ): Promise<T> {
    const { prepare } = this.#options;
    return takeTurn(this.connection, async () => {
      await prepare?.(paths);
      for (const view of views) await this.connection.query(this.#createView(view));
      await prepare?.(paths, sql);
      return action();
    });
  }

  #diagnose(error: unknown, views: readonly ViewName[]): Promise<Error> {
    return diagnose(error, {
      files: views.flatMap((view) => this.#files(view)),
      origin: this.#options.origin,
      probe: (file, sql) => this.#inTurn(sql, [], () => this.connection.query(sql), [file]),
      columns: async () => (await Promise.all(views.map((view) => this.columns(view)))).flat(),
    });
  }

  #createView(view: ViewName): string {
    return `CREATE OR REPLACE TEMP VIEW ${view} AS ${this.#select(view)}`;
  }

  async #stackedSql(columns: readonly string[], options: ReadOptions): Promise<string> {
    const known = new Set(await this.columns());
    const expressions = columns.map((text) => (known.has(text) ? quoteName(text) : text));
    return stackedColumnsSql("FROM history", expressions, options);
  }

  #select(table: ViewName): string {
    // Variants and experiments differ in their config keys, and those files are small.
    const byName = this.#options.unionByName === true || table === "configuration";
    const sql = tableSql(table, this.#files(table).map(escapeGlob), byName);
    return withExperimentIds(sql, new Set(this.cells.map((cell) => cell.experiment_id)));
  }

  #files(table: ViewName): string[] {
    // The cells of a colony share one list.
    return [...new Set(this.cells.map(({ files }) => files[table]))].flat();
  }

  #firstCell(): Dataset {
    return this.withCells(this.cells.slice(0, 1));
  }
}
