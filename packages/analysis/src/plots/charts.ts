import type { TopLevelSpec } from "vega-lite";
import { PALETTE } from "./theme.js";
import { thin } from "./thin.js";

// Each chart copies its points into fields of fixed names, so a label is only ever a value.

/** One axis of a chart. */
export interface Axis {
  /** With its unit, as in "Time (min)". */
  title: string;
  scale?: "linear" | "log" | "symlog";
  /** Whether a linear axis includes 0. */
  zero?: boolean;
  domain?: [number, number];
  /** Put ticks only on whole numbers. */
  integer?: boolean;
}

/** A chart's axes, title and size in pixels. */
export interface ChartOptions {
  x: Axis;
  y: Axis;
  title?: string;
  width?: number;
  height?: number;
}

/** What the points of every chart have. */
export interface ChartPoint {
  x: number;
  y: number;
  /** Sets the colour, and appears in the legend in order of first use. */
  series?: string;
}

/** One point of `lineChart`. */
export interface LinePoint extends ChartPoint {
  /** Separates lines of one colour, such as the cells of a lineage. */
  trace?: string;
}

/** One point of `scatterChart`. */
export interface ScatterPoint extends ChartPoint {
  label?: string;
  /** Half the length of an error bar. */
  xError?: number;
  yError?: number;
}

const POINTS_PER_CHART = 6000;
const DASHES = [[], [6, 3], [2, 2], [8, 3, 2, 3]];

/** Lines, thinned to what the eye can see. `marks` draws dotted verticals, as at divisions. */
export function lineChart(
  points: readonly LinePoint[],
  options: ChartOptions & { marks?: readonly number[]; steps?: boolean; dots?: boolean },
): TopLevelSpec {
  const lines = new Map<string, (LinePoint & { line: string })[]>();
  for (const point of points) {
    if (!drawable(point, options)) continue;
    const line = JSON.stringify([point.series, point.trace]);
    if (!lines.has(line)) lines.set(line, []);
    lines.get(line)?.push({ ...point, line });
  }
  const limit = Math.max(24, POINTS_PER_CHART / lines.size);
  const series = seriesOf(points);
  // The colours repeat after eight series, and dashes then tell them apart.
  const dashes = series.map((_, i) => DASHES[Math.floor(i / PALETTE.length) % DASHES.length]);
  const strokeDash = { field: "series", title: null, scale: { domain: series, range: dashes } };
  return {
    ...frame(options, 560, 220),
    layer: [
      {
        data: { values: (options.marks ?? []).map((x) => ({ x })) },
        mark: { type: "rule", color: "#8c959f", strokeDash: [2, 3] },
        encoding: { x: position("x", options.x) },
      },
      {
        data: { values: [...lines.values()].flatMap((line) => thin(line, limit)) },
        mark: {
          type: "line",
          interpolate: options.steps ? "step-after" : "linear",
          point: options.dots,
        },
        encoding: {
          x: position("x", options.x, { nice: false }),
          y: position("y", options.y),
          detail: { field: "line" },
          ...colour(series),
          ...(series.length > PALETTE.length && { strokeDash }),
        },
      },
    ],
  };
}

/** Points with optional labels and error bars. `diagonal` draws y = x, on equal axes. */
export function scatterChart(
  points: readonly ScatterPoint[],
  options: ChartOptions & { diagonal?: boolean },
): TopLevelSpec {
  const values = points
    .filter((point) => drawable(point, options))
    .map(({ xError = 0, yError = 0, ...point }) => ({
      ...point,
      left: point.x - xError,
      right: point.x + xError,
      low: point.y - yError,
      high: point.y + yError,
    }));
  const ends = values.flatMap(({ left, right, low, high }) => [left, right, low, high]);
  const span = [Math.min, Math.max].map((pick) => ends.reduce((a, b) => pick(a, b), ends[0]));
  const x = position("x", options.x, { padding: 8 });
  const y = position("y", options.y, { padding: 8 });
  const many = values.length > 300;
  const only = <T>(items: T[]): { data: { values: T[] } } => ({ data: { values: items } });
  const bar = { type: "rule", color: "#8c959f" } as const;
  return {
    ...frame(options, options.diagonal ? 380 : 560, options.diagonal ? 380 : 220),
    layer: [
      {
        ...only(options.diagonal && ends.length > 0 ? span.map((v) => ({ x: v, y: v })) : []),
        mark: { type: "line", color: "#8c959f", strokeWidth: 1, strokeDash: [4, 3] },
        encoding: { x, y },
      },
      {
        ...only(values.filter(({ left, right }) => left < right)),
        mark: bar,
        encoding: { x: { ...x, field: "left" }, x2: { field: "right" }, y },
      },
      {
        ...only(values.filter(({ low, high }) => low < high)),
        mark: bar,
        encoding: { x, y: { ...y, field: "low" }, y2: { field: "high" } },
      },
      {
        ...only(values),
        mark: { type: "circle", size: many ? 12 : 55, opacity: many ? 0.4 : 0.9 },
        encoding: { x, y, ...colour(seriesOf(points)) },
      },
      {
        ...only(values.filter(({ label }) => label !== undefined)),
        mark: { type: "text", align: "left", dx: 6, dy: -5, fontSize: 10, color: "#24292f" },
        encoding: { x, y, text: { field: "label" } },
      },
    ],
  };
}

