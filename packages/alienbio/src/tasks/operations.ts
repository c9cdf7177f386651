import { z } from "zod";
import type { BioSystem } from "../systems/system.js";
import type { Readings } from "../world/state.js";

/** The parameters and the result of each measurement of an `AgentInterface`. */
export interface TaskMeasurements {
  concentration: { params: { molecule: string }; result: number };
  all_concentrations: { params: Record<string, never>; result: Readings };
  rate: { params: { reaction: string; compartment?: string }; result: number };
  molecule_count: { params: Record<string, never>; result: number };
  reaction_count: { params: Record<string, never>; result: number };
}

/** The parameters of each action of an `AgentInterface`. */
export interface TaskActions {
  add_molecule: { molecule: string; amount: number };
  remove_molecule: { molecule: string; amount: number };
  set_concentration: { molecule: string; value: number };
  adjust_rate: { reaction: string; factor: number };
  set_rate: { reaction: string; constant: number };
  wait: { steps: number };
}

export interface Tool<Params, Result> {
  description: string;
  schema: z.ZodObject & z.ZodType<Params>;
  run(system: BioSystem, params: Params): Result;
}

const name = z.string();
const amount = z.number().min(0, "This cannot be negative.");
const nothing = z.strictObject({});

export const MEASUREMENTS: {
  [K in keyof TaskMeasurements]: Tool<TaskMeasurements[K]["params"], TaskMeasurements[K]["result"]>;
} = {
  concentration: {
    description: "The concentration of one substance.",
    schema: z.strictObject({ molecule: name }),
    run: ({ state }, { molecule }) => state.get(molecule),
  },
  all_concentrations: {
    description: "The concentration of every substance.",
    schema: nothing,
    run: ({ state }) => state.toReadings(),
  },
  rate: {
    description: "How fast a reaction runs now.",
    schema: z.strictObject({ reaction: name, compartment: name.optional() }),
    run: ({ state, simulator }, { reaction, compartment }) =>
      simulator.flux(reaction, state, compartment),
  },
  molecule_count: {
    description: "How many substances there are.",
    schema: nothing,
    run: ({ chemistry }) => chemistry.molecules.size,
  },
  reaction_count: {
    description: "How many reactions there are.",
    schema: nothing,
    run: ({ chemistry }) => chemistry.reactions.size,
  },
};

function change(system: BioSystem, molecule: string, to: (now: number) => number): void {
  system.state = system.state.copy().set(molecule, to(system.state.get(molecule)));
}

export const ACTIONS: { [K in keyof TaskActions]: Tool<TaskActions[K], unknown> } = {
  add_molecule: {
    description: "Raises a concentration by an amount.",
    schema: z.strictObject({ molecule: name, amount }),
    run: (system, { molecule, amount }) => change(system, molecule, (now) => now + amount),
  },
  remove_molecule: {
    description: "Lowers a concentration by an amount, or to zero.",
    schema: z.strictObject({ molecule: name, amount }),
    run: (system, { molecule, amount }) =>
      change(system, molecule, (now) => Math.max(0, now - amount)),
  },
  set_concentration: {
    description: "Sets a concentration.",
    schema: z.strictObject({ molecule: name, value: amount }),
    run: (system, { molecule, value }) => change(system, molecule, () => value),
  },
  adjust_rate: {
    description: "Multiplies a reaction's rate by a factor.",
    schema: z.strictObject({ reaction: name, factor: amount }),
    run: ({ simulator }, { reaction, factor }) => simulator.scaleRate(reaction, factor),
  },
  set_rate: {
    description: "Sets a reaction's rate constant, which also restarts one that has stopped.",
    schema: z.strictObject({ reaction: name, constant: amount }),
    run: ({ simulator }, { reaction, constant }) => simulator.setRateConstant(reaction, constant),
  },
  wait: {
    description: "Lets the system run for some steps.",
    schema: z.strictObject({ steps: z.int().min(0).max(100_000) }),
    run: (system, { steps }) => system.step(steps),
  },
};
