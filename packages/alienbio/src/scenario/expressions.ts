import { InputError, type Place } from "@wc/units";
import { type DataMap, at } from "../data.js";
import { getBuiltins } from "../expression/builtins.js";
import {
  type Environment,
  environment,
  evaluateNode,
  unknownValue,
} from "../expression/evaluate.js";
import { parseExpression } from "../expression/parser.js";
import { freeNames } from "../expression/syntax.js";
import { Callable, Effort, type Value, type ValueMap } from "../expression/values.js";
import type { Names } from "../names.js";
import { readTag } from "../spec/tags.js";

/** An expression of a scenario, checked when it is loaded and evaluated during a run. */
export type Deferred = (values: ValueMap) => Value;

/** A scenario's constants, in which a saved lambda is a function again. */
export function constantsEnvironment(constants: DataMap, outer: Environment): Environment {
  const values: ValueMap = {};
  const scope = environment(values, outer);
  for (const [name, value] of Object.entries(constants)) {
    const node =
      readTag(value)?.name === "!ev" ? parseExpression(readTag(value)?.text ?? "") : undefined;
    values[name] = node ? evaluateNode(node, scope, new Effort()) : (value as Value);
  }
  return scope;
}

/**
 * `names` are those that each evaluation supplies. An expression that gives a function, such as a
 * lambda, is then called with the first of them.
 */
export function compileDeferred(
  text: string,
  names: readonly string[],
  scope: Environment,
  place: Place,
  molecules: Names,
): Deferred {
  const node = at(place, () => {
    const parsed = parseExpression(text);
    const isKnown = (name: string): boolean =>
      names.includes(name) || scope.get(name) !== undefined || getBuiltins().has(name);
    const unknown = [...freeNames(parsed)].find((name) => !isKnown(name));
    if (unknown !== undefined && names.includes("state") && molecules.has(unknown))
      throw new InputError(`Write the concentration of ${unknown} as state['${unknown}'].`);
    if (unknown !== undefined) throw unknownValue(unknown, [...names, ...scope.names()]);
    return parsed;
  });
  return (values) =>
    at(place, () => {
      const effort = new Effort();
      const value = evaluateNode(node, environment(values, scope), effort);
      return value instanceof Callable ? value.call([values[names[0]]], {}, effort) : value;
    });
}
