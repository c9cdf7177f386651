import { InputError } from "@wc/units";
import { type DataMap, mapValues, own } from "../data.js";
import type { OperationParams } from "../registry/registry.js";
import type { OperationParam } from "../scenario/schema.js";
import { byVisibleName } from "./knowledge.js";
import type { Lab } from "./lab.js";

/** A request's parameters, checked against what the interface declares. Null counts as left out. */
export function checkParams(
  given: DataMap,
  declared: Readonly<Record<string, OperationParam>>,
  lab: Lab,
): OperationParams {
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

function shortfall(value: unknown, param: OperationParam, lab: Lab): string | undefined {
  const { type, min = -Infinity, max = Infinity } = param;
  if (type === "float" || type === "int") {
    if (typeof value !== "number" || !Number.isFinite(value)) return "a number";
    if (type === "int" && !Number.isInteger(value)) return "a whole number";
    if (value < min) return `at least ${min}`;
    if (value > max) return `at most ${max}`;
  } else if (typeof value !== (type === "bool" ? "boolean" : "string")) {
    return type === "bool" ? "true or false" : "text";
  }
  const choices = param.choices || type === "region" ? choicesOf(param, lab) : undefined;
  return choices?.includes(value as string | number) === false
    ? `one of ${choices.join(", ")}`
    : undefined;
}

/** The names that a parameter can take now, if it takes names. */
export function choicesOf(
  { type, choices }: OperationParam,
  lab: Lab,
): (string | number)[] | undefined {
  if (choices) return choices.map((choice) => lab.knowledge.mask(choice)).sort(byVisibleName);
  if (type === "region") return [...lab.regions()];
  if (type === "reaction") return Object.keys(lab.known.reactions);
  if (type !== "molecule" && type !== "feedstock") return undefined;
  return Object.keys((type === "feedstock" && lab.feedstockLeft()) || lab.known.molecules);
}

/** Checked parameters as a scenario's expressions see them. Its author cannot know the aliases. */
export function underTrueNames(
  given: OperationParams,
  declared: Readonly<Record<string, OperationParam>>,
  lab: Lab,
): OperationParams {
  return mapValues(given, (value, key) => {
    const { type, choices } = declared[key];
    if (type === "reaction") return lab.reaction(String(value));
    if (type === "molecule" || type === "feedstock") return lab.molecule(String(value));
    return choices?.find((choice) => lab.knowledge.mask(choice) === value) ?? value;
  });
}
