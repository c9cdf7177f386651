import { execFileSync } from "node:child_process";
import { DuckDBInstance } from "@duckdb/node-api";
import type { Column, Emitter, Ending } from "@wc/engine";
import { PYTHON } from "@wc/testing";
import { type S3Server, startS3Server } from "@wc/testing/s3";
import { afterAll, beforeAll, beforeEach } from "vitest";

export function column(
  path: string,
  dtype: Column["dtype"] = "float64",
  more: Partial<Column> = {},
): Column {
  const shape = more.labels ? [more.labels.length] : [];
  return { path: path.split("/"), dtype, shape, ...more };
}

export const DIVIDED: Ending = { time: 0, stopped: "division" };

/** Drives an emitter as `runAsync` does. Row i is step i, at `start + i` seconds. */
export async function record(
  emitter: Emitter,
  columns: Column[],
  rows: Iterable<unknown[]>,
  { ending = DIVIDED, start = 0 } = {},
) {
  const selected = emitter.select?.(columns) ?? columns;
  try {
    await emitter.start({ columns: selected, time: start });
    let step = 0;
    for (const all of rows) {
      const moment = { time: start + step, step: step++ };
      if (emitter.wants?.(moment, true) === false) continue;
      await emitter.emit({ ...moment, values: selected.map((it) => all[columns.indexOf(it)]) });
    }
  } catch (error) {
    await Promise.resolve(emitter.end({ time: 0, error })).catch(() => undefined);
    throw error;
  }
  await emitter.end(ending);
}

const database = DuckDBInstance.create(":memory:", {
  autoinstall_known_extensions: "false",
  threads: "1",
});

/** Rows from DuckDB, with its BigInts as numbers. */
export async function sql(query: string) {
  const connection = await (await database).connect();
  const plain = (value) =>
    typeof value === "bigint" ? Number(value) : Array.isArray(value) ? value.map(plain) : value;
  try {
    const rows = (await connection.runAndReadAll(query)).getRowObjectsJS();
    return rows.map((row) =>
      Object.fromEntries(Object.entries(row).map(([k, v]) => [k, plain(v)])),
    );
  } finally {
    connection.closeSync();
  }
}

/** A table as vEcoli's users read it: the plain glob, without `union_by_name`. */
export function table(experiment: string, name = "history") {
  return `read_parquet('${experiment}/${name}/*/*/*/*/*/*.pq', hive_partitioning = true, hive_types = {
    'experiment_id': VARCHAR, 'variant': BIGINT, 'lineage_seed': BIGINT, 'generation': BIGINT, 'agent_id': VARCHAR })`;
}

export async function typesOf(source: string) {
  const rows = await sql(`DESCRIBE SELECT * FROM ${source}`);
  return Object.fromEntries(rows.map((row) => [row.column_name, row.column_type]));
}

export function times<T>(count: number, make: (i: number) => T): T[] {
  return Array.from({ length: count }, (_, i) => make(i));
}

/** The loopback S3 server for one test file, undisturbed at the start of each test. */
export function useS3() {
  const s3 = {} as S3Server & { folder(): string };
  let folders = 0;
  beforeAll(async () => {
    Object.assign(s3, await startS3Server(), { folder: () => `${s3.uri}/folder-${folders++}` });
    Object.assign(process.env, s3.env);
  });
  beforeEach(() => s3.disturb());
  afterAll(() => s3.stop());
  return s3;
}

/** Runs a script of `test/python/` and returns what it prints as JSON. */
export function python(script: string, ...args: string[]) {
  const path = `${import.meta.dirname}/python/${script}`;
  return JSON.parse(
    execFileSync(PYTHON, ["-B", "-W", "error::RuntimeWarning", path, ...args], {
      encoding: "utf8",
      maxBuffer: 1 << 28,
    }),
  );
}

/** The error that an action throws or rejects with. */
export async function failureOf(action: () => unknown) {
  try {
    await action();
  } catch (error) {
    return error as Error;
  }
  throw new Error("It did not fail.");
}
