import { own } from "../data.js";
import { unknownName } from "../errors.js";
import { type Trace, budgetCompliance } from "../scenario/trace.js";
import { Moments } from "../tasks/statistics.js";
import type { Readings } from "../world/state.js";
import type { Registry } from "./registry.js";

const range = [0, 1] as const;

function read(values: Readings, name: string, kind: string): number {
  const value = own(values, name);
  if (value === undefined) throw unknownName(kind, name, Object.keys(values));
  return value;
}

/** Each species' final population over its first. One that was never there is left out. */
function growth(
  trace: Trace,
  species: string | string[] = Object.keys(trace.populations),
): number[] {
  const ratios = [species]
    .flat()
    .filter((name) => read(trace.initial_populations, name, "species") > 0)
    .map((name) => trace.populations[name] / trace.initial_populations[name]);
  if (ratios.length === 0) throw new Error("the scenario has no population to judge.");
  return ratios;
}

const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

export function addScoring({ scoring }: Registry): void {
  scoring.register(
    "population_health",
    { summary: "The mean over species of the share of its first population that is left", range },
    (trace, species?: string | string[]) =>
      mean(growth(trace, species).map((ratio) => Math.min(1, ratio))),
  );
  scoring.register(
    "survival",
    { summary: "The share of species with at least 1% of their first population", range },
    (trace, species?: string | string[]) =>
      mean(growth(trace, species).map((ratio) => Number(ratio >= 0.01))),
  );
  scoring.register(
    "homeostasis",
    { summary: "The share of molecules that end within a tolerance of their targets", range },
    (trace, targets: Readings, tolerance: number = 0.1) =>
      mean(
        Object.entries(targets).map(([name, target]) =>
          Number(Math.abs(read(trace.final, name, "molecule") - target) <= tolerance * target),
        ),
      ),
  );
  scoring.register(
    "stability",
    { summary: "1 minus the largest coefficient of variation over the last states", range },
    (trace, window: number = 20) => {
      const states = trace.timeline.slice(-window);
      const unrest = Object.keys(trace.final).map((name) => {
        const moments = states.reduce((sofar, state) => sofar.add(state[name]), new Moments());
        return moments.mean > 0 && moments.count > 1 ? moments.standardDeviation / moments.mean : 0;
      });
      return Math.max(0, 1 - unrest.reduce((a, b) => Math.max(a, b), 0));
    },
  );
  scoring.register(
    "budget_compliance",
    { summary: "1 within budget, falling to 0 at twice the budget", range },
    (trace) => budgetCompliance(trace.total_cost, trace.budget),
  );
  scoring.register(
    "efficiency",
    { summary: "The share of the budget that is left", range },
    (trace) => (trace.total_cost === 0 ? 1 : Math.max(0, 1 - trace.total_cost / trace.budget)),
  );
  scoring.register(
    "investigation",
    { summary: "The share of actions, other than waiting, that followed a measurement", range },
    ({ actions }) => {
      const done = actions.filter(
        ({ name, success }) => success && name !== "wait" && name !== "done",
      );
      const informed = done.flatMap(({ kind }, i) =>
        kind === "action" ? Number(done[i - 1]?.kind === "measurement") : [],
      );
      return informed.length > 0 ? mean(informed) : 0;
    },
  );
}
