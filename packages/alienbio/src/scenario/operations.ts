import { InputError } from "@wc/units";
import { BACKGROUND } from "../agents/tools.js";
import { type DataMap, at, mapValues, own, placeOf } from "../data.js";
import type { Environment } from "../expression/evaluate.js";
import { toNumber } from "../expression/values.js";
import type { OperationParams, Registry } from "../registry/registry.js";
import type { Lab } from "../session/lab.js";
import { underTrueNames } from "../session/params.js";
import type { World } from "../world/world.js";
import { compileDeferred } from "./expressions.js";
import type { OperationData, OperationParam, ScenarioData } from "./schema.js";

/** An action or a measurement of a scenario, ready to run. */
export interface ScenarioOperation {
  name: string;
  kind: "action" | "measurement";
  description: string;
  params: Record<string, OperationParam>;
  baseCost: number;
  costFormula?: string;
  duration: number;
  /** Whether nothing implements it, so that it only costs and takes time. */
  isInert: boolean;
  /** `params` are under the true names. */
  cost(params: OperationParams): number;
  /** `params` are as the agent gave them. */
  run(lab: Lab, params: OperationParams): unknown;
}

/** A fault of the scenario that shows only during a session. It ends the session, unlike a bad request. */
export class ScenarioFault extends Error {
  override name = "ScenarioFault";
}

interface Sources {
  raw: DataMap;
  data: ScenarioData;
  registry: Registry;
  scope: Environment;
  world: World;
}

export function compileOperations(sources: Sources): Map<string, ScenarioOperation> {
  const operations = new Map<string, ScenarioOperation>();
  for (const kind of ["action", "measurement"] as const) {
    for (const [name, entry] of Object.entries(sources.data.interface?.[`${kind}s`] ?? {})) {
      at(placeOf(sources.raw, ["interface", `${kind}s`, name]), () => {
        if (operations.has(name) || name === "done" || name === "wait")
          throw new InputError(`The name "${name}" is taken.`);
        if (!/^[\w-]{1,64}$/.test(name))
          throw new InputError("Name it with up to 64 letters, digits, _ and -.");
        operations.set(name, compile(kind, name, entry, sources));
      });
    }
  }
  return operations;
}

function compile(
  kind: ScenarioOperation["kind"],
  name: string,
  entry: OperationData | null,
  sources: Sources,
): ScenarioOperation {
  const { raw, data, registry, scope, world } = sources;
  const table = registry[`${kind}s`];
  const inline = kind === "action" ? entry?.changes : entry?.value;
  if ((kind === "action" ? entry?.value : entry?.changes) !== undefined) {
    throw new InputError("An action has changes, and a measurement has a value.");
  }
  // A bare name must be registered. A full entry may be only a cost and a duration.
  const isRegistered =
    entry === null || entry.function !== undefined || (inline === undefined && table.has(name));
  const func = isRegistered ? table.get(entry?.function ?? name) : undefined;
  const expected = func?.meta.params ?? {};
  const params = mapValues(entry?.params ?? expected, (param, key): OperationParam => {
    // Model APIs refuse a tool with any other name among its parameters.
    if (!/^[\w.-]{1,64}$/.test(key) || key === BACKGROUND) {
      throw new InputError(
        `Rename the parameter "${key}": use up to 64 of A to Z, digits, _ . and -, and not ${BACKGROUND}.`,
      );
    }
    if ((param.min ?? -Infinity) > (param.max ?? Infinity))
      throw new InputError(`The min of "${key}" is above its max.`);
    const known = own(expected, key);
    if (func?.meta.params && !known) {
      throw new InputError(
        `${name} takes no parameter "${key}". It takes: ${Object.keys(expected).join(", ")}.`,
      );
    }
    const type = param.type === "str" && known ? known.type : param.type;
    return param === known
      ? param
      : { ...known, description: undefined, optional: undefined, ...param, type };
  });
  const missing = Object.keys(expected).find((key) => !expected[key].optional && !(key in params));
  if (missing !== undefined) throw new InputError(`${name} needs the parameter "${missing}".`);

  const names = Object.keys(params);
  const expression = (
    text: string,
    first: string,
    ...keys: string[]
  ): ((values: DataMap) => unknown) => {
    const compiled = compileDeferred(
      text,
      [first, ...names],
      scope,
      placeOf(raw, ["interface", `${kind}s`, name, ...keys]),
      world.chemistry.moleculeNames,
    );
    return (values) =>
      fault(() => compiled({ ...mapValues(params, () => null), ...values } as never));
  };
  const formula =
    entry?.cost_formula === undefined
      ? undefined
      : expression(entry.cost_formula, "base", "cost_formula");
  const value = typeof inline === "string" ? expression(inline, "state", "value") : undefined;
  const changes = Object.entries(entry?.changes ?? {}).map(
    ([molecule, text]) =>
      [
        world.chemistry.molecule(molecule).name,
        expression(text, "state", "changes", molecule),
      ] as const,
  );
  const baseCost =
    entry?.cost ??
    func?.meta.cost ??
    data.globals[`action.cost.default_${kind}`] ??
    Number(kind === "action");
  return {
    name,
    kind,
    params,
    baseCost,
    costFormula: entry?.cost_formula,
    duration: entry?.duration ?? 0,
    description: entry?.description ?? func?.meta.summary ?? "",
    isInert: !func && inline === undefined,
    cost(given) {
      const cost = formula ? formula({ base: baseCost, ...given }) : baseCost;
      if (typeof cost === "number" && cost >= 0 && cost < Infinity) return cost;
      throw new ScenarioFault(
        `The cost_formula of ${name} gave ${JSON.stringify(cost)}, which is no cost.`,
      );
    },
    run(lab, given) {
      if (func) return func(lab, given as never);
      const values = {
        state: lab.scenario.readings(lab.system.state),
        ...underTrueNames(given, params, lab),
      };
      const region = typeof given.region === "string" ? given.region : undefined;
      for (const [molecule, change] of changes) {
        const added = fault(() => toNumber(change(values) as never, `The change of ${molecule}`));
        lab.changeTrue(molecule, (now) => Math.max(0, now + added), region);
      }
      return value?.(values);
    },
  };
}

function fault<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new ScenarioFault(error.message, { cause: error }) : error;
  }
}
