import { type InputError, parseTable, type TableRow } from "@wc/units";
import type { Problems } from "../problems.js";

/** One file of a table, split into cells that are not parsed yet. */
export interface Sheet {
  file: string;
  headerLine: number;
  /** By name, without the note columns. */
  columns: Map<string, { index: number; unit?: string }>;
  rows: SheetRow[];
  /** That its code page was assumed, if it was. */
  assumption?: InputError;
}

export interface SheetRow extends TableRow {
  sheet: Sheet;
  /** A row of the `_modified` overlay, whose cells win over these. */
  amendment?: SheetRow;
}

/** @param wanted The headings of the columns that will be read. */
export function parseSheet(
  text: string,
  file: string,
  wanted: readonly string[],
  problems: Problems,
): Sheet {
  const keys = new Set(wanted.map(loosely));
  const misfits = new Map<number | undefined, InputError>();
  const { header, titles, rows, separator } = parseTable(text, {
    file,
    jsonCells: true,
    isHeading: (cell) => readingsOf(cell).some(({ name }) => keys.has(loosely(name))),
    onFault(fault) {
      if (misfits.size >= MOST_MISFITS) throw fault;
      misfits.set(fault.place.line, fault);
    },
  });
  const sheet: Sheet = { file, headerLine: header?.line ?? 0, columns: new Map(), rows: [] };
  if (!header) return sheet;
  addColumns(sheet, header.cells, wanted, problems);

  const report = ({ problem, place }: InputError): void => problems.report(problem, place);
  for (const { line } of titles) {
    const misfit = misfits.get(line);
    if (misfit) report(misfit);
  }
  const read = wanted.flatMap((heading) => sheet.columns.get(heading)?.index ?? []);
  const endsInNote = readingsOf(header.cells[header.cells.length - 1]).length === 0;
  for (const { line, cells } of rows) {
    const misfit = misfits.get(line);
    // vEcoli passes over surplus cells. That is safe unless a stray separator has moved the others.
    if (misfit && (separator === "," || read.some((index) => cells[index] === ""))) report(misfit);
    else {
      if (misfit && !endsInNote) problems.warn(misfit.problem, misfit.place);
      sheet.rows.push({ sheet, line, cells });
    }
  }
  return sheet;
}

const MOST_MISFITS = 10_000;

/** Headings match whatever their case, their spaces and their underscores. */
const loosely = (heading: string): string => heading.toLowerCase().replace(/[\s_]+/g, "");

interface Reading {
  name: string;
  unit?: string;
}

/** A heading as a name alone, and as a name with a unit in brackets. A note's has no reading. */
function readingsOf(heading: string): Reading[] {
  const title =
    heading.length > 200 ? "" : withoutQuotes(heading).replace("（", "(").replace("）", ")");
  if (title === "" || title.startsWith("_")) return [];
  const [, name, round, square] = /^([^([]*?)\s*(?:\((.*)\)|\[(.*)\])$/.exec(title) ?? [];
  const unit = round ?? square;
  if (!name) return [{ name: title }];
  return unit.includes("units.") ? [{ name, unit }] : [{ name: title }, { name, unit }];
}

function addColumns(
  sheet: Sheet,
  headings: string[],
  wanted: readonly string[],
  problems: Problems,
): void {
  const readings = headings.map(readingsOf);
  const exact = new Set(readings.map((choices) => choices[0]?.name));
  const sought = new Map(wanted.filter((it) => !exact.has(it)).map((it) => [loosely(it), it]));
  for (const [index, choices] of readings.entries()) {
    if (choices.length === 0) continue;
    const near = wanted.includes(choices[0].name)
      ? undefined
      : choices.find(({ name }) => sought.has(loosely(name)));
    const { name: written, unit } = near ?? choices[0];
    const name = (near && sought.get(loosely(written))) ?? written;
    if (sheet.columns.has(name) && wanted.includes(name)) {
      const place = { file: sheet.file, line: sheet.headerLine, column: name };
      problems.loseFile('Two columns have this heading. Start one with "_".', place);
    }
    sheet.columns.set(name, { index, unit });
  }
}

/** Without its own quotes, nor those that a spreadsheet put around them. */
export function withoutQuotes(cell: string): string {
  return cell.replace(/^"{1,3}|"{1,3}$/g, "").trim();
}

/** A short row has empty trailing cells. */
export function cellText(row: SheetRow, column: string): string {
  const position = row.sheet.columns.get(column);
  return position ? (row.cells[position.index] ?? "") : "";
}
