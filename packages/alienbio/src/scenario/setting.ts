import { InputError, putOwn } from "@wc/units";
import { z } from "zod";
import { Chemistry } from "../chemistry/chemistry.js";

import { Reaction, readSide, sideSchema } from "../chemistry/reaction.js";
import {
  type DataMap,
  type Path,
  at,
  getPlace,
  isMap,
  joinMaps,
  keepPlaces,
  mapValues,
  omit,
  own,
  parseData,
  placeOf,
} from "../data.js";
import { unknownName } from "../errors.js";
import { SPEC_LIMITS } from "../limits.js";
import type { Registry } from "../registry/registry.js";
import { Kinetics } from "../simulators/kinetics.js";

import { flowFromData } from "../world/flows.js";
import type { State } from "../world/state.js";
import { Transport } from "../world/transport.js";
import { CompartmentTree } from "../world/tree.js";
import { World } from "../world/world.js";
import { readRate } from "./rates.js";
import type { ScenarioData } from "./schema.js";

/** The world of a scenario, as it starts. */
export interface Setting {
  world: World;
  initial: State;
  /** The compartments that the scenario names. Several of them may sit in an empty root. */
  regions: string[];
  /** The molecule that stands for each species' population. */
  species: Record<string, string>;
}

const MOLECULE_EXTRAS = ["initial", "species", "source", "essential", "id", "_type"];
const REACTION_EXTRAS = ["rate", "role", "energy_source", "id", "_type"];
const extrasSchema = z
  .looseObject({ initial: z.number().min(0).optional(), species: z.string().optional() })
  .nullable();
const entriesLike = (
  example: string,
): z.ZodType<Record<string, DataMap | null> | null | undefined> => {
  const advice = `Write each under its name, as in ${example}.`;
  return z
    .record(z.string(), z.record(z.string(), z.unknown(), advice).nullable(), advice)
    .nullish();
};
const moleculesSchema = entriesLike("{A: {}, B: {initial: 1}}");
const reactionsSchema = entriesLike("{r: {reactants: [A], products: [B], rate: 0.1}}");

