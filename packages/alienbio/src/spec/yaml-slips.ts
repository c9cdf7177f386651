import { numberAdvice } from "@wc/units";
import * as yaml from "yaml";

// What is valid YAML, but not what its writer meant. Quotes say that it was meant.

const DECIMAL_COMMA = /^[+-]?\d+,\d+(?:e[+-]?\d+)?$/i;
/** Web pages and word processors leave these, and YAML takes them for part of a word. */
const INVISIBLE_EDGE = /^[\u00a0\u200b\u202f\u2060\ufeff]|[\u00a0\u200b\u202f\u2060\ufeff]$/;
/** After a colon, such a space makes a key and its value one text. */
const FALSE_KEY = /^[\w.]+:[\u00a0\u202f]/;
/** Booleans in YAML 1.1, which Python reads, and text in YAML 1.2. */
const OLD_BOOLEAN = /^(?:yes|no|on|off|Yes|No|On|Off)$/;

/** Whether a text must be written in quotes to be read back. */
export function looksLikeSlip(text: string): boolean {
  return DECIMAL_COMMA.test(text) || INVISIBLE_EDGE.test(text) || FALSE_KEY.test(text);
}

/** What is wrong with a key or a value, if anything. `holder` is the key of the map that it is in. */
export function slipIn({ type, source = "" }: yaml.Scalar, holder?: string): string | undefined {
  if (type !== yaml.Scalar.PLAIN) return undefined;
  if (INVISIBLE_EDGE.test(source) || FALSE_KEY.test(source)) {
    return "There is a no-break space or an invisible character here. Type an ordinary space.";
  }
  if (DECIMAL_COMMA.test(source)) return commaProblem(source);
  // Elsewhere a schema refuses text where it wants a boolean. Here "no" would count as true.
  if ((holder === "constants" || holder === "_params_") && OLD_BOOLEAN.test(source)) {
    return `Write true or false, or put quotes around ${source} if it is text.`;
  }
  return undefined;
}

/** Inside `{ }` or `[ ]`, a comma ends the value. This says if it has cut one in two. */
export function cutAtComma(node: yaml.Scalar, text: string, inMap: boolean): string | undefined {
  if (node.type !== yaml.Scalar.PLAIN) return undefined;
  const { source = "", range, tag } = node;
  const end = range?.[1] ?? 0;
  if (text[end] !== ",") return undefined;
  if (tag !== undefined && source.split("(").length > source.split(")").length) {
    return "Inside { } or [ ], a comma ends the expression. Put quotes around it.";
  }
  const [rest] = /^,\d+(?:e[+-]?\d+)?(?=\s*[,}])/i.exec(text.slice(end, end + 60)) ?? [];
  const isCut = inMap && rest !== undefined && /\d$/.test(source);
  return isCut ? commaProblem(source + rest) : undefined;
}

function commaProblem(written: string): string {
  return `${written.slice(0, 60)} is not a number.${numberAdvice(written) || " Write a decimal point."}`;
}
