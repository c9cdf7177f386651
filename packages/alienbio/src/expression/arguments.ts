import { own } from "../data.js";
import { ExpressionError } from "./syntax.js";
import { Callable, type Effort, type Value, type ValueMap, toItems, toNumber } from "./values.js";

type Body = (args: Value[], effort: Effort) => Value;

/** Binds arguments by position or name. In `signature`, "?" marks one that may be left out. */
export function builtin(name: string, signature: string, body: Body): [string, Callable] {
  const words = signature.split(" ");
  const params = words.map((word) => word.replace("?", ""));
  const call = (args: Value[], named: ValueMap, effort: Effort): Value => {
    const bound = params.map((param, i) => (i < args.length ? args[i] : own(named, param)));
    const stray = Object.keys(named).some((key) => params.indexOf(key) < args.length);
    const missing = bound.some((value, i) => value === undefined && !words[i].endsWith("?"));
    if (stray || missing || args.length > params.length) {
      throw new ExpressionError(`Call it as ${name}(${words.join(", ")}).`);
    }
    return body(bound as Value[], effort);
  };
  return [name, new Callable(name, call)];
}

export function numbersOf(list: Value, user: string, effort: Effort): number[] {
  const numbers = toItems(list, user, effort).map((item) => toNumber(item, user));
  if (numbers.length === 0) throw new ExpressionError(`${user} needs at least one number.`);
  return numbers;
}

export const total = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
