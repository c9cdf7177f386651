import {
  CELL_WIDTH,
  type EnzymeReaction,
  type Environment,
  type Founders,
  type MediumOptions,
  chemostat,
  flask,
  lattice,
  checkFounders,
} from "@wc/engine/colony";
import { InputError, didYouMean } from "@wc/units";
import type { Blame } from "../config/layers.js";
import { type KeyPath, parseKey, valueAt } from "../json.js";
import type { ModelMedium } from "../model/model.js";
import { readGradient } from "./gradients.js";
import { QuantityReader } from "./quantities.js";
import { readReactions } from "./reactions.js";
import { FIELDS, type VesselConfig } from "./schema.js";

export interface Vessel {
  environment: Environment;
  founders: Founders;
  cellWidth: number;
}

/** vEcoli's chamber, in µm, which holds glucose for some 1,500 cells at 1 mM. */
const [SIDE, BINS, DEPTH] = [50, 10, 3000];
/** µm²/s: vEcoli's figure for small molecules in water. */
const DIFFUSION = 600;
const MEDIUM: ModelMedium = { concentrations: { GLC: 1 } };

const GRADIENT = [FIELDS, "gradient", "molecules"];
const TIMELINE = ["field_timeline", "timeline"];

/** The key of the config that gives each of the engine's options. */
const OPTION_KEYS: Record<string, KeyPath | undefined> = {
  size: [FIELDS, "bounds"],
  depth: [FIELDS, "depth"],
  diffusion: [FIELDS, "diffusion"],
  concentrations: GRADIENT,
  volume: ["volume"],
  dilutionRate: ["dilution_rate"],
  feed: ["feed"],
};

/** The keys that only some vessels have. */
const OWN_KEYS: [path: KeyPath, vessels: string[]][] = [
  [["volume"], ["flask", "chemostat"]],
  [["dilution_rate"], ["chemostat"]],
  [["feed"], ["chemostat"]],
  ...[
    ["multibody"],
    ["field_timeline", "bins"],
    ...["bounds", "n_bins", "depth", "diffusion"].map((key) => [FIELDS, key]),
  ].map((path): [KeyPath, string[]] => [path, ["lattice"]]),
];

/** Turns `spatial_environment_config` into an environment, or refuses it. `blame` starts from that key. */
export function vesselOf(config: VesselConfig, blame: Blame, medium = MEDIUM): Vessel {
  const { vessel = "lattice" } = config;
  for (const [path, vessels] of OWN_KEYS) {
    if (valueAt(config, path) === undefined || vessels.includes(vessel)) continue;
    throw blame(path, `is for a ${vessels.join(" or a ")}, but the vessel is a ${vessel}.`);
  }
  const reader = new VesselReader(config, blame, medium);
  const environment = reader[vessel]();
  const { founders: given = 1, multibody: { cell_width = CELL_WIDTH } = {} } = config;
  const cellWidth = reader.positive(cell_width, "um", ["multibody", "cell_width"]);
  const founders =
    typeof given === "number"
      ? given
      : given.map(({ location, angle }, i) => {
          const [x, y] = location.map((at, axis) =>
            reader.signed(at, "um", ["founders", i, "location", axis]),
          );
          return { location: [x, y] as const, angle };
        });
  try {
    checkFounders({ founders, environment, cellWidth });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw blame(parseKey(error.place.key ?? ""), error.problem);
  }
  return { environment, founders, cellWidth };
}

class VesselReader extends QuantityReader {
  private readonly fields: NonNullable<VesselConfig["reaction_diffusion"]>;
  private readonly reactions: EnzymeReaction[];
  private readonly molecules: Set<string>;

  constructor(
    private readonly config: VesselConfig,
    blame: Blame,
    private readonly medium: ModelMedium,
  ) {
    super(blame, medium.molarMasses);
    this.fields = config[FIELDS] ?? {};
    const named: [KeyPath, object | undefined][] = [
      [GRADIENT, this.fields.gradient?.molecules],
      [["feed"], config.feed],
      ...(config.field_timeline?.timeline ?? []).map(([, set], i): [KeyPath, object] => [
        [...TIMELINE, i, 1],
        set,
      ]),
    ];
    const listed =
      this.fields.molecules ??
      [medium.concentrations, ...named.map(([, set]) => set)].flatMap((set) =>
        Object.keys(set ?? {}),
      );
    const own = readReactions(this, config);
    // The model's reactions come with their substrates, unless the config has its own for one.
    const implied = (medium.reactions ?? []).filter(
      ({ substrate }) =>
        listed.includes(substrate) && own.every((it) => it.substrate !== substrate),
    );
    this.reactions = [...own, ...implied];
    const reacting = this.reactions.flatMap(({ enzyme, substrate, products }) => [
      substrate,
      enzyme,
      ...Object.keys(products),
    ]);
    this.molecules = new Set([...listed, ...(medium.dosed ?? []), ...reacting]);
    for (const [path, set] of named) this.checkNames(set, path);
  }

