import { InputError } from "@wc/units";
import { UnfinishedExperimentError } from "../errors.js";
import type { Dataset } from "./dataset.js";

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
 * Summarises a wide list, such as every protein's count, with one cell in memory at a time. Each
 * row weighs the time since the row before it.
 *
 * @param list An expression for the list.
 * @param options `factor` is an expression that multiplies each row's list, as from counts to mM.
 */
export async function listStatistics(
  data: Dataset,
  list: string,
  { factor }: { factor?: string } = {},
): Promise<ListStatistics> {
  return (await listStatisticsOfEach(data, [{ list, factor }]))[0];
}

/** {@link listStatistics} of several lists, or of one under several factors, in one pass. */
export async function listStatisticsOfEach(
  data: Dataset,
  requests: readonly { list: string; factor?: string }[],
): Promise<ListStatistics[]> {
  const lists = [...new Set(requests.map(({ list }) => list))];
  const columns = [
    ...lists.map((list, i) => `${list} AS list_${i}`),
    ...requests.map(({ factor = "1" }, i) => `(${factor})::DOUBLE AS factor_${i}`),
  ];
  const totals: Totals[] = [];
  await data.mapCells(
    columns,
    (table) => {
      const shares = sharesOfLife(table.numbers("time"));
      if (shares.length === 0) return;
      requests.forEach(({ list }, i) => {
        const rows = table.column(`list_${lists.indexOf(list)}`);
        const factors = table.numbers(`factor_${i}`);
        const samples = shares.map(({ row, share }) => ({
          values: rows[row],
          share,
          factor: factors[row],
        }));
        const width = totals[i]?.sums.length ?? (samples[0].values as Float64Array | null)?.length;
        if (
          !samples.every(({ values }) => values instanceof Float64Array && values.length === width)
        ) {
          throw new InputError(`${list.slice(0, 80)} is not a list of numbers of one length.`);
        }
        (totals[i] ??= new Totals(width)).addCell(samples as Sample[]);
      });
    },
    { ordered: false },
  );
  if (totals.length > 0) return totals.map((total) => total.statistics());
  throw new UnfinishedExperimentError("No selected cell has a second row yet.");
}

/** Every row but the first. Sorting here moves indexes, where DuckDB would move the lists. */
function sharesOfLife(times: Float64Array): { row: number; share: number }[] {
  const order = [...times.keys()].sort((a, b) => times[a] - times[b]);
  const life = times[order[order.length - 1]] - times[order[0]];
  return order.slice(1).map((row, k) => ({ row, share: (times[row] - times[order[k]]) / life }));
}

interface Sample {
  values: Float64Array;
  share: number;
  factor: number;
}

class Totals {
  readonly sums: Float64Array;
  readonly #squares: Float64Array;
  readonly #max: Float64Array;
  readonly #present: Float64Array;
  #cells = 0;

  constructor(width: number) {
    [this.sums, this.#squares, this.#present] = [0, 1, 2].map(() => new Float64Array(width));
    this.#max = new Float64Array(width).fill(-Infinity);
  }

  addCell(samples: readonly Sample[]): void {
    const highest = new Float64Array(this.sums.length).fill(-Infinity);
    for (const sample of samples) this.#addRow(sample, highest);
    highest.forEach((value, i) => {
      this.#max[i] = Math.max(this.#max[i], value);
      if (value > 0) this.#present[i]++;
    });
    this.#cells++;
  }

  statistics(): ListStatistics {
    const mean = this.sums.map((sum) => sum / this.#cells);
    return {
      mean,
      std: this.#squares.map((sum, i) => Math.sqrt(Math.max(0, sum / this.#cells - mean[i] ** 2))),
      max: this.#max,
      present: this.#present.map((count) => count / this.#cells),
    };
  }

  #addRow({ values, share, factor }: Sample, highest: Float64Array): void {
    const [sums, squares] = [this.sums, this.#squares];
    for (let i = 0; i < sums.length; i++) {
      const value = values[i] * factor;
      sums[i] += share * value;
      squares[i] += share * value * value;
      if (value > highest[i]) highest[i] = value;
    }
  }
}
