import {
  CellSummaryQuery,
  defineAnalysis,
  listStatistics,
  listStatisticsOfEach,
  mean,
  sliceSql,
  toCsv,
} from "@wc/analysis";
import type { Dataset, ListStatistics, Row } from "@wc/analysis";
import { z } from "zod";
import { sum } from "../../numerics/vectors.js";
import { RNA_TYPE, type FittedParameters } from "../../parameters.js";
import { COLUMN, PER_GRAM_HOUR_SQL } from "../columns.js";
import { conditionOf, fittedParameters, massFg } from "../fitted.js";
import { findMeasurements } from "../validation/find-measurements.js";
import { measuredProteome } from "../validation/proteome.js";
import { rnaCounts } from "./rna-counts.js";
import { withoutCompartment } from "../../knowledge-base/roles.js";

/** EcoCyc's ids for the media. */
const MEDIUM_IDS: Record<string, string> = {
  minimal: "MIX0-57",
  minimal_minus_oxygen: "MIX0-57-ANAEROBIC",
  minimal_plus_amino_acids: "MIX0-850",
  minimal_acetate: "MIX0-58",
  minimal_succinate: "MIX0-844",
};

const UNITS: [pattern: RegExp, unit: string][] = [
  [/^id$/, "EcoCyc id"],
  [/^relative-/, "ratio"],
  [/concentration/, "mM"],
  [/^flux/, "mmol per g dry mass per hour"],
  [/./, "copies per cell"],
];

/** The cells' average masses, in fg. */
type Masses = Record<"dry" | "protein" | "rna", number>;

export const ecocycTable = defineAnalysis({
  name: "ecocyc_table",
  title: "Tables for EcoCyc",
  description: "The average of every RNA, protein, complex and flux, keyed by EcoCyc's ids.",
  scopes: ["multiseed", "multigeneration"],
  params: z.strictObject({ ignore_first_n_gens: z.int().nonnegative().default(2) }),
  async run({ data, experiment, params, validationData, writeFile }) {
    const cells = data.skipGenerations(params.ignore_first_n_gens).successful();
    const parameters = await fittedParameters(experiment);
    const condition = await conditionOf(cells, experiment);
    const medium = parameters.conditions[condition]?.medium ?? condition;
    const masses = await averageMasses(cells);
    const measurements = await findMeasurements(validationData, cells);
    const measured = measurements && measuredProteome(measurements, parameters, condition);
    const rnas = await rnaRows(cells, parameters, masses);
    const tables: Record<string, Row[]> = {
      rnas,
      monomers: await monomerRows(cells, parameters, masses, rnas, measured),
      complexes: await complexRows(cells, parameters, masses),
      metabolic_reactions: await fluxRows(cells),
    };
    const suffix = (MEDIUM_IDS[medium] ?? medium).replace(/[^\w.-]/g, "_");
    for (const [name, rows] of Object.entries(tables)) {
      writeFile(`wcm_${name}_${suffix}.tsv`, withColumnNotes(rows));
    }
    const metadata = {
      format_version: 1,
      knowledge_base: parameters.source.name,
      n_ignored_generations: params.ignore_first_n_gens,
      n_total_generations: data.cells.reduce((last, cell) => Math.max(last, cell.generation), 0),
      n_seeds: cells.groups("multigeneration").length,
      n_cells: cells.cells.length,
    };
    writeFile(`wcm_metadata_${suffix}.json`, `${JSON.stringify(metadata, null, 2)}\n`);
    const rows = Object.entries(tables).map(([name, { length }]) => {
      return { file: `wcm_${name}_${suffix}.tsv`, rows: length };
    });
    return [{ kind: "table", name: "files", title: "Files written", rows }];
  },
});

function withColumnNotes(rows: Row[]): string {
  const notes = Object.keys(rows[0] ?? {}).map(
    (column) => `# ${column}\t${UNITS.find(([pattern]) => pattern.test(column))?.[1]}\n`,
  );
  return `# Column descriptions:\n${notes.join("")}${toCsv(rows, { separator: "\t" })}`;
}

async function averageMasses(data: Dataset): Promise<Masses> {
  const cell = new CellSummaryQuery();
  const summaries = {
    dry: cell.mean(COLUMN.dryMass),
    protein: cell.mean(COLUMN.proteinMass),
    rna: cell.mean(COLUMN.rnaMass),
  };
  const table = await data.query(cell.sql("FROM history", summaries));
  const [dry, protein, rna] = Object.keys(summaries).map((name) => mean(table.numbers(name)));
  return { dry, protein, rna };
}

