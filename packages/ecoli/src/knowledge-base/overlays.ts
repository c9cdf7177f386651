import type { Problems } from "./problems.js";
import { cellText, parseCell, type Sheet, type SheetRow } from "./sheet.js";

export interface Overlays {
  removed: Sheet[];
  added?: Sheet;
  modified?: Sheet;
}

/** Removes, then adds, then modifies. */
export function applyOverlays(
  sheet: Sheet,
  { removed, added, modified }: Overlays,
  problems: Problems,
): SheetRow[] {
  let rows = sheet.rows;
  for (const removals of removed) {
    const columns = [...removals.columns.keys()];
    if (columns.length === 0 || !hasColumns(sheet, removals, columns, problems)) continue;
    const unwanted = new Set(removals.rows.map((row) => keyOf(row, columns)));
    rows = rows.filter((row) => !unwanted.has(keyOf(row, columns)));
  }
  rows = rows.concat(added?.rows ?? []);
  if (!modified || modified.columns.size === 0) return rows;

  const [idColumn] = modified.columns.keys();
  if (!hasColumns(sheet, modified, [idColumn], problems)) return rows;
  const ids = rows.map((row) => keyOf(row, [idColumn]));
  for (const amendment of modified.rows) {
    const id = keyOf(amendment, [idColumn]);
    // Where an id repeats, the last row is the one in force.
    const index = ids.lastIndexOf(id);
    if (index >= 0) rows[index] = { ...rows[index], amendment };
    else {
      const place = { file: modified.file, line: amendment.line, column: idColumn };
      problems.unknown(id, "the table that it modifies", ids, place);
    }
  }
  return rows;
}

function hasColumns(sheet: Sheet, overlay: Sheet, columns: string[], problems: Problems): boolean {
  const foreign = columns.filter((column) => !sheet.columns.has(column));
  for (const column of foreign) {
    const place = { file: overlay.file, line: overlay.headerLine, column };
    problems.report(`${sheet.file} has no such column. Start a note's heading with "_".`, place);
  }
  return foreign.length === 0;
}

/** Equal for cells of equal value, however they are spaced. */
function keyOf(row: SheetRow, columns: string[]): string {
  const values = columns.map((column) => {
    const text = cellText(row, column);
    try {
      const value = parseCell(text);
      return typeof value === "string" ? value : JSON.stringify(value);
    } catch {
      return text;
    }
  });
  return values.join("\t");
}
