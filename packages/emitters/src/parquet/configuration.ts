import { isRecord } from "@wc/units";
import { isList } from "../elements.js";
import { HIVE_KEYS, columnName } from "../layout.js";
import { ColumnBuilder, type ColumnData, type Field } from "./column-builder.js";

type Kind = Pick<Field, "type" | "depth">;

/**
 * Plain data as a table of one row, with nested keys joined by `__`. Every number is a DOUBLE, so
 * that cells with a `time_step` of 1 and of 0.5 agree on its type. What has no one type is JSON.
 */
export function oneRow(record: Readonly<Record<string, unknown>>): [Field[], ColumnData[]] {
  const values = new Map<string, unknown>();
  const flatten = (value: unknown, path: string[]): void => {
    const entries = isRecord(value) ? Object.entries(value) : [];
    for (const [key, child] of entries) flatten(child, [...path, key]);
    if (entries.length === 0 && value !== undefined) values.set(columnName(path), value);
  };
  flatten(record, []);
  // The folders' names hold these.
  for (const key of HIVE_KEYS) values.delete(key);

  const builders = [...values].map(([name, value]) => {
    const kind = value === null ? TEXT : (kindOf(value) ?? { type: "json", depth: 0 });
    const builder = new ColumnBuilder({ name, ...kind });
    builder.append(value);
    return builder;
  });
  return [builders.map(({ field }) => field), builders.map((builder) => builder.take())];
}

const TEXT: Kind = { type: "string", depth: 0 };
const NUMBER: Kind = { type: "float64", depth: 0 };
const FLAG: Kind = { type: "bool", depth: 0 };

function kindOf(value: unknown): Kind | undefined {
  if (typeof value === "string") return TEXT;
  if (typeof value === "number") return NUMBER;
  if (typeof value === "boolean") return FLAG;
  if (!isList(value)) return undefined;
  const first = value.length === 0 ? TEXT : kindOf(value[0]);
  for (let i = 1; first && i < value.length; i++) {
    const kind = kindOf(value[i]);
    if (kind?.type !== first.type || kind.depth !== first.depth) return undefined;
  }
  return first && { type: first.type, depth: first.depth + 1 };
}
