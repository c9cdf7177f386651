import { pipeline } from "node:stream/promises";
import { counted, csvLines, formatValue, type Table } from "@wc/analysis";
import { withOutput } from "@wc/analysis/node";
import { InvalidArgumentError, Option, type Command } from "commander";
import { formatTable, jsonOption, printNote } from "../output.js";
import { experimentFolder } from "../paths.js";
import {
  addSelectionOptions,
  filtersOf,
  openOptionsOf,
  type SelectionFlags,
} from "../selection.js";

interface Flags extends SelectionFlags {
  json?: boolean;
  csv?: boolean;
}

/** More rows than this would only scroll out of a terminal. */
const ROWS_ON_A_TERMINAL = 200;
/** Columns are lined up in memory. */
const MOST_ALIGNED_ROWS = 100_000;

const EXAMPLES = `
Examples:
  wholecell query out/first "DESCRIBE history"
  wholecell query out/first "SELECT generation, max(listeners__mass__dry_mass) FROM history GROUP BY 1 ORDER BY 1"`;

export function define(command: Command): void {
  command
    .argument("<experiment>", "the experiment's folder or URI", experimentFolder)
    .argument(
      "<sql>",
      "in quotes: DuckDB SQL over history, configuration, success and environment",
      statement,
    )
    .addOption(jsonOption())
    .addOption(new Option("--csv", "print the rows as CSV").conflicts("json"))
    .addHelpText("after", EXAMPLES);
  addSelectionOptions(command).action(async (location: string, sql: string, flags: Flags) => {
    const table = await withOutput(location, openOptionsOf(flags), ({ data }) =>
      data.filter(filtersOf(flags)).query(sql),
    );
    const lines = flags.csv ? csvLines(table) : flags.json ? jsonLines(table) : [asText(table)];
    await pipeline(lines, process.stdout, { end: false }).catch((error: NodeJS.ErrnoException) => {
      // The reader, such as `head`, has had enough.
      if (error.code !== "EPIPE") throw error;
    });
  });
}

function statement(sql: string): string {
  if (sql.trim() !== "") return sql;
  throw new InvalidArgumentError('Give a query, such as "DESCRIBE history".');
}

/** One list, with a row on each line. A few cells' rows are more than one string can hold. */
function* jsonLines(table: Table): Iterable<string> {
  yield "[";
  for (let row = 0; row < table.numRows; row++) {
    const [object] = table.slice(row, row + 1).toJSON();
    yield `${row > 0 ? "," : ""}\n  ${JSON.stringify(object)}`;
  }
  yield "\n]\n";
}

function asText(table: Table): string {
  const rows = table.slice(0, process.stdout.isTTY ? ROWS_ON_A_TERMINAL : MOST_ALIGNED_ROWS).rows();
  if (rows.length < table.numRows) {
    printNote(`The first ${rows.length} of ${counted(table.numRows, "row")}. --csv prints all.`);
  }
  const texts = rows.map((row) => table.names.map((name) => formatValue(row[name], 7)));
  return `${formatTable(table.names, texts)}\n`;
}
