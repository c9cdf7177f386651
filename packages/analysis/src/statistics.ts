import { UnfinishedExperimentError } from "./errors.js";
import type { Dataset } from "./query/dataset.js";

/** NaN for no values. */
export function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

/** The sample standard deviation, which is NaN for fewer than two values. */
export function standardDeviation(values: ArrayLike<number>): number {
  if (values.length < 2) return NaN;
  const centre = mean(values);
  const squares = Array.from(values, (value) => (value - centre) ** 2);
  return Math.sqrt((mean(squares) * values.length) / (values.length - 1));
}

/** Pearson's r. */
export function correlation(xs: ArrayLike<number>, ys: ArrayLike<number>): number {
  const [meanX, meanY] = [mean(xs), mean(ys)];
  let [xy, xx, yy] = [0, 0, 0];
  for (let i = 0; i < xs.length; i++) {
    xy += (xs[i] - meanX) * (ys[i] - meanY);
    xx += (xs[i] - meanX) ** 2;
    yy += (ys[i] - meanY) ** 2;
  }
  return xy / Math.sqrt(xx * yy);
}

/** For each element of a list column. */
export interface ListStatistics {
  /** The mean over cells of each cell's average over time. */
  mean: Float64Array;
  /** The spread about that mean, over all times and cells. */
  std: Float64Array;
  max: Float64Array;
  /** The share of cells in which it was ever above zero. */
  present: Float64Array;
}

/**
 * Summarises a wide list column, such as every protein's count, with one cell in memory at a time.
 * Each row weighs the time since the row before it.
 *
 * @param list An expression for the list.
 * @param factor An expression that multiplies each row's list, such as counts to concentrations.
 */
export async function listStatistics(
  data: Dataset,
  list: string,
  factor = "1",
): Promise<ListStatistics> {
  let totals: Record<keyof ListStatistics, Float64Array> | undefined;
  let cells = 0;
  await data.mapCells(
    [`${list} AS list`, `(${factor})::DOUBLE AS factor`],
    (table) => {
      const [times, factors] = [table.numbers("time"), table.numbers("factor")];
      const lists = table.column("list") as Float64Array[];
      // Sorting here moves indexes, where DuckDB would move the lists themselves.
      const order = [...times.keys()].sort((a, b) => times[a] - times[b]);
      const duration = times[order[order.length - 1]] - times[order[0]];
      if (!(duration > 0)) return;
      const zeros = (): Float64Array => new Float64Array(lists[order[1]].length);
      totals ??= { mean: zeros(), std: zeros(), max: zeros().fill(-Infinity), present: zeros() };
      const { mean: sums, std: squares, max, present } = totals;
      const highest = zeros().fill(-Infinity);
      for (let k = 1; k < order.length; k++) {
        const [values, scale] = [lists[order[k]], factors[order[k]]];
        const weight = (times[order[k]] - times[order[k - 1]]) / duration;
        for (let i = 0; i < sums.length; i++) {
          const value = values[i] * scale;
          sums[i] += weight * value;
          squares[i] += weight * value * value;
          if (value > highest[i]) highest[i] = value;
        }
      }
      highest.forEach((value, i) => {
        max[i] = Math.max(max[i], value);
        if (value > 0) present[i]++;
      });
      cells++;
    },
    { ordered: false },
  );
  if (!totals) throw new UnfinishedExperimentError("No selected cell has a second row yet.");
  const means = totals.mean.map((sum) => sum / cells);
  return {
    mean: means,
    std: totals.std.map((sum, i) => Math.sqrt(Math.max(0, sum / cells - means[i] ** 2))),
    max: totals.max,
    present: totals.present.map((count) => count / cells),
  };
}
