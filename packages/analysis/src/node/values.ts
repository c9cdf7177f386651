import { getHeapStatistics } from "node:v8";
import type * as DuckDB from "@duckdb/node-api";
import { QueryError } from "../errors.js";
import { integerValue, Table, type Value } from "../query/table.js";
import { readNumberLists } from "./number-lists.js";

type Api = typeof DuckDB;

/** Drains a native result into a table, unless that would take more than `mostBytes`. */
export async function readResult(
  api: Api,
  result: DuckDB.DuckDBResult,
  mostBytes: number,
): Promise<Table> {
  const size = new ResultSize(mostBytes);
  const columns = result.columnNames().map((): Value[] => []);
  for await (const part of columnsByChunk(api, result)) {
    part.forEach((values, i) => {
      for (const value of values) size.add(value);
      size.check();
      columns[i].push(...values);
    });
  }
  return new Table(result.columnNames(), columns);
}

/** The values of each column, up to 2,048 rows at a time. */
export async function* columnsByChunk(
  api: Api,
  result: DuckDB.DuckDBResult,
): AsyncIterable<Value[][]> {
  const bindings = (await import("@duckdb/node-bindings")).default;
  const types = result.columnTypes();
  for await (const chunk of result) {
    yield types.map((type, i) => {
      const vector = bindings.data_chunk_get_vector(chunk.chunk, i);
      const itemType = type instanceof api.DuckDBListType ? String(type.valueType) : "";
      return (
        readNumberLists(bindings, vector, itemType, chunk.rowCount) ??
        chunk.getColumnValues(i).map((value) => convert(api, value))
      );
    });
  }
}

function convert(api: Api, value: DuckDB.DuckDBValue): Value {
  if (typeof value === "bigint") return integerValue(value);
  if (value === null || typeof value !== "object") return value;
  if (value instanceof api.DuckDBDecimalValue) return value.toDouble();
  if (value instanceof api.DuckDBListValue || value instanceof api.DuckDBArrayValue) {
    const items = value.items.map((item) => convert(api, item));
    const isNumber = (item: Value): boolean => typeof item === "number";
    const numeric = items.some(isNumber) && items.every((item) => item === null || isNumber(item));
    return numeric ? Float64Array.from(items, (item) => Number(item ?? NaN)) : items;
  }
  if (value instanceof api.DuckDBStructValue) {
    const entries = Object.entries(value.entries);
    return Object.fromEntries(entries.map(([key, item]) => [key, convert(api, item)]));
  }
  if (value instanceof api.DuckDBMapValue) {
    return Object.fromEntries(value.entries.map((e) => [String(e.key), convert(api, e.value)]));
  }
  return value.toString();
}

/** About what a value takes in JavaScript's heap, with its part of a row that is printed. */
const BYTES_PER_VALUE = 64;

/** Lists of numbers lie outside the heap. All else must fit in it, or the process would abort. */
class ResultSize {
  #listBytes = 0;
  #heapBytes = 0;
  readonly #mostHeapBytes = getHeapStatistics().heap_size_limit / 2;

  constructor(private readonly mostBytes: number) {}

  add(value: Value): void {
    this.#heapBytes += BYTES_PER_VALUE;
    if (typeof value === "string") this.#heapBytes += value.length;
    else if (value instanceof Float64Array) this.#listBytes += value.byteLength;
    else if (typeof value === "object")
      for (const item of Object.values(value ?? {})) this.add(item);
  }

  check(): void {
    const limit = this.#heapBytes > this.#mostHeapBytes ? this.#mostHeapBytes : this.mostBytes;
    if (this.#heapBytes + this.#listBytes <= limit) return;
    throw new QueryError(
      `The result takes more than ${(limit / 1e9).toPrecision(2)} GB. Select fewer rows or columns, ` +
        "stream it, or write it to a file with COPY (SELECT …) TO 'result.parquet'.",
    );
  }
}
