import type { TopLevelSpec } from "vega-lite";

// Vega-Lite compiles each panel of a composed view anew, which takes seconds for a dashboard of 70.
// A sheet is laid out by its caller, in pixels from the top left, and is a few layers however full.

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
  /** A place on the colour ramp, from 0 to 1. Without it the box is grey. */
  level?: number;
  outlined?: boolean;
}

const STYLES = {
  heading: { align: "left", fontWeight: "bold" },
  left: { align: "left" },
  centre: { align: "center" },
  right: { align: "right" },
  upright: { align: "center", angle: 270 },
} as const;

export interface Label {
  text: string;
  x: number;
  y: number;
  style: keyof typeof STYLES;
  ink?: string;
}

export interface Sheet {
  width: number;
  height: number;
  fontSize: number;
  boxes: readonly Box[];
  labels: readonly Label[];
}

export function sheet({ width, height, fontSize, boxes, labels }: Sheet): TopLevelSpec {
  const at = (field: string) => ({ field, type: "quantitative", scale: null, axis: null }) as const;
  const point = { x: at("x"), y: at("y") };
  const corners = { ...point, x2: { field: "x2" }, y2: { field: "y2" } };
  const where = (keep: (box: Box) => unknown): { values: object[] } => ({
    values: boxes.filter(keep).map(({ x, y, width, height, level }) => {
      return { x, y, x2: x + width, y2: y + height, level };
    }),
  });
  const ramp = {
    field: "level",
    type: "quantitative",
    scale: { domain: [0, 1] },
    legend: null,
  } as const;
  const texts = Object.entries(STYLES).map(([name, style]) => ({
    data: {
      values: labels
        .filter((label) => label.style === name)
        .map((label) => ({ ink: "#24292f", ...label })),
    },
    mark: { type: "text", baseline: "middle", fontSize, ...style },
    encoding: { ...point, text: { field: "text" }, fill: { field: "ink", scale: null } },
  }));
  const layers = [
    {
      data: where(({ level }) => level === undefined),
      mark: { type: "rect", color: "#e9ecef" },
      encoding: corners,
    },
    {
      data: where(({ level }) => level !== undefined),
      mark: "rect",
      encoding: { ...corners, color: ramp },
    },
    {
      data: where(({ outlined }) => outlined),
      mark: { type: "rect", filled: false, stroke: "#d55e00", strokeWidth: 2, strokeDash: [4, 2] },
      encoding: corners,
    },
    ...texts,
  ];
  return {
    width,
    height,
    layer: layers.filter(({ data }) => data.values.length > 0),
  } as TopLevelSpec;
}

/** About how wide a text is in DejaVu Sans, in pixels. */
export function textWidth(text: string, fontSize: number, bold = false): number {
  let ems = 0;
  for (const letter of text) {
    if (/[ijlIJ.,:;'|/ ]/.test(letter)) ems += 0.31;
    else if (/[ftr()[\]-]/.test(letter)) ems += 0.39;
    else if (/[mwMW%@]/.test(letter)) ems += 0.94;
    else ems += /[A-Z+=−×]/.test(letter) ? 0.72 : 0.63;
  }
  return ems * fontSize * (bold ? 1.14 : 1);
}
