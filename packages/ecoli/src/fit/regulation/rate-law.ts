import { OPERATIONS } from "../../regulation/kinetics.js";
import type { Entry } from "../../numerics/vectors.js";

/** An arithmetic expression in postfix order, as `Kinetics.laws` holds it. */
export type Law = Entry[];

type Operator = Exclude<keyof typeof OPERATIONS, "constant">;

export const constant = (value: number): Law => [[OPERATIONS.constant, value]];

export const concentrationOf = (pool: number): Law => [[pool, 0]];

export function combine(left: Law, operator: Operator, right: Law): Law {
  return [...left, ...right, [OPERATIONS[operator], 0]];
}

const TOKEN = /\*\*|[A-Za-z_]\w*|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|\S/g;

/** Longer than any real rate law, and short enough that nested brackets cannot exhaust the stack. */
const MOST_TOKENS = 1000;

/**
 * Reads numbers, names, brackets, + − * / and powers, written `^` or `**`.
 * @returns Undefined if the text is malformed, or holds a name that `meaningOf` does not know.
 */
export function parseLaw(
  text: string,
  meaningOf: (name: string) => Law | undefined,
): Law | undefined {
  const tokens = (text.match(TOKEN) ?? []).map((token) => (token === "**" ? "^" : token));
  if (tokens.length > MOST_TOKENS) return undefined;
  let next = 0;
  const take = (...wanted: string[]): boolean => wanted.includes(tokens[next]) && ++next > 0;

  function chain(operators: Operator[], operand: () => Law | undefined): Law | undefined {
    let law = operand();
    while (law && take(...operators)) {
      const operator = tokens[next - 1] as Operator;
      const right = operand();
      law = right && combine(law, operator, right);
    }
    return law;
  }
  const sum = (): Law | undefined => chain(["+", "-"], () => chain(["*", "/"], signed));
  function signed(): Law | undefined {
    if (take("-")) {
      const law = signed();
      return law && combine(constant(0), "-", law);
    }
    const base = atom();
    if (!base || !take("^")) return base;
    const exponent = signed();
    return exponent && combine(base, "^", exponent);
  }
  function atom(): Law | undefined {
    if (take("(")) {
      const law = sum();
      return take(")") ? law : undefined;
    }
    const token = tokens[next++] ?? "";
    if (/^\.?\d/.test(token)) return constant(Number(token));
    return /^\w/.test(token) ? meaningOf(token) : undefined;
  }

  const law = sum();
  return next === tokens.length ? law : undefined;
}
