import { type AnyQuantity, InputError, didYouMean, isPlainObject } from "@wc/units";
import { checkKeys } from "../errors.js";

/** A quantity, or a number in the unit that its option states. */
export type Measure = number | AnyQuantity;

/** Michaelis–Menten conversion of one substrate by an enzyme that is free in the medium. */
export interface EnzymeReaction<M = Measure> {
  enzyme: string;
  substrate: string;
  /** Molecules made for each one of the substrate. */
  products: Readonly<Record<string, number>>;
  /** 1/s */
  kcat: M;
  /** mM */
  km: M;
}

/** What a vessel of any kind holds. */
export interface MediumOptions {
  /** mM at the start, by molecule. On a lattice it may be a function of the place, in µm. */
  concentrations: Readonly<Record<string, Measure | ((x: number, y: number) => number)>>;
  /** Each event sets concentrations everywhere, so many seconds after the start. */
  timeline?: readonly { time: Measure; set: Readonly<Record<string, Measure>> }[];
  reactions?: readonly EnzymeReaction[];
}

/** A well-mixed vessel and its medium. */
export interface FlaskOptions extends MediumOptions {
  /** fL */
  volume: Measure;
}

/** A flask with a flow. */
export interface ChemostatOptions extends FlaskOptions {
  /** 1/s */
  dilutionRate: Measure;
  /** mM. By default the starting medium; a molecule that it leaves out is not fed. */
  feed?: Readonly<Record<string, Measure>>;
}

/** A flat chamber and its medium. */
export interface LatticeOptions extends MediumOptions {
  /** µm along x and y. */
  size: readonly [Measure, Measure];
  /** How many there are along x and y. */
  bins: readonly [number, number];
  /** µm */
  depth: Measure;
  /** µm²/s: one for all, or one for each molecule. */
  diffusion: Measure | Readonly<Record<string, Measure>>;
}

/** A checked description of a vessel and its medium, in µm, fL, s and mM. It holds no state. */
export interface Environment {
  molecules: readonly string[];
  /** For each molecule and site. Site `i + j × bins[0]` is bin i along x and j along y. */
  initial: readonly Float64Array[];
  /** Of one bin, or of the whole of a well-mixed vessel. */
  siteVolume: number;
  /** Absent in a well-mixed vessel. */
  space?: { size: [number, number]; bins: [number, number]; diffusion: number[] };
  /** Of a chemostat: its dilution rate, and the concentration of each molecule in its feed. */
  flow?: { rate: number; feed: number[] };
  /** In order of time. */
  timeline: readonly { time: number; molecule: number; concentration: number }[];
  reactions: readonly EnzymeReaction<number>[];
}

/** A diffusion step costs up to the cube of this. */
const MAX_BINS = 512;
const MAX_MOLECULES = 1000;
/** Molecules × bins, each held in 16 bytes. */
const MAX_AMOUNTS = 2 ** 24;
/** In µm, fL, s or mM, so that no product of measures overflows or vanishes. */
export const LARGEST = 1e20;
const SMALLEST = 1e-20;

const MEDIUM_KEYS = ["concentrations", "timeline", "reactions"];

/** A closed, well-mixed batch culture. */
export function flask(options: FlaskOptions): Environment {
  checkKeys(options, [...MEDIUM_KEYS, "volume"], "an option of flask()");
  return wellMixed(options);
}

/** A well-mixed vessel through which medium flows, carrying cells out at random. */
export function chemostat(options: ChemostatOptions): Environment {
  checkKeys(
    options,
    [...MEDIUM_KEYS, "volume", "dilutionRate", "feed"],
    "an option of chemostat()",
  );
  const vessel = wellMixed(options);
  const { molecules, initial } = vessel;
  const feed = initial.map(([concentration]) => (options.feed ? 0 : concentration));
  for (const [name, given] of Object.entries(options.feed ?? {})) {
    feed[indexIn(molecules, name, "feed")] = measured(given, "mM", `feed.${name}`);
  }
  return { ...vessel, flow: { rate: measured(options.dilutionRate, "1/s", "dilutionRate"), feed } };
}

