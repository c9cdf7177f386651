import { defineAnalysis, EmptySelectionError, matchesFilters } from "@wc/analysis";
import type { Dataset, Note } from "@wc/analysis";
import { didYouMean } from "@wc/units";
import { z } from "zod";
import type { FittedParameters } from "../../parameters.js";
import { fittedParameters, newMonomers } from "../fitted.js";
import { drawHeatmaps } from "./draw.js";
import { gridsOf } from "./grid.js";
import { completeVariants } from "./lineages.js";
import { measureGrid } from "./measure.js";
import { HEATMAP_METRICS } from "./metrics.js";
import { findMonomer } from "./terms.js";

/** The most abundant protein of the host, and so a sensitive gauge of what is left for it. */
const CAPACITY_GENE = "lpp";

const generation = z.int().nonnegative().optional();

const metricName = z
  .string()
  .transform((name) => name.replace(/_heatmap$/, ""))
  .superRefine((name, context) => {
    if (Object.hasOwn(HEATMAP_METRICS, name)) return;
    const hint = didYouMean(name, Object.keys(HEATMAP_METRICS));
    context.addIssue({ code: "custom", message: `there is no heatmap "${name}".${hint}` });
  });

const paramsSchema = z
  .strictObject({
    /** Generations [min, max) are averaged. By default the later half of those that were run. */
    min_cell_index: generation,
    max_cell_index: generation,
    /** The generation that the completion heatmap asks about. By default the window's last. */
    count_index: generation,
    /** 0 for a file for each heatmap, 1 for one dashboard, 2 for both. */
    dashboard_flag: z.literal([0, 1, 2]).default(2),
    std_dev_flag: z.boolean().default(true),
    font_size: z.number().min(4).max(24).default(11),
    heatmaps: z.array(metricName).min(1).optional(),
    capacity_genes: z.array(z.string()).optional(),
  })
  .refine((p) => (p.min_cell_index ?? 0) < (p.max_cell_index ?? Infinity), {
    path: ["max_cell_index"],
    message: "must be above min_cell_index, since the window leaves out its end",
  });

export const newGeneHeatmaps = defineAnalysis({
  name: "new_gene_translation_efficiency_heatmaps",
  title: "The burden of a new gene",
  description:
    "Each square is one variant: a level of expression and a translation efficiency, with the " +
    "baseline at (0, 0). Values are averaged over each cell's life, then over the cells that divided.",
  scopes: ["multivariant"],
  params: paramsSchema,
  async run({ data, experiment, filters, params }) {
    const parameters = await fittedParameters(experiment);
    const grids = gridsOf(experiment, (variant) =>
      matchesFilters({ ...data.cells[0], variant }, filters),
    );
    const [start, end] = chooseWindow(data, params);
    const { capacityGenes, notes } = chooseCapacityGenes(parameters, params.capacity_genes);
    const measurements = await measureGrid(data, parameters, {
      metrics: [
        ...new Set(["completed_gens", ...(params.heatmaps ?? Object.keys(HEATMAP_METRICS))]),
      ],
      window: [start, end],
      countedGeneration: params.count_index ?? end - 1,
      points: grids.flatMap(({ points }) => points),
      newGenes: newMonomers(parameters),
      capacityGenes,
    });
    const style = {
      complete: completeVariants(data, end - 1),
      window: start === end - 1 ? `generation ${start}` : `generations ${start} to ${end - 1}`,
      fontSize: params.font_size,
    };
    const statistics = params.std_dev_flag ? (["mean", "std"] as const) : (["mean"] as const);
    const figures = grids.flatMap((grid, i) =>
      statistics.flatMap((statistic) => {
        const suffix = `${grids.length > 1 ? `_grid${i + 1}` : ""}_${statistic}`;
        const view = { ...style, grid, statistic, suffix };
        const inReport = params.dashboard_flag === 0;
        const separate = (params.dashboard_flag === 1 ? [] : measurements).map((one) => {
          return { ...drawHeatmaps(one.name, [one], view), inReport };
        });
        return inReport ? separate : [drawHeatmaps("dashboard", measurements, view), ...separate];
      }),
    );
    return [...notes, ...figures];
  },
});

function chooseWindow(
  data: Dataset,
  { min_cell_index: min, max_cell_index: max = Infinity }: z.infer<typeof paramsSchema>,
): [number, number] {
  const run = data.distinct("generation");
  const inside = run.filter((value) => value >= (min ?? 0) && value < max);
  if (inside.length > 0) {
    return [inside[min === undefined ? Math.floor(inside.length / 2) : 0], Math.max(...inside) + 1];
  }
  throw new EmptySelectionError(
    `The selection is empty: generations ${run[0]} to ${run.at(-1)} were run, and none lies ` +
      "between min_cell_index and max_cell_index.",
  );
}

function chooseCapacityGenes(
  parameters: FittedParameters,
  names: string[] | undefined,
): { capacityGenes: number[]; notes: Note[] } {
  if (names === undefined && !parameters.cistrons.symbols.includes(CAPACITY_GENE)) {
    const text = `This model has no ${CAPACITY_GENE}. Name a host gene in capacity_genes to follow it.`;
    return { capacityGenes: [], notes: [{ kind: "note", text }] };
  }
  const monomers = (names ?? [CAPACITY_GENE]).map((name) => findMonomer(parameters, name));
  return { capacityGenes: [...new Set(monomers)], notes: [] };
}
