import type { Problem } from "../lp/problem.js";
import { isBoundary } from "../model/medium.js";
import type { Model } from "../model/model.js";
import { type Network, networkOf, steadyState, tidy } from "../network/network.js";
import { type SolverOptions, disposing, verdictOf, withSolver } from "./solving.js";

/** More directions than this would bury the bounds that matter. */
const MOST_DIRECTIONS = 8;

/** One of the bounds that cannot all hold. */
export interface ConflictingBound {
  reaction: string;
  side: "lower" | "upper";
  value: number;
  /** The nearest value that makes the model feasible, if changing this bound alone can. */
  remedy: number | null;
}

/** Why a model is infeasible. */
export interface Conflict {
  /** Bounds that cannot all hold. Without any one of them, the others could. */
  bounds: ConflictingBound[];
  /**
   * True if the conflict also rests on many reactions that run one way only, closed uptakes among
   * them. Those bounds of zero are then taken as given, and not listed.
   */
  assumesDirections: boolean;
}

interface Bound {
  column: number;
  side: "lower" | "upper";
  value: number;
}

class ConflictSearch {
  constructor(
    private readonly network: Network,
    private readonly problem: Problem,
  ) {}

  /** Drops every bound but these. */
  impose(...lists: (readonly Bound[])[]): void {
    const { length } = this.network.lower;
    const lower = new Float64Array(length).fill(-Infinity);
    const upper = new Float64Array(length).fill(Infinity);
    for (const list of lists) {
      for (const { column, side, value } of list)
        (side === "lower" ? lower : upper)[column] = value;
    }
    for (let j = 0; j < length; j++) this.problem.setBounds(j, lower[j], upper[j]);
  }

  isFeasible(...lists: (readonly Bound[])[]): boolean {
    this.impose(...lists);
    return verdictOf(this.problem.solve()).status !== "infeasible";
  }

  /**
   * An irreducible part of `candidates` that conflicts with `given`, preferring early ones; null
   * if that takes more than `most`. Each member is the end of the shortest run that still conflicts.
   */
  find(given: readonly Bound[], candidates: readonly Bound[], most = Infinity): Bound[] | null {
    const found: Bound[] = [];
    let end = candidates.length;
    while (end > 0 && this.isFeasible(given, found)) {
      if (found.length === most) return null;
      for (let feasible = 0; end - feasible > 1;) {
        const middle = (feasible + end) >> 1;
        if (this.isFeasible(given, found, candidates.slice(0, middle))) feasible = middle;
        else end = middle;
      }
      found.unshift(candidates[--end]);
    }
    return found;
  }

  remedy(all: readonly Bound[], bound: Bound): number | null {
    this.impose(all.filter((other) => other !== bound));
    this.problem.setCost(bound.column, bound.side === "lower" ? -1 : 1);
    const result = verdictOf(this.problem.solve());
    this.problem.setCost(bound.column, 0);
    return result.status === "optimal" ? tidy(result.values[bound.column]) : null;
  }
}

/** A small set of bounds that no steady state meets. Null if the model is feasible. */
export async function explainInfeasibility(
  model: Model,
  { solver: name }: SolverOptions = {},
): Promise<Conflict | null> {
  const network = networkOf(model);
  // The likeliest culprits come first: demands for flux, closed reactions, the medium, capacities.
  const [demands, closures, supplies, capacities, directions]: Bound[][] = [[], [], [], [], []];
  [...model.reactions.values()].forEach((reaction, column) => {
    for (const side of ["lower", "upper"] as const) {
      const value = network[side][column];
      let kind = isBoundary(reaction) ? supplies : capacities;
      if (value === 0) kind = reaction.lower === reaction.upper ? closures : directions;
      else if (value > 0 === (side === "lower")) kind = demands;
      if (Number.isFinite(value)) kind.push({ column, side, value });
    }
  });
  const suspects = [...demands, ...closures, ...supplies, ...capacities];
  const all = [...suspects, ...directions];

  const explain = (problem: Problem): Conflict | null => {
    const search = new ConflictSearch(network, problem);
    if (search.isFeasible(all)) return null;
    const culprits = search.find(directions, suspects) ?? [];
    const oneWay = search.find(culprits, directions, MOST_DIRECTIONS);
    const bounds = [...culprits, ...(oneWay ?? [])].map((bound) => ({
      reaction: network.reactions[bound.column],
      side: bound.side,
      value: bound.value,
      remedy: search.remedy(all, bound),
    }));
    return { bounds, assumesDirections: oneWay === null };
  };
  return withSolver(name, (solver) => disposing(solver.load(steadyState(network)), explain));
}
