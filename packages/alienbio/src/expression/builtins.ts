import { mapValues } from "../data.js";
import { builtin, numbersOf, total } from "./arguments.js";
import { createDraws } from "./draws.js";
import { applyOperator, checkResult, order } from "./operators.js";
import { ExpressionError } from "./syntax.js";
import {
  Callable,
  type Effort,
  type Value,
  type ValueMap,
  isTruthy,
  isValueMap,
  toInteger,
  toItems,
  toKey,
  toNumber,
  toText,
} from "./values.js";

/** Functions of one number. Rate laws may use them too. */
export const MATH: Record<string, (x: number) => number> = {
  abs: Math.abs,
  ceil: Math.ceil,
  cos: Math.cos,
  exp: Math.exp,
  floor: Math.floor,
  log: Math.log,
  log10: Math.log10,
  log2: Math.log2,
  sin: Math.sin,
  sqrt: Math.sqrt,
  tanh: Math.tanh,
};

function keyed(items: Value[], key: Value | undefined, effort: Effort): [Value, Value][] {
  if (key === undefined) return items.map((item) => [item, item]);
  if (!(key instanceof Callable)) throw new ExpressionError('"key" must be a function.');
  return items.map((item) => [key.call([item], {}, effort), item]);
}

function extreme(name: string, sign: number): [string, Callable] {
  const call = (args: Value[], named: ValueMap, effort: Effort): Value => {
    const stray = Object.keys(named).find((key) => key !== "key" && key !== "default");
    if (stray) throw new ExpressionError(`${name} has no argument "${stray}".`);
    const items = keyed(
      args.length === 1 ? toItems(args[0], name, effort) : args,
      named.key,
      effort,
    );
    if (items.length === 0 && "default" in named) return named.default;
    if (items.length === 0) throw new ExpressionError(`${name} needs at least one value.`);
    return items.reduce((a, b) => (sign * order(b[0], a[0], effort) > 0 ? b : a))[1];
  };
  return [name, new Callable(name, call)];
}

function fromText(value: Value, user: string): number {
  if (typeof value !== "string") return toNumber(value, user);
  const text = value.trim().replace(/^([-+]?)inf$/i, "$1Infinity");
  if (text === "" || Number.isNaN(Number(text))) {
    throw new ExpressionError(`${user} cannot read "${value.slice(0, 40)}" as a number.`);
  }
  return Number(text);
}

/** Halves go to the even neighbour, as in Python. */
export function roundHalfEven(x: number): number {
  return Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
}

function createBuiltins(): Map<string, Value> {
  const math = mapValues(MATH, (fn, name) =>
    builtin(name, "x", ([value]) => {
      const x = toNumber(value, name);
      return checkResult(fn(x), [x], () => `${name}(${x})`);
    }),
  );
  return new Map<string, Value>([
    ...Object.values(math),
    ["pi", Math.PI],
    ["inf", Infinity],
    extreme("min", -1),
    extreme("max", 1),
    builtin("all", "items", ([items], effort) => toItems(items, "all", effort).every(isTruthy)),
    builtin("any", "items", ([items], effort) => toItems(items, "any", effort).some(isTruthy)),
    builtin("bool", "x?", ([x = false]) => isTruthy(x)),
    builtin("float", "x?", ([x = 0]) => fromText(x, "float")),
    builtin("int", "x?", ([x = 0]) => toInteger(Math.trunc(fromText(x, "int")), "int") + 0),
    builtin("str", "x?", ([x = ""], effort) => toText(x, effort)),
    builtin("len", "items", ([items], effort) =>
      Array.isArray(items) ? items.length : toItems(items, "len", effort).length,
    ),
    builtin("list", "items?", ([items = []], effort) => [...toItems(items, "list", effort)]),
    builtin("tuple", "items?", ([items = []], effort) => [...toItems(items, "tuple", effort)]),
    builtin("pow", "x y", ([x, y], effort) => applyOperator("**", x, y, effort)),
    builtin("clamp", "x low? high?", ([value, low = 0, high = 1]) =>
      Math.min(toNumber(high, "clamp"), Math.max(toNumber(low, "clamp"), toNumber(value, "clamp"))),
    ),
    builtin("round", "x digits?", ([value, places = 0]) => {
      const [x, digits] = [toNumber(value, "round"), toInteger(places, "round")];
      const scale = 10 ** Math.max(-300, Math.min(digits, 300));
      // Only a multiple of 2^-(digits + 1) is a true half. Scaling would make false ones.
      const exact = digits <= 0 || digits > 20 || Number.isInteger(x * 2 ** (digits + 1));
      if (!Number.isFinite(x * scale)) return x;
      return exact ? roundHalfEven(x * scale) / scale + 0 : Number(x.toFixed(digits));
    }),
    builtin("sum", "items start?", ([items, start = 0], effort) =>
      toItems(items, "sum", effort).reduce((a, b) => applyOperator("+", a, b, effort), start),
    ),
    builtin("mean", "items", ([items], effort) => {
      const numbers = numbersOf(items, "mean", effort);
      return checkResult(total(numbers) / numbers.length, numbers, () => "The mean");
    }),
    builtin("std", "items", ([items], effort) => {
      const numbers = numbersOf(items, "std", effort);
      const mean = total(numbers) / numbers.length;
      const variance = total(numbers.map((x) => (x - mean) ** 2)) / numbers.length;
      return checkResult(Math.sqrt(variance), numbers, () => "The standard deviation");
    }),
    builtin("sorted", "items key? reverse?", ([items, key, reverse = false], effort) =>
      keyed(toItems(items, "sorted", effort), key, effort)
        .sort(([a], [b]) => (isTruthy(reverse) ? -1 : 1) * order(a, b, effort))
        .map(([, item]) => item),
    ),
    builtin("enumerate", "items", ([items], effort) =>
      toItems(items, "enumerate", effort).map((item, i) => [i, item]),
    ),
    builtin("range", "start stop? step?", (args, effort) => {
      const bounds = args[1] === undefined ? [0, args[0], 1] : [args[0], args[1], args[2] ?? 1];
      const [start, stop, step] = bounds.map((bound) => toInteger(bound, "range"));
      if (step === 0) throw new ExpressionError("range needs a step other than 0.");
      const length = Math.max(0, Math.ceil((stop - start) / step));
      effort.spend(length);
      return Array.from({ length }, (_, i) => start + i * step);
    }),
    [
      "zip",
      new Callable("zip", (args, _named, effort) => {
        const lists = args.map((list) => toItems(list, "zip", effort));
        const length = lists.length && Math.min(...lists.map((list) => list.length));
        return Array.from({ length }, (_, i) => lists.map((list) => list[i]));
      }),
    ],
    [
      "dict",
      new Callable("dict", ([source = []], named, effort) => {
        const entries = toItems(source, "dict", effort).map((item): [string, Value] => {
          const pair = isValueMap(source) ? [item, source[item as string]] : item;
          if (Array.isArray(pair) && pair.length === 2) return [toKey(pair[0]), pair[1]];
          throw new ExpressionError("dict needs a map, or pairs of a key and a value.");
        });
        return { ...Object.fromEntries(entries), ...named };
      }),
    ],
    ...createDraws(),
  ]);
}

let builtins: Map<string, Value> | undefined;

/** The functions and numbers that every expression may name. */
export function getBuiltins(): ReadonlyMap<string, Value> {
  return (builtins ??= createBuiltins());
}
