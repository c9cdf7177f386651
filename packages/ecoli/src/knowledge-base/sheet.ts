/** One tab-separated file, split into cells that are not parsed yet. */
export interface Sheet {
  file: string;
  headerLine: number;
  /** By name, without the note columns. */
  columns: Map<string, { index: number; unit?: string }>;
  rows: SheetRow[];
}

export interface SheetRow {
  sheet: Sheet;
  line: number;
  cells: string[];
  /** A row of the `_modified` overlay, whose cells win over these. */
  amendment?: SheetRow;
}

/** Double quotes belong to the JSON in a cell, so lines split on every tab. */
export function parseSheet(text: string, file: string): Sheet {
  const sheet: Sheet = { file, headerLine: 0, columns: new Map(), rows: [] };
  text.split("\n").forEach((content, index) => {
    if (/^\s*(#|$)/.test(content)) return;
    const cells = content.split("\t");
    if (sheet.headerLine > 0) sheet.rows.push({ sheet, line: index + 1, cells });
    else {
      sheet.headerLine = index + 1;
      cells.forEach((cell, position) => addColumn(sheet, cell, position));
    }
  });
  return sheet;
}

function addColumn(sheet: Sheet, heading: string, index: number): void {
  const title = heading.trim().replace(/^"(.*)"$/, "$1");
  if (title === "" || title.startsWith("_")) return;
  const withUnit = /^(.*?)\s*\((.*units\..*)\)$/.exec(title);
  if (withUnit) sheet.columns.set(withUnit[1], { index, unit: withUnit[2] });
  else sheet.columns.set(title, { index });
}

/** A short row has empty trailing cells. */
export function cellText(row: SheetRow, column: string): string {
  const position = row.sheet.columns.get(column);
  return position ? (row.cells[position.index] ?? "").trim() : "";
}

const STRING_OR_NON_FINITE = /"(?:[^"\\]|\\.)*"|NaN|-?Infinity/g;

/** JSON with `NaN` and `Infinity`. An empty cell and `NaN` are null. Throws a SyntaxError. */
export function parseCell(text: string): unknown {
  if (text === "") return null;
  if (!text.includes("NaN") && !text.includes("Infinity")) return JSON.parse(text);
  // JSON has no word for infinity, but reads a number that is too large as one.
  const standard = text.replace(STRING_OR_NON_FINITE, (token) => {
    if (token.startsWith('"')) return token;
    return token === "NaN" ? "null" : token.replace("Infinity", "1e999");
  });
  return JSON.parse(standard);
}
