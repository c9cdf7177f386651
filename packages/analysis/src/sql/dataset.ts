import { encodeExperimentId, HIVE_KEYS, HIVE_TYPES, tableGlob, type TableName } from "@wc/emitters";
import { quoteText } from "./quote.js";

/** A SELECT for each of an experiment's three tables, to use as a subquery. */
export type DatasetSql = Record<TableName, string>;

/** The five keys of a cell, for a SELECT, GROUP BY or USING. */
export const CELL_KEYS_SQL: string = HIVE_KEYS.join(", ");

const KEY_TYPES = Object.entries(HIVE_TYPES);
const KEY_STRUCT = KEY_TYPES.map(([key, type]) => `'${key}': '${type}'`).join(", ");
const HIVE_OPTIONS = `hive_partitioning = true, hive_types = {${KEY_STRUCT}}`;

/** Makes a path match only itself where DuckDB expects a glob. */
export function escapeGlob(path: string): string {
  return path.replace(/[*?[]/g, "[$&]");
}

/** A SELECT over Hive-partitioned files. With no file, it has the table's keys and no rows. */
export function tableSql(table: TableName, globs: readonly string[]): string {
  if (globs.length > 0) {
    return `SELECT * FROM read_parquet([${globs.map(quoteText).join(", ")}], ${HIVE_OPTIONS})`;
  }
  const own = table === "success" ? ["success", "BOOLEAN"] : ["time", "DOUBLE"];
  const columns = [own, ...KEY_TYPES].map(([name, type]) => `NULL::${type} AS ${name}`);
  return `SELECT ${columns.join(", ")} WHERE false`;
}

/**
 * SQL over every file of some experiments in a local folder, for any DuckDB client. Columns are
 * those of the first file read; see {@link unionByName}.
 */
export function datasetSql(outDir: string, experimentIds: readonly string[]): DatasetSql {
  const select = (table: TableName): string =>
    tableSql(
      table,
      experimentIds.map(
        (id) => `${escapeGlob(outDir)}/${encodeExperimentId(id)}/${tableGlob(table)}`,
      ),
    );
  return {
    history: select("history"),
    configuration: select("configuration"),
    success: select("success"),
  };
}

/** Lets files differ in their columns, with NULL where one is absent. Opens every file up front. */
export function unionByName(sql: string): string {
  return sql.replaceAll(`${HIVE_OPTIONS})`, `${HIVE_OPTIONS}, union_by_name = true)`);
}

/** Leaves out generations 1 to `count`. */
export function skipGenerationsSql(subquery: string, count: number): string {
  return `SELECT * FROM (${subquery}) WHERE generation > ${Math.trunc(count)}`;
}

/** One row, whose column `cells` counts the distinct cells of a subquery. */
export function countCellsSql(subquery: string): string {
  return `SELECT count(*) AS cells FROM (SELECT DISTINCT ${CELL_KEYS_SQL} FROM (${subquery}))`;
}

export interface StackOptions {
  /** Drop each cell's first row, which precedes every process. */
  removeFirst?: boolean;
  /** Sort by cell and time. On by default; turn it off under an aggregate, to save memory. */
  ordered?: boolean;
  /** The success table. With it, only cells that divided are read. */
  successSql?: string;
}

/** Some expressions for every row of many cells, with the five keys and `time`. */
export function stackedColumnsSql(
  historySql: string,
  expressions: readonly string[],
  { removeFirst = false, ordered = true, successSql }: StackOptions = {},
): string {
  const always = [...HIVE_KEYS, "time"];
  const asked = expressions.filter((text) => !always.includes(text.replace(/^"(.*)"$/, "$1")));
  let sql = `SELECT ${[...asked, ...always].join(", ")} FROM (${historySql})`;
  if (removeFirst) {
    // A join on the birth times streams, where a window would hold every wide row in memory.
    const births = `SELECT ${CELL_KEYS_SQL}, min(time) AS time FROM (${historySql}) GROUP BY ALL`;
    sql = `SELECT * FROM (${sql}) ANTI JOIN (${births}) USING (${CELL_KEYS_SQL}, time)`;
  }
  if (successSql) sql = `SELECT * FROM (${sql}) SEMI JOIN (${successSql}) USING (${CELL_KEYS_SQL})`;
  return ordered ? `${sql} ORDER BY ${CELL_KEYS_SQL}, time` : sql;
}
