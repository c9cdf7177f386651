import { InputError } from "@wc/units";
import { z } from "zod";
import { at, mapValues, own, parseData } from "../data.js";
import { unknownName } from "../errors.js";
import type { NameMap } from "../systems/describe.js";
import type { BioSystem } from "../systems/system.js";
import type { Readings } from "../world/state.js";
import {
  ACTIONS,
  MEASUREMENTS,
  type TaskActions,
  type TaskMeasurements,
  type Tool,
} from "./operations.js";
import { Skin } from "./skin.js";

/** A measurement or an action, as an agent is told of it. */
export interface TaskOperation {
  name: string;
  description: string;
  params: Record<string, "text" | "number">;
}

/** What an `AgentInterface` allows, and what it calls things. */
export interface InterfaceOptions {
  /** Whether `wait` is among the actions. It is by default. */
  allowsWaiting?: boolean;
  /** The names to give and take in place of the real ones, from `generateNameMap`. */
  names?: NameMap;
}

/** All that an agent can do with a system. The system itself is out of its reach. */
export class AgentInterface {
  readonly #system: BioSystem;
  readonly #actions: Record<string, Tool<unknown, unknown>>;
  readonly #skin: Skin | undefined;

  constructor(system: BioSystem, { allowsWaiting = true, names }: InterfaceOptions = {}) {
    this.#system = system;
    this.#skin = names && new Skin(names);
    const allowed = Object.entries(ACTIONS).filter(([name]) => allowsWaiting || name !== "wait");
    this.#actions = Object.fromEntries(allowed);
  }

  availableMeasurements(): TaskOperation[] {
    return list(MEASUREMENTS);
  }

  availableActions(): TaskOperation[] {
    return list(this.#actions);
  }

  measure<Name extends keyof TaskMeasurements>(
    name: Name,
    params?: TaskMeasurements[Name]["params"],
  ): TaskMeasurements[Name]["result"] {
    const result = this.#use("measurement", MEASUREMENTS, name, params) as number | Readings;
    return typeof result === "number" ? result : (this.#skin?.showKeys(result) ?? result);
  }

  /** Returns the concentrations after the action. A `State` would show the agent the true chemistry. */
  act<Name extends keyof TaskActions>(name: Name, params: TaskActions[Name]): Readings {
    this.#use("action", this.#actions, name, params);
    return this.measure("all_concentrations");
  }

  /** The measurements and actions, in words. */
  describe(): string {
    const lines = (operations: TaskOperation[]): string[] =>
      operations.map(
        ({ name, params, description }) =>
          `- ${name}(${Object.keys(params).join(", ")}): ${description}`,
      );
    const several = this.#system.state.numCompartments > 1;
    return [
      ...["Measurements:", ...lines(this.availableMeasurements())],
      ...["Actions:", ...lines(this.availableActions())],
      ...(several ? ['Name a substance with its compartment, as "compartment/substance".'] : []),
    ].join("\n");
  }

  #use(
    kind: string,
    tools: Record<string, Tool<unknown, unknown>>,
    name: string,
    params: unknown = {},
  ): unknown {
    const tool = own(tools, name);
    if (!tool) throw unknownName(kind, name, Object.keys(tools));
    const checked = at({ file: name }, () => parseData(tool.schema, params));
    const skin = this.#skin;
    if (!skin) return tool.run(this.#system, checked);
    const real = mapValues(checked, (value) =>
      typeof value === "string" ? skin.read(value) : value,
    );
    try {
      return tool.run(this.#system, real);
    } catch (error) {
      throw error instanceof InputError ? new InputError(skin.show(error.message)) : error;
    }
  }
}

function list(tools: Record<string, Tool<unknown, unknown>>): TaskOperation[] {
  return Object.entries(tools).map(([name, { description, schema }]) => ({
    name,
    description,
    params: Object.fromEntries(
      Object.entries(schema.shape).map(([param, type]) => [
        param,
        type instanceof z.ZodNumber ? "number" : "text",
      ]),
    ),
  }));
}
