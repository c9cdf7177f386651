import { InputError } from "@wc/units";
import type { Problems } from "../problems.js";
import { cellKey } from "./cell-syntax.js";
import { cellText, type Sheet, type SheetRow } from "./sheet.js";

export interface Overlays {
  removed?: Sheet;
  /** The removals of a table that was read before, of which only some concern this one. */
  removedElsewhere?: Sheet;
  added?: Sheet;
  modified?: Sheet;
}

/** The columns that are read, which a table may lack until an overlay gives them. */
interface Wanted {
  headings: readonly string[];
  /** The heading of the column that names a row, if one does. */
  id?: string;
}

/** Removes, then adds, then modifies. */
export function applyOverlays(
  sheet: Sheet,
  { removed, removedElsewhere, added, modified }: Overlays,
  wanted: Wanted,
  problems: Problems,
): SheetRow[] {
  let rows = sheet.rows;
  for (const removals of [removed, removedElsewhere]) {
    const columns = [...(removals?.columns.keys() ?? [])];
    if (!removals || columns.length === 0 || !fits(removals, columns, sheet, problems)) continue;
    const keys = rows.map((row) => keyOf(row, columns));
    const [present, unwanted] = [new Set(keys), new Set<string>()];
    for (const row of removals.rows) {
      const key = keyOf(row, columns);
      unwanted.add(key);
      if (removals !== removed) {
        if (present.has(key)) problems.withdraw(removals.file, row.line);
      } else if (!present.has(key)) warnOfIdleRemoval(row, key, present, problems);
    }
    rows = rows.filter((_, index) => !unwanted.has(keys[index]));
  }
  rows = rows.concat(added?.rows ?? []);
  if (modified && modified.columns.size > 0) amend(rows, modified, sheet, wanted, problems);
  return rows;
}

function fits(overlay: Sheet, columns: string[], sheet: Sheet, problems: Problems): boolean {
  const foreign = columns.filter((column) => !sheet.columns.has(column));
  for (const column of foreign) {
    const place = { file: overlay.file, line: overlay.headerLine, column };
    problems.report(`${sheet.file} has no such column. Start a note's heading with "_".`, place);
  }
  return foreign.length === 0;
}

/** A misspelt id would leave its row in force. */
function warnOfIdleRemoval(
  { sheet, line }: SheetRow,
  key: string,
  keys: ReadonlySet<string>,
  problems: Problems,
): void {
  const hint = sheet.columns.size === 1 ? problems.suggest(key, keys) : "";
  const sought = key.slice(0, 200).replaceAll("\t", '", "');
  const problem = `No row matches "${sought}", so this removes nothing.${hint}`;
  problems.assume(new InputError(problem, { file: sheet.file, line }));
}

function amend(
  rows: SheetRow[],
  modified: Sheet,
  sheet: Sheet,
  { headings, id }: Wanted,
  problems: Problems,
): void {
  const { file } = modified;
  const columns = [...modified.columns.keys()];
  const column = id !== undefined && columns.includes(id) ? id : columns[0];
  const unread = columns.filter((it) => it === column || !headings.includes(it));
  if (!fits(modified, unread, sheet, problems)) return;
  if (columns.length === 1 && modified.rows.length > 0) {
    const problem =
      "This changes nothing. It needs a column that names the row, and one to change.";
    return problems.report(problem, { file, line: modified.headerLine });
  }
  const indexes = new Map<string, number[]>();
  for (const [index, row] of rows.entries()) {
    const key = keyOf(row, [column]);
    if (!indexes.get(key)?.push(index)) indexes.set(key, [index]);
  }
  for (const amendment of modified.rows) {
    const key = keyOf(amendment, [column]);
    const place = { file, line: amendment.line, column };
    const matches = indexes.get(key) ?? [];
    const index = matches.at(-1);
    if (index === undefined) {
      problems.unknown(key, "the table that it modifies", indexes.keys(), place);
      continue;
    }
    const { amendment: earlier, line } = rows[index];
    if (earlier)
      problems.report(`Line ${earlier.line} already modifies this row. Keep one.`, place);
    if (matches.length > 1) {
      const problem = `${matches.length} rows match this, and only the last, on line ${line}, is changed.`;
      problems.assume(new InputError(problem, place));
    }
    rows[index] = { ...rows[index], amendment };
  }
}

function keyOf(row: SheetRow, columns: string[]): string {
  return columns.map((column) => cellKey(cellText(row, column))).join("\t");
}
