import { didYouMean, isRecord } from "@wc/units";
import { z } from "zod";
import { check, within } from "../config/check.js";
import type { Blame } from "../config/layers.js";
import type { JsonObject } from "../json.js";
import { MAX_VARIANTS, RANGES, type Series } from "./ranges.js";

const OPERATIONS = ["prod", "zip", "add"] as const;
const FORMS = ["value", "nested", ...Object.keys(RANGES)];
/** Every set is written out in `metadata.json`, and sent to every worker. */
const MAX_CHARACTERS = 100e6;

type Parameter = Series<unknown> & { name: string };

/** The parameter sets of the block under a variant's name, in order. None is made until asked for. */
export function parameterSets(block: unknown, blame: Blame): Series<JsonObject> {
  if (!isRecord(block)) throw blame([], 'expected parameters, such as {"a": {"value": [1, 2]}}.');
  const { op, ...forms } = block;
  const parameters = Object.entries(forms).map(([name, form]) => ({
    name,
    ...valuesOf(form, within(blame, name)),
  }));
  if (parameters.length <= 1 && op !== undefined) {
    throw blame(["op"], "combines several parameters. With one, remove it.");
  }
  if (parameters.length > 1 && op === undefined) {
    const choices = OPERATIONS.join(", ");
    throw blame(["op"], `is required with several parameters. Choose from: ${choices}.`);
  }
  const operation = check(z.enum(OPERATIONS).default("prod"), op, within(blame, "op"));
  const sets = { prod, zip, add }[operation](parameters, blame);
  if (sets.length > MAX_VARIANTS) {
    throw blame([], `makes ${sets.length} variants. The limit is ${MAX_VARIANTS}.`);
  }
  if (sets.length * sets.meanCharacters > MAX_CHARACTERS) {
    throw blame(
      [],
      `makes variants that would take over ${MAX_CHARACTERS / 1e6} MB to list. Split the sweep, or have the variant read long values from a file.`,
    );
  }
  return sets;
}

/** The last parameter varies fastest. */
function prod(parameters: readonly Parameter[]): Series<JsonObject> {
  const strides: number[] = [];
  let length = 1;
  for (let k = parameters.length - 1; k >= 0; k--) {
    strides[k] = length;
    length *= parameters[k].length;
  }
  return together(parameters, length, (i, k) => Math.floor(i / strides[k]) % parameters[k].length);
}

function zip(parameters: readonly Parameter[], blame: Blame): Series<JsonObject> {
  const [first] = parameters;
  const odd = parameters.find(({ length }) => length !== first.length);
  if (!odd) return together(parameters, first.length, (i) => i);
  const lengths = `${first.name} has ${first.length} and ${odd.name} has ${odd.length}`;
  throw blame(
    [odd.name],
    `"zip" needs lists of equal length, but ${lengths}. Even them out, or use "prod".`,
  );
}

/** Sets that hold every parameter. `choose` says which value of parameter `k` set `i` has. */
function together(
  parameters: readonly Parameter[],
  length: number,
  choose: (i: number, k: number) => number,
): Series<JsonObject> {
  return {
    length,
    meanCharacters: sum(parameters.map((one) => `"${one.name}":,`.length + one.meanCharacters)),
    at: (i) => Object.fromEntries(parameters.map(({ name, at }, k) => [name, at(choose(i, k))])),
  };
}

/** One parameter, named after all, that takes the values of each in turn. */
function add(parameters: readonly Parameter[]): Series<JsonObject> {
  const name = parameters.map((one) => one.name).join("__");
  const length = sum(parameters.map((one) => one.length));
  return {
    length,
    meanCharacters:
      name.length + sum(parameters.map((one) => one.length * one.meanCharacters)) / length,
    at(i) {
      let k = 0;
      for (; i >= parameters[k].length; k++) i -= parameters[k].length;
      return { [name]: parameters[k].at(i) };
    },
  };
}

function valuesOf(form: unknown, blame: Blame): Series<unknown> {
  if (!isRecord(form) || Object.keys(form).length !== 1) {
    throw blame([], `expected exactly one of ${FORMS.join(", ")}, as in {"value": [1, 2]}.`);
  }
  const [[kind, given]] = Object.entries(form);
  const here = within(blame, kind);
  if (kind === "nested") return parameterSets(given, here);
  if (kind === "value") {
    const values = check(z.array(z.unknown()).min(1), given, here);
    const { length } = values;
    return { length, meanCharacters: JSON.stringify(values).length / length, at: (i) => values[i] };
  }
  if (!Object.hasOwn(RANGES, kind)) throw here([], `unknown key.${didYouMean(kind, FORMS)}`);
  const range = RANGES[kind](given, here);
  if (range.length === 0) throw here([], "gives no values.");
  // Every range is monotonic, so its ends are its extremes.
  if (![range.at(0), range.at(range.length - 1)].flat().every(Number.isFinite)) {
    throw here([], "gives values that are not finite.");
  }
  return range;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
