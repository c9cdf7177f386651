import { InputError, type Place } from "../input-error.js";
import { excerpt } from "./position.js";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITE = /^[+-]?(?:inf|infinity|∞)$/i;

/** Spellings that mean different numbers in different places, or that a spreadsheet left behind. */
const MISSPELLINGS: [pattern: RegExp, advice: string][] = [
  [
    /^[+-]?[1-9]\d{0,2},\d{3}$/,
    "Its comma could be a decimal comma or a thousands separator. Write a decimal point, and no separator.",
  ],
  [/^[+-]?\d*,\d+(?:e[+-]?\d+)?$/i, "It has a decimal comma. Write a decimal point."],
  [
    /^[+-]?\d{1,3}(?:[,.'’_\s]\d{2,3}){0,9}[,.'’_\s]\d{3}(?:[.,]\d+)?$/,
    "It has thousands separators. Write it without them, and with a decimal point.",
  ],
  [/^[+-]?[\d.,]+\s*%$/, "Write a percentage as a plain number, such as 0.05 for 5%."],
  [/^\([\d.,]+\)$|^[\d.,]+-$/, "Write a negative number with a minus sign in front."],
  [
    /^\d{1,4}([-/.])\d{1,2}\1\d{1,4}$|^\d{1,2}[-. ]+[a-z]{3}$|^[a-z]{3}[- ]\d{1,2}$/i,
    "A spreadsheet may have turned it into a date.",
  ],
  [/^#(?:[A-Z/0]+[!?]|N\/A|#+)$/, "That is a spreadsheet's error mark. Mend its formula."],
];

/** Word processors set a minus as a dash, and East Asian keyboards type in full width. */
function plain(text: string): string {
  return text
    .trim()
    .replace(/[−–‐‑！-～]/g, (mark) => (mark < "！" ? "-" : mark.normalize("NFKC")));
}

/**
 * The number that a user wrote, or undefined. Unlike `Number`, it takes neither empty text nor
 * hexadecimal, and it does take `inf`, a typographic minus and full-width digits.
 */
export function toNumber(text: string): number | undefined {
  const written = plain(text);
  if (INFINITE.test(written)) return written.startsWith("-") ? -Infinity : Infinity;
  return DECIMAL.test(written) ? Number(written) : undefined;
}

/**
 * A sentence to append to an error, with its leading space, on why `text` is not read as a number:
 * a decimal comma, say. It is empty if there is no such cause.
 */
export function numberAdvice(text: string): string {
  const written = plain(text);
  if (written.length > 60 || DECIMAL.test(written)) return "";
  const advice = MISSPELLINGS.find(([pattern]) => pattern.test(written))?.[1];
  return advice ? ` ${advice}` : "";
}

/** The finite number that a user wrote. Anything else is an `InputError` that names the cause. */
export function parseNumber(text: string, place: Place = {}): number {
  const number = toNumber(text);
  if (number !== undefined && Number.isFinite(number)) return number;
  const found = text.trim() === "" ? "nothing" : `"${excerpt(text.trim())}"`;
  const expected = number === undefined ? "a number" : "a finite number";
  throw new InputError(`Expected ${expected}, but found ${found}.${numberAdvice(text)}`, place);
}
