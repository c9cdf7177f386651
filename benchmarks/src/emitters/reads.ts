import { withOutput } from "@wc/analysis/node";
import { openLineage } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import type { Case } from "./cases.js";

/** Each read opens the output afresh, and sums what it has read so that formats can be compared. */
type Read = (experiment: string) => Promise<number>;

const inSql =
  (sum: string): Read =>
  (experiment) =>
    withOutput(experiment, {}, async ({ data }) => {
      const table = await data.query(`SELECT (${sum})::DOUBLE AS total FROM history`);
      return table.numbers("total")[0];
    });

const inChunks =
  (variable: string): Read =>
  async (experiment) => {
    const lineage = await openLineage(openStorage(experiment));
    let total = 0;
    for await (const { values } of lineage.chunks(variable)) total += sumOf(values);
    return total;
  };

function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

/** One variable is the dry mass. The whole array is `bulk`, the largest. */
export const READS: Record<Case["format"], { variable: Read; array: Read }> = {
  parquet: {
    variable: inSql("sum(listeners__mass__dry_mass)"),
    array: inSql("sum(list_sum(bulk))"),
  },
  zarr: { variable: inChunks("listeners/mass/dry_mass"), array: inChunks("bulk") },
};
