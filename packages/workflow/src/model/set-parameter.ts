import { InputError, didYouMean, isRecord } from "@wc/units";
import { z } from "zod";
import { type JsonObject, type KeyPath, describePath, valueAt } from "../json.js";
import { defineVariant } from "./variant.js";

const options = z
  .strictObject({
    path: z.union([z.string().min(1), z.array(z.union([z.string(), z.int().min(0)])).min(1)]),
    value: z.unknown().optional(),
    factor: z.number().optional(),
  })
  .refine(({ value, factor }) => (value === undefined) !== (factor === undefined), {
    error: "give either value or factor.",
  });

/**
 * The variant that every model has: it replaces the parameter at `path` with `value`, or multiplies
 * it by `factor`. An element of a list is named by its index, or by its entry in the `ids` beside
 * the list.
 */
export const setParameter = defineVariant<unknown, unknown, z.output<typeof options>>({
  options,
  apply(parameters, { path, value, factor }) {
    const keys = typeof path === "string" ? path.split(".") : path;
    const refuse = (depth: number, problem: string): InputError =>
      new InputError(problem, { key: `set_parameter, ${describePath(keys.slice(0, depth))}` });
    let [beside, parent]: unknown[] = [undefined, parameters];
    for (const [depth, name] of keys.entries()) {
      const key = findKey(parent, name, beside, (problem) => refuse(depth + 1, problem));
      const holder = parent as JsonObject;
      if (depth < keys.length - 1) [beside, parent] = [parent, holder[key]];
      else {
        const fail = (problem: string): InputError => refuse(keys.length, problem);
        const changed = factor === undefined ? value : scaled(holder[key], factor, fail);
        store(holder, key, changed, fail);
      }
    }
  },
});

type Fail = (problem: string) => InputError;

function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function findKey(parent: unknown, name: KeyPath[number], beside: unknown, fail: Fail): string {
  const key = String(name);
  if (isList(parent)) {
    const ids = valueAt(beside, ["ids"]);
    const labels = Array.isArray(ids) && ids.length === parent.length ? (ids as string[]) : [];
    const labelled = typeof name === "string" ? labels.indexOf(name) : -1;
    const index = labelled < 0 && /^\d+$/.test(key) ? Number(key) : labelled;
    if (index >= 0 && index < parent.length) return String(index);
    throw fail(`no such element in a list of ${parent.length}.${didYouMean(key, labels)}`);
  }
  if (isRecord(parent) && Object.hasOwn(parent, key)) return key;
  throw fail(`no such parameter.${didYouMean(key, isRecord(parent) ? Object.keys(parent) : [])}`);
}

function scaled(old: unknown, factor: number, fail: Fail): unknown {
  if (typeof old === "number") return old * factor;
  if (isList(old)) return Array.from(old, (item) => scaled(item, factor, fail));
  throw fail("only a number or a list of numbers can be multiplied by a factor.");
}

/** Keeps the parameter's type and shape, since the model's code relies on them. */
function store(holder: JsonObject, key: string, value: unknown, fail: Fail): void {
  const old = holder[key];
  if (isList(old) && (ArrayBuffer.isView(old) || !Array.isArray(value))) {
    if (!Array.isArray(value) || value.length !== old.length) {
      throw fail(`expected a list of ${old.length} values. To set one, add its index to the path.`);
    }
    value.forEach((item, i) => store(old as unknown as JsonObject, String(i), item, fail));
  } else if (isRecord(old) && isRecord(value)) {
    for (const [name, item] of Object.entries(value)) {
      store(old, findKey(old, name, holder, fail), item, fail);
    }
  } else {
    if (old !== null && (typeof old !== typeof value || isList(old) !== isList(value))) {
      throw fail(`is of type ${typeof old}, so it cannot be ${JSON.stringify(value)}.`);
    }
    holder[key] = value;
    if (holder[key] !== value && !(holder instanceof Float32Array)) {
      throw fail(`${JSON.stringify(value)} does not fit in its ${holder.constructor.name}.`);
    }
  }
}
