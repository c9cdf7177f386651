import type * as DuckDB from "@duckdb/node-api";
import { QueryError } from "../errors.js";
import { Table } from "../query/table.js";
import { quoteText } from "../sql/quote.js";
import { columnsByChunk } from "./values.js";

/** Runs all of some SQL's statements but the last, and prepares that. */
export async function prepareLast(
  connection: DuckDB.DuckDBConnection,
  sql: string,
): Promise<{ last: DuckDB.DuckDBPreparedStatement; before: DuckDB.StatementType[] }> {
  const statements = await connection.extractStatements(sql).catch((cause: Error) => {
    const fault = /^Failed to extract statements: (.+)/s.exec(cause.message)?.[1];
    throw fault
      ? new Error(fault, { cause })
      : new QueryError("The SQL has no statement.", { cause });
  });
  const before: DuckDB.StatementType[] = [];
  for (let i = 0; i < statements.count - 1; i++)
    before.push((await (await statements.prepare(i)).run()).statementType);
  return { last: await statements.prepare(statements.count - 1), before };
}

/** A result as DuckDB makes it, in at least one table. It closes the connection. */
export async function* streamResult(
  api: typeof DuckDB,
  connection: DuckDB.DuckDBConnection,
  sql: string,
  setup: readonly string[],
): AsyncIterable<Table> {
  try {
    for (const statement of setup) await connection.run(statement);
    const { last, before } = await prepareLast(connection, sql);
    // DuckDB's client ends a stream that has failed as if it were complete. A transaction remembers.
    const streams =
      last.statementType === api.StatementType.SELECT &&
      !before.includes(api.StatementType.TRANSACTION);
    if (streams) await connection.run("BEGIN");
    const result = await (streams ? last.stream() : last.run());
    const names = result.columnNames();
    let rows = 0;
    for await (const columns of columnsByChunk(api, result)) {
      const table = new Table(names, columns);
      rows += table.numRows;
      yield table;
    }
    if (streams && !(await succeeds(connection.run("SELECT 1"))))
      throw await faultOf(connection, sql, rows);
    if (rows === 0)
      yield new Table(
        names,
        names.map(() => []),
      );
    if (streams) await connection.run("COMMIT");
  } finally {
    connection.closeSync();
  }
}

function succeeds(work: Promise<unknown>): Promise<boolean> {
  return work.then(
    () => true,
    () => false,
  );
}

/** The stream's own error is lost, so the query is run again in a form that returns one row. */
async function faultOf(
  connection: DuckDB.DuckDBConnection,
  sql: string,
  rows: number,
): Promise<unknown> {
  const unknown = new Error(`The query failed after ${rows} rows, so its result is incomplete.`);
  await connection.run("ROLLBACK");
  if ((await connection.extractStatements(sql)).count > 1) return unknown;
  return connection.run(`SELECT max(hash(COLUMNS(*))) FROM query(${quoteText(sql)})`).then(
    () => unknown,
    // Its excerpt of the SQL would be ours.
    (cause: Error) => new Error(cause.message.split("\n\nLINE")[0], { cause }),
  );
}
