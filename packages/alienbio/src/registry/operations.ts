import { InputError } from "@wc/units";
import type { OperationParam } from "../scenario/schema.js";
import type { Lab } from "../session/lab.js";
import type { Registry } from "./registry.js";

const molecule: OperationParam = { type: "molecule" };
const reaction: OperationParam = { type: "reaction" };
const region: OperationParam = {
  type: "region",
  optional: true,
  description: "By default, all regions.",
};
const amount: OperationParam = {
  type: "float",
  min: 0,
  description: "The change in concentration.",
};

interface Dose {
  molecule: string;
  amount: number;
  region?: string;
}

/** Rates double with every ten degrees, as those of most enzymes do. */
const Q10 = 2;

export function addOperations({ actions, measurements }: Registry): void {
  const onRegions = { targets: "regions", reversible: false };
  actions.register(
    "add_feedstock",
    {
      summary: "Adds a molecule, within the limits of the feedstock.",
      ...onRegions,
      params: { molecule: { type: "feedstock" }, amount, region },
    },
    (lab: Lab, { molecule, amount, region }: Dose) => {
      lab.drawFeedstock(molecule, amount);
      lab.change(molecule, (now) => now + amount, region);
    },
  );
  actions.register(
    "remove_molecule",
    { summary: "Removes some of a molecule.", ...onRegions, params: { molecule, amount, region } },
    (lab: Lab, { molecule, amount, region }: Dose) =>
      lab.change(molecule, (now) => Math.max(0, now - amount), region),
  );
  actions.register(
    "set_concentration",
    {
      summary: "Sets a molecule's concentration.",
      ...onRegions,
      params: { molecule, value: { type: "float", min: 0 }, region },
    },
    (lab: Lab, { molecule, value, region }: Omit<Dose, "amount"> & { value: number }) =>
      lab.change(molecule, () => value, region),
  );
  actions.register(
    "adjust_rate",
    {
      summary: "Multiplies a reaction's rate by a factor.",
      targets: "reactions",
      reversible: true,
      params: { reaction, factor: { type: "float", min: 0, max: 100 } },
    },
    (lab: Lab, { reaction, factor }: { reaction: string; factor: number }) => {
      const [{ simulator }, name] = [lab.system, lab.reaction(reaction)];
      // The simulator's own refusal would give the reaction's true name away.
      if (simulator.rateConstant(name) * factor > 1e100)
        throw new InputError(`${reaction} cannot run any faster`);
      simulator.scaleRate(name, factor);
    },
  );
  actions.register(
    "adjust_temp",
    {
      summary: "Sets the temperature. Every rate doubles with ten degrees.",
      targets: "world",
      reversible: true,
      params: { temp: { type: "float", min: -50, max: 150 } },
    },
    (lab: Lab, { temp }: { temp: number }) => {
      const { simulator, chemistry } = lab.system;
      for (const name of chemistry.reactions.keys())
        simulator.scaleRate(name, Q10 ** ((temp - lab.temperature) / 10));
      lab.temperature = temp;
    },
  );
  actions.register(
    "diagnose",
    {
      summary: "Names the reaction that is at fault. The last answer counts.",
      targets: "reactions",
      reversible: true,
      params: { reaction },
    },
    (lab: Lab, { reaction }: { reaction: string }) => void (lab.answer = lab.reaction(reaction)),
  );
  actions.register(
    "investigate",
    {
      summary: "Studies a molecule, to discover the reactions that it takes part in.",
      targets: "molecules",
      reversible: false,
      cost: 2,
      params: { molecule },
    },
    (lab: Lab, { molecule }: { molecule: string }) => lab.discover(molecule),
  );

  const byMolecule = "a concentration for each known molecule";
  measurements.register(
    "sample_substrate",
    {
      summary: "Measures the concentration of every known molecule.",
      targets: "regions",
      returns: byMolecule,
      params: { region },
    },
    (lab: Lab, { region }: { region?: string }) => lab.sample(region),
  );
  measurements.register(
    "concentration",
    {
      summary: "Measures one molecule's concentration.",
      targets: "regions",
      returns: "a number",
      params: { molecule, region },
    },
    (lab: Lab, { molecule, region }: Omit<Dose, "amount">) => lab.concentration(molecule, region),
  );
  measurements.register(
    "population_count",
    {
      summary: "Counts each species.",
      targets: "organisms",
      returns: "a number for each species",
      params: { region },
    },
    (lab: Lab, { region }: { region?: string }) => lab.populations(region),
  );
  measurements.register(
    "reaction_rate",
    {
      summary: "Measures how fast a reaction runs.",
      targets: "reactions",
      returns: "a flux",
      params: { reaction, region },
    },
    (lab: Lab, { reaction, region }: { reaction: string; region?: string }) =>
      lab.flux(reaction, region),
  );
  measurements.register(
    "deep_analysis",
    {
      summary: "Measures every known molecule and reaction, in every region.",
      targets: "regions",
      returns: "concentrations and fluxes by region",
      cost: 2,
    },
    (lab: Lab) =>
      Object.fromEntries(
        lab.scenario.regions.map((region) => {
          const fluxes = Object.keys(lab.known.reactions).map(
            (name) => [name, lab.flux(name, region)] as const,
          );
          return [
            region,
            { concentrations: lab.sample(region), fluxes: Object.fromEntries(fluxes) },
          ];
        }),
      ),
  );
  measurements.register(
    "environmental",
    { summary: "Measures the temperature.", targets: "world", returns: "the temperature" },
    (lab: Lab) => ({
      temperature: lab.temperature,
    }),
  );
}