/** One bar of `barChart`. */
export interface Bar {
  label: string;
  value: number;
  series?: string;
  /** Half the length of an error bar. */
  error?: number;
}

/** Horizontal bars in the order given. Series that share a label stand side by side. */
export function barChart(
  bars: readonly Bar[],
  options: Omit<ChartOptions, "y" | "height">,
): TopLevelSpec {
  const series = seriesOf(bars);
  const labels = [...new Set(bars.map(({ label }) => label))];
  const grouped = labels.length < bars.length;
  const values = bars.map(({ error = 0, ...bar }) => ({
    ...bar,
    low: bar.value - error,
    high: bar.value + error,
  }));
  const x = {
    ...position("x", { zero: true, ...options.x }),
    field: "value",
    axis: { tickCount: 5 },
  };
  const rows = {
    y: { field: "label", type: "nominal", title: null, scale: { domain: labels } } as const,
    ...(grouped && { yOffset: { field: "series", scale: { domain: series } } }),
  };
  return {
    ...frame(options, 420, labels.length * (grouped ? 8 + 8 * series.length : 18)),
    layer: [
      { data: { values }, mark: "bar", encoding: { x, ...rows, ...colour(series) } },
      {
        data: { values: values.filter(({ low, high }) => low < high) },
        mark: { type: "rule", color: "#24292f" },
        encoding: { x: { ...x, field: "low" }, x2: { field: "high" }, ...rows },
      },
    ],
  };
}

/** Several charts as one, in rows of `columns`, each with its own scales and legend. */
export function panels(
  charts: readonly TopLevelSpec[],
  { columns = 1 }: { columns?: number } = {},
): TopLevelSpec {
  const scale = { color: "independent", strokeDash: "independent" } as const;
  return { columns, spacing: 24, concat: charts, resolve: { scale } } as TopLevelSpec;
}

function frame(
  options: Omit<ChartOptions, "y">,
  width: number,
  height: number,
): { width: number; height: number; title?: string } {
  return {
    width: options.width ?? width,
    height: options.height ?? height,
    ...(options.title !== undefined && { title: options.title }),
  };
}

interface Position {
  field: string;
  type: "quantitative";
  title: string;
  scale: object;
  axis: object;
}

function position(field: "x" | "y", axis: Axis, extra: object = {}): Position {
  const { title, scale: type = "linear", zero = false, domain, integer } = axis;
  return {
    field,
    type: "quantitative",
    title,
    scale: { type, ...(type !== "log" && { zero }), ...(domain && { domain }), ...extra },
    axis: { tickCount: field === "x" ? 8 : 5, ...(integer && { tickMinStep: 1, format: ",d" }) },
  };
}

function drawable({ x, y }: ChartPoint, axes: ChartOptions): boolean {
  const fits = (value: number, { scale }: Axis): boolean =>
    Number.isFinite(value) && (scale !== "log" || value > 0);
  return fits(x, axes.x) && fits(y, axes.y);
}

function seriesOf(points: readonly { series?: string }[]): string[] {
  return [...new Set(points.flatMap(({ series }) => series ?? []))];
}

function colour(series: string[]): object {
  if (series.length === 0) return {};
  return { color: { field: "series", type: "nominal", title: null, scale: { domain: series } } };
}
