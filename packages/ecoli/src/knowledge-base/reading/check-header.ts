import { didYouMean, InputError } from "@wc/units";
import type { Problems } from "../problems.js";
import type { Sheet } from "./sheet.js";
import { unitFactor, unitProblem } from "./table-units.js";
import type { Columns } from "./table.js";

/**
 * Whether a sheet has the columns, in units that convert.
 *
 * @param whole False for a modification, which may have any few of them.
 */
export function checkHeader(
  sheet: Sheet,
  columns: Columns,
  whole: boolean,
  problems: Problems,
): boolean {
  const before = problems.found.length;
  const { file, headerLine: line } = sheet;
  const needed = Object.values(columns).filter(({ mayBeAbsent }) => whole && !mayBeAbsent);
  const missing = needed.filter(({ heading }) => !sheet.columns.has(heading));
  const others = new Set(sheet.columns.keys());
  for (const { heading } of Object.values(columns)) others.delete(heading);
  if (missing.length > 0 && line === 0) {
    problems.loseFile("This table is empty. It needs at least its line of headings.", { file });
  } else if (missing.length > 1 && sheet.columns.size <= 1) {
    const headings = needed.map(({ heading }) => heading).join(", ");
    problems.loseFile(`Expected headings separated by tabs: ${headings}.`, { file, line });
  } else {
    for (const { heading } of missing) {
      const hint = didYouMean(heading, others);
      const near = hint.startsWith(" Did") ? hint.replace("Did you mean", "Is it misspelt as") : "";
      problems.loseFile(`This column is missing.${near}`, { file, line, column: heading });
    }
  }
  for (const { heading, unit, mayBeAbsent } of Object.values(columns)) {
    const written = sheet.columns.get(heading)?.unit;
    if (mayBeAbsent && !sheet.columns.has(heading))
      warnIfMisspelt(sheet, heading, others, problems);
    if (written && unitFactor(written, unit) === undefined) {
      problems.loseFile(unitProblem(written, unit), { file, line, column: heading });
    }
  }
  return problems.found.length === before;
}

/** A column that may be absent would be left out in silence. */
function warnIfMisspelt(
  { file, headerLine: line }: Sheet,
  heading: string,
  others: Set<string>,
  problems: Problems,
): void {
  const column = [...others].find((other) => isOneSlipApart(heading, other));
  if (column === undefined) return;
  const problem = `This column is not read. Head it "${heading}", or start its heading with "_".`;
  problems.assume(new InputError(problem, { file, line, column }));
}

/** They differ only within two neighbouring letters. Media's names can be nearly that close. */
function isOneSlipApart(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  return start + end >= Math.max(3, a.length - 2, b.length - 2);
}
