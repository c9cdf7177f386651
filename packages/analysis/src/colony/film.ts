import type { ColonyFile } from "@wc/emitters";
import { FONT } from "../plots/theme.js";
import { escapeMarkup } from "../report/page.js";
import { unitFor } from "./concentration.js";

export interface Frame {
  /** s */
  time: number;
  /** mM at each site. */
  field: ArrayLike<number>;
  rods: { x: number; y: number; angle: number; length: number; alive: boolean }[];
}

type Lattice = NonNullable<ColonyFile["lattice"]>;

/** Pixels: the longer side of the chamber, and the margins around it. */
const [SIDE, LEFT, TOP, RIGHT, BOTTOM] = [480, 12, 58, 110, 34];
const SECONDS_PER_FRAME = 0.15;
/** The last frame stays for this many turns. */
const HOLD = 10;
const LEVELS = 32;
/** Finer lattices are averaged down to this many bins a side. */
const MAX_BINS = 64;
const [ALIVE, DEAD, INK] = ["#f0a030", "#9aa4ae", "#24292f"];

/**
 * The colony over one molecule's field, as an SVG that plays by its style sheet alone. Where nothing
 * is animated, as in a PNG or in print, it shows the last frame.
 */
export function film(frames: readonly Frame[], lattice: Lattice, molecule: string): string {
  const scale = SIDE / Math.max(...lattice.bounds);
  const [width, height] = lattice.bounds.map((side) => Math.round(side * scale));
  const coarse = frames.map(({ field }) => coarsen(field, lattice.n_bins));
  const all = coarse.flatMap(({ values }) => values);
  const low = all.reduce((a, b) => Math.min(a, b));
  const high = all.reduce((a, b) => Math.max(a, b));
  const levelOf = (value: number): number =>
    high > low
      ? Math.round(((value - low) / (high - low)) * (LEVELS - 1))
      : high > 0
        ? LEVELS - 1
        : 0;

  const turns = frames.length + HOLD;
  const name = `film${turns}`;
  const share = (count: number): string => `${((100 * count) / turns).toFixed(4)}%`;
  const groups = frames.map(({ time, rods }, i) => {
    const isLast = i === frames.length - 1;
    const living = rods.filter(({ alive }) => alive).length;
    return [
      `<g class="${name}${isLast ? ` ${name}-last` : ""}" visibility="${isLast ? "visible" : "hidden"}" style="animation-delay:${((i - turns) * SECONDS_PER_FRAME).toFixed(2)}s">`,
      // At the instant when frames change both may show, so each covers the caption before it.
      '<rect y="-22" width="300" height="18" fill="white"/>',
      text(0, -10, `${(time / 60).toFixed(1)} min, ${living} alive`),
      `<g transform="matrix(${scale} 0 0 ${-scale} 0 ${height})">`,
      fieldPaths(coarse[i], lattice, levelOf),
      rodPaths(rods, lattice.cell_width),
      "</g></g>",
    ].join("");
  });
  const style = [
    `@keyframes ${name}{0%{visibility:visible}${share(1)},100%{visibility:hidden}}`,
    `@keyframes ${name}-last{0%{visibility:visible}${share(1 + HOLD)},100%{visibility:hidden}}`,
    "@media screen and (prefers-reduced-motion:no-preference){",
    `.${name}{animation:${name} ${(turns * SECONDS_PER_FRAME).toFixed(2)}s step-end infinite}`,
    `.${name}-last{animation-name:${name}-last}`,
    `svg:hover .${name}{animation-play-state:paused}}`,
  ];
  const [outerWidth, outerHeight] = [
    LEFT + Math.max(width, 300) + RIGHT,
    TOP + Math.max(height, 160) + BOTTOM,
  ];
  const bar = 10 ** Math.floor(Math.log10(lattice.bounds[0] / 4));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${outerWidth}" height="${outerHeight}" viewBox="0 0 ${outerWidth} ${outerHeight}" font-family="${FONT}, Verdana, sans-serif" font-size="11" fill="${INK}">`,
    `<style>${style.join("")}</style><rect width="100%" height="100%" fill="white"/>`,
    `<g transform="translate(${LEFT} ${TOP})">`,
    `<text y="-32" font-size="13" font-weight="bold">${escapeMarkup(`The colony over ${molecule}`)}</text>`,
    ...groups,
    `<rect width="${width}" height="${height}" fill="none" stroke="#8c959f"/>`,
    `<rect y="${height + 14}" width="${bar * scale}" height="3"/>`,
    text(bar * scale + 6, height + 19, `${bar} µm`),
    `<g transform="translate(${width + 14} 0)">${legend(low, high)}</g>`,
    "</g></svg>",
  ].join("\n");
}

