import { z } from "zod";
import { versionSchema } from "../data.js";
import { readTag } from "../spec/tags.js";

const amount = z.number().min(0, "This cannot be negative.");
const limit = z.union([amount, z.literal(Infinity)]).nullish();
const map = z.record(z.string(), z.unknown());
const amounts = z.record(z.string(), amount);

/** An expression that is evaluated later: `!_`, a lambda under `!ev`, or bare text. */
export const deferred = z.unknown().transform((value, context) => {
  const text = ["string", "number", "boolean"].includes(typeof value)
    ? String(value)
    : readTag(value)?.text;
  if (text === undefined) context.addIssue("Expected an expression, such as !_ trace.final['A'].");
  return text ?? "";
});

const TYPES = [
  "str",
  "float",
  "int",
  "bool",
  "molecule",
  "feedstock",
  "reaction",
  "region",
] as const;
const SYNONYMS: Record<string, string> = {
  string: "str",
  number: "float",
  integer: "int",
  boolean: "bool",
};
const type = z.preprocess(
  (name) => (typeof name === "string" && Object.hasOwn(SYNONYMS, name) ? SYNONYMS[name] : name),
  z.enum(TYPES),
);

const paramSchema = z.strictObject({
  type,
  description: z.string().optional(),
  optional: z.boolean().optional(),
  min: z.number().optional(),
  max: z.number().optional(),
  choices: z
    .array(z.union([z.string(), z.number()]))
    .min(1)
    .optional(),
});

/** A parameter of an action or a measurement. */
export interface OperationParam {
  /** A `feedstock` is a molecule that may be added. */
  type: "str" | "float" | "int" | "bool" | "molecule" | "feedstock" | "reaction" | "region";
  description?: string;
  optional?: boolean;
  min?: number;
  max?: number;
  /** The values that it may take. In an observation, a name's are those that the agent knows now. */
  choices?: readonly (string | number)[];
}

const operationSchema = z.strictObject({
  description: z.string().optional(),
  params: z
    .record(
      z.string(),
      z.preprocess((param) => (typeof param === "string" ? { type: param } : param), paramSchema),
    )
    .nullish(),
  cost: amount.optional(),
  cost_formula: deferred.optional(),
  duration: amount.optional(),
  /** The registered function that it runs, if that has another name. */
  function: z.string().optional(),
  /** For a measurement: an expression over `state` and the parameters. */
  value: deferred.optional(),
  /** For an action: what it adds to each molecule, as expressions over the same. */
  changes: z.record(z.string(), deferred).optional(),
});
export type OperationData = z.infer<typeof operationSchema>;

const operations = z.preprocess(
  (given) =>
    Array.isArray(given)
      ? Object.fromEntries(given.map((name) => [String(name), null] as const))
      : (given ?? {}),
  z.record(z.string(), operationSchema.nullable()),
);

const actionSchema = z.strictObject({
  name: z
    .string()
    .regex(/^\S+$/, "Write a request as {name: add_feedstock, params: {molecule: M1, amount: 1}}."),
  params: map.optional(),
  kind: z.enum(["action", "measurement"]).optional(),
  wait: z.boolean().optional(),
  reasoning: z.string().optional(),
});
export const scriptSchema = z.array(
  z.preprocess((step) => (typeof step === "string" ? { name: step } : step), actionSchema),
);

const regionSchema = z.strictObject({
  substrate: amounts.optional(),
  populations: amounts.optional(),
  parent: z.string().optional(),
  volume: z.number().positive("A volume must be above 0.").optional(),
  multiplicity: amount.optional(),
  /** The reactions that run here. By default, all. */
  reactions: z.array(z.string()).optional(),
});
const regions = z.record(z.string(), regionSchema.nullable());

/** Dotted names for limits and costs, which the scenario's own keys override. */
const globalsSchema = z.strictObject({
  "action.timing.initiation_time": amount.optional(),
  "action.timing.default_wait": z.boolean().optional(),
  "action.cost.default_action": amount.optional(),
  "action.cost.default_measurement": amount.optional(),
  "action.cost.error": amount.optional(),
  "action.limits.max_steps": limit,
  "action.limits.max_turns": limit,
  "action.limits.max_sim_time": limit,
  "action.limits.budget": limit,
  "action.limits.wall_clock_timeout": limit,
  "action.limits.termination": deferred.nullish(),
});

const steps = z.int().min(0).max(10_000_000);

export const scenarioSchema = z.strictObject({
  _type: z.string().optional(),
  version: versionSchema.optional(),
  name: z.string().optional(),
  description: z.string().optional(),
  tags: z.array(z.string()).optional(),
  note: z.string().optional(),
  constants: map.optional(),
  modules: z.unknown().optional(),
  chemistry: map.optional(),
  molecules: z.unknown().optional(),
  reactions: z.unknown().optional(),
  initial_state: amounts.optional(),
  regions: regions.optional(),
  containers: z
    .strictObject({ regions: regions.optional(), flows: z.array(z.unknown()).optional() })
    .optional(),
  briefing: z.string().default(""),
  constitution: z.string().default(""),
  interface: z
    .strictObject({
      actions: operations.prefault({}),
      measurements: operations.prefault({}),
      budget: limit,
      feedstock: amounts.optional(),
      timing: z
        .strictObject({ initiation_time: amount.optional(), default_wait: z.boolean().optional() })
        .optional(),
    })
    .optional(),
  discovery: z.strictObject({ probability: z.number().min(0).max(1) }).optional(),
  sim: z
    .strictObject({
      steps: steps.default(100),
      dt: z.number().positive().optional(),
      time_step: z.number().positive().optional(),
      simulator: z.string().optional(),
      sample_every: z.int().min(1).default(1),
      molecules_per_unit: z.number().positive().optional(),
      temperature: z.number().default(25),
      terminate: deferred.optional(),
      steps_per_action: steps.default(1),
      settle_steps: steps.default(0),
      max_agent_steps: limit,
    })
    .prefault({}),
  scoring: z.record(z.string(), deferred).nullish(),
  verify: z
    .array(z.strictObject({ assert: deferred, message: z.string().default("") }))
    .default([]),
  passing_score: z.number().default(0.5),
  globals: globalsSchema.prefault({}),
  agent: z.string().optional(),
  script: scriptSchema.optional(),
  _ground_truth_: map.optional(),
  _visibility_mapping_: z.record(z.string(), z.string()).optional(),
  _seed: z.int().optional(),
  _metadata_: map.optional(),
});
export type ScenarioData = z.infer<typeof scenarioSchema>;
