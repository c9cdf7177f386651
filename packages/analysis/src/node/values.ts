import type * as DuckDB from "@duckdb/node-api";
import { integerValue, Table, type Value } from "../query/table.js";

type Api = typeof DuckDB;

/** Drains a native result into a table. */
export async function readResult(api: Api, result: DuckDB.DuckDBResult): Promise<Table> {
  const names = result.columnNames();
  const columns = names.map((): Value[] => []);
  for await (const chunk of result) {
    columns.forEach((column, i) => {
      const read = vectorReader(api, chunk.getColumnVector(i));
      for (let row = 0; row < chunk.rowCount; row++) column.push(read(row));
    });
  }
  return new Table(names, columns);
}

function vectorReader(api: Api, vector: DuckDB.DuckDBVector): (row: number) => Value {
  if (!(vector instanceof api.DuckDBListVector)) return (row) => convert(api, vector.getItem(row));
  const child = vector.childVector;
  const numeric = /INT(EGER)?$|^(DOUBLE|FLOAT|DECIMAL)$/.test(api.DuckDBTypeId[child.type.typeId]);
  const readChild = numeric ? undefined : vectorReader(api, child);
  return (row) => {
    if (vector.getItemVector(row) === null) return null;
    const [offset, length] = [vector.getEntryOffset(row), vector.getEntryLength(row)];
    if (readChild) return Array.from({ length }, (_, i) => readChild(offset + i));
    const numbers = new Float64Array(length);
    for (let i = 0; i < length; i++) numbers[i] = Number(child.getItem(offset + i) ?? NaN);
    return numbers;
  };
}

function convert(api: Api, value: DuckDB.DuckDBValue): Value {
  if (typeof value === "bigint") return integerValue(value);
  if (value === null || typeof value !== "object") return value;
  if (value instanceof api.DuckDBDecimalValue) return value.toDouble();
  if (value instanceof api.DuckDBListValue || value instanceof api.DuckDBArrayValue) {
    const items = value.items.map((item) => convert(api, item));
    const numeric = items.length > 0 && items.every((item) => typeof item === "number");
    return numeric ? Float64Array.from(items) : items;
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
