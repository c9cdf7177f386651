import type { OperationInfo } from "../agents/agent.js";
import { defined, mapValues } from "../data.js";
import type { ScenarioOperation } from "../scenario/operations.js";
import type { Lab } from "./lab.js";
import { choicesOf } from "./params.js";

// What an agent may ask for, and how it is told of that.

const BUILT_IN = {
  kind: "action",
  baseCost: 0,
  duration: 0,
  isInert: false,
  cost: () => 0,
  run: () => null,
} as const;

export const DONE: ScenarioOperation = {
  ...BUILT_IN,
  name: "done",
  description: "Ends the session.",
  params: {},
};

export const WAIT: ScenarioOperation = {
  ...BUILT_IN,
  name: "wait",
  description:
    "Lets the world run for one step, whatever the duration. That only moves the clock on, for requests that are pending.",
  params: { duration: { type: "float", min: 0, optional: true } },
};

export function operationNamed(name: string, { scenario }: Lab): ScenarioOperation | undefined {
  return name === "done" ? DONE : name === "wait" ? WAIT : scenario.operations.get(name);
}

/** The actions or the measurements, in the names that the agent knows now. */
export function offer(kind: ScenarioOperation["kind"], lab: Lab): Record<string, OperationInfo> {
  const { knowledge, scenario } = lab;
  const describe = (operation: ScenarioOperation): OperationInfo => {
    const { description, params, baseCost, costFormula, duration } = operation;
    return {
      description: scenario.operations.has(operation.name)
        ? knowledge.mask(description)
        : description,
      params: mapValues(params, (param) =>
        defined({
          ...param,
          description: knowledge.mask(param.description),
          choices: choicesOf(param, lab),
        }),
      ),
      cost: baseCost,
      ...(costFormula && { cost_formula: knowledge.mask(costFormula) }),
      duration,
    };
  };
  return Object.fromEntries(
    [...scenario.operations.values(), WAIT, DONE]
      .filter((operation) => operation.kind === kind)
      .map((operation) => [operation.name, describe(operation)]),
  );
}
