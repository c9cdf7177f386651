import { InputError } from "@wc/units";
import { checkCount, checkFraction, checkSize } from "../analyses/solving.js";
import { startOf } from "../analyses/start.js";
import { reducedRanges } from "../analyses/variability.js";
import { type JobOptions, runJob } from "../jobs/run-job.js";
import type { SparseMatrix } from "../lp/sparse.js";
import type { Model } from "../model/model.js";
import { networkOf } from "../network/network.js";
import { nullSpace, round } from "./rounding.js";

/** A flux with a narrower range is held fixed. */
const NARROWEST = 1e-7;

/** Samples × reactions. They then take 1.6 GB, and as much again while they are drawn. */
const MAX_VALUES = 2e8;
/** Rounding holds several dense square matrices of this side. iJO1366 has 1,100. */
const MAX_FREE_FLUXES = 10_000;

/** What `sampleFluxes` takes. */
export interface SamplingOptions extends JobOptions {
  /** Default 1000. */
  samples?: number;
  /** Default 0. */
  seed?: number;
  /** The share of the optimum that the objective must keep. By default it is ignored. */
  fraction?: number | null;
  /** Independent walks, which workers share out. Default 4. */
  chains?: number;
  /** Sweeps through all dimensions between two samples. Default 10. */
  thinning?: number;
}

/** Flux patterns that were drawn uniformly, and how well the walks agree. */
export interface FluxSamples {
  /** Each reaction's samples, chain after chain. */
  fluxes: Map<string, Float64Array>;
  /** Of the space of steady states. */
  dimensions: number;
  /**
   * The largest split-R̂ of any flux, which compares the halves of all chains. Near 1 they agree;
   * above about 1.1, take more samples or raise `thinning`. NaN with too few samples to tell.
   */
  rHat: number;
}

/** The balances over the `free` columns, each of which is scaled by its width. */
function balances(matrix: SparseMatrix, free: number[], widths: number[]): Float64Array[] {
  const rows = Array.from({ length: matrix.rows }, () => new Float64Array(free.length));
  free.forEach((column, i) => {
    for (let k = matrix.starts[column]; k < matrix.starts[column + 1]; k++) {
      rows[matrix.indexes[k]][i] = matrix.values[k] * widths[i];
    }
  });
  return rows;
}

/** Gelman and Rubin's statistic for one series that is `chains` walks end to end. */
function splitRHat(series: Float64Array, chains: number): number {
  const length = Math.floor(series.length / chains / 2);
  const meanOf = (values: Float64Array): number =>
    values.reduce((a, b) => a + b, 0) / values.length;
  const varianceOf = (values: Float64Array): number => {
    const mean = meanOf(values);
    return values.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (values.length - 1);
  };
  const halves = Array.from({ length: 2 * chains }, (_, k) => {
    const start = Math.floor((k * series.length) / (2 * chains));
    return series.subarray(start, start + length);
  });
  const within = meanOf(Float64Array.from(halves, varianceOf));
  return Math.sqrt((length - 1) / length + varianceOf(Float64Array.from(halves, meanOf)) / within);
}

/** Draws flux patterns uniformly from all steady states, by rounded coordinate hit-and-run. */
export async function sampleFluxes(
  model: Model,
  options: SamplingOptions = {},
): Promise<FluxSamples> {
  const { samples = 1000, seed = 0, fraction = null, thinning = 10 } = options;
  const chains = Math.min(options.chains ?? 4, samples);
  for (const [name, count] of Object.entries({ samples, chains, thinning }))
    checkCount(name, count);
  checkCount("seed", seed, 0);
  if (fraction !== null) checkFraction(fraction);
  checkSize(
    samples * model.reactions.size,
    MAX_VALUES,
    "sampled fluxes",
    "Draw fewer at a time, with other seeds.",
  );
  const network = networkOf(model);
  const { reduced, start } = await startOf(network, { ...options, fraction });
  const columns = [...reduced.groups.keys()];
  // The mean of the extreme solutions lies strictly within every range, so the walks can start there.
  const ranges = await reducedRanges(reduced, start, columns, { ...options, wantMean: true });
  const { least, most, mean } = ranges;
  const endless = columns.find(
    (j) => most[reduced.groups[j]] - least[reduced.groups[j]] === Infinity,
  );
  if (endless !== undefined) {
    throw new InputError(
      `"${network.reactions[endless]}" has no limit, so it has no uniform samples. Bound it.`,
    );
  }

  const free = [...least.keys()].filter((group) => most[group] - least[group] > NARROWEST);
  checkSize(
    free.length,
    MAX_FREE_FLUXES,
    "fluxes that can vary",
    "Close what the medium cannot feed.",
  );
  const widths = free.map((group) => most[group] - least[group]);
  const body = {
    centre: Float64Array.from(free, (group, i) => (mean[group] - least[group]) / widths[i]),
    directions: nullSpace(balances(reduced.matrix, free, widths), free.length),
  };
  await round(body, options.signal);
  const share = (chain: number): number => Math.floor((chain * samples) / chains);
  const tasks = Array.from({ length: chains }, (_, chain) => {
    const count = share(chain + 1) - share(chain);
    return { seed, chain, count, thinning, warmUp: 20 * thinning };
  });
  const walks = await runJob("chains", body, tasks, options);

  const series = Array.from(mean, (value) => new Float64Array(samples).fill(value));
  let rHat = 1;
  free.forEach((group, i) => {
    for (const { chain, count } of tasks) {
      for (let k = 0; k < count; k++) {
        series[group][share(chain) + k] =
          least[group] + widths[i] * walks[chain][k * free.length + i];
      }
    }
    if (body.directions.some((d) => d[i] !== 0))
      rHat = Math.max(rHat, splitRHat(series[group], chains));
  });
  const fluxes = new Map(
    network.reactions.map((id, j) => {
      const values = series[reduced.groups[j]]?.map((value) => reduced.ratios[j] * value);
      return [id, values ?? new Float64Array(samples)];
    }),
  );
  return { fluxes, dimensions: body.directions.length, rHat };
}
