import { InputError } from "../input-error.js";
import { type TableRow, isFilled, rowsOf } from "./rows.js";

/** How `parseTable` reads a text. */
export interface TableOptions {
  /** Named in errors. */
  file?: string;
  /** Whether a cell is a heading that the caller knows. The header is the row with the most. */
  isHeading: (cell: string) => boolean;
  /** Cells hold JSON, so they keep their quotes, in which a backslash may escape a quote. */
  jsonCells?: boolean;
  /** Hears of a row that does not fit the header, which is still returned. By default it throws. */
  onFault?: (fault: InputError) => void;
}

/** A table, split into cells that are still text. */
export interface TextTable {
  /** What parts the cells: a tab, `;`, `,` or `|`. */
  separator: string;
  /** The rows above the header. */
  titles: TableRow[];
  /** The first row, if none holds a known heading. Undefined if there are no rows at all. */
  header: TableRow | undefined;
  rows: TableRow[];
}

const SEPARATORS = ["\t", ";", ",", "|"];
/** These come with text that was pasted, or with files that were joined. */
const INVISIBLE = /[\u200B-\u200D\u2060\uFEFF]+/g;
/** As spreadsheets label a row of sums or means, in their commoner languages. */
const SUMMARY_LABEL =
  /^"*(?:(?:grand |sub-?)?total[es]?|sum|summe|gesamt|somme|suma|итого|всего|[合总總][计計]|합계|average|mean):?"*$/i;
const SUMMARY =
  "This row sums up the others, and would be read as data. Remove it, or start it with #.";
const MOST_TITLES = 20;
const MAX_ROWS = 1e6;
const MAX_CELLS = 5e6;

/**
 * A table as people and spreadsheets save it: parted by tabs, semicolons, commas or bars, with or
 * without quotes, under a title or not. Blank rows and lines that start with `#` are passed over.
 * A row of totals is refused.
 */
export function parseTable(source: string, options: TableOptions): TextTable {
  // macOS can store an accent apart from its letter, and the id must still match in another table.
  const text = /[\u0300-\uFFFF]/.test(source) ? source.replace(INVISIBLE, "").normalize() : source;
  const { file, jsonCells, onFault = raise } = options;
  const { separator, line } = findHeader(text, options);
  const table: TextTable = { separator, titles: [], header: undefined, rows: [] };
  let [rowCount, cellCount] = [0, 0];
  for (const row of rowsOf(text, { file, separator, jsonCells })) {
    if (++rowCount > MAX_ROWS || (cellCount += row.cells.length) > MAX_CELLS) {
      const problem = "The table has more than the limit of 1 million rows or 5 million cells.";
      throw new InputError(problem, { file, line: row.line });
    }
    if (row.line < line) table.titles.push(row);
    else if (!table.header) table.header = row;
    else {
      if (isSummary(row)) throw new InputError(SUMMARY, { file, line: row.line });
      const problem = misfit(row, table.header, separator);
      if (problem) onFault(new InputError(problem, { file, line: row.line }));
      if (!isRule(row) && !repeats(row, table.header)) table.rows.push(row);
    }
  }
  const width = table.header?.cells.length ?? 0;
  // Sorting can leave the headings among the rows, but leaves no gap above them.
  const adjoining = table.titles.at(-1)?.line === line - 1 ? table.titles : [];
  for (const { cells, line: titleLine } of adjoining) {
    if (cells.filter(isFilled).length < Math.max(2, 0.6 * width)) continue;
    const problem =
      `This looks like a row, but it stands above the headings on line ${line}. ` +
      "Move it below them, or start it with # if it is a remark.";
    onFault(new InputError(problem, { file, line: titleLine }));
  }
  return table;
}

function raise(fault: InputError): never {
  throw fault;
}

function findHeader(text: string, options: TableOptions): { separator: string; line: number } {
  const { isHeading } = options;
  let best = { separator: "\t", line: 0, known: 0, width: 0 };
  for (const separator of SEPARATORS) {
    let seen = 0;
    try {
      for (const { line, cells } of rowsOf(text, { ...options, separator })) {
        const known = cells.filter((cell) => isHeading(cell)).length;
        // With nothing known, the first row is split as finely as it can be.
        const isWider = best.known === 0 && seen === 0 && cells.length > best.width;
        // A heading that is known by its start also matches a line that was not split.
        const splitsIt = line === best.line && known === best.known && best.width === 1;
        if (known > best.known || isWider || (splitsIt && cells.length > 1))
          best = { separator, line, known, width: cells.length };
        if (known === cells.length && known > 1) return best;
        if (++seen > MOST_TITLES) break;
      }
    } catch (error) {
      // A wrong separator can leave a quote open. With the right one, the fault comes up again.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return best.known > 0 ? best : { ...best, line: 0 };
}

/** A cell under no heading means that the others may have moved from under theirs. */
function misfit({ cells }: TableRow, header: TableRow, separator: string): string | undefined {
  const width = header.cells.length;
  if (cells.length <= width || cells.slice(width).find(isFilled)?.startsWith("#")) return undefined;
  const cause =
    separator === ","
      ? "A decimal comma, or a comma in text without quotes, splits a cell in two."
      : "Look for a stray separator, or give the last column a heading.";
  return `This row has ${cells.length} cells, but there are ${width} headings. ${cause}`;
}

/** Such a label, with nothing but numbers beside it. */
function isSummary({ cells }: TableRow): boolean {
  const isText = (cell: string): boolean => isFilled(cell) && !/^"?[-+−.(]?\d/.test(cell);
  const label = cells.findIndex(isText);
  return (
    cells.length > 1 &&
    SUMMARY_LABEL.test(cells[label] ?? "") &&
    cells.findLastIndex(isText) === label
  );
}

/** The line under the headings of a Markdown table. */
function isRule({ cells }: TableRow): boolean {
  return cells.every((cell) => /^(:?-{3,}:?)?$/.test(cell));
}

/** Tables that were joined end to end bring their headings with them. */
function repeats({ cells }: TableRow, header: TableRow): boolean {
  return cells.length === header.cells.length && cells.every((cell, i) => cell === header.cells[i]);
}