/** `raw` is the scenario as it was written, which knows its lines; `data` is the same, checked. */
export function buildSetting(raw: DataMap, data: ScenarioData, registry: Registry): Setting {
  if (data.chemistry && (data.molecules ?? data.reactions)) {
    throw new InputError(
      "Put molecules and reactions inside chemistry, or all beside it.",
      placeOf(raw, ["chemistry"]),
    );
  }
  const root: Path = data._ground_truth_ ? ["_ground_truth_"] : data.chemistry ? ["chemistry"] : [];
  const source = (
    root.length > 0 ? raw[root[0]] : keepPlaces({ molecules: raw.molecules }, raw)
  ) as DataMap;
  const written = parseData(moleculesSchema, raw, [...root, "molecules"]);
  const extras = mapValues(
    written ?? {},
    (_, name) => parseData(extrasSchema, raw, [...root, "molecules", name]) ?? {},
  );
  if (data.regions && data.containers?.regions) {
    throw new InputError(
      "The regions are given twice: here, and as regions or parameters.containers.",
      placeOf(raw, ["containers", "regions"]),
    );
  }
  const regionsPath = data.regions ? ["regions"] : ["containers", "regions"];
  const regions = mapValues(
    data.regions ?? data.containers?.regions ?? {},
    (region) => region ?? {},
  );

  const species: Record<string, string> = {};
  for (const [name, extra] of Object.entries(extras)) {
    const owner = extra.species ?? (extra.role === "population" ? name : undefined);
    if (owner === undefined) continue;
    if (own(species, owner) !== undefined) {
      throw new InputError(
        `${species[owner]} already stands for the population of ${owner}. Give this one a species of its own.`,
        placeOf(raw, [...root, "molecules", name]),
      );
    }
    putOwn(species, owner, name);
  }
  // A scenario without a chemistry has just the molecules that it gives amounts of.
  const implied = written
    ? []
    : [data.initial_state, ...Object.values(regions).map(({ substrate }) => substrate)];
  const declared = data._ground_truth_ ? [] : Object.keys(species);
  for (const [region, { populations = {} }] of Object.entries(regions)) {
    for (const name of Object.keys(populations)) {
      if (own(species, name) !== undefined) continue;
      // Where species are declared, another name is a slip. Elsewhere it is a population that only counts.
      if (declared.length > 0 && !Object.hasOwn(extras, name)) {
        const { problem } = unknownName("species", name, declared);
        throw new InputError(problem, placeOf(raw, [...regionsPath, region, "populations", name]));
      }
      species[name] = name;
      implied.push({ [name]: 0 });
    }
  }
  const bare = (written ? source.molecules : {}) as Record<string, DataMap | null>;
  const molecules = joinMaps(
    ...implied.map((amounts) => mapValues(amounts ?? {}, () => null)),
    keepPlaces(
      mapValues(bare, (molecule) => molecule && omit(molecule, MOLECULE_EXTRAS)),
      bare,
    ),
  );
  const base = Chemistry.fromData(
    joinMaps(omit(source, ["reactions", "_type", "constants"]), { molecules }),
  );
  // A chemistry that is included from another file brings its own constants.
  const constants = { ...data.constants, ...(isMap(source.constants) && source.constants) };
  const chemistry = new Chemistry({
    name: data.name,
    atoms: base.atoms.values(),
    molecules: base.molecules.values(),
    reactions: readReactions(raw, [...root, "reactions"], base, constants, registry),
  });
  const [problem] = chemistry.validate();
  if (problem) throw new InputError(`${problem}.`, placeOf(raw, [...root, "atoms"]));

  const names = Object.keys(regions);
  at(placeOf(raw, regionsPath), () => checkWorldSize(names.length, chemistry));
  const tops = names.filter((name) => regions[name].parent === undefined);
  const outer = tops.length === 1 ? [] : ["world"];
  const tree = at(placeOf(raw, regionsPath), () =>
    CompartmentTree.fromData({
      names: [...outer, ...names],
      parents: [
        ...outer.map(() => null),
        ...names.map((name) => regions[name].parent ?? outer[0] ?? null),
      ],
    }),
  );
  for (const name of names) {
    at(placeOf(raw, [...regionsPath, name, "reactions"]), () =>
      regions[name].reactions?.map((r) => chemistry.reaction(r)),
    );
  }
  const sites = mapValues(
    names.length > 0 ? Object.fromEntries(chemistry.reactions) : {},
    (_, reaction) => names.filter((name) => regions[name].reactions?.includes(reaction) ?? true),
  );
  const flows = (data.containers?.flows ?? []).map((entry, i) =>
    at(placeOf(raw, ["containers", "flows", i]), () => {
      const flow = flowFromData(entry);
      return flow.type === "general" ? flow : new Transport(flow, { tree, chemistry }).flow;
    }),
  );
  const world = new World(chemistry, { tree, sites, flows });

  const initial = world.state();
  for (const region of names.length > 0 ? names : outer) {
    const {
      volume = 1,
      multiplicity = 1,
      substrate = {},
      populations = {},
    } = own(regions, region) ?? {};
    initial.setVolume(region, volume).setMultiplicity(region, multiplicity);
    for (const [name, { initial: value = 0 }] of Object.entries(extras))
      initial.set(name, value, region);
    for (const [path, amounts] of [
      [["initial_state"], data.initial_state ?? {}],
      [[...regionsPath, region, "substrate"], substrate],
    ] as const) {
      for (const [name, value] of Object.entries(amounts))
        at(placeOf(raw, [...path, name]), () => initial.set(name, value, region));
    }
    for (const [name, count] of Object.entries(populations)) {
      initial.set(species[name], multiplicity && count / initial.totalVolume(region), region);
    }
  }
  return { world, initial, regions: names.length > 0 ? names : outer, species };
}

function readReactions(
  raw: DataMap,
  path: Path,
  base: Chemistry,
  constants: DataMap,
  registry: Registry,
): Reaction[] {
  const written = path.reduce((node, key) => (node[key] ?? {}) as DataMap, raw);
  return Object.keys(parseData(reactionsSchema, raw, path) ?? {}).map((name) => {
    const body = (written[name] ?? {}) as DataMap;
    const here = (key: string): ReturnType<typeof placeOf> => placeOf(raw, [...path, name, key]);
    const [reactants] = ["reactants", "products"].map((key) => {
      const side = [
        ...readSide(parseData(sideSchema.optional(), raw, [...path, name, key])).keys(),
      ];
      return at(here(key), () => side.map((molecule) => base.molecule(molecule).name));
    });
    const plain = at({ ...getPlace(written, name), key: name }, () =>
      Reaction.fromData(name, omit(body, REACTION_EXTRAS)),
    );
    return at(here("rate"), () => {
      const reaction = plain.withRate(
        readRate("rate" in body ? body.rate : 1, {
          reactants,
          molecules: base.moleculeNames,
          constants,
          registry,
        }),
      );
      // Compiling it now finds an unknown name while its line is at hand.
      void new Kinetics(reaction, base.moleculeNames, "mass_action");
      return reaction;
    });
  });
}

function checkWorldSize(regions: number, { molecules, reactions }: Chemistry): void {
  const [kind, count] =
    molecules.size >= reactions.size
      ? ["molecules", molecules.size]
      : ["reactions", reactions.size];
  if (regions * count <= SPEC_LIMITS.worldSize) return;
  throw new InputError(
    `${regions} regions of ${count} ${kind} pass the limit of ${SPEC_LIMITS.worldSize} for their product.`,
  );
}
