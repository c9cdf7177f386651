import { didYouMean } from "@wc/units";
import { z } from "zod";
import { check, within } from "../config/check.js";
import type { Blame } from "../config/layers.js";
import { type JsonObject, isObject } from "../json.js";
import { MAX_VARIANTS, RANGES } from "./ranges.js";

const OPERATIONS = ["prod", "zip", "add"] as const;
const FORMS = ["value", "nested", ...Object.keys(RANGES)];

/** Expands the block under a variant's name into its parameter sets, in order. */
export function parameterSets(block: unknown, blame: Blame): JsonObject[] {
  if (!isObject(block)) throw blame([], 'expected parameters, such as {"a": {"value": [1, 2]}}.');
  const { op, ...parameters } = block;
  const lists = Object.entries(parameters).map(([name, form]) => ({
    name,
    values: valuesOf(form, within(blame, name)),
  }));
  if (lists.length <= 1) {
    if (op !== undefined) throw blame(["op"], "combines several parameters. With one, remove it.");
    if (lists.length === 0) return [{}];
    return lists[0].values.map((value) => ({ [lists[0].name]: value }));
  }
  if (op === undefined) {
    throw blame(
      ["op"],
      `is required with several parameters. Choose from: ${OPERATIONS.join(", ")}.`,
    );
  }
  const limit = (sets: number): void => {
    if (sets > MAX_VARIANTS)
      throw blame([], `makes ${sets} variants. The limit is ${MAX_VARIANTS}.`);
  };
  switch (check(z.enum(OPERATIONS), op, within(blame, "op"))) {
    case "prod":
      limit(lists.reduce((sets, { values }) => sets * values.length, 1));
      return lists.reduce<JsonObject[]>(
        (sets, { name, values }) =>
          sets.flatMap((set) => values.map((value) => ({ ...set, [name]: value }))),
        [{}],
      );
    case "zip": {
      const [first] = lists;
      const odd = lists.find(({ values }) => values.length !== first.values.length);
      if (odd) {
        const lengths = `${first.name} has ${first.values.length} and ${odd.name} has ${odd.values.length}`;
        throw blame(
          [odd.name],
          `"zip" needs lists of equal length, but ${lengths}. Even them out, or use "prod".`,
        );
      }
      return first.values.map((_, i) =>
        Object.fromEntries(lists.map(({ name, values }) => [name, values[i]])),
      );
    }
    case "add": {
      limit(lists.reduce((sets, { values }) => sets + values.length, 0));
      const name = lists.map((list) => list.name).join("__");
      return lists.flatMap(({ values }) => values.map((value) => ({ [name]: value })));
    }
  }
}

function valuesOf(form: unknown, blame: Blame): unknown[] {
  if (!isObject(form) || Object.keys(form).length !== 1) {
    throw blame([], `expected exactly one of ${FORMS.join(", ")}, as in {"value": [1, 2]}.`);
  }
  const [[kind, given]] = Object.entries(form);
  const here = within(blame, kind);
  if (kind === "nested") return parameterSets(given, here);
  if (kind === "value") return check(z.array(z.unknown()).min(1).max(MAX_VARIANTS), given, here);
  if (!Object.hasOwn(RANGES, kind)) throw here([], `unknown key.${didYouMean(kind, FORMS)}`);
  const values = RANGES[kind](given, here);
  if (values.length === 0) throw here([], "gives no values.");
  if (!values.flat().every(Number.isFinite)) throw here([], "gives values that are not finite.");
  return values;
}
