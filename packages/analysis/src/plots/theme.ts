import type { Config } from "vega-lite";

/** Okabe and Ito's colours, which stay apart under every common kind of colour blindness. */
export const PALETTE: readonly string[] = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#000000",
  "#f0e442",
];

export const FONT = "DejaVu Sans";

const TEXT = "#24292f";
const RULE = "#8c959f";

export const THEME: Config = {
  // Accessibility descriptions are built as expressions that quote titles; captions do that job.
  aria: false,
  background: "white",
  font: `${FONT}, Verdana, sans-serif`,
  padding: 12,
  view: { stroke: null },
  title: { anchor: "start", color: TEXT, fontSize: 13, offset: 10, subtitleColor: "#57606a" },
  axis: {
    domainColor: RULE,
    tickColor: RULE,
    gridColor: "#eaeef2",
    labelColor: TEXT,
    labelFontSize: 11,
    labelLimit: 320,
    titleColor: TEXT,
    titleFontSize: 11,
    titleFontWeight: "normal",
    titlePadding: 8,
  },
  legend: { labelColor: TEXT, labelFontSize: 11, labelLimit: 280, titleFontWeight: "normal" },
  range: { category: [...PALETTE], heatmap: { scheme: "viridis" }, ramp: { scheme: "viridis" } },
  mark: { color: PALETTE[0] },
  line: { strokeWidth: 1.75, strokeJoin: "round" },
};
