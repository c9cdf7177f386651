import { Random, type Seed } from "@wc/engine";
import type { Chemistry } from "../chemistry/chemistry.js";
import { mapValues } from "../data.js";
import { checkCount } from "../errors.js";
import { WorldSimulator } from "../simulators/world-simulator.js";
import { type TransferFlow, transferFlow } from "../world/flows.js";
import { CompartmentTree } from "../world/tree.js";
import { World } from "../world/world.js";
import { BioSystem } from "./system.js";

/** A compartment of an organism, and the reactions that run in it. */
export interface Organ {
  name: string;
  reactions: string[];
}

/** How to generate an organism. By default it has three organs. */
export interface OrganismOptions {
  organs?: number;
  seed?: Seed;
  dt?: number;
  /** The first-order rate at which neighbouring organs exchange a molecule. */
  transportRate?: number;
}

/** A body of organs. It is a system, so every analysis and task applies to it. */
export class Organism extends BioSystem {
  /** Every compartment but the body itself. */
  get organs(): Organ[] {
    const { world } = this.simulator;
    return world.tree.descendants(world.tree.root).map((id) => ({
      name: world.tree.name(id),
      reactions: this.chemistry.reactionNames.list.filter((name) => world.runsIn(name, id)),
    }));
  }

  /** What passes between organs. */
  get links(): TransferFlow[] {
    return this.simulator.world.flows.filter((flow) => flow.type === "transfer");
  }

  override copy(): Organism {
    return new Organism(this.state, this.simulator.copy());
  }
}

/**
 * Shares a chemistry out among organs. Each reaction runs in one or two of them, as does its reverse. Neighbours exchange
 * one molecule both ways, and concentrations start uniform from 0 to 5.
 */
export function generateOrganism(
  chemistry: Chemistry,
  { organs = 3, seed = 0, dt = 1, transportRate = 0.01 }: OrganismOptions = {},
): Organism {
  const random = new Random(seed).fork("organism");
  const tree = CompartmentTree.single("body");
  const names = Array.from({ length: checkCount(organs, "The number of organs", 1) }, (_, i) =>
    tree.name(tree.addChild("body", `organ_${i}`)),
  );
  // One catalyst serves both directions. Apart, each would only drain its organ.
  const sites = mapValues(Object.fromEntries(chemistry.reactions), ({ reactants, products }) => {
    const sides = [reactants, products].map((side) => [...side].sort().join());
    const draw = random.fork(...sides.sort());
    return draw.shuffle([...names]).slice(0, 1 + draw.integer(2));
  });
  const molecules = chemistry.moleculeNames.list;
  const links = names.slice(1).flatMap((to, i) => {
    if (molecules.length === 0) return [];
    const link = { molecule: molecules[random.integer(molecules.length)], rate: transportRate };
    const from = names[i];
    return [transferFlow({ ...link, from, to }), transferFlow({ ...link, from: to, to: from })];
  });
  const world = new World(chemistry, { tree, sites, flows: links });
  const state = world.state();
  for (const name of names)
    state.setRow(
      name,
      molecules.map(() => 5 * random.uniform()),
    );
  return new Organism(state, new WorldSimulator(world, { dt }));
}
