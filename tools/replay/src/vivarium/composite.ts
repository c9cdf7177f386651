import {
  type Composite,
  type Context,
  type Definition,
  type Ports,
  defineProcess,
  defineStep,
  subtree,
} from "@wc/engine";
import { InputError, didYouMean } from "@wc/units";
import { z } from "zod";
import { type Case, type Json, type Parts, check, deepMerge, isObject, mapObject } from "./case.js";
import { type Behaviour, type Instantiate, KINDS, type View } from "./kinds.js";
import { isLeafSchema, toPorts } from "./schema.js";
import { handleName, runScript } from "./script.js";

const object = z.looseObject({});
const common = {
  kind: z.string(),
  timestep: z.number().optional(),
  schema: object.optional(),
  condition: z.array(z.string()).min(1).optional(),
};
const script = z.strictObject({ ...common, ports: object, updates: z.array(object) });
const SWITCH = { _default: true, _emit: true, _updater: "set" };

export function toComposite(parts: Parts, templates: Case["templates"]): Composite {
  const instantiate: Instantiate = (name, key) => {
    if (!Object.hasOwn(templates, name)) {
      throw new InputError(
        `There is no template "${name}".${didYouMean(name, Object.keys(templates))}`,
      );
    }
    const text = JSON.stringify(templates[name]).replaceAll("$id", () =>
      JSON.stringify(key).slice(1, -1),
    );
    return toComposite(JSON.parse(text) as Parts, templates);
  };
  const topology = structuredClone(parts.topology ?? {});
  const convert = (
    part: "processes" | "steps",
    node: unknown,
    wires: Json,
    at: readonly string[],
  ): unknown => {
    if (!isObject(node))
      throw new InputError("A process or a branch must be an object.", { key: at.join(".") });
    if (typeof node.kind === "string") return toDefinition(part, node, wires, at, instantiate);
    return mapObject(node, (child, key) =>
      convert(part, child, (wires[key] ??= {}) as Json, [...at, key]),
    );
  };
  return {
    processes: convert("processes", parts.processes ?? {}, topology, ["processes"]),
    steps: convert("steps", parts.steps ?? {}, topology, ["steps"]),
    flow: parts.flow ?? {},
    topology,
  } as Composite;
}

/** Adds to `wires` those of any extra ports. */
function toDefinition(
  part: "processes" | "steps",
  node: Json,
  wires: Json,
  at: readonly string[],
  instantiate: Instantiate,
): Definition {
  const name = node.kind as string;
  const scripted = name === "script" ? check(script, node, at) : undefined;
  const behaviour = scripted ? undefined : toBehaviour(name, node, at, instantiate);
  const { timestep, schema, condition } = check(z.object(common), node, at);
  const switched = condition?.reduceRight((inner: object, key) => ({ [key]: inner }), SWITCH);
  const declared = [switched, schema].reduce(
    deepMerge,
    scripted?.ports ?? behaviour?.ports,
  ) as Json;
  const ports = mapObject(declared, (port, key) => toPorts(port, [...at, "ports", key]));

  for (const [port, inner] of Object.entries(scripted ? declared : {})) {
    if (isLeafSchema(inner)) continue;
    const wire = wires[port] ?? [port];
    wires[handleName(port)] = isObject(wire) ? (wire._path ?? []) : wire;
    ports[handleName(port)] = subtree();
    if (isObject(inner) && "*" in inner && Object.keys(inner).some((key) => /^[^*_]/.test(key))) {
      wires[`${port} (children)`] = wires[handleName(port)];
      ports[`${port} (children)`] = toPorts({ "*": inner["*"] }, [...at, "ports", port]);
    }
  }

  const spec = {
    name,
    ports: ports as Ports,
    setup() {
      let calls = 0;
      return {
        when: (state: unknown) =>
          (behaviour?.when?.(state as View) ?? true) &&
          Boolean(condition?.reduce((inner, key) => (inner as Json)[key], state) ?? true),
        update: (state: unknown, ctx: Context<object>) =>
          (behaviour
            ? behaviour.update(state as View, ctx)
            : runScript(
                scripted?.updates[calls++] ?? {},
                declared,
                state as Json,
                instantiate,
              )) as never,
        save: () => calls,
        restore: (saved: unknown) => void (calls = saved as number),
      };
    },
  };
  if (part === "steps") return defineStep(spec);
  return defineProcess({
    ...spec,
    timeStep: (state) => behaviour?.timeStep?.(state as never) ?? timestep ?? 1,
  });
}

function toBehaviour(
  name: string,
  node: Json,
  at: readonly string[],
  instantiate: Instantiate,
): Behaviour {
  if (!Object.hasOwn(KINDS, name)) {
    const hint = didYouMean(name, [...Object.keys(KINDS), "script"]);
    throw new InputError(`There is no kind "${name}".${hint}`, { key: at.join(".") });
  }
  const kind = KINDS[name];
  return kind.make(
    check(z.strictObject({ ...common, ...kind.parameters }), node, at) as never,
    instantiate,
  );
}
