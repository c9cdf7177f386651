import { stoichiometry } from "../reading/cells.js";
import type { ScalarsOf, ScalarTable } from "../reading/scalars.js";
import type { Column, RowOf, Table } from "../reading/table.js";

export type FlatFile = [path: string, content: string | Uint8Array];

export type NewRow<T extends Table> = Partial<Omit<RowOf<T>, "file" | "line">>;

/** A table's text. It has the columns that the rows give, in the units that the loader wants. */
export function flatFile<T extends Table>(table: T, rows: NewRow<T>[], folder = ""): FlatFile {
  const columns = Object.entries(table.columns).filter(
    ([field, { mayBeAbsent }]) => !mayBeAbsent || rows.some((row) => field in row),
  );
  const headings = columns.map(([, { heading, unit }]) =>
    JSON.stringify(unit ? `${heading} (${written(unit)})` : heading),
  );
  const lines = rows.map((row: Record<string, unknown>) =>
    columns.map(([field, column]) => cellOf(row[field], column)),
  );
  return [`${folder}${table.path}.tsv`, joined([headings, ...lines])];
}

export function scalarFile<T extends ScalarTable>(
  table: T,
  values: Partial<ScalarsOf<T>>,
): FlatFile {
  const given = Object.entries(table.rows).filter(([field]) => field in values);
  const lines = given.map(([field, { heading, unit }]) =>
    [heading, values[field], unit ? written(unit) : ""].map((cell) => JSON.stringify(cell)),
  );
  return [`${table.path}.tsv`, joined([['"name"', '"value"', '"units"'], ...lines])];
}

const written = (unit: string): string => unit.replace(/[a-z]+/gi, "units.$&");

const joined = (lines: string[][]): string =>
  lines.map((cells) => `${cells.join("\t")}\n`).join("");

function cellOf(value: unknown, { cell }: Column): string {
  if (cell === stoichiometry)
    return JSON.stringify(Object.fromEntries(value as [string, number][]));
  if (typeof value === "number") return String(value);
  if (Array.isArray(value))
    return `[${value.map((entry) => cellOf(entry, { cell, heading: "" })).join(", ")}]`;
  return JSON.stringify(value ?? null);
}
