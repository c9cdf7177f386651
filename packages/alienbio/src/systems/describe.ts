import type { Seed } from "@wc/engine";
import { InputError } from "@wc/units";
import { own } from "../data.js";
import { renamer } from "../names.js";
import { formatCell } from "../text.js";
import { Transport } from "../world/transport.js";
import { generateAlienName } from "./alien-names.js";
import type { BioSystem } from "./system.js";

/** From real names to alien ones. */
export type NameMap = Readonly<Record<string, string>>;

/** A different alien name for each molecule and reaction, and for each of several compartments. */
export function generateNameMap(system: BioSystem, { seed = 0 }: { seed?: Seed } = {}): NameMap {
  const { moleculeNames, reactionNames } = system.chemistry;
  const { tree } = system.state;
  const real = new Set([
    ...moleculeNames.list,
    ...reactionNames.list,
    ...(tree.size > 1 ? tree.names.list : []),
  ]);
  const taken = new Set(real);
  return Object.fromEntries(
    [...real].map((name) => {
      let alien = generateAlienName(name, { seed });
      while (taken.has(alien)) alien += generateAlienName(alien, { seed }).slice(0, 3);
      taken.add(alien);
      return [name, alien];
    }),
  );
}

/** A task's description, or any text, with the real names replaced. */
export function skinDescription(task: string | { description: string }, names: NameMap): string {
  return renamer(new Map(Object.entries(names)))(
    typeof task === "string" ? task : task.description,
  );
}

/** How much a description tells, and under which names. */
export interface DescriptionOptions {
  /**
   * 1 gives the system's size. 2, the default, adds the substances, what each process turns into
   * what, and what passes between chambers. 3 adds the rates and the present amounts.
   */
  detail?: 1 | 2 | 3;
  /** By default, alien names are drawn with `seed`. With null, the real names are used. */
  names?: NameMap | null;
  seed?: Seed;
}

/** The system in words, under alien names. */
export function generateDescription(
  system: BioSystem,
  { detail = 2, seed, names = generateNameMap(system, { seed }) }: DescriptionOptions = {},
): string {
  if (![1, 2, 3].includes(detail)) throw new InputError(`Detail is 1, 2 or 3, not ${detail}.`);
  const { chemistry, state, simulator } = system;
  const alien = (name: string): string =>
    names === null ? name : (own(names, name) ?? generateAlienName(name, { seed }));
  const side = (terms: Iterable<readonly [string, number]>): string =>
    [...terms].map(([name, n]) => (n === 1 ? alien(name) : `${n} ${alien(name)}`)).join(" and ") ||
    "nothing";
  const chambers = state.numCompartments > 1 ? state.tree.names.list : [];
  const lines = [
    `This system has ${chemistry.molecules.size} substances and ${chemistry.reactions.size} processes` +
      (chambers.length > 0 ? `, in ${chambers.length} chambers.` : "."),
  ];
  if (detail === 1) return lines[0];
  lines.push(`Substances: ${chemistry.moleculeNames.list.map(alien).join(", ")}.`);
  for (const { name, reactants, products } of chemistry.reactions.values()) {
    const sites = chambers.filter((_, id) => simulator.world.runsIn(name, id));
    const where =
      sites.length < chambers.length
        ? `, in ${sites.map(alien).join(" and ") || "no chamber"}`
        : "";
    const rate =
      detail === 3
        ? `, with the rate constant ${simulator.rateConstant(name)} and now at the rate ${formatCell(simulator.flux(name, state))}`
        : "";
    lines.push(
      `Process ${alien(name)} turns ${side(reactants)} into ${side(products)}${where}${rate}.`,
    );
  }
  for (const flow of simulator.world.flows) {
    if (flow.type === "general") continue;
    const { source, target } = new Transport(flow, state);
    if (source === target) continue;
    const moved = flow.type === "transfer" ? { [flow.molecule]: 1 } : flow.stoichiometry;
    const rate =
      detail === 3 && typeof flow.rate === "number" ? `, with the rate constant ${flow.rate}` : "";
    const [from, to] = [source, target].map((id) => alien(chambers[id]));
    lines.push(`A passage moves ${side(Object.entries(moved))} from ${from} to ${to}${rate}.`);
  }
  if (detail === 2) return lines.join("\n");
  for (let id = 0; id < state.numCompartments; id++) {
    const amounts = chemistry.moleculeNames.list.map(
      (name) => `${alien(name)} ${formatCell(state.get(name, id))}`,
    );
    lines.push(
      `Amounts${chambers.length > 0 ? ` in ${alien(chambers[id])}` : ""}: ${amounts.join(", ")}.`,
    );
  }
  return lines.join("\n");
}
