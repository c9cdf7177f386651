export type Cell = string | number | boolean | null | undefined;

/** Four significant figures for a number, and a dash for what is missing. */
export function formatCell(value: Cell): string {
  if (value === null || value === undefined || Number.isNaN(value)) return "-";
  return String(
    typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value,
  );
}

export function formatInterval(value: number, interval: readonly [number, number] | null): string {
  if (Number.isNaN(value)) return "-";
  const [centre, low, high] = [value, ...(interval ?? [])].map((x) =>
    x.toFixed(2).replace("-0.00", "0.00"),
  );
  return interval ? `${centre} (${low} to ${high})` : centre;
}

/** Keeps a user's text from being read as Markdown or HTML. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\|<>[\]`*]/g, "\\$&").replace(/\p{Cc}+/gu, " ");
}

/** A Markdown table whose columns line up, so that it also reads well in a terminal. */
export function markdownTable(
  header: readonly string[],
  rows: readonly (readonly Cell[])[],
): string {
  const cells = [header, ...rows].map((row) => row.map((cell) => escapeMarkdown(formatCell(cell))));
  const widths = header.map((_, i) =>
    cells.reduce((width, row) => Math.max(width, row[i].length), 3),
  );
  const lines = cells.map((row) => row.map((cell, i) => cell.padEnd(widths[i])));
  lines.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  return lines.map((row) => `| ${row.join(" | ")} |`).join("\n");
}

/** A sum of decimals without its binary rounding error, so that ten costs of 0.1 use up a budget of 1. */
export function asWritten(sum: number): number {
  return Number(sum.toPrecision(12));
}