type Amounts = Record<"counts" | "concentrations", Pick<ListStatistics, "mean" | "std">>;

async function amountsOf(data: Dataset, list: string): Promise<Amounts> {
  const [counts, concentrations] = await listStatisticsOfEach(data, [
    { list },
    { list, factor: COLUMN.countsToMillimolar },
  ]);
  return { counts, concentrations };
}

function amountColumns(kind: string, { counts, concentrations }: Amounts, i: number): Row {
  return {
    [`${kind}-count-avg`]: counts.mean[i],
    [`${kind}-count-std`]: counts.std[i],
    [`${kind}-concentration-avg`]: concentrations.mean[i],
    [`${kind}-concentration-std`]: concentrations.std[i],
  };
}

const share = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);

async function rnaRows(data: Dataset, parameters: FittedParameters, cell: Masses): Promise<Row[]> {
  const { cistrons } = parameters;
  const { list, order, masses } = await rnaCounts(data, parameters);
  const amounts = await amountsOf(data, list);
  const copies = await listStatistics(data, COLUMN.geneCopies);
  const counts = amounts.counts.mean;
  const weights = counts.map((count, i) => count * masses[i]);
  const byType = (values: Float64Array): number[] =>
    Object.values(RNA_TYPE).map((type) =>
      sum(values.filter((_, i) => cistrons.types[order[i]] === type)),
    );
  const [typeCounts, typeWeights, totalCount] = [byType(counts), byType(weights), sum(counts)];
  return order.map((cistron, i) => ({
    id: cistrons.geneIds[cistron],
    "gene-copy-number-avg": copies.mean[cistron],
    "gene-copy-number-std": copies.std[cistron],
    ...amountColumns("rna", amounts, i),
    "relative-rna-count-to-total-rna-counts": share(counts[i], totalCount),
    "relative-rna-count-to-total-rna-type-counts": share(
      counts[i],
      typeCounts[cistrons.types[cistron]],
    ),
    "relative-rna-mass-to-total-rna-mass": share(weights[i], cell.rna),
    "relative-rna-mass-to-total-rna-type-mass": share(
      weights[i],
      typeWeights[cistrons.types[cistron]],
    ),
    "relative-rna-mass-to-total-cell-dry-mass": share(weights[i], cell.dry),
  }));
}

async function monomerRows(
  data: Dataset,
  parameters: FittedParameters,
  cell: Masses,
  rnas: Row[],
  measured: Map<number, number> | undefined,
): Promise<Row[]> {
  const { monomers, cistrons } = parameters;
  const amounts = await amountsOf(data, COLUMN.monomers);
  const mrnas = new Map(rnas.map((row) => [row.id, row["rna-count-avg"] as number]));
  return monomers.ids.map((id, i) => {
    const count = amounts.counts.mean[i];
    const mass = count * massFg(parameters, monomers.species[i]);
    const mrna = mrnas.get(cistrons.geneIds[monomers.cistrons[i]]) ?? 0;
    return {
      id: withoutCompartment(id),
      ...amountColumns("protein", amounts, i),
      "relative-protein-count-to-protein-rna-counts": share(count, mrna),
      "relative-protein-mass-to-total-protein-mass": share(mass, cell.protein),
      "relative-protein-mass-to-total-cell-dry-mass": share(mass, cell.dry),
      ...(measured && { "validation-count": measured.get(i) ?? null }),
    };
  });
}

async function complexRows(
  data: Dataset,
  parameters: FittedParameters,
  cell: Masses,
): Promise<Row[]> {
  const complexes = [...new Set(parameters.complexation.products)];
  const amounts = await amountsOf(data, sliceSql("bulk", [complexes]));
  return complexes.map((species, i) => {
    const count = amounts.counts.mean[i];
    const protein = count * massFg(parameters, species, "protein");
    return {
      id: withoutCompartment(parameters.species.ids[species]),
      ...amountColumns("complex", amounts, i),
      "relative-complex-mass-to-total-protein-mass": share(protein, cell.protein),
      "relative-complex-mass-to-total-cell-dry-mass": share(
        count * massFg(parameters, species),
        cell.dry,
      ),
    };
  });
}

async function fluxRows(data: Dataset): Promise<Row[]> {
  const fluxes = await listStatistics(data, COLUMN.fluxes, { factor: PER_GRAM_HOUR_SQL });
  return (await data.labels(COLUMN.fluxes)).map((id, i) => {
    return { id, "flux-avg": fluxes.mean[i], "flux-std": fluxes.std[i] };
  });
}
