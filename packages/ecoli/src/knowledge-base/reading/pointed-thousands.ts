import { InputError } from "@wc/units";
import type { Problems } from "../problems.js";
import { POINTED_THOUSANDS } from "./cell-syntax.js";
import { cellText, type Sheet, type SheetRow, withoutQuotes } from "./sheet.js";
import type { Columns } from "./table.js";

/**
 * A spreadsheet in German or Spanish saves a column of counts as 15, 803 and 1.543. One such cell
 * is a plain decimal, but a whole column of that pattern is more likely grouped in thousands.
 */
export function warnOfPointedThousands(sheet: Sheet, columns: Columns, problems: Problems): void {
  for (const { heading, cell } of Object.values(columns)) {
    if (!cell.isNumber || cell.read(1000, "") === undefined) continue;
    const row = firstGrouped(sheet, heading);
    // A position is refused in this form.
    if (!row || (cell.parse && cell.parse("1.000") === undefined)) continue;
    const text = withoutQuotes(cellText(row, heading));
    const problem = `The point in ${text} was read as a decimal point. If it parts thousands, remove it; if not, write ${text}0.`;
    problems.assume(new InputError(problem, { file: sheet.file, line: row.line, column: heading }));
  }
}

/** Undefined unless the column has whole numbers below 1000, others such as 1.543, and no more. */
function firstGrouped({ rows }: Sheet, heading: string): SheetRow | undefined {
  let first: SheetRow | undefined;
  let hasWhole = false;
  for (const row of rows) {
    const text = withoutQuotes(cellText(row, heading));
    if (POINTED_THOUSANDS.test(text)) first ??= row;
    else if (/^\d{1,3}$/.test(text)) hasWhole = true;
    else if (/\d/.test(text)) return undefined;
  }
  return hasWhole ? first : undefined;
}
