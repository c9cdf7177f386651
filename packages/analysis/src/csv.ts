import { csvText } from "@wc/emitters";
import { Table, toJsonValue, type Row, type Value } from "./query/table.js";

/**
 * RFC 4180 text. Text that a spreadsheet would run as a formula gets a leading apostrophe, and
 * lists are written as JSON. NULL and NaN are empty.
 */
export function toCsv(
  data: Table | readonly Row[],
  { separator = ",", columns: names }: { separator?: "," | "\t"; columns?: string[] } = {},
): string {
  return [
    ...csvLines(data instanceof Table ? data : Table.fromRows(data, names), { separator }),
  ].join("");
}

/** The lines of {@link toCsv}, each with its line feed, for a table too large to be one string. */
export function* csvLines(table: Table, { separator = ",", header = true } = {}): Iterable<string> {
  const columns = table.names.map((name) => table.column(name));
  if (header) yield `${table.names.map(field).join(separator)}\n`;
  for (let row = 0; row < table.numRows; row++) {
    // Readers skip a blank line, so a lone empty field is quoted.
    yield `${columns.map((column) => field(column[row])).join(separator) || '""'}\n`;
  }
}

function field(value: Value): string {
  if (value === null || Number.isNaN(value)) return "";
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  const text = typeof value === "string" ? value : JSON.stringify(toJsonValue(value));
  return text && csvText(text);
}
