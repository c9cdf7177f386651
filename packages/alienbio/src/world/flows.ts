import { InputError } from "@wc/units";
import { z } from "zod";
import { parseData } from "../data.js";
import { checkNonNegative } from "../errors.js";
import type { NameOrId } from "../names.js";
import type { State } from "./state.js";

/** Moves molecules between a compartment and its parent, in fixed proportions. */
export interface MembraneFlow {
  readonly type: "membrane";
  readonly name: string;
  /** The compartment whose membrane is crossed. The root has none, so there nothing moves. */
  readonly origin: NameOrId;
  /** The amounts that one event moves. Positive is inward, from the parent. */
  readonly stoichiometry: Readonly<Record<string, number>>;
  /** Events per unit time in each instance of the origin. A function may go negative, to reverse. */
  readonly rate: number | ((state: State, origin: number, parent: number) => number);
}

/** A membrane flow without its origin, as a compartment lists it. */
export interface Membrane {
  name?: string;
  stoichiometry: MembraneFlow["stoichiometry"];
  /** By default 1. */
  rate?: MembraneFlow["rate"];
}

/** Moves one molecule between any two compartments, at first order. */
export interface TransferFlow {
  readonly type: "transfer";
  readonly name: string;
  readonly from: NameOrId;
  readonly to: NameOrId;
  readonly molecule: string;
  /** The share of what `from` holds that leaves per unit time. */
  readonly rate: number;
}

/** Any change to the state, once a step. Conserving matter is up to the function. */
export interface GeneralFlow {
  readonly type: "general";
  readonly name: string;
  readonly origin?: NameOrId;
  readonly description?: string;
  apply(state: State, dt: number): void;
}

/** Anything that moves matter between compartments. */
export type Flow = MembraneFlow | TransferFlow | GeneralFlow;

/**
 * A flow between a compartment and its parent, at 1 event per unit time by default.
 *
 * @example membraneFlow({ origin: "cell", stoichiometry: { sodium: 2, glucose: 1 }, rate: 10 })
 */
export function membraneFlow(options: Membrane & Pick<MembraneFlow, "origin">): MembraneFlow {
  const { origin, stoichiometry, rate = 1, name = `membrane of ${origin}` } = options;
  if (typeof rate === "number") checkNonNegative(rate, `The rate of flow '${name}'`);
  for (const [molecule, count] of Object.entries(stoichiometry)) {
    checkNonNegative(Math.abs(count), `The amount of ${molecule} in flow '${name}'`);
  }
  return { type: "membrane", name, origin, stoichiometry: { ...stoichiometry }, rate };
}

/** A first-order flow of one molecule between any two compartments. */
export function transferFlow(
  options: Omit<TransferFlow, "type" | "name"> & { name?: string },
): TransferFlow {
  const { from, to, molecule, rate, name = `${molecule} from ${from} to ${to}` } = options;
  checkNonNegative(rate, `The rate of flow '${name}'`);
  return { type: "transfer", name, from, to, molecule, rate };
}

/** A flow that calls `apply(state, dt)` once a step. */
export function generalFlow(
  options: Omit<GeneralFlow, "type" | "name"> & { name?: string },
): GeneralFlow {
  return { ...options, type: "general", name: options.name ?? "general flow" };
}

const compartment = z.union([z.string(), z.int()]);
const flowSchema = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("membrane"),
    name: z.string().optional(),
    origin: compartment,
    stoichiometry: z.record(z.string(), z.number()),
    rate_constant: z.number().optional(),
  }),
  z.strictObject({
    type: z.literal("transfer"),
    name: z.string().optional(),
    from: compartment,
    to: compartment,
    molecule: z.string(),
    rate: z.number(),
  }),
]);
type FlowData = z.infer<typeof flowSchema>;

export function flowToData(flow: Flow): FlowData {
  if (flow.type === "transfer") return { ...flow };
  if (flow.type === "membrane" && typeof flow.rate === "number") {
    const { type, name, origin, stoichiometry, rate } = flow;
    return { type, name, origin, stoichiometry: { ...stoichiometry }, rate_constant: rate };
  }
  throw new InputError(`Flow '${flow.name}' holds a function, which cannot be saved.`);
}

export function flowFromData(data: unknown): Flow {
  const flow = parseData(flowSchema, data);
  return flow.type === "transfer"
    ? transferFlow(flow)
    : membraneFlow({ ...flow, rate: flow.rate_constant });
}
