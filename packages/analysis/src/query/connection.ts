import type { Storage, StoredFile } from "@wc/emitters";
import type { Table } from "./table.js";

/** A DuckDB database, native or WebAssembly. */
export interface Connection {
  /** Runs SQL and returns the rows of its last statement. */
  query(sql: string): Promise<Table>;
  /** @internal Like `query`, a part at a time. `setup` runs first, in a session of the stream's own. */
  stream?(sql: string, setup: readonly string[]): AsyncIterable<Table>;
  /** @internal Puts a storage within DuckDB's reach. */
  mount(storage: Storage): Mount;
  close(): Promise<void>;
}

/** Where DuckDB finds the files of a storage. */
export interface Mount {
  /** A file of the storage is `<root>/<key>` in SQL. */
  root: string;
  /**
   * Fetches what a query will read of some files, or without a query enough to learn their columns.
   * Calls must not overlap. Absent when DuckDB reads the storage in place.
   */
  load?: (files: readonly StoredFile[], sql?: string) => Promise<void>;
}

const lastTurn = new WeakMap<Connection, Promise<unknown>>();

/** Runs work that needs a connection to itself, as a query over its temporary views does. */
export function takeTurn<T>(connection: Connection, work: () => Promise<T>): Promise<T> {
  const result = (lastTurn.get(connection) ?? Promise.resolve()).then(work);
  lastTurn.set(
    connection,
    result.then(
      () => undefined,
      () => undefined,
    ),
  );
  return result;
}
