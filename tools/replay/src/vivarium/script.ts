import { type Daughter, type Subtree, using } from "@wc/engine";
import { z } from "zod";
import { type Json, check, isObject, mapObject } from "./case.js";
import type { Instantiate } from "./kinds.js";
import { camelCase, isLeafSchema } from "./schema.js";

const path = z.union([z.string().transform((key) => [key]), z.array(z.string()).min(1)]);
const agent = z.strictObject({
  key: z.string(),
  template: z.string().optional(),
  initial_state: z.looseObject({}).optional(),
});

const structure = z.looseObject({
  _add: z.array(z.strictObject({ key: z.string(), state: z.unknown().optional() })).default([]),
  _move: z
    .array(z.strictObject({ source: path, target: path, update: z.unknown().optional() }))
    .default([]),
  _generate: z.array(agent).default([]),
  _divide: z.strictObject({ mother: z.string(), daughters: z.tuple([agent, agent]) }).optional(),
  _delete: z.array(path).default([]),
});

/** The name of the extra port through which a script changes the structure under one of its own. */
export function handleName(port: string): string {
  return `${port} (structure)`;
}

/** Makes the structural changes of an update in Vivarium's syntax, and returns the rest of it. */
export function runScript(update: Json, ports: Json, state: Json, instantiate: Instantiate): Json {
  const handleAt = ([port, ...rest]: readonly string[]): Subtree => {
    const handle = state[handleName(port)] as Subtree | undefined;
    if (!handle) throw new RangeError(`"${port}" is not one of its branch ports.`);
    return handle.at(rest);
  };
  const toAgent = ({ key, template, initial_state }: z.infer<typeof agent>): Daughter => ({
    key,
    ...(template !== undefined && instantiate(template, key)),
    state: initial_state,
  });

  function translate(part: unknown, schema: unknown, at: readonly string[]): unknown {
    if (!isObject(part)) return part;
    if ("_updater" in part) return using(camelCase(part._updater), part._value);
    if ("_value" in part) return part._value;
    if (isLeafSchema(schema)) return part;
    const inner = (key: string): unknown =>
      isObject(schema) ? (schema[key] ?? schema["*"]) : undefined;
    const { _add, _move, _generate, _divide, _delete, ...children } = check(structure, part, at);
    const holder = (keys: readonly string[]): Subtree => handleAt([...at, ...keys.slice(0, -1)]);
    for (const { key, state } of _add) handleAt(at).add(key, state);
    for (const { source, target, update } of _move) {
      const key = source[source.length - 1];
      holder(source).update(key, translate(update, inner(key), [...at, ...source]));
      holder(source).move(key, handleAt(target));
    }
    for (const { key, ...composite } of _generate.map(toAgent))
      handleAt(at).generate(key, composite);
    if (_divide)
      handleAt(at).divide(_divide.mother, [
        toAgent(_divide.daughters[0]),
        toAgent(_divide.daughters[1]),
      ]);
    const rest = mapObject(children, (child, key) => translate(child, inner(key), [...at, key]));
    for (const keys of _delete) holder(keys).delete(keys[keys.length - 1]);
    return Object.values(rest).some((child) => child !== undefined) ? rest : undefined;
  }

  return mapObject(update, (part, port) => translate(part, ports[port], [port]));
}
