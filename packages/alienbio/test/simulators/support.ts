import {
  Chemistry,
  CompartmentTree,
  type Flow,
  Reaction,
  World,
  generateChemistry,
  membraneFlow,
  transferFlow,
} from "@wc/alienbio";
import { Random } from "@wc/engine";

/** A balanced world with uneven volumes and multiplicities, every kind of rate, and both kinds of flow. */
export function randomWorld(seed: number, speed: number, maxCompartments = 6) {
  const random = new Random(seed);
  const pick = <T>(items: readonly T[]) => items[random.integer(items.length)];
  const base = generateChemistry({ molecules: 3 + random.integer(5), seed });
  const reactions = [...base.reactions.values()].map((reaction) => {
    const [substrate] = reaction.reactants.keys();
    const k = speed * random.uniform();
    const rate = pick([
      k,
      { law: "constant", flux: k },
      { law: "michaelis_menten", vmax: k, km: 1, substrate },
      `${k} * ${substrate}`,
    ] as const);
    const times = pick([1, 1, 2]);
    const scaled = (side: ReadonlyMap<string, number>) =>
      [...side].map(([name, n]) => ({ [name]: n * times }));
    return new Reaction(reaction.name, {
      reactants: scaled(reaction.reactants),
      products: scaled(reaction.products),
      rate,
    });
  });
  const chemistry = new Chemistry({ molecules: base.molecules.values(), reactions });
  const molecules = chemistry.moleculeNames.list;
  const tree = CompartmentTree.single();
  const flows: Flow[] = [];
  for (let n = random.integer(maxCompartments); n > 0; n--) {
    const origin = tree.addChild(random.integer(tree.size));
    const stoichiometry = { [pick(molecules)]: 2, [pick(molecules)]: -1 };
    flows.push(membraneFlow({ origin, stoichiometry, rate: speed * random.uniform() }));
    flows.push(
      transferFlow({
        from: origin,
        to: random.integer(tree.size),
        molecule: pick(molecules),
        rate: speed * random.uniform(),
      }),
    );
  }
  const world = new World(chemistry, {
    tree,
    flows,
    sites: { r1: tree.names.list.filter(() => random.uniform() < 0.5) },
  });
  const state = world.state();
  for (const name of tree.names.list) {
    state.setVolume(name, pick([0.5, 1, 4])).setMultiplicity(name, pick([1, 2, 10]));
    state.setRow(
      name,
      molecules.map(() => 2 * random.integer(4)),
    );
  }
  return { world, state };
}

export function drift(before: Record<string, number>, after: Record<string, number>) {
  return Math.max(
    ...Object.entries(before).map(
      ([atom, total]) => Math.abs(after[atom] - total) / Math.max(total, 1),
    ),
  );
}