interface Grid {
  values: number[];
  columns: number;
  /** Bins of the lattice in one of the grid's, along each side. */
  merged: number;
}

function coarsen(field: ArrayLike<number>, [across, up]: readonly [number, number]): Grid {
  const merged = Math.ceil(Math.max(across, up) / MAX_BINS);
  const columns = Math.ceil(across / merged);
  const sums = new Array<number>(columns * Math.ceil(up / merged)).fill(0);
  const counts = [...sums];
  for (let site = 0; site < field.length; site++) {
    const at = Math.floor((site % across) / merged) + columns * Math.floor(site / across / merged);
    sums[at] += field[site];
    counts[at]++;
  }
  return { values: sums.map((sum, at) => sum / counts[at]), columns, merged };
}

/** One path for each shade, of the runs of bins that have it. */
function fieldPaths(
  { values, columns, merged }: Grid,
  { bounds, n_bins: [across, up] }: Lattice,
  levelOf: (value: number) => number,
): string {
  const levels = values.map(levelOf);
  const paths = new Map<number, string>();
  for (let start = 0, end = 1; start < levels.length; start = end++) {
    while (end % columns !== 0 && levels[end] === levels[start]) end++;
    const [x, y] = [(start % columns) * merged, Math.floor(start / columns) * merged];
    const wide = Math.min((end - start) * merged, across - x);
    const box = `M${x} ${y}h${wide}v${Math.min(merged, up - y)}h${-wide}z`;
    paths.set(levels[start], (paths.get(levels[start]) ?? "") + box);
  }
  const shapes = Array.from(paths, ([level, d]) => `<path fill="${shade(level)}" d="${d}"/>`);
  return `<g transform="scale(${bounds[0] / across} ${bounds[1] / up})" shape-rendering="crispEdges">${shapes.join("")}</g>`;
}

/** A rod is its axis, drawn with round ends: once dark for the outline, and once narrower. */
function rodPaths(rods: Frame["rods"], width: number): string {
  const round = (value: number): number => Number(value.toFixed(2));
  const strokes = [true, false].map((isAlive) => {
    const axes = rods
      .filter(({ alive }) => alive === isAlive)
      .map(({ x, y, angle, length }) => {
        const [dx, dy] = [Math.cos(angle), Math.sin(angle)].map((part) => part * (length - width));
        return `M${round(x - dx / 2)} ${round(y - dy / 2)}l${round(dx)} ${round(dy)}`;
      });
    const path = (colour: string, wide: number): string =>
      `<path stroke="${colour}" stroke-width="${wide}" d="${axes.join("")}"/>`;
    return axes.length > 0 ? path(INK, width) + path(isAlive ? ALIVE : DEAD, 0.8 * width) : "";
  });
  return `<g fill="none" stroke-linecap="round">${strokes.join("")}</g>`;
}

function legend(low: number, high: number): string {
  const { unit, factor } = unitFor(high);
  const label = (value: number): string =>
    `${value < 1e-4 * high ? 0 : Number((factor * value).toPrecision(4))} ${unit}`;
  const swatches = Array.from(
    { length: LEVELS },
    (_, i) => `<rect y="${3 * i}" width="12" height="3" fill="${shade(LEVELS - 1 - i)}"/>`,
  );
  const key = (y: number, colour: string, name: string): string =>
    `<circle cx="6" cy="${y - 4}" r="5" fill="${colour}" stroke="${INK}"/>${text(18, y, name)}`;
  return [
    `<g shape-rendering="crispEdges">${swatches.join("")}</g>`,
    text(18, 9, label(high)),
    text(18, 3 * LEVELS, label(low)),
    key(3 * LEVELS + 30, ALIVE, "alive"),
    key(3 * LEVELS + 48, DEAD, "stopped"),
  ].join("");
}

/** From nearly white to the palette's blue. */
function shade(level: number): string {
  const mix = (from: number, to: number): number =>
    Math.round(from + ((to - from) * level) / (LEVELS - 1));
  return `rgb(${mix(247, 0)},${mix(250, 94)},${mix(253, 158)})`;
}

function text(x: number, y: number, content: string): string {
  return `<text x="${x}" y="${y}">${escapeMarkup(content)}</text>`;
}
