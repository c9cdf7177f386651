import { heatmaps, shortNumber, type Figure } from "@wc/analysis";
import type { Grid } from "./grid.js";
import type { GridMeasurement } from "./measure.js";

/** One statistic on one grid. */
export interface View {
  grid: Grid;
  statistic: "mean" | "std";
  /** Ends the names of its files. */
  suffix: string;
  /** The variants whose lineages are all complete. */
  complete: Set<number>;
  /** The generations averaged, in words. */
  window: string;
  fontSize: number;
}

/** One figure of some measurements: a single heatmap, or a dashboard. */
export function drawHeatmaps(
  name: string,
  measurements: readonly GridMeasurement[],
  view: View,
): Figure {
  const { grid, statistic, complete, fontSize, window } = view;
  const tables = measurements.map(({ name: heatmap, unit, of }) =>
    grid.points.map(({ variant, expression, efficiency }) => {
      const { samples, [statistic]: value } = of(variant);
      const head = { heatmap, unit, variant, exp: expression, trl_eff: efficiency };
      return { ...head, statistic, value, samples, complete: complete.has(variant) };
    }),
  );
  const panels = measurements.map(({ title, unit }, i) => ({
    title,
    unit,
    cells: tables[i].map((row) => ({
      column: grid.expressions.indexOf(row.exp),
      row: grid.efficiencies.indexOf(row.trl_eff),
      value: row.value,
      marked: !row.complete,
    })),
  }));
  const kind = statistic === "mean" ? "Mean" : "Standard deviation";
  return {
    kind: "figure",
    name: name + view.suffix,
    title: `${kind} over ${window}${grid.label && ` (${grid.label})`}`,
    caption: "* marks a variant with an incomplete lineage, and – one with too few divided cells.",
    spec: heatmaps(panels, {
      x: { title: "Expression (× baseline)", labels: axisLabels(grid.expressions) },
      y: { title: "Translation efficiency", labels: axisLabels(grid.efficiencies) },
      fontSize,
    }),
    rows: tables.flat(),
  };
}

/** Short labels, unless two levels would then look alike. */
function axisLabels(levels: number[]): string[] {
  const short = levels.map(shortNumber);
  return new Set(short).size === levels.length ? short : levels.map(String);
}
