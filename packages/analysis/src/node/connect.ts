import { symlinkSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, resolve, sep } from "node:path";
import type { DuckDBResult } from "@duckdb/node-api";
import { InputError } from "@wc/units";
import type { Connection } from "../query/connection.js";
import type { Table } from "../query/table.js";
import { makeScratch, removeScratch } from "./scratch.js";
import { sparseCopy } from "./sparse-copy.js";
import { prepareLast, streamResult } from "./stream.js";
import { readResult } from "./values.js";

/** What a native DuckDB may use. */
export interface ConnectOptions {
  /** Threads for a query. All cores by default, but no more than two for each GB of `memoryGb`. */
  cpus?: number;
  /**
   * Beyond this, DuckDB spills to `tempDir`. By default 80% of the machine's memory. It also
   * bounds a result, which by default may take 4 GB.
   */
  memoryGb?: number;
  /** Holds spilled data and copies of remote files, until `close`. The system's by default. */
  tempDir?: string;
}

/** A thread holds a whole row group of each list that it reads, and cannot spill those. */
const GB_PER_THREAD = 0.5;
const RESULT_GB = 4;

/**
 * DuckDB takes every `key=value` folder in a path for a column, even in place of a file's own, and
 * reads the other characters as a glob.
 */
const MISREAD_IN_PATHS = sep === "/" ? /[=*?[\\]/ : /[=*?[]/;

/** Starts a native DuckDB in memory. It downloads no extension, so it works offline. */
export async function connect(options: ConnectOptions = {}): Promise<Connection> {
  const { cpus = availableParallelism(), memoryGb, tempDir = tmpdir() } = options;
  if (resolve(tempDir).includes("=")) {
    const problem =
      'Queries need a temporary folder with no "=" in its path. Name one with --temp-dir.';
    throw new InputError(problem, { file: tempDir });
  }
  const api = await import("@duckdb/node-api");
  const scratch = makeScratch(tempDir);
  const instance = await api.DuckDBInstance.create(":memory:", {
    autoinstall_known_extensions: "false",
    autoload_known_extensions: "false",
    temp_directory: join(scratch, "spill"),
    // DuckDB would keep every byte that it reads from a file, up to the memory limit.
    enable_external_file_cache: "false",
    threads: String(
      Math.max(1, Math.floor(Math.min(cpus, (memoryGb ?? Infinity) / GB_PER_THREAD))),
    ),
    ...(memoryGb !== undefined && { memory_limit: `${Math.round(memoryGb * 1000)}MB` }),
  });
  const connection = await instance.connect();
  const run = async (sql: string): Promise<DuckDBResult> => {
    if (!/;\s*\S/.test(sql)) return connection.run(sql);
    // Given several statements at once, DuckDB answers with the first that has rows.
    return (await prepareLast(connection, sql)).last.run();
  };
  const query = async (sql: string): Promise<Table> =>
    readResult(api, await run(sql), 1e9 * (memoryGb ?? RESULT_GB));
  const explain = async (sql: string): Promise<string | undefined> => {
    // EXPLAIN would run every statement but the first.
    if ((await connection.extractStatements(sql)).count !== 1) return undefined;
    const plan = await query(`EXPLAIN (FORMAT json) ${sql}`).catch((error: unknown) => {
      if (!String(error).includes("Parser Error")) throw error;
    });
    return plan?.column("explain_value").map(String).join("\n");
  };
  let mounts = 0;
  return {
    query,
    async *stream(sql, setup) {
      yield* streamResult(api, await instance.connect(), sql, setup);
    },
    mount(storage) {
      const { localPath } = storage;
      if (localPath !== undefined && !MISREAD_IN_PATHS.test(localPath)) return { root: localPath };
      const root = join(scratch, `mount-${mounts++}`);
      if (localPath === undefined) return sparseCopy(storage, root, { query, explain });
      symlinkSync(localPath, root, "junction");
      return { root };
    },
    async close() {
      connection.closeSync();
      instance.closeSync();
      await removeScratch(scratch);
    },
  };
}
