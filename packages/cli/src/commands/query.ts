import { counted, formatValue, toCsv, type Table } from "@wc/analysis";
import { withOutput } from "@wc/analysis/node";
import { Option, type Command } from "commander";
import { formatTable, jsonOption, printNote, printResult } from "../output.js";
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

const EXAMPLES = `
Examples:
  wholecell query out/first "DESCRIBE history"
  wholecell query out/first "SELECT generation, max(listeners__mass__dry_mass) FROM history GROUP BY 1"`;

export function define(command: Command): void {
  command
    .argument("<experiment>", "the experiment's folder or URI")
    .argument("<sql>", "DuckDB SQL over the views history, configuration and success")
    .addOption(jsonOption())
    .addOption(new Option("--csv", "print the rows as CSV").conflicts("json"))
    .addHelpText("after", EXAMPLES);
  addSelectionOptions(command).action(async (location: string, sql: string, flags: Flags) => {
    const table = await withOutput(location, openOptionsOf(flags), ({ data }) =>
      data.filter(filtersOf(flags)).query(sql),
    );
    if (flags.csv) process.stdout.write(toCsv(table));
    else printResult(flags, table, () => asText(table));
  });
}

function asText(table: Table): string {
  const rows = table.rows().slice(0, process.stdout.isTTY ? ROWS_ON_A_TERMINAL : undefined);
  if (rows.length < table.numRows) {
    printNote(`The first ${rows.length} of ${counted(table.numRows, "row")}. --csv prints all.`);
  }
  const texts = rows.map((row) => table.names.map((name) => formatValue(row[name], 7)));
  return formatTable(table.names, texts);
}
