import { didYouMean } from "@wc/units";
import { own } from "../data.js";
import { ExpressionError } from "./syntax.js";
import {
  Callable,
  type Effort,
  type Value,
  areEqual,
  isValueMap,
  toInteger,
  toItems,
  toKey,
  toNumber,
  toText,
  typeName,
} from "./values.js";

/** Python's arithmetic: `//` rounds down, and `%` takes the sign of the divisor. */
export const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "//": (a, b) => Math.floor(a / b),
  "%": (a, b) => (a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b),
  "**": (a, b) => a ** b,
};

export function applyOperator(operator: string, a: Value, b: Value, effort: Effort): Value {
  const [left, right] = [a, b].map((side) => typeof side === "string" || Array.isArray(side));
  if (operator === "+" && left && right && typeof a === typeof b) {
    effort.spend((a as Value[]).length + (b as Value[]).length);
    return (a as Value[]).concat(b);
  }
  if (operator === "*" && left !== right) {
    const items = (left ? a : b) as string | Value[];
    const count = items.length && Math.max(0, toInteger(left ? b : a, "Repeating"));
    effort.spend(items.length * count);
    if (typeof items === "string") return items.repeat(count);
    return Array.from({ length: items.length * count }, (_, i) => items[i % items.length]);
  }
  const [x, y] = [toNumber(a, `"${operator}"`), toNumber(b, `"${operator}"`)];
  if (y === 0 && /[/%]/.test(operator)) throw new ExpressionError("Division by zero.");
  return checkResult(ARITHMETIC[operator](x, y), [x, y], () => `${x} ${operator} ${y}`);
}

/** Infinity may be written, but never arises from finite numbers. */
export function checkResult(result: number, inputs: number[], describe: () => string): number {
  if (Number.isFinite(result) || (!Number.isNaN(result) && !inputs.every(Number.isFinite))) {
    return result;
  }
  throw new ExpressionError(`${describe()} has no finite value.`);
}

/** Negative if `a` sorts first. */
export function order(a: Value, b: Value, effort: Effort): number {
  effort.spend(typeof a === "string" ? 1 + (a.length >> 4) : 1);
  const texts = typeof a === "string" && typeof b === "string";
  const [x, y] = texts ? [a, b] : [toNumber(a, "Comparing"), toNumber(b, "Comparing")];
  return x < y ? -1 : x > y ? 1 : 0;
}

export function compare(operator: string, a: Value, b: Value, effort: Effort): boolean {
  if (operator === "==" || operator === "!=") return areEqual(a, b, effort) === (operator === "==");
  if (operator.endsWith("in")) return contains(b, a, effort) === (operator === "in");
  const sign = order(a, b, effort);
  return sign === 0 ? operator.endsWith("=") : sign < 0 === operator.startsWith("<");
}

function contains(container: Value, item: Value, effort: Effort): boolean {
  if (isValueMap(container)) return Object.hasOwn(container, toKey(item));
  if (typeof container === "string" && typeof item === "string") {
    effort.spend(container.length);
    return container.includes(item);
  }
  return toItems(container, '"in"', effort).some((other) => areEqual(other, item, effort));
}

/** `target[index]`. A name picks that column from a list of maps, such as a timeline. */
export function getItem(target: Value, index: Value, effort: Effort): Value {
  if (isValueMap(target)) {
    const key = toKey(index);
    const value = own(target, key);
    if (value !== undefined) return value;
    const hint = didYouMean(key.slice(0, 100), Object.keys(target));
    throw new ExpressionError(`There is no key "${key.slice(0, 100)}".${hint}`);
  }
  if (typeof target !== "string" && !Array.isArray(target)) {
    throw new ExpressionError(`Cannot look inside ${typeName(target)}.`);
  }
  if (typeof index === "string" && Array.isArray(target)) {
    toKey(index);
    return target.map((row) => effort.nested(() => getItem(row, index, effort)));
  }
  const item = target.at(toInteger(index, "An index"));
  if (item !== undefined) return item;
  throw new ExpressionError(`Index ${Number(index)} is outside a list of ${target.length}.`);
}

export function getSlice(target: Value, [from, to, by]: Value[], effort: Effort): Value {
  if (isValueMap(target)) throw new ExpressionError("A map cannot be sliced.");
  const items = toItems(target, "A slice", effort);
  const step = by === null ? 1 : toInteger(by, "A slice");
  if (step === 0) throw new ExpressionError("A slice's step cannot be 0.");
  const [low, high] = step > 0 ? [0, items.length] : [-1, items.length - 1];
  const bound = (value: Value, otherwise: number): number => {
    if (value === null) return otherwise;
    const index = toInteger(value, "A slice");
    return Math.max(low, Math.min(high, index < 0 ? index + items.length : index));
  };
  const [start, stop] = [bound(from, step > 0 ? low : high), bound(to, step > 0 ? high : low)];
  const length = Math.max(0, Math.ceil((stop - start) / step));
  const picked = Array.from({ length }, (_, i) => items[start + i * step]);
  return typeof target === "string" ? (picked as string[]).join("") : picked;
}

/** `target.name(…)`, for the few methods that maps and texts have. */
export function getMethod(target: Value, name: string): Callable | undefined {
  const method = (call: (args: Value[], effort: Effort) => Value): Callable =>
    new Callable(name, (args, _named, effort) => call(args, effort));
  if (isValueMap(target)) {
    if (name === "get") {
      return method(([key, otherwise = null]) => {
        const value = own(target, toKey(key));
        return value === undefined ? otherwise : value;
      });
    }
    if (!["keys", "values", "items"].includes(name)) return undefined;
    return method((_args, effort) =>
      (toItems(target, name, effort) as string[]).map((key) =>
        name === "keys" ? key : name === "values" ? target[key] : [key, target[key]],
      ),
    );
  }
  if (typeof target !== "string" || !["startswith", "endswith"].includes(name)) return undefined;
  return method(([part = null], effort) =>
    target[name === "startswith" ? "startsWith" : "endsWith"](toText(part, effort)),
  );
}
