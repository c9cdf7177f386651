import {
  Atom,
  COMMON_ATOMS,
  Chemistry,
  CompartmentTree,
  type Flow,
  Molecule,
  type RateLaw,
  Reaction,
  ReferenceSimulator,
  State,
  World,
  WorldSimulator,
  buildSpec,
  evaluateSpec,
  expandSpec,
  loadSpec,
  memoryFiles,
  parseYaml,
  type ValueMap,
  generalFlow,
  getAtom,
  membraneFlow,
} from "@wc/alienbio";

type Counts = Record<string, number>;
type AtomTable = Record<string, { name: string; atomic_weight: number }>;
type Sides = { reactants: Counts; products: Counts };

type FlowCase =
  | { type: "transfer"; from: string; to: string; molecule: string; rate: number }
  | { type: "membrane"; origin: string; stoichiometry: Counts; rate_constant: number };

interface SimulatorCase {
  simulator: "reference" | "world";
  molecules: string[];
  reactions: (Sides & { name: string; rate?: number | RateLaw; compartments?: string[] | null })[];
  initial?: Counts;
  compartments: {
    name: string;
    parent: string | null;
    initial?: Counts;
    multiplicity?: number;
    volume?: number;
  }[];
  flows?: FlowCase[];
  dt?: number;
  steps: number;
  sample_every?: number | null;
}

interface FormulaCase {
  alien_atoms?: AtomTable;
  molecules?: { atoms: Counts }[];
  reactions?: Sides[];
}

interface ValidationCase {
  atoms: string[];
  molecules: Record<string, Counts>;
  reactions: Record<string, Sides>;
}

interface SpecCase {
  files: Record<string, string>;
  bindings?: ValueMap;
}

interface GeneratorCase {
  templates_yaml: string;
  spec_yaml: string;
  seed?: number;
}

type Case =
  | SimulatorCase
  | FormulaCase
  | ValidationCase
  | SpecCase
  | GeneratorCase
  | { cases: Case[]; generator?: GeneratorCase };

/** What `expected` would hold. A file of several cases gives `{cases: [{name, expected}]}`. */
export function replayAlienbio(data: object): unknown {
  const given = data as Case;
  if ("simulator" in given) return simulate(given);
  if ("files" in given) return expand(given);
  if ("templates_yaml" in given) return generate(given);
  if ("cases" in given) {
    const name = (one: object): unknown => (one as { name?: string }).name;
    return {
      cases: given.cases.map((one) => ({ name: name(one), expected: replayAlienbio(one) })),
      generator: given.generator && { expected: generate(given.generator) },
    };
  }
  return "atoms" in given ? validate(given) : formulas(given);
}

function simulate(given: SimulatorCase): unknown {
  const { molecules, dt, steps, compartments } = given;
  const reactions = given.reactions.map((reaction) => new Reaction(reaction.name, reaction));
  const chemistry = new Chemistry({ molecules, reactions });
  if (given.simulator === "reference") {
    const timeline = new ReferenceSimulator(chemistry, { dt }).run(
      new State(chemistry, given.initial),
      steps,
    );
    return { timeline: timeline.map((state) => [...state.concentrations]) };
  }
  const world = new World(chemistry, {
    tree: CompartmentTree.fromData({
      names: compartments.map(({ name }) => name),
      parents: compartments.map(({ parent }) => parent),
    }),
    flows: given.flows?.map(toFlow),
    sites: Object.fromEntries(
      given.reactions.flatMap(({ name, compartments }) =>
        compartments ? [[name, compartments]] : [],
      ),
    ),
  });
  const start = world.state();
  for (const { name, initial = {}, multiplicity = 1, volume = 1 } of compartments) {
    start.setMultiplicity(name, multiplicity).setVolume(name, volume);
    for (const [molecule, value] of Object.entries(initial)) start.set(molecule, value, name);
  }
  const history = new WorldSimulator(world, { dt }).run(start, steps, {
    sampleEvery: given.sample_every ?? 1,
  });
  const last = history[history.length - 1];
  return {
    history: history.map((state) => state.toRows()),
    final_multiplicities: [...last.multiplicities],
    final_totals: last
      .toRows()
      .map((row, id) => row.map((value) => value * last.multiplicities[id])),
  };
}

function toFlow(flow: FlowCase): Flow {
  if (flow.type === "membrane") return membraneFlow({ ...flow, rate: flow.rate_constant });
  const { from, to, molecule, rate } = flow;
  // This format's transfer adds the concentration that it subtracts, whatever the two sides' sizes.
  return generalFlow({
    apply(state, dt) {
      const held = state.get(molecule, from);
      const moved = Math.min(held, held * rate * dt);
      state.set(molecule, held - moved, from).set(molecule, state.get(molecule, to) + moved, to);
    },
  });
}

/** A case with bindings is evaluated, and any other is expanded. */
function expand({ files, bindings }: SpecCase): unknown {
  const spec = loadSpec("main.yaml", memoryFiles(files));
  return bindings ? evaluateSpec(spec, { bindings }) : expandSpec(spec);
}

function generate({ templates_yaml: templates, spec_yaml: spec, seed }: GeneratorCase): unknown {
  const typed = Object.entries(parseYaml(templates) as object).map(
    ([name, body]) => [`template.${name}`, body] as const,
  );
  const data = { ...Object.fromEntries(typed), ...(parseYaml(spec) as object) };
  return buildSpec({ data, modules: [] }, { seed })._ground_truth_;
}

function validate({ atoms, molecules, reactions }: ValidationCase): string[] {
  return new Chemistry({
    atoms: atoms.map(getAtom),
    molecules: Object.entries(molecules).map(([name, atoms]) => new Molecule(name, { atoms })),
    reactions: Object.entries(reactions).map(([name, sides]) => new Reaction(name, sides)),
  }).validate();
}

function formulas({ alien_atoms = {}, molecules = [], reactions = [] }: FormulaCase): unknown {
  const alien = Object.entries(alien_atoms).map(
    ([symbol, atom]) => new Atom(symbol, atom.name, atom.atomic_weight),
  );
  const table = (atoms: Atom[]): AtomTable =>
    Object.fromEntries(
      atoms.map(({ symbol, name, atomicWeight }) => [
        symbol,
        { name, atomic_weight: atomicWeight },
      ]),
    );
  const bySymbol = Object.fromEntries(alien.map((atom) => [atom.symbol, atom]));
  return {
    common_atoms: table(Object.values(COMMON_ATOMS)),
    alien_atoms: table(alien),
    molecules: molecules.map(({ atoms }) => {
      const { formula, hillFormula, molecularWeight } = Molecule.fromData("m", { atoms }, bySymbol);
      const strict = hillFormula !== formula && { strict_hill: hillFormula };
      return { atoms, symbol: formula, molecular_weight: molecularWeight, ...strict };
    }),
    reactions: reactions.map(({ reactants, products }) => {
      return { reactants, products, symbol: new Reaction("r", { reactants, products }).equation };
    }),
    errors: {
      "atom symbol Abc": failure(() => new Atom("Abc", "Abc", 1)),
      "look up atom Qq": failure(() => getAtom("Qq")),
      "initial state names molecule Q": failure(() => new State(new Chemistry(), { Q: 1 })),
    },
  };
}

function failure(attempt: () => unknown): string | null {
  try {
    attempt();
    return null;
  } catch (error) {
    return (error as Error).message;
  }
}
