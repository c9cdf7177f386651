import { InputError } from "@wc/units";
import type { Environment } from "./environments.js";
import type { ColonyOptions } from "./options.js";
import { CELL_WIDTH } from "./rods.js";

/** How many cells a colony starts with, or where each lies, in µm and radians. */
export type Founders = number | readonly { location: readonly [number, number]; angle?: number }[];

export interface Founder {
  id: string;
  x: number;
  y: number;
  angle?: number;
}

/** The simplest cell takes 14 kB. */
const MAX_FOUNDERS = 1_000_000;

/** A sunflower's spiral, which is even at any number of points. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** In widths. It gives each founder about twice the floor that she covers. */
const SPIRAL_PITCH = 1.3;

/** Throws what `Colony.start` would if these founders do not fit the vessel. It builds no cell. */
export function checkFounders({
  founders = 1,
  environment,
  cellWidth,
}: Pick<ColonyOptions, "founders" | "environment" | "cellWidth">): void {
  placeFounders(founders, environment, cellWidth);
}

/**
 * Names and places the founders, and refuses any outside the lattice. Those without a place form a
 * disc at its centre. They take the ids of the first generation with room for all, so that no id is
 * the start of another: one founder is 0, and three are 000, 001 and 010.
 */
export function placeFounders(
  founders: Founders,
  { space }: Environment,
  width = CELL_WIDTH,
): Founder[] {
  const isCount = typeof founders === "number";
  const count = isCount ? founders : founders.length;
  const refuse = (problem: string, key = "founders"): never => {
    throw new InputError(problem, { key });
  };
  if (!Number.isInteger(count) || count < 1) refuse(`a colony cannot start with ${count} cells.`);
  if (count > MAX_FOUNDERS) refuse(`a colony starts with ${MAX_FOUNDERS} cells at most.`);
  if (!isCount && !space) refuse("cells have no place in a well-mixed vessel. Give their number.");
  const digits = 1 + Math.ceil(Math.log2(count));
  return Array.from({ length: count }, (_, i) => {
    const id = i.toString(2).padStart(digits, "0");
    if (!space) return { id, x: 0, y: 0, angle: 0 };
    const [right, top] = space.size;
    const radius = SPIRAL_PITCH * width * Math.sqrt(i);
    const [x, y] = isCount
      ? [
          right / 2 + radius * Math.cos(i * GOLDEN_ANGLE),
          top / 2 + radius * Math.sin(i * GOLDEN_ANGLE),
        ]
      : founders[i].location;
    const angle = isCount ? undefined : founders[i].angle;
    if (!Number.isFinite(angle ?? 0)) refuse("expected radians.", `founders.${i}.angle`);
    if (x >= 0 && x <= right && y >= 0 && y <= top) return { id, x, y, angle };
    const chamber = `the lattice, which spans ${right} × ${top} µm from the origin`;
    return isCount
      ? refuse(`a disc of ${count} cells does not fit in ${chamber}. Enlarge it.`)
      : refuse(`(${x}, ${y}) µm is outside ${chamber}.`, `founders.${i}.location`);
  });
}
