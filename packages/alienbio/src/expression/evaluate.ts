import type { Random } from "@wc/engine";
import { didYouMean } from "@wc/units";
import { own } from "../data.js";
import { getBuiltins } from "./builtins.js";
import { applyOperator, compare, getItem, getMethod, getSlice } from "./operators.js";
import { parseExpression } from "./parser.js";
import { type Clause, ExpressionError, type Node } from "./syntax.js";
import {
  Callable,
  Effort,
  type Value,
  type ValueMap,
  isTruthy,
  toItems,
  toKey,
  toNumber,
  toText,
  typeName,
} from "./values.js";

/** Where an expression finds its names. Built-in functions lie behind every environment. */
export interface Environment {
  get(name: string): Value | undefined;
  /** For suggestions. */
  names(): Iterable<string>;
}

export function environment(values: Readonly<ValueMap>, outer?: Environment): Environment {
  return {
    get: (name) => (Object.hasOwn(values, name) ? values[name] : outer?.get(name)),
    names: () => [...Object.keys(values), ...(outer?.names() ?? [])],
  };
}

/**
 * Evaluates an expression over plain data. Distributions need `random`.
 *
 * @example evaluateExpression("max(1, k) + 2 ** 3", { k: 2 }) // 10
 */
export function evaluateExpression(
  source: string,
  bindings: ValueMap = {},
  { random }: { random?: Random } = {},
): Value {
  return evaluateNode(parseExpression(source), environment(bindings), new Effort(random));
}

export function unknownValue(name: string, names: Iterable<string>): ExpressionError {
  const hint = didYouMean(name, [...names, ...getBuiltins().keys()]);
  return new ExpressionError(`Unknown name "${name}".${hint}`);
}

export function evaluateNode(node: Node, scope: Environment, effort: Effort): Value {
  return effort.nested(() => compute(node, scope, effort));
}

function compute(node: Node, scope: Environment, effort: Effort): Value {
  const of = (child: Node): Value => evaluateNode(child, scope, effort);
  switch (node.kind) {
    case "literal":
      return node.value;
    case "name": {
      const found = scope.get(node.name);
      const value = found === undefined ? getBuiltins().get(node.name) : found;
      if (value === undefined) throw unknownValue(node.name, scope.names());
      return value;
    }
    case "list":
      return node.items.map(of);
    case "dict":
      return Object.fromEntries(node.entries.map(([key, value]) => [toKey(of(key)), of(value)]));
    case "text":
      return node.parts.map(({ value, format }) => formatValue(of(value), format, effort)).join("");
    case "unary":
      if (node.operator === "not") return !isTruthy(of(node.operand));
      return applyOperator(node.operator, 0, of(node.operand), effort);
    case "binary": {
      const left = of(node.left);
      if (node.operator === "and") return isTruthy(left) ? of(node.right) : left;
      if (node.operator === "or") return isTruthy(left) ? left : of(node.right);
      return applyOperator(node.operator, left, of(node.right), effort);
    }
    case "compare": {
      let left = of(node.operands[0]);
      return node.operators.every((operator, i) =>
        compare(operator, left, (left = of(node.operands[i + 1])), effort),
      );
    }
    case "if":
      return of(isTruthy(of(node.test)) ? node.then : node.otherwise);
    case "attribute":
      return getItem(of(node.target), node.name, effort);
    case "index":
      return getItem(of(node.target), of(node.index), effort);
    case "slice":
      return getSlice(of(node.target), node.bounds.map(of), effort);
    case "call": {
      const named = node.named.map(([name, value]): [string, Value] => [name, of(value)]);
      const callee = calleeOf(node.callee, scope, effort);
      return callee.call(node.args.map(of), Object.fromEntries(named), effort);
    }
    case "lambda":
      return closure(node, scope);
    case "for": {
      const results: Value[] = [];
      const { key, element } = node;
      iterate(node.clauses, scope, effort, (inner) => {
        const value = evaluateNode(element, inner, effort);
        results.push(key ? [toKey(evaluateNode(key, inner, effort)), value] : value);
      });
      return key ? Object.fromEntries(results as [string, Value][]) : results;
    }
  }
}

function calleeOf(node: Node, scope: Environment, effort: Effort): Callable {
  let callee: Value;
  if (node.kind === "attribute") {
    const target = evaluateNode(node.target, scope, effort);
    callee = getMethod(target, node.name) ?? getItem(target, node.name, effort);
  } else if (node.kind === "name" && getBuiltins().has(node.name)) {
    // A key such as `range` or `max` beside an expression must not hide the function.
    const found = scope.get(node.name);
    callee = found instanceof Callable ? found : (getBuiltins().get(node.name) ?? null);
  } else {
    callee = evaluateNode(node, scope, effort);
  }
  if (callee instanceof Callable) return callee;
  throw new ExpressionError(`Cannot call ${typeName(callee)}.`);
}

function closure(
  { params, body, source }: Node & { kind: "lambda" },
  scope: Environment,
): Callable {
  return new Callable(source, (args, named, effort) => {
    const values = params.map((param, i) => [param, i < args.length ? args[i] : own(named, param)]);
    const given = args.length + Object.keys(named).length;
    if (given !== params.length || values.some(([, value]) => value === undefined)) {
      throw new ExpressionError(`Call the lambda with (${params.join(", ")}).`);
    }
    return evaluateNode(body, environment(Object.fromEntries(values) as ValueMap, scope), effort);
  });
}

function iterate(
  [clause, ...rest]: Clause[],
  scope: Environment,
  effort: Effort,
  visit: (scope: Environment) => void,
): void {
  const { names, source, conditions } = clause;
  for (const item of toItems(evaluateNode(source, scope, effort), '"for"', effort)) {
    const parts = names.length === 1 ? [item] : toItems(item, "Unpacking", effort);
    if (parts.length !== names.length) {
      throw new ExpressionError(`Cannot unpack ${parts.length} values into ${names.length} names.`);
    }
    const inner = environment(Object.fromEntries(names.map((name, i) => [name, parts[i]])), scope);
    if (!conditions.every((test) => isTruthy(evaluateNode(test, inner, effort)))) continue;
    if (rest.length === 0) visit(inner);
    else effort.nested(() => iterate(rest, inner, effort, visit));
  }
}

function formatValue(value: Value, format: string | undefined, effort: Effort): string {
  if (format === undefined) return toText(value, effort);
  const x = toNumber(value, `The format "${format}"`);
  const digits = Number(/\d+/.exec(format)?.[0] ?? 0);
  effort.spend(digits);
  if (format.endsWith("f")) return x.toFixed(digits);
  if (format.endsWith("%")) return `${(100 * x).toFixed(digits)}%`;
  if (format.endsWith("e")) return x.toExponential(digits);
  if (format.endsWith("g")) return String(Number(x.toPrecision(Math.max(1, digits))));
  return (x < 0 ? "-" : "") + String(Math.abs(x)).padStart(digits - Number(x < 0), "0");
}
