import { InputError } from "@wc/units";
import { type DataMap, own } from "../data.js";
import type { Params } from "../registry/registry.js";
import type { Param } from "../scenario/schema.js";
import type { Lab } from "./lab.js";

/** A request's parameters, checked against what the interface declares. Null counts as left out. */
export function checkParams(
  given: DataMap,
  declared: Readonly<Record<string, Param>>,
  lab: Lab,
): Params {
  const params: Record<string, string | number | boolean> = {};
  const missing = Object.keys(declared).find(
    (name) => !declared[name].optional && (own(given, name) ?? null) === null,
  );
  if (missing !== undefined) throw new InputError(`Missing required parameter: ${missing}`);
  for (const [name, value] of Object.entries(given)) {
    const param = own(declared, name);
    if (!param) throw new InputError(`Unknown parameter: ${name}`);
    if (value === null || value === undefined) continue;
    const wanted = shortfall(value, param, lab);
    if (wanted) throw new InputError(`Parameter ${name} must be ${wanted}`);
    params[name] = value as string | number | boolean;
  }
  return params;
}

function shortfall(value: unknown, param: Param, lab: Lab): string | undefined {
  const { type, min = -Infinity, max = Infinity } = param;
  if (type === "float" || type === "int") {
    if (typeof value !== "number" || !Number.isFinite(value)) return "a number";
    if (type === "int" && !Number.isInteger(value)) return "a whole number";
    if (value < min) return `at least ${min}`;
    if (value > max) return `at most ${max}`;
  } else if (typeof value !== (type === "bool" ? "boolean" : "string")) {
    return type === "bool" ? "true or false" : "text";
  }
  const choices = param.choices || type === "region" ? lab.choices(param) : undefined;
  return choices?.includes(value as string | number) === false
    ? `one of ${choices.join(", ")}`
    : undefined;
}
