import { isPlainObject, mapValues } from "@wc/units";
import { asBareText, layersOf, parseCell, syntaxAdvice } from "./cell-syntax.js";
import type { Cell } from "./cells.js";
import { checkHeader } from "./check-header.js";
import { type KnowledgeBaseFiles, pathShown, readText } from "../files.js";
import { applyOverlays } from "./overlays.js";
import type { Located, Problems } from "../problems.js";
import { warnOfPointedThousands } from "./pointed-thousands.js";
import { cellText, parseSheet, type Sheet, type SheetRow, withoutQuotes } from "./sheet.js";
import { unitFactor } from "./table-units.js";

export interface Column<Value = unknown> {
  heading: string;
  cell: Cell<Value>;
  /** What its numbers are converted to. */
  unit?: string;
  /** A file may lack the column, as if each cell were empty. */
  mayBeAbsent?: boolean;
}

export type Columns = Record<string, Column>;

export interface Table<Fields extends Columns = Columns> {
  /** Without `.tsv`. */
  path: string;
  columns: Fields;
  /** A knowledge base may lack the file, as if it had no rows. */
  mayBeAbsent?: boolean;
  /** Another table whose `_removed` overlay applies to this one too. */
  sharesRemovalsOf?: string;
}

export type RowOf<T extends Table> = Located & {
  [Field in keyof T["columns"]]: T["columns"][Field] extends Column<infer Value> ? Value : never;
};

export function column<Value>(heading: string, cell: Cell<Value>, unit?: string): Column<Value> {
  return { heading, cell, unit };
}

export function ifPresent<T extends Column | Table>(part: T): T {
  return { ...part, mayBeAbsent: true };
}

export function table<Fields extends Columns>(path: string, columns: Fields): Table<Fields> {
  return { path, columns };
}

/** The rows of a table after its overlays. A faulty row is reported and left out. */
export function readTable<T extends Table>(
  files: KnowledgeBaseFiles,
  definition: T,
  problems: Problems,
): RowOf<T>[] {
  const headings = Object.values(definition.columns).map(({ heading }) => heading);
  const readSheet = (path: string): Sheet | null | undefined =>
    readText(files, `${path}.tsv`, problems, (text, assumption) => {
      const sheet = parseSheet(text, pathShown(files, `${path}.tsv`), headings, problems);
      return Object.assign(sheet, { assumption });
    });
  const sheet = readSheet(definition.path);
  if (sheet === null) return [];
  const overlay = (suffix: string, path = definition.path): Sheet | undefined =>
    readSheet(`${path}_${suffix}`) ?? undefined;
  const { sharesRemovalsOf: sibling } = definition;
  const removed = overlay("removed");
  const removedElsewhere = sheet && sibling ? overlay("removed", sibling) : undefined;
  const [added, modified] = [overlay("added"), overlay("modified")];
  if (!sheet) {
    const file = pathShown(files, `${definition.path}.tsv`);
    const orphan = added ?? modified;
    if (!definition.mayBeAbsent)
      problems.loseFile("This table is needed, and is missing.", { file });
    else if (orphan) {
      const problem = `There is no ${file} for this to change. Give the rows in that file.`;
      problems.report(problem, { file: orphan.file });
    }
    return [];
  }

  const columns = Object.entries(definition.columns);
  const headersFit = [sheet, added, modified].map(
    (part) => !part || checkHeader(part, definition.columns, part !== modified, problems),
  );
  if (headersFit.includes(false)) return [];

  for (const part of [sheet, added, modified]) {
    if (part) warnOfPointedThousands(part, definition.columns, problems);
  }

  const overlays = { removed, removedElsewhere, added, modified };
  const id = (definition.columns.id as Column | undefined)?.heading;
  const rows: RowOf<T>[] = [];
  for (const source of applyOverlays(sheet, overlays, { headings, id }, problems)) {
    const { sheet: origin, line } = source.amendment ?? source;
    const row: Record<string, unknown> = { file: origin.file, line };
    const before = problems.found.length;
    for (const [field, wanted] of columns) row[field] = readCell(source, wanted, problems);
    if (problems.found.length === before) rows.push(row as RowOf<T>);
    else problems.lose(typeof row.id === "string" ? row.id : withoutQuotes(cellText(source, "id")));
  }
  return rows;
}

/** The value of one cell in the column's unit, or undefined after reporting why it has none. */
function readCell<Value>(
  original: SheetRow,
  { heading, cell, unit }: Column<Value>,
  problems: Problems,
): Value | undefined {
  const row = original.amendment?.sheet.columns.has(heading) ? original.amendment : original;
  const text = cellText(row, heading);
  const { assumption, columns } = row.sheet;
  if (assumption && /\P{ASCII}/u.test(text)) problems.assume(assumption);
  const written = columns.get(heading)?.unit;
  const value = interpret(text, cell, written ? (unitFactor(written, unit) ?? NaN) : 1);
  if (value === undefined) {
    const shown = text.slice(0, 60).replace(/\p{Cc}/gu, " ");
    const found = text.length > 60 ? `${shown}…` : shown || "an empty cell";
    const place = { file: row.sheet.file, line: row.line, column: heading };
    problems.report(`Expected ${cell.expected}, but found ${found}.${syntaxAdvice(text)}`, place);
  }
  return value;
}

/** A spreadsheet drops the quotes around text, and puts its own around lists. Both are undone. */
function interpret<Value>(text: string, cell: Cell<Value>, factor: number): Value | undefined {
  const parse = cell.parse ?? parseCell;
  for (const layer of layersOf(text)) {
    const parsed = factor === 1 ? parse(layer) : scaled(parse(layer), factor);
    const value = parsed === undefined ? undefined : cell.read(parsed, layer);
    if (value !== undefined) return value;
  }
  const bare = asBareText(text);
  return bare === undefined ? undefined : cell.read(bare, bare);
}

function scaled(value: unknown, factor: number): unknown {
  if (typeof value === "number") return value * factor;
  if (Array.isArray(value)) return value.map((entry) => scaled(entry, factor));
  return isPlainObject(value) ? mapValues(value, (entry) => scaled(entry, factor)) : value;
}
