import { pipeline } from "node:stream/promises";
import { counted, csvLines, formatValue, type Table } from "@wc/analysis";
import { withOutput } from "@wc/analysis/node";
import { InvalidArgumentError, Option, type Command } from "commander";
import { jsonOption, printNote, tableLines } from "../output.js";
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
const MOST_ALIGNED_VALUES = 500_000;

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
    await withOutput(location, openOptionsOf(flags), async ({ data }) => {
      const parts = data.filter(filtersOf(flags)).stream(sql);
      const print = flags.csv ? asCsv : flags.json ? asJson : asText;
      await pipeline(print(parts), process.stdout, { end: false }).catch(
        (error: NodeJS.ErrnoException) => {
          // The reader, such as `head`, has had enough.
          if (error.code !== "EPIPE") throw error;
        },
      );
    });
  });
}

function statement(sql: string): string {
  if (sql.trim() !== "") return sql;
  throw new InvalidArgumentError('Give a query, such as "DESCRIBE history".');
}

async function* asCsv(parts: AsyncIterable<Table>): AsyncIterable<string> {
  let header = true;
  for await (const table of parts) {
    yield* csvLines(table, { header });
    header = false;
  }
}

/** One list, with a row on each line. */
async function* asJson(parts: AsyncIterable<Table>): AsyncIterable<string> {
  let before = "[";
  for await (const table of parts) {
    for (let row = 0; row < table.numRows; row++, before = ",") {
      yield `${before}\n  ${JSON.stringify(table.slice(row, row + 1).toJSON()[0])}`;
    }
  }
  yield before === "[" ? "[]\n" : "\n]\n";
}

async function* asText(parts: AsyncIterable<Table>): AsyncIterable<string> {
  const texts: string[][] = [];
  let names: readonly string[] = [];
  for await (const table of parts) {
    ({ names } = table);
    const most = process.stdout.isTTY
      ? ROWS_ON_A_TERMINAL
      : Math.ceil(MOST_ALIGNED_VALUES / names.length);
    const rows = table.slice(0, most - texts.length).rows();
    for (const row of rows) texts.push(names.map((name) => formatValue(row[name], 7)));
    if (rows.length === table.numRows) continue;
    printNote(`Only the first ${counted(most, "row")}. --csv prints all.`);
    break;
  }
  for (const line of tableLines(names, texts)) yield `${line}\n`;
}
