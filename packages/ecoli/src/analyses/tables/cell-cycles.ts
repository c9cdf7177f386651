import {
  barChart,
  CellSummaryQuery,
  defineAnalysis,
  lineChart,
  mean,
  scatterChart,
} from "@wc/analysis";
import { counted, standardDeviation, type CellKeys, type Dataset, type Note } from "@wc/analysis";
import { z } from "zod";
import { COLUMN } from "../columns.js";
import { compactCaveat, fittedParameters } from "../fitted.js";

const MINUTES = "Doubling time (min)";

const skipping = z.strictObject({ skip_n_gens: z.int().nonnegative().default(0) });

type Cycle = CellKeys & { minutes: number };

/** The time from birth to division of each cell that divided. */
async function doublingTimes(data: Dataset): Promise<{ cycles: Cycle[]; notes: Note[] }> {
  const divided = data.successful();
  const cell = new CellSummaryQuery();
  const table = await divided.query(cell.sql("FROM history", { minutes: `${cell.duration} / 60` }));
  const undivided = data.cells.length - divided.cells.length;
  const text = `Left out: ${counted(undivided, "cell")} that did not divide.`;
  return { cycles: table.rows<Cycle>(), notes: undivided > 0 ? [{ kind: "note", text }] : [] };
}

/** Names a cell's variant, where there are several. */
function variantLabel(cycles: Cycle[]): (cycle: Cycle) => string | undefined {
  const several = (key: keyof Cycle): boolean => cycles.some((c) => c[key] !== cycles[0][key]);
  if (several("experiment_id")) return (c) => `${c.experiment_id}, variant ${c.variant}`;
  return several("variant") ? (c) => `Variant ${c.variant}` : () => undefined;
}

const csvRow = ({ minutes, ...keys }: Cycle): Record<string, string | number> => ({
  ...keys,
  [MINUTES]: minutes,
});

export const cellSummary = defineAnalysis({
  name: "cell_summary",
  title: "Cells",
  description: "Each cell's cycle, size and composition. A cell that divided ends at division.",
  scopes: ["multivariant", "multiseed", "multigeneration", "single", "multiexperiment"],
  byDefault: true,
  async run({ data, experiment }) {
    const cell = new CellSummaryQuery();
    const summaries = cell.sql("FROM history", {
      "time (min)": `${cell.duration} / 60`,
      "dry mass at birth (fg)": cell.first(COLUMN.dryMass),
      "at the end (fg)": cell.last(COLUMN.dryMass),
      "RNA/protein": cell.mean(`${COLUMN.rnaMass} / ${COLUMN.proteinMass}`),
    });
    const key = (keys: CellKeys): string =>
      [keys.experiment_id, keys.variant, keys.lineage_seed, keys.agent_id].join("/");
    const divided = new Set(data.cells.filter((c) => c.divided).map(key));
    const several = data.groups("multivariant").length > 1;
    const rows = (await data.query(summaries)).rows<CellKeys>().map((row) => {
      const { experiment_id, ...rest } = row;
      const outcome = divided.has(key(row)) ? "yes" : "no";
      return { ...(several && { experiment_id }), ...rest, divided: outcome };
    });
    const caveats = compactCaveat(await fittedParameters(experiment));
    return [
      ...caveats.map((text): Note => ({ kind: "note", text })),
      { kind: "table", name: "cells", title: "Cell cycles", rows },
    ];
  },
});

export const doublingTimeLine = defineAnalysis({
  name: "doubling_time_line",
  title: "Doubling times by generation",
  description: "Each lineage's doubling times, in which a drift shows as a slope.",
  scopes: ["multivariant", "multiseed", "multigeneration", "multiexperiment"],
  params: skipping,
  async run({ data, params }) {
    const { cycles, notes } = await doublingTimes(data.skipGenerations(params.skip_n_gens));
    const label = variantLabel(cycles);
    const points = cycles.map((cycle) => ({
      x: cycle.generation,
      y: cycle.minutes,
      series: label(cycle),
      trace: `${cycle.lineage_seed}`,
    }));
    const axes = { x: { title: "Generation", integer: true }, y: { title: MINUTES, zero: true } };
    // With both daughters followed, a generation has many cells and no single line through them.
    const branching =
      new Set(points.map((p) => [p.series, p.trace, p.x].join())).size < cycles.length;
    const spec = branching
      ? scatterChart(points, axes)
      : lineChart(points, { ...axes, dots: true });
    const title = "Doubling times by generation";
    return [
      ...notes,
      { kind: "figure", name: "doubling_time", title, spec, rows: cycles.map(csvRow) },
    ];
  },
});

export const doublingTimeHist = defineAnalysis({
  name: "doubling_time_hist",
  title: "Distribution of doubling times",
  description: "How the cells' doubling times are spread, and their mean in each variant.",
  scopes: ["multivariant", "multiseed", "multiexperiment"],
  params: skipping,
  async run({ data, params }) {
    const { cycles, notes } = await doublingTimes(data.skipGenerations(params.skip_n_gens));
    const label = variantLabel(cycles);
    const byVariant = new Map<string, number[]>();
    for (const cycle of cycles) {
      const name = label(cycle) ?? "All cells";
      if (!byVariant.has(name)) byVariant.set(name, []);
      byVariant.get(name)?.push(cycle.minutes);
    }
    const bars = [...byVariant].map(([label, minutes]) => {
      return { label, value: mean(minutes), error: standardDeviation(minutes) || 0 };
    });
    return [
      ...notes,
      {
        kind: "figure",
        name: "doubling_time_histogram",
        title: "Distribution of doubling times",
        rows: cycles.map(csvRow),
        spec: {
          width: 560,
          height: 200,
          data: { values: cycles.map(({ minutes }) => ({ minutes })) },
          mark: "bar",
          encoding: {
            x: { field: "minutes", bin: { maxbins: 25, minstep: 0.5 }, title: MINUTES },
            y: {
              aggregate: "count",
              title: "Cells (count)",
              axis: { tickMinStep: 1, format: "d" },
            },
          },
        },
      },
      {
        kind: "figure",
        name: "mean_doubling_times",
        title: "Mean doubling time",
        caption: "Error bars are one standard deviation over cells.",
        spec: barChart(bars, { x: { title: MINUTES } }),
        rows: [...byVariant].map(([variant, minutes]) => ({
          variant,
          cells: minutes.length,
          "mean (min)": mean(minutes),
          "std (min)": standardDeviation(minutes),
        })),
      },
    ];
  },
});
