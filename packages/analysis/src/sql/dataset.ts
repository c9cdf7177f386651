import {
  encodeExperimentId,
  ENVIRONMENT_TABLE,
  HIVE_KEYS,
  HIVE_TYPES,
  tableGlob,
  type TableName,
} from "@wc/emitters";
import { InputError } from "@wc/units";
import { quoteText } from "./quote.js";

/** The tables that a query may name. Only colonies have rows in `environment`. */
export type ViewName = TableName | "environment";

/** A SELECT for each of an experiment's three tables, to use as a subquery. */
export type DatasetSql = Record<TableName, string>;

/** The five keys of a cell, for a SELECT, GROUP BY or USING. */
export const CELL_KEYS_SQL: string = HIVE_KEYS.join(", ");

const KEY_TYPES = Object.entries(HIVE_TYPES);
const BY_NAME = ", union_by_name = true";

function hiveOptions(keys: readonly [string, string][]): string {
  const types = keys.map(([key, type]) => `'${key}': '${type}'`).join(", ");
  return `hive_partitioning = true, hive_types = {${types}}`;
}

/** Makes a path match only itself where DuckDB expects a glob. */
export function escapeGlob(path: string): string {
  return path.replace(/[*?[]/g, "[$&]");
}

/** The keys of a colony, which are all that the `environment` table has. */
const COLONY_KEY_TYPES = KEY_TYPES.slice(0, 3);

/** A SELECT over Hive-partitioned files. With no file, it has the table's keys and no rows. */
export function tableSql(table: ViewName, globs: readonly string[], byName = false): string {
  const keys = table === ENVIRONMENT_TABLE ? COLONY_KEY_TYPES : KEY_TYPES;
  if (globs.length > 0) {
    const options = hiveOptions(keys) + (byName ? BY_NAME : "");
    return `SELECT * FROM read_parquet([${globs.map(quoteText).join(", ")}], ${options})`;
  }
  const own = table === "success" ? ["success", "BOOLEAN"] : ["time", "DOUBLE"];
  const columns = [own, ...keys].map(([name, type]) => `NULL::${type} AS ${name}`);
  return `SELECT ${columns.join(", ")} WHERE false`;
}

/** Gives a table's rows their true ids, where DuckDB leaves a space as `+` or reads "null" as NULL. */
export function withExperimentIds(sql: string, ids: Iterable<string>): string {
  const cases = [...ids].flatMap((id) => {
    if (id.toLowerCase() === "null") return `WHEN experiment_id IS NULL THEN ${quoteText(id)}`;
    // DuckDB-Wasm 1.28 decodes nothing.
    const read = [id.replaceAll(" ", "+"), encodeExperimentId(id)].filter((text) => text !== id);
    return read.map((text) => `WHEN experiment_id = ${quoteText(text)} THEN ${quoteText(id)}`);
  });
  if (cases.length === 0) return sql;
  return `SELECT * REPLACE (CASE ${cases.join(" ")} ELSE experiment_id END AS experiment_id) FROM (${sql})`;
}

/**
 * SQL over every file of some experiments in a local folder, for any DuckDB client. Columns are
 * those of the first file read; see {@link unionByNameSql}.
 */
export function datasetSql(outDir: string, experimentIds: readonly string[]): DatasetSql {
  const key = new RegExp(
    `(?:^|[\\\\/])((?:${[...HIVE_KEYS, "time"].join("|")})=[^\\\\/]*)`,
    "i",
  ).exec(outDir);
  if (key) {
    throw new InputError(
      `DuckDB would take the folder ${key[1]} for a key of every row. Give a path without it, such as a relative one.`,
      { file: outDir },
    );
  }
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
export function unionByNameSql(sql: string): string {
  const options = hiveOptions(KEY_TYPES);
  return sql.replaceAll(`${options})`, `${options}${BY_NAME})`);
}

/** Leaves out generations 1 to `count`. */
export function skipGenerationsSql(subquery: string, count: number): string {
  return `SELECT * FROM (${subquery}) WHERE generation > ${Math.trunc(count)}`;
}

/** One row, whose column `cells` counts the distinct cells of a subquery. */
export function countCellsSql(subquery: string): string {
  return `SELECT count(*) AS cells FROM (SELECT DISTINCT ${CELL_KEYS_SQL} FROM (${subquery}))`;
}

/** Which rows `stackedColumnsSql` selects, and whether in order. */
export interface StackedColumnsOptions {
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
  { removeFirst = false, ordered = true, successSql }: StackedColumnsOptions = {},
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
