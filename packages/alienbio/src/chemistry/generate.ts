import { Random, type Seed } from "@wc/engine";
import { InputError } from "@wc/units";
import { checkCount } from "../errors.js";
import { generateAlienName } from "../systems/alien-names.js";
import { Atom } from "./atom.js";
import { Chemistry } from "./chemistry.js";
import { Molecule } from "./molecule.js";
import { Reaction } from "./reaction.js";

/** No element of Earth has these symbols. */
const SYMBOLS = ["Xn", "Zy", "Qo"];

/** There are some 100,000 alien names to draw from. */
const MAX_MOLECULES = 10_000;

/**
 * Invents a closed chemistry of `molecules` (6), in which every reaction is balanced and has a reverse. Each molecule
 * beyond the primitives joins two earlier ones or rearranges one. At concentrations up to 10 it
 * settles within a few hundred steps of length 1.
 */
export function generateChemistry({
  molecules: count = 6,
  seed = 0,
}: { molecules?: number; seed?: Seed } = {}): Chemistry {
  if (checkCount(count, "The number of molecules", 2) > MAX_MOLECULES) {
    throw new InputError(
      `A generated chemistry may have ${MAX_MOLECULES} molecules, not ${count}.`,
    );
  }
  const random = new Random(seed).fork("chemistry");
  const taken = new Set<string>();
  const name = (): string => {
    for (;;) {
      const drawn = generateAlienName("", { seed: random.integer(2 ** 32) });
      if (taken.size < taken.add(drawn).size) return drawn;
    }
  };
  const between = (low: number, high: number): number =>
    Number((low * (high / low) ** random.uniform()).toPrecision(2));
  const molecules = SYMBOLS.slice(0, Math.ceil(count / 4)).map(
    (symbol) =>
      new Molecule(name(), { atoms: [[new Atom(symbol, `${symbol}rium`, between(10, 200)), 1]] }),
  );
  const reactions: Reaction[] = [];
  const connect = (from: Molecule[], to: Molecule[]): void => {
    const k = from.length === 1 ? between(0.04, 0.12) : between(0.008, 0.02);
    const [reactants, products] = [from, to].map((side) => side.map((molecule) => molecule.name));
    reactions.push(
      new Reaction(`r${reactions.length + 1}`, {
        reactants,
        products,
        rate: { law: "mass_action", k },
      }),
    );
  };
  while (molecules.length < count) {
    const parts = random.shuffle([...molecules]).slice(0, random.uniform() < 0.5 ? 2 : 1);
    const depth = 1 + Math.max(...parts.map((part) => part.depth));
    const made = new Molecule(name(), { atoms: parts.flatMap((part) => [...part.atoms]), depth });
    molecules.push(made);
    connect(parts, [made]);
    connect([made], parts);
  }
  return new Chemistry({ name: name(), molecules, reactions });
}
