import {
  CellSummaryQuery,
  CROWDING_TOLERANCE,
  doubleSql,
  listStatisticsOfEach,
  mean,
} from "@wc/analysis";
import { standardDeviation, type Dataset } from "@wc/analysis";
import type { FittedParameters } from "../../parameters.js";
import type { GridPoint } from "./grid.js";
import { seedsReaching } from "./lineages.js";
import { METRICS, type Metric, type Terms } from "./metrics.js";
import { cellSql, NUCLEOTIDES, type GeneSql } from "./terms.js";

/** What `measureGrid` measures, and over which cells. */
export interface MeasureGridOptions {
  /** Keys of {@link HEATMAP_METRICS}. */
  metrics: readonly string[];
  /** The generations to average, as [start, end). */
  window: [number, number];
  /** The generation that a seed must reach to count as complete. */
  countedGeneration: number;
  /** Monomers, by index. */
  newGenes: readonly number[];
  capacityGenes: readonly number[];
  points: readonly GridPoint[];
}

/** One metric in one variant. */
export interface GridStatistics {
  mean: number;
  std: number;
  /** How many cells, or for completion seeds, were averaged. */
  samples: number;
}

/** One metric for one gene, over the variants. */
export interface GridMeasurement {
  /** The metric's name, then the gene and the nucleotide if it is drawn for each. */
  name: string;
  title: string;
  unit: string;
  of: (variant: number) => GridStatistics;
}

interface Panel extends Omit<GridMeasurement, "of"> {
  metric: Metric;
  terms: Terms;
}

/** The values of some cells or seeds, by variant. */
type Samples = Map<number, number[]>;

/**
 * Summarises each cell that divided within the window, then takes the mean and standard deviation
 * over each variant's cells. All metrics written in SQL share one pass over the history.
 */
export async function measureGrid(
  data: Dataset,
  parameters: FittedParameters,
  options: MeasureGridOptions,
): Promise<GridMeasurement[]> {
  const cells = data.filter({ generation_range: options.window }).successful();
  const over = new CellSummaryQuery();
  const panels = await planPanels(cells, parameters, over, options);
  const summaries = panels.flatMap((panel, i) => {
    const sql = summarySql(panel);
    return sql === undefined ? [] : [[`panel_${i}`, sql] as const];
  });
  const table = await cells.query(over.sql("FROM history", Object.fromEntries(summaries)));

  const measurements: GridMeasurement[] = [];
  for (const [i, { metric, name, title, unit }] of panels.entries()) {
    let samples: Samples;
    if ("completion" in metric) samples = seedsReaching(data, options.countedGeneration);
    else if ("crowded" in metric) samples = await crowding(cells, metric.crowded);
    else samples = byVariant(table.numbers("variant"), table.numbers(`panel_${i}`));
    const scale = (value: number): number => (metric.log ? Math.log10(value + 1) : value);
    const of = (variant: number): GridStatistics => {
      const values = samples.get(variant) ?? [];
      const [centre, spread] = [mean(values), standardDeviation(values)].map(scale);
      return { mean: centre, std: spread, samples: values.length };
    };
    measurements.push({ name, title, unit, of });
  }
  return measurements;
}

async function planPanels(
  data: Dataset,
  parameters: FittedParameters,
  over: CellSummaryQuery,
  { metrics, newGenes, capacityGenes, points, countedGeneration }: MeasureGridOptions,
): Promise<Panel[]> {
  const cell = await cellSql(data, parameters);
  const cases = points.map((point) => `WHEN ${point.variant} THEN ${doubleSql(point.efficiency)}`);
  const shared = { ...cell, over, newGeneEfficiency: `CASE variant ${cases.join(" ")} ELSE 0 END` };
  const subjects: Record<NonNullable<Metric["of"]>, GeneSql[]> = {
    "new gene": newGenes.map((monomer) => cell.genes([monomer])),
    "capacity gene": capacityGenes.map((monomer) => cell.genes([monomer])),
    "RNAP subunits": [{ ...cell.rnapSubunits, label: "RNAP subunits" }],
    "ribosomal proteins": [{ ...cell.ribosomalProteins, label: "ribosomal proteins" }],
  };
  return metrics.flatMap((name) => {
    const metric = METRICS[name];
    return (metric.of ? subjects[metric.of] : [cell.genes([])]).flatMap((gene) =>
      (metric.byNucleotide ? NUCLEOTIDES : [""]).map((label, nucleotide) => {
        const words = { gene: gene.label, nucleotide: label, generation: `${countedGeneration}` };
        return {
          metric,
          unit: metric.unit,
          name: [name, metric.of?.endsWith("gene") && gene.label, label].filter(Boolean).join("_"),
          title: metric.title.replace(/\{(\w+)\}/g, (_, word: keyof typeof words) => words[word]),
          terms: { ...shared, gene, nucleotide },
        };
      }),
    );
  });
}

function summarySql({ metric, terms }: Panel): string | undefined {
  if ("mean" in metric) return terms.over.mean(metric.mean(terms));
  if ("rate" in metric) return terms.over.rate(metric.rate(terms));
  return "cell" in metric ? metric.cell(terms) : undefined;
}

function byVariant(variants: ArrayLike<number>, values: ArrayLike<number>): Samples {
  const samples: Samples = new Map();
  for (let i = 0; i < variants.length; i++) {
    if (!samples.has(variants[i])) samples.set(variants[i], []);
    samples.get(variants[i])?.push(values[i]);
  }
  return samples;
}

/** Averaging thousands of elements is quicker over typed arrays than by unnesting them in SQL. */
async function crowding(data: Dataset, columns: [string, string]): Promise<Samples> {
  const counts: number[] = [];
  for (const { data: cell } of data.groups("single")) {
    const [target, actual] = await listStatisticsOfEach(
      cell,
      columns.map((list) => ({ list })),
    );
    const missed = (wanted: number, i: number): boolean =>
      wanted > actual.mean[i] * (1 + CROWDING_TOLERANCE);
    counts.push(target.mean.filter(missed).length);
  }
  return byVariant(
    data.cells.map(({ variant }) => variant),
    counts,
  );
}
