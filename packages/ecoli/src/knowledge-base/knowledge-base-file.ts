import { defineKind, type Field, field, type Kind, type Schema, mapValues } from "@wc/units";
import type { KnowledgeBase } from "./load.js";
import {
  MASS_PARAMETERS,
  NEW_GENE_BASELINES,
  PARAMETERS,
  type ScalarTable,
} from "./reading/scalars.js";
import type { RowOf, Table } from "./reading/table.js";
import { STOCK, TABLES, type KnowledgeBaseTables, TRNA_ABUNDANCE } from "./tables/tables.js";

/** A table by column. Numbers are typed arrays, with NaN where a cell is empty. */
type Columnar = Record<string, ArrayLike<unknown>>;

interface Stored extends Omit<KnowledgeBase, "tables" | "stocks" | "trnaAbundances"> {
  tables: Record<string, Columnar>;
  stocks: { id: string; rows: Columnar }[];
  trnaAbundances: { doublingsPerHour: number; rows: Columnar }[];
}

function tableSchema({ columns }: Table): Record<string, Field<unknown>> {
  return mapValues(columns, ({ cell, unit }) => {
    const list = cell.isNumber ? field.float64Array : field.list(cell.stored);
    return unit ? list.in(unit) : list;
  });
}

function scalarSchema({ rows }: ScalarTable): Record<string, Field<number>> {
  return mapValues(rows, ({ unit }) => field.number.in(unit ?? "1"));
}

function toColumns({ columns }: Table, rows: object[]): Columnar {
  return mapValues(columns, ({ cell }, name) => {
    const values = rows.map((row) => (row as Record<string, unknown>)[name]);
    return cell.isNumber ? Float64Array.from(values, (x) => (x as number | null) ?? NaN) : values;
  });
}

/** The file keeps no paths, so a row's place is its table and its number. */
function toRows<T extends Table>({ path }: T, columns: Columnar): RowOf<T>[] {
  return Array.from(Object.values(columns)[0], (_, i) => {
    const cells = mapValues(columns, (values) => (Number.isNaN(values[i]) ? null : values[i]));
    return { file: `${path}.tsv`, line: i + 2, ...cells } as RowOf<T>;
  });
}

const definitions: Record<string, Table> = TABLES;

function storedKind(): Kind<Stored> {
  const schema = {
    source: { name: field.string, hash: field.string },
    genome: field.uint8Array,
    tables: mapValues(definitions, tableSchema),
    parameters: { ...scalarSchema(PARAMETERS), ...scalarSchema(MASS_PARAMETERS) },
    stocks: field.list({ id: field.string, rows: tableSchema(STOCK) }),
    trnaAbundances: field.list({
      doublingsPerHour: field.number.in("1/h"),
      rows: tableSchema(TRNA_ABUNDANCE),
    }),
    newGenes: field.nullable({ ids: field.strings, baselines: scalarSchema(NEW_GENE_BASELINES) }),
  };
  return defineKind({ ...IDENTITY, schema: schema as unknown as Schema<Stored> });
}

/** The schema follows `TABLES`: a new table or column needs a new version, and a migration. */
const IDENTITY = { name: "knowledge-base", version: 1 };

/** A parsed knowledge base as a portable file. */
export const KNOWLEDGE_BASE: Kind<KnowledgeBase> = {
  ...IDENTITY,
  encode: (kb) =>
    storedKind().encode({
      ...kb,
      tables: mapValues<object[], Columnar>(kb.tables, (rows, name) =>
        toColumns(definitions[name], rows),
      ),
      stocks: kb.stocks.map((stock) => ({ ...stock, rows: toColumns(STOCK, stock.rows) })),
      trnaAbundances: kb.trnaAbundances.map((table) => ({
        ...table,
        rows: toColumns(TRNA_ABUNDANCE, table.rows),
      })),
    }),
  decode(bytes, options) {
    const stored = storedKind().decode(bytes, options);
    return {
      ...stored,
      tables: mapValues(stored.tables, (rows, name) =>
        toRows(definitions[name], rows),
      ) as unknown as KnowledgeBaseTables,
      stocks: stored.stocks.map((stock) => ({ ...stock, rows: toRows(STOCK, stock.rows) })),
      trnaAbundances: stored.trnaAbundances.map((table) => ({
        ...table,
        rows: toRows(TRNA_ABUNDANCE, table.rows),
      })),
    };
  },
};
