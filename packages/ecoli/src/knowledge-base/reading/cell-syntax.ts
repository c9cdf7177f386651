import { InputError, numberAdvice, parseJson, toNumber } from "@wc/units";

/** Where a whole number is wanted, `400.000` is more likely 400,000 than 400. */
export const POINTED_THOUSANDS = /^[1-9]\d{0,2}\.\d{3}$/;

/**
 * What a cell holds: JSON with `NaN` and `Infinity`, or a number as people type it. An empty cell
 * and `NaN` are null. Undefined for anything else, such as text without quotes.
 */
export function parseCell(text: string): unknown {
  if (text === "" || text === "null" || text === "NaN") return null;
  if (!/^["[{]/.test(text)) return toNumber(text);
  if (/^"[^"\\]*"$/.test(text)) return text.slice(1, -1);
  // A doubled quote is a spreadsheet's, and a failure to parse is slow.
  if (/^"(?:""|[[{]"")/.test(text)) return undefined;
  try {
    return parseJson(text, { nonFinite: true });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * The cell as it is written, and then from inside each pair of quotes that a spreadsheet or a word
 * processor put around it.
 */
export function* layersOf(text: string): Generator<string> {
  for (let layer = text, depth = 0; depth < 3; depth++) {
    yield layer;
    const ends = layer.length < 2 ? "" : layer[0] + layer[layer.length - 1];
    if (!['""', "“”", "‘’", "''"].includes(ends)) return;
    const inner = layer.slice(1, -1);
    if (inner.replaceAll('""', "").includes('"')) return;
    layer = inner.replaceAll('""', '"').trim();
  }
}

function innermost(text: string): string {
  return [...layersOf(text)].at(-1) ?? text;
}

/** A cell as text that has lost its quotes. Undefined for broken JSON, and for a missing value. */
export function asBareText(text: string): string | undefined {
  const inner = innermost(text);
  return /^[[{]|"|^(null|NaN)$/.test(inner) ? undefined : inner;
}

/** Equal for cells of equal value, however they are spaced or quoted. */
export function cellKey(text: string): string {
  const decoded = text.includes("\\") ? parseCell(text) : undefined;
  if (typeof decoded === "string") return decoded.trim();
  const inner = innermost(text);
  const value = parseCell(inner);
  if (value === undefined || typeof value === "string") return value ?? inner;
  return typeof value === "number" ? String(value) : JSON.stringify(value);
}

/** A sentence to append to an error, on why a cell cannot be parsed. It may be empty. */
export function syntaxAdvice(text: string): string {
  const inner = innermost(text);
  if (POINTED_THOUSANDS.test(inner)) return " If its point is a thousands separator, remove it.";
  if (!/^[[{]/.test(inner)) return numberAdvice(inner);
  try {
    parseJson(inner, { nonFinite: true });
    return "";
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return ` ${error.problem.replace("where the file ends. It may be cut short", "at its end")}`;
  }
}
