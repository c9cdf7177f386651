import type { Storage } from "@wc/emitters";
import type { Table } from "./table.js";

/** A DuckDB database, native or WebAssembly. */
export interface Connection {
  /** Runs SQL and returns the rows of its last statement. */
  query(sql: string): Promise<Table>;
  /** Puts a storage within DuckDB's reach. */
  mount(storage: Storage): Mount;
  close(): Promise<void>;
}

export interface Mount {
  /** A file of the storage is `<root>/<key>` in SQL. */
  root: string;
  /** Call before a query reads these files. Absent when DuckDB reads the storage in place. */
  load?(keys: string[]): Promise<void>;
}

const PARALLEL_READS = 8;

/** A `load` that hands each file to `put` once, however often it is asked for. */
export function copyOnDemand(
  storage: Storage,
  put: (key: string, bytes: Uint8Array) => Promise<void>,
): (keys: string[]) => Promise<void> {
  const copies = new Map<string, Promise<void>>();
  const copy = async (key: string): Promise<void> => {
    try {
      // A file removed since the listing stays absent, and the query then names it.
      const bytes = await storage.read(key);
      if (bytes) await put(key, bytes);
    } catch (error) {
      copies.delete(key);
      throw error;
    }
  };
  return async (keys) => {
    const queue = keys.values();
    const reader = async (): Promise<void> => {
      for (const key of queue) {
        if (!copies.has(key)) copies.set(key, copy(key));
        await copies.get(key);
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_READS }, reader));
  };
}
