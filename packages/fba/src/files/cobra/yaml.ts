import { InputError } from "@wc/units";
import { CORE_SCHEMA, Schema, YAMLException, defineSequenceTag, dump, load } from "js-yaml";
import type { Model } from "../../model/model.js";
import type { Reading } from "../reading.js";
import { fromDocument, toDocument } from "./document.js";

/** COBRApy writes each mapping as an `!!omap`: a list of mappings with one key each. */
const ORDERED_MAP = defineSequenceTag<Map<string, unknown>, object>("tag:yaml.org,2002:omap", {
  create: () => new Map(),
  addItem(pairs, item) {
    if (typeof item !== "object" || item === null) return "an !!omap holds key: value pairs";
    for (const [key, value] of Object.entries(item)) {
      if (pairs.has(key)) return `the key "${key}" is given twice`;
      pairs.set(key, value);
    }
    return undefined;
  },
  finalize: (pairs) => Object.fromEntries(pairs),
  identify: () => false,
});

/** Aliases can make a small file stand for a huge or endless document. */
function checkExpansion(data: unknown, limit: number): void {
  const waiting = [data];
  for (let seen = 0; waiting.length > 0;) {
    const value = waiting.pop();
    if (typeof value !== "object" || value === null) continue;
    for (const inner of Object.values(value)) {
      if (++seen > limit) {
        throw new InputError("The YAML's aliases multiply its size. Write the values out.");
      }
      waiting.push(inner);
    }
  }
}

export function read(text: string, reading: Reading): Model {
  let data: unknown;
  try {
    data = load(text, { schema: new Schema([...CORE_SCHEMA.tags, ORDERED_MAP]) });
  } catch (cause) {
    if (!(cause instanceof YAMLException)) throw cause;
    const place = cause.mark && { line: cause.mark.line + 1, column: cause.mark.column + 1 };
    throw new InputError(`The YAML is malformed: ${cause.reason}.`, { ...place, cause });
  }
  checkExpansion(data, 10 * text.length);
  return fromDocument(data, reading);
}

export function write(model: Model): string {
  return dump(toDocument(model), { noRefs: true, lineWidth: -1 });
}
