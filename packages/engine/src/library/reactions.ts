import { ModelError, checkKeys } from "../errors.js";
import { show } from "../plain.js";
import { type CountsPort, counts } from "../ports/ports.js";
import { type Process, defineProcess } from "../process.js";
import type { RandomState } from "../random/random.js";
import type { IndexedReaction, Stoichiometry } from "../solvers/network.js";
import { type StochasticSettings, StochasticSolver } from "../solvers/stochastic.js";
import { scaleBack, withCounters } from "./scale-back.js";

/** @inline */
type Side = Readonly<Record<string, number>>;

/** One of `reactions`, with whole coefficients by species. */
export interface Reaction {
  reactants?: Side;
  products?: Side;
  /**
   * A constant, which is multiplied by the number of ways to pick the reactants: n(n − 1)/2 for two
   * of a kind. Or the propensity itself, from the counts of the reactants and of `reads`.
   */
  rate: number | ((counts: Side) => number);
  reads?: readonly string[];
}

/** The network of `reactions`, and how it is simulated. */
export interface ReactionsOptions extends StochasticSettings {
  name?: string;
  reactions: Readonly<Record<string, Reaction>>;
  /** By default, counts of just the species named. Pass `counts()` to join a larger store. */
  molecules?: CountsPort;
  timeStep?: number;
  priority?: number;
}

const KEYS = [
  "name",
  "reactions",
  "molecules",
  "timeStep",
  "priority",
  "method",
  "epsilon",
  "maxSteps",
];

/** Stochastic reactions on the port `molecules`. It requests what they consume. */
export function reactions(options: ReactionsOptions): Process<{ molecules: CountsPort }, object> {
  checkKeys(options, KEYS, "an option of reactions()");
  const { name = "reactions", timeStep, priority, method, epsilon, maxSteps } = options;
  const settings = { method, epsilon, maxSteps };
  const { species, indexed } = indexReactions(options.reactions, name);
  return defineProcess({
    name,
    timeStep,
    priority,
    ports: { molecules: options.molecules ?? counts({ labels: species }) },
    setup({ molecules }) {
      const size = species.length;
      const solver = new StochasticSolver({ size, reactions: indexed, ...settings });
      // Counting each reaction's firings costs time, so it is done only in a replay.
      let counter: StochasticSolver | undefined;
      let start: RandomState = [];
      const indexes = molecules.indexesOf(species);
      const before = new Float64Array(species.length);
      const after = new Float64Array(species.length);
      return {
        request({ molecules }, { dt, random }) {
          indexes.forEach((index, i) => (before[i] = after[i] = molecules.total[index]));
          start = random.save();
          solver.advance(after, dt, random);
          indexes.forEach((index, i) =>
            molecules.request(index, Math.max(0, before[i] - after[i])),
          );
        },
        update({ molecules }, { dt, random }) {
          if (indexes.every((index, i) => molecules.allocated(index) >= before[i] - after[i])) {
            indexes.forEach((index, i) => molecules.add(index, after[i] - before[i]));
            return;
          }
          // Others want the same molecules.
          const counts = new Float64Array(size + indexed.length);
          counts.set(before);
          counter ??= new StochasticSolver({
            size: counts.length,
            reactions: withCounters(indexed, size),
            ...settings,
          });
          counter.advance(counts, dt, random.restore(start));
          const allowed = Array.from(indexes, (index) => molecules.allocated(index));
          const net = scaleBack(indexed, counts.subarray(size), allowed, random);
          indexes.forEach((index, i) => molecules.add(index, net[i]));
        },
      };
    },
  });
}

function indexReactions(
  named: ReactionsOptions["reactions"],
  process: string,
): { species: string[]; indexed: IndexedReaction[] } {
  const positions = new Map<string, number>();
  const position = (id: string): number =>
    positions.get(id) ?? positions.set(id, positions.size).size - 1;
  const indexed = Object.entries(named).map(([label, reaction]): IndexedReaction => {
    checkKeys(
      reaction,
      ["reactants", "products", "rate", "reads"],
      `part of the reaction "${label}"`,
      { process },
    );
    const { reactants = {}, products = {}, rate, reads = [] } = reaction;
    const refuse = (problem: string): never => {
      throw new ModelError(`the reaction "${label}" ${problem}.`, { process });
    };
    const side = (amounts: Side): Stoichiometry =>
      Object.entries(amounts).map(([id, n]) =>
        Number.isInteger(n) && n > 0
          ? [position(id), n]
          : refuse(`needs a whole number above 0 of ${id}, not ${show(n)}`),
      );
    const sides = { reactants: side(reactants), products: side(products) };
    if (typeof rate !== "function") {
      return rate >= 0 && Number.isFinite(rate)
        ? { ...sides, rate }
        : refuse(`has the rate ${show(rate)}`);
    }
    const ids = [...Object.keys(reactants), ...reads];
    const read = ids.map(position);
    const present: Record<string, number> = {};
    return {
      ...sides,
      reads: read,
      rate(all) {
        for (let k = 0; k < ids.length; k++) present[ids[k]] = all[read[k]];
        const propensity = rate(present);
        if (propensity >= 0 && propensity < Infinity) return propensity;
        throw new RangeError(
          `the propensity of "${label}" is ${propensity}. It can read only: ${ids.join(", ")}.`,
        );
      },
    };
  });
  return { species: [...positions.keys()], indexed };
}
