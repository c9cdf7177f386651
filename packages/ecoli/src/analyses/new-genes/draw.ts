import { heatmap, panels, shortNumber, type Figure } from "@wc/analysis";
import type { Grid } from "./grid.js";
import type { Measurement } from "./measure.js";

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

const KEY = "* marks a variant with an incomplete lineage, and – one with too few divided cells.";

function describe({ statistic, window, grid }: View): string {
  const kind = statistic === "mean" ? "Mean" : "Standard deviation";
  return `${kind} over ${window}${grid.label && ` (${grid.label})`}`;
}

export function drawHeatmap({ name, title, unit, of }: Measurement, view: View): Figure {
  const { grid, statistic, complete, fontSize } = view;
  const rows = grid.points.map(({ variant, expression, efficiency }) => {
    const { samples, [statistic]: value } = of(variant);
    const head = { heatmap: name, unit, variant, exp: expression, trl_eff: efficiency };
    return { ...head, statistic, value, samples, complete: complete.has(variant) };
  });
  const cells = rows.map((row) => ({
    column: grid.expressions.indexOf(row.exp),
    row: grid.efficiencies.indexOf(row.trl_eff),
    value: row.value,
    marked: !row.complete,
  }));
  const spec = heatmap(cells, {
    title,
    unit: statistic === "mean" ? unit : `SD, ${unit}`,
    x: { title: "Expression (× baseline)", labels: axisLabels(grid.expressions) },
    y: { title: "Translation eff.", labels: axisLabels(grid.efficiencies) },
    fontSize,
  });
  const caption = `${describe(view)}. ${KEY}`;
  return { kind: "figure", name: name + view.suffix, title, caption, spec, rows };
}

export function drawDashboard(figures: Figure[], view: View): Figure {
  const squaresAcross = 14;
  const columns = Math.max(2, Math.floor(squaresAcross / (view.grid.expressions.length + 1)));
  return {
    kind: "figure",
    name: `dashboard${view.suffix}`,
    title: describe(view),
    caption: KEY,
    spec: panels(
      figures.map(({ spec }) => spec),
      columns,
    ),
    rows: figures.flatMap(({ rows }) => rows),
  };
}

/** Short labels, unless two levels would then look alike. */
function axisLabels(levels: number[]): string[] {
  const short = levels.map(shortNumber);
  return new Set(short).size === levels.length ? short : levels.map(String);
}
