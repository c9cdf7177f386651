import type { Start } from "../jobs/first-solve.js";
import { type JobOptions, batches, runJob } from "../jobs/run-job.js";
import { exchangesOf } from "../model/medium.js";
import type { Model } from "../model/model.js";
import { DEFAULT_BOUND } from "../model/parts.js";
import { columnsOf, networkOf, tidy } from "../network/network.js";
import { type ReducedNetwork, expand } from "../network/reduced.js";
import { checkFraction } from "./solving.js";
import { startOf } from "./start.js";

/** Columns in a task: enough to gain from the last basis, and few enough to share out evenly. */
const BATCH = 24;
/** A column that cannot carry more than this is blocked. */
const NO_FLUX = 1e-8;

/** The least and the most flux, in mmol/g/h. */
export type FluxRange = readonly [least: number, most: number];

/** What `fluxVariability` takes. */
export interface VariabilityOptions extends JobOptions {
  /** The share of the optimum that the objective must keep. Default 1; null ignores it. */
  fraction?: number | null;
  /** Default all. */
  reactions?: readonly string[];
}

/** The range of each of the reduced network's columns that stands for one of the model's `columns`. */
export async function reducedRanges(
  reduced: ReducedNetwork,
  start: Start,
  columns: readonly number[],
  options: JobOptions & { enough?: number; wantMean?: boolean },
): Promise<{ least: Float64Array; most: Float64Array; mean: Float64Array }> {
  const { enough, wantMean } = options;
  const groups = [...new Set(columns.map((j) => reduced.groups[j]))].filter((group) => group >= 0);
  const tasks = batches(groups, BATCH).map((columns) => ({ columns, enough, wantMean }));
  const [least, most, mean] = [0, 0, 0].map(() => new Float64Array(reduced.lower.length));
  (await runJob("ranges", start, tasks, options)).forEach((found, task) => {
    tasks[task].columns.forEach((group, k) => {
      least[group] = Math.max(found.least[k], reduced.lower[group]);
      most[group] = Math.max(least[group], Math.min(found.most[k], reduced.upper[group]));
    });
    found.mean?.forEach((value, group) => (mean[group] += value / tasks.length));
  });
  return { least, most, mean };
}

/** The least and the most that each reaction can carry near the optimum. Loops are allowed. */
export async function fluxVariability(
  model: Model,
  { fraction = 1, reactions, ...options }: VariabilityOptions = {},
): Promise<Map<string, FluxRange>> {
  if (fraction !== null) checkFraction(fraction);
  const network = networkOf(model);
  const columns = columnsOf(model, network, reactions);
  const { reduced, start } = await startOf(network, { ...options, fraction });
  const { least, most } = await reducedRanges(reduced, start, columns, options);
  return new Map(
    columns.map((j) => {
      const [a, b] = [tidy(expand(reduced, least, j)), tidy(expand(reduced, most, j))];
      return [network.reactions[j], a <= b ? [a, b] : [b, a]];
    }),
  );
}

/** What `blockedReactions` takes. */
export interface BlockedOptions extends JobOptions {
  /** Let every exchange run both ways first, to find what no medium would unblock. */
  openExchanges?: boolean;
  reactions?: readonly string[];
}

/** The reactions that carry no flux in any steady state, whatever the objective. */
export async function blockedReactions(
  model: Model,
  { openExchanges = false, reactions, ...options }: BlockedOptions = {},
): Promise<string[]> {
  const network = networkOf(model);
  const columns = columnsOf(model, network, reactions);
  const exchanges = openExchanges ? exchangesOf(model).map(({ id }) => id) : [];
  for (const j of columnsOf(model, network, exchanges)) {
    network.lower[j] = Math.min(network.lower[j], -DEFAULT_BOUND);
    network.upper[j] = Math.max(network.upper[j], DEFAULT_BOUND);
  }
  const { reduced, start } = await startOf(network, { ...options, fraction: null });
  const ranges = await reducedRanges(reduced, start, columns, { ...options, enough: NO_FLUX });
  const isBlocked = (group: number): boolean =>
    group < 0 || Math.max(ranges.most[group], -ranges.least[group]) <= NO_FLUX;
  return columns.filter((j) => isBlocked(reduced.groups[j])).map((j) => network.reactions[j]);
}