  flask(): Environment {
    return this.build(flask, this.wellMixed());
  }

  chemostat(): Environment {
    const { dilution_rate: rate, feed } = this.config;
    if (rate === undefined) throw this.blame(["dilution_rate"], "is required for a chemostat.");
    return this.build(chemostat, {
      ...this.wellMixed(),
      dilutionRate: this.amount(rate, "1/s", ["dilution_rate"]),
      feed: feed && this.concentrations(feed, ["feed"]),
    });
  }

  lattice(): Environment {
    const { multibody, field_timeline: timeline } = this.config;
    const { bounds, n_bins, depth = DEPTH, diffusion } = this.fields;
    const sides = (owner: string, given?: (number | string)[]): number[] | undefined =>
      given?.map((side, axis) => this.positive(side, "um", [owner, "bounds", axis]));
    const walls = sides("multibody", multibody?.bounds);
    const [width, height] = sides(FIELDS, bounds) ?? walls ?? [SIDE, SIDE];
    if (walls?.some((side, axis) => Math.abs(side / [width, height][axis] - 1) > 1e-9))
      throw this.blame(["multibody", "bounds"], `must equal ${FIELDS}.bounds, or be left out.`);
    const bins = n_bins ?? timeline?.bins ?? [BINS, BINS];
    if (timeline?.bins && timeline.bins.join() !== bins.join())
      throw this.blame(["field_timeline", "bins"], `must equal ${FIELDS}.n_bins, or be left out.`);
    const path = [FIELDS, "diffusion"];
    if (typeof diffusion === "object") this.checkNames(diffusion, path);
    const coefficient = (name: string): number =>
      typeof diffusion === "object" && Object.hasOwn(diffusion, name)
        ? this.amount(diffusion[name], "um^2/s", [...path, name])
        : typeof diffusion === "object" || diffusion === undefined
          ? DIFFUSION
          : this.amount(diffusion, "um^2/s", path);
    return this.build(lattice, {
      ...this.contents([width, height]),
      size: [width, height],
      bins,
      depth: this.positive(depth, "um", [FIELDS, "depth"]),
      diffusion: Object.fromEntries(
        Array.from(this.molecules, (name) => [name, coefficient(name)]),
      ),
    });
  }

  /** The engine refuses in the names of its own options. */
  private build<T>(make: (options: T) => Environment, options: NoInfer<T>): Environment {
    try {
      return make(options);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [option, ...rest] = parseKey(error.place.key ?? "");
      const path = OPTION_KEYS[option];
      throw path ? this.blame([...path, ...rest], error.problem) : this.blame([], error.message);
    }
  }

  private wellMixed(): MediumOptions & { volume: number } {
    const { volume = SIDE * SIDE * DEPTH } = this.config;
    return { ...this.contents(), volume: this.positive(volume, "fL", ["volume"]) };
  }

  private contents(size?: [number, number]): MediumOptions {
    const given = new Map(Object.entries(this.fields.gradient?.molecules ?? {}));
    const usual = new Map(Object.entries(this.medium.concentrations ?? {}));
    const start = (name: string): MediumOptions["concentrations"][string] => {
      const path = [...GRADIENT, name];
      const value = given.get(name);
      const level = typeof value === "object" ? NaN : this.concentration(value ?? 0, name, path);
      const isDosed = this.medium.dosed?.includes(name);
      if (value === undefined || (isDosed && level === 0)) return usual.get(name) ?? 0;
      if (isDosed)
        throw this.blame(path, "has a dose elsewhere in the config. Remove one of them.");
      if (typeof value !== "object") return level;
      if (!size) throw this.blame(path, "a well-mixed vessel has no gradients.");
      return readGradient(this, this.fields.gradient?.type ?? "uniform", value, size, path);
    };
    return {
      concentrations: Object.fromEntries(Array.from(this.molecules, (name) => [name, start(name)])),
      timeline: this.config.field_timeline?.timeline?.map(([time, set], i) => ({
        time: this.amount(time, "s", [...TIMELINE, i, 0]),
        set: this.concentrations(set, [...TIMELINE, i, 1]),
      })),
      reactions: this.reactions,
    };
  }

  private concentrations(
    set: Record<string, number | string>,
    path: KeyPath,
  ): Record<string, number> {
    return Object.fromEntries(
      Object.entries(set).map(([name, given]) => [
        name,
        this.concentration(given, name, [...path, name]),
      ]),
    );
  }

  private checkNames(set: object | undefined, path: KeyPath): void {
    const stray = Object.keys(set ?? {}).find((name) => !this.molecules.has(name));
    if (stray === undefined) return;
    const problem = `is not among ${FIELDS}.molecules.${didYouMean(stray, this.molecules)}`;
    throw this.blame([...path, stray], problem);
  }
}
