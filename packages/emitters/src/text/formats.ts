import type { Column, Row } from "@wc/engine";
import { isList } from "../elements.js";
import { EmitError } from "../emit-error.js";
import { toJson } from "../json.js";
import { fieldName } from "../layout.js";

/** CSV or JSON Lines. @inline */
export type TextFormat = "csv" | "jsonl";

export interface Lines {
  /** What stands before the first row. */
  header: string;
  line(row: Row): string;
}

/** One object for each row, with Parquet's column names. */
export function jsonLines(columns: readonly Column[]): Lines {
  const keys = columns.map(({ path }) => `,${JSON.stringify(fieldName(path))}:`);
  return {
    header: "",
    line: ({ time, values }) =>
      `{"time":${time}${columns.map((column, i) => keys[i] + toJson(typed(values[i], column))).join("")}}\n`,
  };
}

/** A field for each scalar and for each element of a fixed-length vector. Other lists are JSON. */
export function csvLines(columns: readonly Column[]): Lines {
  const widths = columns.map(({ shape }) => (shape.length === 1 ? shape[0] : null));
  const names = columns.flatMap(({ path, labels }, i) => {
    const [name, length] = [fieldName(path), widths[i]];
    return length === null
      ? [name]
      : Array.from({ length }, (_, j) => `${name}__${labels?.[j] ?? j}`);
  });
  return {
    header: `${["time", ...names].map(csvText).join(",")}\n`,
    line({ time, values }) {
      const fields = columns.flatMap((column, i) => {
        const value = typed(values[i], column);
        if (column.dtype === "json") return [quoted(toJson(value))];
        if (widths[i] === null) return [csvField(value)];
        if (isList(value) && value.length === widths[i]) return Array.from(value, csvField);
        throw new EmitError(column.path.join("/"), time, `expected a list of ${widths[i]}.`);
      });
      return `${[time, ...fields].join(",")}\n`;
    },
  };
}

/** Lists of booleans arrive as 0 and 1. */
function typed(value: unknown, column: Column): unknown {
  if (column.dtype !== "bool" || value === null || value === undefined) return value;
  return isList(value) ? Array.from(value, (item) => typed(item, column)) : Boolean(value);
}

function csvField(value: unknown): string {
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (value === null || value === undefined) return "";
  return typeof value === "string" ? csvText(value) : quoted(toJson(value));
}

/** A leading apostrophe keeps a spreadsheet from running text as a formula. */
export function csvText(text: string): string {
  return quoted(/^[=+\-@\t\r]/.test(text) ? `'${text}` : text);
}

function quoted(text: string): string {
  return text === "" || /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
