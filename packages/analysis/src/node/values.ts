import type * as DuckDB from "@duckdb/node-api";
import { integerValue, Table, type Value } from "../query/table.js";
import { readNumberLists } from "./number-lists.js";

type Api = typeof DuckDB;

/** Drains a native result into a table. */
export async function readResult(api: Api, result: DuckDB.DuckDBResult): Promise<Table> {
  const bindings = (await import("@duckdb/node-bindings")).default;
  const types = result.columnTypes();
  const columns = types.map((): Value[] => []);
  for await (const chunk of result) {
    types.forEach((type, i) => {
      const vector = bindings.data_chunk_get_vector(chunk.chunk, i);
      const itemType = type instanceof api.DuckDBListType ? String(type.valueType) : "";
      const values =
        readNumberLists(bindings, vector, itemType, chunk.rowCount) ??
        chunk.getColumnValues(i).map((value) => convert(api, value));
      columns[i].push(...values);
    });
  }
  return new Table(result.columnNames(), columns);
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
