import { cellKey } from "./cell-syntax.js";
import type { Problems } from "../problems.js";
import { cellText, type Sheet, type SheetRow } from "./sheet.js";

export interface Overlays {
  removed: Sheet[];
  added?: Sheet;
  modified?: Sheet;
}

/**
 * Removes, then adds, then modifies.
 *
 * @param wanted The headings that are read, which a table may lack until an overlay gives them.
 */
export function applyOverlays(
  sheet: Sheet,
  { removed, added, modified }: Overlays,
  wanted: readonly string[],
  problems: Problems,
): SheetRow[] {
  const fits = (overlay: Sheet, columns: string[]): boolean => {
    const foreign = columns.filter((column) => !sheet.columns.has(column));
    for (const column of foreign) {
      const place = { file: overlay.file, line: overlay.headerLine, column };
      problems.report(`${sheet.file} has no such column. Start a note's heading with "_".`, place);
    }
    return foreign.length === 0;
  };

  let rows = sheet.rows;
  for (const removals of removed) {
    const columns = [...removals.columns.keys()];
    if (columns.length === 0 || !fits(removals, columns)) continue;
    const unwanted = new Set(removals.rows.map((row) => keyOf(row, columns)));
    rows = rows.filter((row) => !unwanted.has(keyOf(row, columns)));
  }
  rows = rows.concat(added?.rows ?? []);
  if (!modified || modified.columns.size === 0) return rows;

  const [idColumn, ...changed] = modified.columns.keys();
  if (!fits(modified, [idColumn, ...changed.filter((it) => !wanted.includes(it))])) return rows;
  // Where an id repeats, the last row is the one in force.
  const indexes = new Map(rows.map((row, index) => [keyOf(row, [idColumn]), index]));
  for (const amendment of modified.rows) {
    const id = keyOf(amendment, [idColumn]);
    const index = indexes.get(id);
    if (index !== undefined) rows[index] = { ...rows[index], amendment };
    else {
      const place = { file: modified.file, line: amendment.line, column: idColumn };
      problems.unknown(id, "the table that it modifies", indexes.keys(), place);
    }
  }
  return rows;
}

function keyOf(row: SheetRow, columns: string[]): string {
  return columns.map((column) => cellKey(cellText(row, column))).join("\t");
}
