import { createRequire } from "node:module";
import { FONT } from "../plots/theme.js";

const ZOOM = 1.5;

/** The longest side of a PNG, so that a dashboard of a hundred panels stays easy to open. */
const MAX_PIXELS = 6000;

/** Rasterises an SVG with a font of our own: a server may have none. */
export async function renderPng(svg: string): Promise<Uint8Array> {
  const { renderAsync } = await import("@resvg/resvg-js");
  const require = createRequire(import.meta.url);
  const fontFiles = ["DejaVuSans", "DejaVuSans-Bold"].map((name) =>
    require.resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`),
  );
  const size = /width="([\d.]+)" height="([\d.]+)"/.exec(svg)?.slice(1).map(Number) ?? [1];
  const image = await renderAsync(svg, {
    font: { fontFiles, loadSystemFonts: false, defaultFontFamily: FONT },
    fitTo: { mode: "zoom", value: Math.min(ZOOM, MAX_PIXELS / Math.max(...size)) },
  });
  return image.asPng();
}
