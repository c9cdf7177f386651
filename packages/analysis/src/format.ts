import type { Value } from "./query/table.js";

const SHOWN_ITEMS = 6;

/** A value for a reader: whole numbers in full, others to `digits` figures, long lists cut short. */
export function formatValue(value: Value, digits = 4): string {
  if (value === null) return "";
  if (typeof value === "number") return formatNumber(value, digits);
  if (typeof value !== "object") return String(value);
  const inner = (item: Value): string => (item === null ? "NULL" : formatValue(item, digits));
  if (Array.isArray(value) || value instanceof Float64Array) {
    const items = Array.from<Value, string>(value.slice(0, SHOWN_ITEMS), inner);
    if (value.length > SHOWN_ITEMS) items.push(`… ${value.length - SHOWN_ITEMS} more`);
    return `[${items.join(", ")}]`;
  }
  const fields = Object.entries(value).map(([key, item]) => `${key}: ${inner(item)}`);
  return `{${fields.join(", ")}}`;
}

function formatNumber(value: number, digits: number): string {
  const size = Math.abs(value);
  if (Number.isInteger(value) || !Number.isFinite(value)) return String(value);
  if (size >= 10 ** digits) return value.toFixed(0);
  const rounded = Number(value.toPrecision(digits));
  return size < 1e-4 ? rounded.toExponential() : String(rounded);
}

/** Such as "1 cell" and "16 cells". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Three figures, or a whole number, in at most about seven characters. */
export function shortNumber(value: number): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 0.001 && size < 1e5)) {
    return String(size >= 1000 ? Math.round(value) : Number(value.toPrecision(3)));
  }
  return Number(value.toPrecision(3)).toExponential().replace("e+", "e");
}