/** A flat, walled chamber in which molecules diffuse and cells lie in one layer. */
export function lattice(options: LatticeOptions): Environment {
  checkKeys(
    options,
    [...MEDIUM_KEYS, "size", "bins", "depth", "diffusion"],
    "an option of lattice()",
  );
  for (const key of ["size", "bins"] as const) {
    const given: unknown = options[key];
    if (!(Array.isArray(given) && given.length === 2))
      throw new InputError("expected two values, for x and y.", { key });
  }
  const [width, height] = options.size.map((side) => positive(side, "um", "size"));
  const [columns, rows] = options.bins;
  if (![columns, rows].every((n) => Number.isInteger(n) && n >= 1 && n <= MAX_BINS)) {
    throw new InputError(`expected two whole numbers from 1 to ${MAX_BINS}.`, { key: "bins" });
  }
  const [dx, dy] = [width / columns, height / rows];
  const centres = Array.from({ length: columns * rows }, (_, site): [number, number] => [
    ((site % columns) + 0.5) * dx,
    (Math.floor(site / columns) + 0.5) * dy,
  ]);
  const chamber = describe(options, dx * dy * positive(options.depth, "um", "depth"), centres);
  const given = options.diffusion;
  const each = isMeasure(given) ? undefined : given;
  for (const name of Object.keys(each ?? {})) indexIn(chamber.molecules, name, "diffusion");
  const diffusion = chamber.molecules.map((name) =>
    measured(each ? each[name] : (given as Measure), "um^2/s", `diffusion.${name}`),
  );
  return { ...chamber, space: { size: [width, height], bins: [columns, rows], diffusion } };
}

function wellMixed(options: FlaskOptions): Environment {
  return describe(options, positive(options.volume, "fL", "volume"), [[0, 0]]);
}

function describe(
  { concentrations, timeline = [], reactions = [] }: MediumOptions,
  siteVolume: number,
  centres: readonly [number, number][],
): Environment {
  if (!isPlainObject(concentrations))
    throw new InputError("expected mM by molecule, as in { GLC: 5 }.", { key: "concentrations" });
  const molecules = Object.keys(concentrations);
  if (molecules.length > MAX_MOLECULES || molecules.length * centres.length > MAX_AMOUNTS) {
    const problem = `${molecules.length} molecules in ${centres.length} bins are too many. The limits are ${MAX_MOLECULES} molecules, and ${MAX_AMOUNTS} for molecules × bins.`;
    throw new InputError(problem, { key: "concentrations" });
  }
  const initial = Object.entries(concentrations).map(([name, given]) => {
    const key = `concentrations.${name}`;
    return typeof given === "function"
      ? Float64Array.from(centres, ([x, y]) => measured(given(x, y), "mM", key))
      : new Float64Array(centres.length).fill(measured(given, "mM", key));
  });
  const events = timeline.flatMap(({ time, set }) =>
    Object.entries(set).map(([name, given]) => ({
      time: measured(time, "s", "timeline.time"),
      molecule: indexIn(molecules, name, "timeline"),
      concentration: measured(given, "mM", `timeline.${name}`),
    })),
  );
  for (const { enzyme, substrate, products } of reactions) {
    for (const [name, made] of Object.entries(products))
      measured(made, "count", `reactions.${name}`);
    for (const name of [enzyme, substrate, ...Object.keys(products)])
      indexIn(molecules, name, "reactions");
  }
  return {
    molecules,
    initial,
    siteVolume,
    timeline: events.sort((a, b) => a.time - b.time),
    reactions: reactions.map((reaction) => ({
      ...reaction,
      kcat: measured(reaction.kcat, "1/s", "reactions.kcat"),
      km: positive(reaction.km, "mM", "reactions.km"),
    })),
  };
}

function isMeasure(value: unknown): value is Measure {
  return typeof value === "number" || typeof (value as AnyQuantity | null)?.in === "function";
}

function measured(given: Measure | undefined, unit: string, key: string): number {
  if (!isMeasure(given)) throw new InputError(`expected a quantity, or ${unit}.`, { key });
  let value: number;
  try {
    value = typeof given === "number" ? given : (given.in(unit) as number);
  } catch (cause) {
    throw cause instanceof InputError ? new InputError(cause.problem, { key, cause }) : cause;
  }
  if (value >= 0 && value <= LARGEST) return value;
  throw new InputError(`must be at least 0 and at most 1e20 ${unit}, not ${value}.`, { key });
}

function positive(given: Measure, unit: string, key: string): number {
  const value = measured(given, unit, key);
  if (value >= SMALLEST) return value;
  throw new InputError(`must be at least 1e-20 ${unit}, not ${value}.`, { key });
}

export function indexIn(molecules: readonly string[], name: string, key?: string): number {
  if (molecules.includes(name)) return molecules.indexOf(name);
  throw new InputError(`the medium has no "${name}".${didYouMean(name, molecules)}`, { key });
}
