import { InputError } from "@wc/units";
import { z } from "zod";
import { idleAgent, randomAgent, scriptedAgent } from "../agents/basic.js";
import { oracleAgent } from "../agents/oracle.js";
import { Chemistry } from "../chemistry/chemistry.js";
import { generateChemistry } from "../chemistry/generate.js";
import { Molecule } from "../chemistry/molecule.js";
import type { RateLaw } from "../chemistry/rate.js";
import { Reaction } from "../chemistry/reaction.js";
import { type DataMap, checkVersion, omit, parseData } from "../data.js";
import {
  maxPathwayLength,
  noEssential,
  noNewCycles,
  noNewSpeciesDependencies,
} from "../generator/guards.js";
import { ReferenceSimulator } from "../simulators/reference.js";
import { StiffSimulator } from "../simulators/stiff.js";
import { StochasticSimulator } from "../simulators/stochastic.js";
import { WorldSimulator } from "../simulators/world-simulator.js";
import { Compartment } from "../world/compartment.js";
import { CompartmentTree } from "../world/tree.js";
import { World } from "../world/world.js";
import { addOperations } from "./operations.js";
import { Registry } from "./registry.js";
import { addScoring } from "./scoring.js";

let standard: Registry | undefined;

/** A new registry that holds the standard set. */
export function standardRegistry(): Registry {
  if (!standard) {
    standard = new Registry();
    for (const add of [addRates, addGuards, addScoring, addOperations, addEntities, addFactories])
      add(standard);
  }
  return standard.copy();
}

function addRates({ rates }: Registry): void {
  const meta = (summary: string): { summary: string; range: [number, number] } => ({
    summary,
    range: [0, Infinity],
  });
  rates.register(
    "constant",
    meta("A fixed flux"),
    (params: DataMap) => ({ law: "constant", ...params }) as RateLaw,
  );
  rates.register(
    "mass_action",
    meta("k times each reactant to the power of its coefficient"),
    (params: DataMap) => ({ law: "mass_action", k: 0.1, ...params }),
  );
  for (const [law, summary] of [
    ["michaelis_menten", "vmax × S / (km + S)"],
    ["hill", "vmax × Sⁿ / (kmⁿ + Sⁿ)"],
  ]) {
    rates.register(
      law,
      meta(summary),
      (params: DataMap, { reactants }) => ({ law, substrate: reactants[0], ...params }) as RateLaw,
    );
  }
  rates.register(
    "formula",
    meta("An expression over concentrations"),
    (params: DataMap) => ({ law: "formula", ...params }) as RateLaw,
  );
}

function addGuards({ guards }: Registry): void {
  guards.register("no_new_cycles", { summary: "No new reaction closes a loop" }, noNewCycles);
  guards.register(
    "no_new_species_dependencies",
    { summary: "No new reaction links two species" },
    noNewSpeciesDependencies,
  );
  guards.register("no_essential", { summary: "No new molecule is needed for growth" }, noEssential);
  guards.register(
    "max_pathway_length",
    { summary: "At most max_length new molecules" },
    maxPathwayLength,
  );
}

function addEntities(registry: Registry): void {
  for (const [name, type] of Object.entries({ Chemistry, Compartment, CompartmentTree, World })) {
    registry.registerEntity<{ toData(): object }>(name, {
      type,
      fromData: (data) => type.fromData(data),
      toData: (entity) => entity.toData(),
    });
  }
  // In a chemistry these are named by their keys. Alone, they carry the name as `id`.
  const id = (data: DataMap): string => {
    checkVersion(data);
    return parseData(z.string(), { id: data.id ?? data.name }, ["id"]);
  };
  registry.registerEntity("Reaction", {
    type: Reaction,
    fromData: (data) => Reaction.fromData(id(data), omit(data, ["id", "version"])),
    toData: (reaction) => ({ version: 1, id: reaction.name, ...reaction.toData() }),
  });
  registry.registerEntity("Molecule", {
    type: Molecule,
    fromData(data) {
      const name = id(data);
      const { atoms } = Chemistry.fromData({ atoms: data.elements });
      return Molecule.fromData(
        name,
        omit(data, ["id", "version", "elements"]),
        Object.fromEntries(atoms),
      );
    },
    toData: (molecule) => ({
      version: 1,
      id: molecule.name,
      ...molecule.toData(),
      elements: new Chemistry({ molecules: [molecule] }).toData().atoms,
    }),
  });
}

function addFactories(registry: Registry): void {
  const simulators = {
    reference: ReferenceSimulator,
    world: WorldSimulator,
    stiff: StiffSimulator,
    stochastic: StochasticSimulator,
  };
  for (const [name, Kind] of Object.entries(simulators)) {
    registry.registerFactory("Simulator", name, (spec) =>
      "world" in spec ? new Kind(spec.world, spec) : new Kind(spec),
    );
  }
  registry.registerFactory("Chemistry", "standard", (spec) => Chemistry.fromData(spec));
  registry.registerFactory("Chemistry", "random", (spec) => generateChemistry(spec ?? {}));
  registry.registerFactory("Agent", "idle", () => idleAgent());
  registry.registerFactory("Agent", "random", ({ seed }) => randomAgent(seed));
  registry.registerFactory("Agent", "oracle", ({ session }) => oracleAgent(session));
  registry.registerFactory("Agent", "scripted", ({ script }) => {
    if (!script)
      throw new InputError(
        "The scripted agent needs a script. Give --script FILE, or `script` in the scenario.",
      );
    return scriptedAgent(script);
  });
}
