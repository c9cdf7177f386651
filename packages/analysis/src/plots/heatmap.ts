import type { TopLevelSpec } from "vega-lite";

export interface HeatmapCell {
  /** Indexes into the axes' labels. Row 0 is at the bottom. */
  column: number;
  row: number;
  /** NaN draws an empty grey square. */
  value: number;
  /** Adds an asterisk and a dashed outline. */
  marked?: boolean;
}

export interface HeatmapOptions {
  title?: string;
  /** Stands under the title. */
  unit?: string;
  /** Of the values. The squares grow with it. */
  fontSize?: number;
  x: { title: string; labels: readonly string[] };
  y: { title: string; labels: readonly string[] };
}

/** A grid with each value written in its square, from dark blue for the least to yellow. */
export function heatmap(cells: readonly HeatmapCell[], options: HeatmapOptions): TopLevelSpec {
  const { title, unit, x, y, fontSize = 11 } = options;
  const numbers = cells.map(({ value }) => value).filter(Number.isFinite);
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  const values = cells.map(({ column, row, value, marked = false }) => {
    const level = most > least ? (value - least) / (most - least) : 0.5;
    const known = Number.isFinite(value);
    return {
      x: x.labels[column],
      y: y.labels[row],
      level: known ? level : null,
      text: (known ? shortNumber(value) : "–") + (marked ? "*" : ""),
      ink: known && level < 0.62 ? "white" : "black",
      marked,
    };
  });
  const axis = { labelAngle: 0, ticks: false, domain: false, labelPadding: 5 };
  return {
    ...(title !== undefined && { title: { text: title, subtitle: unit, fontSize: 12 } }),
    width: 6 * fontSize * x.labels.length,
    height: 3 * fontSize * y.labels.length,
    data: { values },
    encoding: {
      x: { field: "x", type: "ordinal", title: x.title, axis, scale: { domain: [...x.labels] } },
      y: {
        field: "y",
        type: "ordinal",
        title: y.title,
        axis,
        scale: { domain: y.labels.toReversed() },
      },
    },
    config: { scale: { invalid: { color: { value: "#e1e4e8" } } } },
    layer: [
      {
        mark: { type: "rect", stroke: "white", invalid: "show" },
        encoding: {
          color: { field: "level", type: "quantitative", scale: { domain: [0, 1] }, legend: null },
        },
      },
      {
        data: { values: values.filter(({ marked }) => marked) },
        mark: { type: "rect", filled: false, stroke: "#d55e00", strokeDash: [4, 2] },
      },
      {
        mark: { type: "text", fontSize },
        encoding: { text: { field: "text" }, fill: { field: "ink", scale: null } },
      },
    ],
  };
}

/** Three figures, in at most about seven characters. */
export function shortNumber(value: number): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 0.001 && size < 1e5)) {
    return String(size >= 1000 ? Math.round(value) : Number(value.toPrecision(3)));
  }
  return Number(value.toPrecision(3)).toExponential().replace("e+", "e");
}
