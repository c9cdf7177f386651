import { forEachConcurrently } from "@wc/emitters";
import type { DataType, Vector } from "apache-arrow";
import type { Connection, Mount } from "./connection.js";
import { integerValue, Table, type Value } from "./table.js";

/** The part of `@duckdb/duckdb-wasm` that is used. Its asynchronous and blocking databases both fit. */
export interface WasmDatabase {
  connect(): WasmConnection | Promise<WasmConnection>;
  registerFileBuffer(name: string, bytes: Uint8Array): void | Promise<void>;
  dropFile(name: string): unknown;
}

/** @inline */
type WasmConnection = {
  query(sql: string): unknown;
  close(): void | Promise<void>;
};

interface ArrowResult {
  schema: { fields: { name: string }[] };
  getChildAt(index: number): Vector;
}

let mounts = 0;

/**
 * Queries through a DuckDB-Wasm database that you have instantiated, since only your bundler knows
 * where its worker and its `.wasm` file are. Files are copied into its memory when first read.
 */
export async function connectWasm(database: WasmDatabase): Promise<Connection> {
  const connection = await database.connect();
  const query = async (sql: string): Promise<Table> => {
    const result = (await connection.query(sql)) as ArrowResult;
    const { fields } = result.schema;
    return new Table(
      fields.map(({ name }) => name),
      // The schema's types are mixed up when two columns share a name. The vectors' are not.
      fields
        .map((_, i) => result.getChildAt(i))
        .map((vector) => Array.from(vector, (value) => convert(value, vector.type as DataType))),
    );
  };
  // The last release that has Parquet built in, and so works offline, predates this function.
  await query(
    "CREATE TEMP MACRO list_select(list, positions) AS list_transform(positions, i -> list[i])",
  );
  const registered = new Set<string>();
  return {
    query,
    mount(storage) {
      const root = `mount-${mounts++}`;
      const load: Mount["load"] = (files) =>
        forEachConcurrently(files, async ({ key }) => {
          const name = `${root}/${key}`;
          if (registered.has(name)) return;
          // The buffer is transferred to the worker, and the storage may still own the original.
          await database.registerFileBuffer(name, new Uint8Array((await storage.read(key)) ?? []));
          registered.add(name);
        });
      return { root, load };
    },
    async close() {
      await connection.close();
      for (const name of registered) await database.dropFile(name);
    },
  };
}

/** Arrow's type ids, which are the same in the copy of Arrow that DuckDB brings. */
const TYPE = { int: 2, float: 3, decimal: 7, list: 12, struct: 13 };

function convert(value: unknown, type: DataType): Value {
  const typeId: number = type.typeId;
  if (value === null || value === undefined) return null;
  if (typeof value === "bigint") return integerValue(value);
  if (typeId === TYPE.decimal) return decimalValue(value as Uint32Array, type);
  if (typeId === TYPE.list) {
    const item = type.children[0].type as DataType;
    const items = Array.from(value as Vector, (element) => convert(element, item));
    const numeric = [TYPE.int, TYPE.float, TYPE.decimal].includes(item.typeId);
    return numeric ? Float64Array.from(items, (number) => Number(number ?? NaN)) : items;
  }
  if (typeId === TYPE.struct) {
    const fields = (value as { toJSON(): Record<string, unknown> }).toJSON();
    return Object.fromEntries(
      type.children.map((child) => [
        child.name,
        convert(fields[child.name], child.type as DataType),
      ]),
    );
  }
  return typeof value === "object" ? JSON.stringify(value) : (value as Value);
}

/** Sums of integers arrive as 128-bit decimals, in four words with the lowest first. */
function decimalValue(words: Uint32Array, type: DataType): Value {
  const { scale } = type as DataType & { scale: number };
  const unsigned = [...words].reduceRight((high, word) => (high << 32n) | BigInt(word), 0n);
  const integer = BigInt.asIntN(128, unsigned);
  return scale === 0 ? integerValue(integer) : Number(integer) / 10 ** scale;
}
