import { Option } from "commander";

/** Throw it after printing the results of a run that failed: a message, no trace, exit status 1. */
export class RunFailure extends Error {
  override name = "RunFailure";
}

/** Ends a command with a status of its own, and prints nothing. */
export class ExitStatus extends Error {
  constructor(readonly status: number) {
    super(`exit status ${status}`);
  }
}

/** For `command.addOption`. */
export function jsonOption(): Option {
  return new Option("--json", "print one JSON value on standard output");
}

/** Prints a command's result: `value` under `--json`, else the text, which is only then built. */
export function printResult(options: { json?: boolean }, value: unknown, text: () => string): void {
  process.stdout.write(`${options.json ? JSON.stringify(value, toJson, 2) : text()}\n`);
}

/** Prints a remark on standard error, where it cannot spoil a result that is piped on. */
export function printNote(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** Lines up columns. Those that hold only numbers are set to the right. */
export function formatTable(
  header: readonly string[],
  rows: readonly string[][],
  units?: readonly string[],
): string {
  return [...tableLines(header, rows, units)].join("\n");
}

/** `formatTable` a line at a time, for a table too long to hold twice. */
export function* tableLines(
  header: readonly string[],
  rows: readonly string[][],
  units?: readonly string[],
): Iterable<string> {
  const titles = units ? [header, units] : [header];
  const columns = header.map((_, i) => ({
    width: [...titles, ...rows].reduce((width, row) => Math.max(width, row[i].length), 0),
    numeric: rows.every((row) => /^([-+]?[\d.,]+(e[-+]?\d+)?%?|-)?$/.test(row[i])),
  }));
  const pad = (text: string, i: number): string =>
    columns[i].numeric ? text.padStart(columns[i].width) : text.padEnd(columns[i].width);
  for (const row of [...titles, ...rows]) yield row.map(pad).join("  ").trimEnd();
}

function toJson(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") {
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  }
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}
