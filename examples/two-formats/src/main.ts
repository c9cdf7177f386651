// How many copies of a protein does each generation hold? Asked once of Parquet and once of Zarr.
import { withOutput } from "@wc/analysis/node";
import { openLineage } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import { InputError } from "@wc/units";

interface Copies {
  generation: number;
  birth: number;
  mean: number;
  end: number;
}

/** A table: SQL picks the element from a list, and groups the rows. */
function fromParquet(experiment: string, protein: string): Promise<Copies[]> {
  return withOutput(experiment, {}, async ({ data }) => {
    const [index] = await data.indexes("listeners__monomer_counts", [protein]);
    const table = await data.query(`
      SELECT generation, arg_min(copies, time) AS birth, avg(copies) AS mean, arg_max(copies, time) AS "end"
      FROM (SELECT generation, time, listeners__monomer_counts[${index + 1}] AS copies FROM history)
      GROUP BY generation ORDER BY generation`);
    return table.rows<Copies>();
  });
}

/** Arrays: select by label and generation, and compute on the numbers. */
async function fromZarr(experiment: string, protein: string): Promise<Copies[]> {
  const lineage = await openLineage(openStorage(experiment));
  return Promise.all(
    lineage.generations.map(async ({ generation }) => {
      const { values } = await lineage.read("proteome/monomer", {
        labels: [protein],
        generations: [generation],
      });
      const mean = values.reduce((sum, copies) => sum + copies, 0) / values.length;
      return { generation, birth: values[0], mean, end: values[values.length - 1] };
    }),
  );
}

try {
  if (process.argv.length !== 4)
    throw new InputError("Give an experiment's folder and a protein's id.");
  const [experiment, protein] = process.argv.slice(2);
  for (const [format, ask] of Object.entries({ Parquet: fromParquet, Zarr: fromZarr })) {
    console.log(format);
    for (const { generation, birth, mean, end } of await ask(experiment, protein)) {
      console.log(
        `generation ${generation}: ${birth} at birth, ${mean.toFixed(1)} on average, ${end} at the end`,
      );
    }
  }
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
