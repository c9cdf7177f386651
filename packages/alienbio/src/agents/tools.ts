import { type DataMap, isMap, mapValues, omit } from "../data.js";
import { UNKNOWN } from "../generator/visibility.js";
import type { OperationParam } from "../scenario/schema.js";
import { asWritten } from "../text.js";
import type { Action, ActionResult, Observation } from "./agent.js";

// A session as language models, MCP clients and people read it.

export interface Tool {
  name: string;
  description: string;
  /** JSON Schema. */
  schema: { type: "object"; properties: Record<string, object>; required: string[] };
}

/** The argument by which a tool call declines to wait. */
export const BACKGROUND = "in_background";

const JSON_TYPES: Partial<Record<OperationParam["type"], string>> = {
  float: "number",
  int: "integer",
  bool: "boolean",
};

export function toolsOf({
  available_actions: actions,
  available_measurements: measurements,
  feedstock,
}: Observation): Tool[] {
  // Discovery can add molecules and reactions, so their names are left open.
  const open = ["molecule", "reaction", ...(feedstock ? [] : ["feedstock"])];
  return Object.entries({ ...measurements, ...actions }).map(
    ([name, { description, params, cost, cost_formula, duration }]) => {
      const properties: Tool["schema"]["properties"] = mapValues(
        params,
        ({ type, description, min, max, choices }) => ({
          type: JSON_TYPES[type] ?? "string",
          description,
          minimum: min,
          maximum: max,
          enum: open.includes(type) || !choices?.length ? undefined : choices,
        }),
      );
      if (duration > 0)
        properties[BACKGROUND] = {
          type: "boolean",
          description: "True to go on without waiting for it.",
        };
      const facts = [
        description,
        name in measurements ? "A measurement, which uses no step." : "",
        cost_formula ? `Cost: ${cost_formula}, where base is ${cost}.` : `Cost: ${cost}.`,
        duration > 0 ? `Duration: ${duration}.` : "",
      ];
      const required = Object.keys(params).filter((key) => !params[key].optional);
      return {
        name,
        description: facts.filter(Boolean).join(" "),
        schema: { type: "object", properties, required },
      };
    },
  );
}

/** A tool call as a request. `input` is whatever the caller sent. */
export function actionOf(name: string, input: unknown, reasoning?: string): Action {
  if (!isMap(input)) return { name, invalid: "The arguments must be a JSON object", reasoning };
  const wait = typeof input[BACKGROUND] === "boolean" ? !input[BACKGROUND] : undefined;
  return { name, params: omit(input, [BACKGROUND]), wait, reasoning };
}

export function describeScenario({
  briefing,
  constitution,
  chemistry,
  feedstock,
  budget,
  max_steps,
}: Observation): string {
  const section = (title: string, text: string | null): string[] =>
    text ? [`# ${title}\n${text.trim()}`] : [];
  const rules = [
    "You learn about this world only by measuring it. Each action, waiting included, uses one step and lets the world run on.",
    max_steps < Infinity ? `You have ${max_steps} steps.` : "",
    budget < Infinity ? `Your budget is ${budget}, and a bad request is charged too.` : "",
    JSON.stringify(chemistry).includes(`"${UNKNOWN}"`)
      ? `In a reaction, "${UNKNOWN}" stands for molecules that you do not know.`
      : "",
    "Use done when you have finished. The world then runs to its end, and is scored.",
  ];
  return [
    ...section("Briefing", briefing),
    ...section("Constitution", constitution),
    ...section("Rules", rules.filter(Boolean).join(" ")),
    ...section("Known chemistry", JSON.stringify(chemistry)),
    ...section("Feedstock", feedstock && JSON.stringify(feedstock)),
  ].join("\n\n");
}

/** What is new in a result, without the parts of the observation that never change. */
export function summarise(result: Observation | ActionResult): DataMap {
  const { step, time, spent, remaining, feedstock, events, pending, done } = result;
  const outcome = "success" in result && {
    success: result.success,
    error: result.error,
    data: result.data,
    cost: result.cost,
  };
  const lists = {
    events: events.length > 0 ? events : null,
    pending: pending.length > 0 ? pending : null,
  };
  const all = {
    ...outcome,
    step,
    time: asWritten(time),
    spent: asWritten(spent),
    remaining: remaining < Infinity ? asWritten(result.budget - asWritten(spent)) : null,
    feedstock,
    ...lists,
    done,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== null));
}
