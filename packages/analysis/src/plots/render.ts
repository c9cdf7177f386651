import type { TopLevelSpec } from "vega-lite";
import { textWidth } from "./sheet.js";
import { THEME } from "./theme.js";

interface TextMetrics {
  width(item: { fontSize?: number; fontWeight?: string | number }, text: unknown): number;
}

/** Draws a Vega-Lite spec in our theme. Vega loads on the first call, and fetches nothing. */
export async function renderSvg(spec: TopLevelSpec): Promise<string> {
  const [vega, { compile }] = await Promise.all([import("vega"), import("vega-lite")]);
  if (typeof document === "undefined") {
    (vega as unknown as { textMetrics: TextMetrics }).textMetrics.width = estimateWidth;
  }
  const logger = vega.logger(vega.Error);
  const runtime = vega.parse(compile(guardLabels(spec), { config: THEME, logger }).spec);
  const refuse = (): Promise<never> => Promise.reject(new Error("A plot holds its own data."));
  const loader = { load: refuse, sanitize: refuse, http: refuse, file: refuse };
  const view = new vega.View(runtime, { renderer: "none", loader });
  try {
    // XML forbids control characters, even escaped.
    return (await view.toSVG()).replaceAll(GUARD, "").replace(/[^\P{Cc}\t\n\r]/gu, "\uFFFD");
  } finally {
    view.finalize();
  }
}

const GUARD = "\u2060";

/** Vega keeps labels as the keys of plain objects, where one such as "constructor" is taken. */
function guardLabels<T>(value: T): T {
  if (typeof value === "string") return (value in Object.prototype ? value + GUARD : value) as T;
  if (Array.isArray(value)) return value.map(guardLabels) as T;
  if (value?.constructor !== Object) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, guardLabels<unknown>(item)]);
  return Object.fromEntries(entries) as T;
}

/** With no canvas, Vega takes every letter for 0.8 em and leaves wide gaps. */
const estimateWidth: TextMetrics["width"] = ({ fontSize = 11, fontWeight }, text) =>
  textWidth(String(text), fontSize, fontWeight === "bold");
