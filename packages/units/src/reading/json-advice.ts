import { excerpt } from "./position.js";

/** What may stand at a place in JSON. */
export type Expected = "value" | "key" | "colon" | "}" | "]" | "end";

const MISSING: Record<Expected, string> = {
  value: "Expected a value",
  key: "Expected a key in double quotes",
  colon: "A colon is missing",
  "}": 'A comma or "}" is missing',
  "]": 'A comma or "]" is missing',
  end: "There is text after the end of the JSON",
};

/** Why JSON cannot go on at `offset`, in terms of the usual slips. */
export function syntaxProblem(text: string, offset: number, expected: Expected): string {
  const before = text.slice(Math.max(0, offset - 200), offset);
  const rest = text.slice(offset, offset + 200).split("\n")[0];
  if (offset >= text.length)
    return `${MISSING[expected]} where the file ends. It may be cut short.`;
  if (/^(\/[/*]|#)/.test(rest)) return "JSON has no comments. Remove this one.";
  if (rest.startsWith("```")) return "Remove the ``` lines around the JSON.";
  if (/^[}\]]/.test(rest) && /,\s*$/.test(before)) return "A comma may not follow the last entry.";
  if (/^\d/.test(rest) && /\d,$/.test(before)) {
    return "This number has a decimal comma or a thousands separator. Write a decimal point, and no separator.";
  }
  const found = `${MISSING[expected]}, at ${excerpt(rest, 30)}`;
  if (expected !== "value" && expected !== "key") return found;
  if (/^['“”„‘’]/.test(rest)) return `${found}. Text goes in straight double quotes.`;
  if (expected === "key") return found;
  if (/^(true|false|null|none)\b/i.test(rest)) return `${found}. Write true, false or null.`;
  if (/^-?(nan|inf|infinity)\b/i.test(rest)) return `${found}. JSON has only finite numbers.`;
  if (/^[-+−.\d]/.test(rest)) return `${found}. Write a number as in 5, -0.5 or 1e-3.`;
  return /^\p{L}/u.test(rest) ? `${found}. Text goes in straight double quotes.` : found;
}
