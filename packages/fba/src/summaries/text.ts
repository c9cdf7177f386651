/** Six significant digits, without trailing zeros. */
export function formatNumber(value: number): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "inf");
  const rounded = Number(value.toPrecision(6));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

export function formatShare(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

/** @inline */
export type Cell = string | number;

/** Aligned columns; one that holds a number or a share is set to the right. */
export function formatTable(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  // Control characters in a name would break the table, or drive the terminal.
  const textOf = (cell: Cell): string =>
    typeof cell === "number" ? formatNumber(cell) : cell.replace(/\p{Cc}/gu, " ");
  const lines = [header, ...rows].map((row) => row.map(textOf));
  const columns = header.map((_, c) => ({
    width: lines.reduce((width, line) => Math.max(width, line[c].length), 0),
    right: rows.some((row) => typeof row[c] === "number" || row[c].endsWith("%")),
  }));
  const align = (text: string, c: number): string =>
    columns[c].right ? text.padStart(columns[c].width) : text.padEnd(columns[c].width);
  return lines.map((line) => line.map(align).join("  ").trimEnd()).join("\n");
}
