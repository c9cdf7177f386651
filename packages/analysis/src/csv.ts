import { plain, Table, type Row, type Value } from "./query/table.js";

/**
 * RFC 4180 text. Text that a spreadsheet would run as a formula gets a leading apostrophe, and
 * lists are written as JSON. NULL and NaN are empty.
 */
export function toCsv(
  data: Table | readonly Row[],
  { separator = ",", columns: names }: { separator?: "," | "\t"; columns?: string[] } = {},
): string {
  const table = data instanceof Table ? data : Table.fromRows(data, names);
  const columns = table.names.map((name) => table.column(name));
  const lines = [table.names.map(field).join(separator)];
  for (let row = 0; row < table.numRows; row++) {
    lines.push(columns.map((column) => field(column[row])).join(separator));
  }
  return `${lines.join("\n")}\n`;
}

function field(value: Value): string {
  if (value === null || Number.isNaN(value)) return "";
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  const text = typeof value === "string" ? value : JSON.stringify(plain(value));
  const inert = /^[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
