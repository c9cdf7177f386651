import type { Dictionary } from "../dictionaries/dictionary.js";
import { Quantity } from "../quantities/quantity.js";
import { didYouMean } from "../suggest.js";
import { isPlainObject } from "../objects.js";
import type { Field, StandardValidator } from "./field.js";
import { type Path, invalidAt } from "./portable-error.js";
import { elementTypeOf } from "./typed-arrays.js";

interface Verdict {
  value?: unknown;
  issues?: { message: string; path?: (PropertyKey | { key: PropertyKey })[] }[];
}

/** `data` with its objects' keys in the schema's order. Throws at the first misfit, by path. */
export function conform<T>(schema: Field<T>, data: unknown, terms: Dictionary, file?: string): T {
  const path: Path = [];

  function expect(fits: boolean, what: string, value: unknown): asserts fits {
    if (!fits) throw invalidAt(path, `Expected ${what}, but found ${describe(value)}.`, file);
  }

  function child(key: string | number, field: Field<unknown>, value: unknown): unknown {
    path.push(key);
    const result = visit(field, value);
    path.pop();
    return result;
  }

  function visit({ shape, meaning }: Field<unknown>, value: unknown): unknown {
    if (meaning?.parameter && terms.parameter(meaning.parameter).type === "integer") {
      const fraction = fractionIn(value);
      expect(fraction === undefined, `whole numbers for ${meaning.parameter}`, fraction);
    }
    switch (shape.type) {
      case "any":
        return value;
      case "optional":
        return value === undefined ? value : visit(shape.inner, value);
      case "nullable":
        return value === null ? value : visit(shape.inner, value);
      case "checked":
        return validate(shape.validator, value);
      case "list":
        expect(Array.isArray(value), "a list", value);
        if (shape.inner.shape.type === "string" && areStrings(value)) return value;
        return Array.from(value, (item, i) => child(i, shape.inner, item));
      case "record":
        expect(isPlainObject(value), "an object", value);
        return Object.fromEntries(
          Object.entries(value).map(([key, item]) => [key, child(key, shape.inner, item)]),
        );
      case "object":
        expect(isPlainObject(value), "an object", value);
        return visitObject(shape.fields, value);
      case "array":
        expect(elementTypeOf(value) === shape.elements, `an array of ${shape.elements}`, value);
        return value;
      case "oneOf":
        expect(shape.choices.includes(value), `one of ${shape.choices.join(", ")}`, value);
        return value;
      case "integer":
        expect(Number.isInteger(value), "a whole number", value);
        return value;
      case "quantity":
        expect(value instanceof Quantity, "a quantity", value);
        return value;
      default:
        expect(typeof value === shape.type, `a ${shape.type}`, value);
        return value;
    }
  }

  function visitObject(
    fields: Record<string, Field<unknown>>,
    value: Record<string, unknown>,
  ): object {
    for (const key of Object.keys(value)) {
      if (Object.hasOwn(fields, key) || value[key] === undefined) continue;
      const problem = `There is no such field.${didYouMean(key, Object.keys(fields))}`;
      throw invalidAt([...path, key], problem, file);
    }
    const result: Record<string, unknown> = {};
    for (const key in fields) {
      const item = child(key, fields[key], Object.hasOwn(value, key) ? value[key] : undefined);
      if (item !== undefined) result[key] = item;
    }
    return result;
  }

  function validate(validator: StandardValidator, value: unknown): unknown {
    const verdict = validator["~standard"].validate(value) as Verdict;
    if (verdict instanceof Promise) throw new TypeError("A file's schema cannot be asynchronous.");
    if (!verdict.issues) return verdict.value;
    const [{ message, path: within = [] }] = verdict.issues;
    const keys = within.map((step) => String(typeof step === "object" ? step.key : step));
    throw invalidAt([...path, ...keys], message, file);
  }

  return visit(schema, data) as T;
}

function areStrings(items: unknown[]): boolean {
  for (let i = 0; i < items.length; i++) if (typeof items[i] !== "string") return false;
  return true;
}

/** The first number, at any depth, that is not whole. */
function fractionIn(value: unknown): number | undefined {
  if (typeof value === "number") return Number.isInteger(value) ? undefined : value;
  if (elementTypeOf(value)?.startsWith("float")) {
    return (value as Float64Array).find((x) => !Number.isInteger(x));
  }
  if (!Array.isArray(value) && !isPlainObject(value)) return undefined;
  return Object.values(value)
    .map(fractionIn)
    .find((fraction) => fraction !== undefined);
}

function describe(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "number" || value === null) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  if (Array.isArray(value)) return "a list";
  const elements = elementTypeOf(value);
  if (elements) return `an array of ${elements}`;
  return isPlainObject(value) ? "an object" : `a ${value.constructor?.name}`;
}
