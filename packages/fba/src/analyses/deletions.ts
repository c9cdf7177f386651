import { InputError, didYouMean } from "@wc/units";
import type { JobOptions } from "../jobs/run-job.js";
import { genesOf, isCatalysed } from "../model/gene-rule.js";
import type { Model } from "../model/model.js";
import { type ModelNetwork, networkOf } from "../network/network.js";
import { DeletionScreen, type Knockout } from "./deletion-screen.js";
import { checkFraction } from "./solving.js";

/** A mutant's optimum. */
export type Growth = number | "infeasible";

/** What can be deleted: the genes or the reactions of a model. */
interface Targets {
  network: ModelNetwork;
  /** The given ones, checked and without repeats; all by default. */
  choose(ids?: readonly string[]): string[];
  /** The columns that deleting these together closes. */
  closedBy(...ids: string[]): number[];
  /** Those that close more together with this one than each does alone: its isozymes. */
  partnersOf(id: string): ReadonlySet<string>;
}

function genes(original: Model): Targets {
  const model = original.copy();
  const rules = Array.from(model.reactions.values(), (reaction) => reaction.geneRule);
  const uses = new Map<string, number[]>(Array.from(model.genes.keys(), (id) => [id, []]));
  rules.forEach((rule, j) => genesOf(rule).forEach((gene) => uses.get(gene)?.push(j)));
  return {
    network: networkOf(model),
    choose: (ids) => [...new Set(ids?.map((id) => model.gene(id).id) ?? model.genes.keys())],
    closedBy(...ids) {
      const isLost = (gene: string): boolean => ids.includes(gene) || model.gene(gene).knockedOut;
      return ids.flatMap((id) => uses.get(id) ?? []).filter((j) => !isCatalysed(rules[j], isLost));
    },
    partnersOf(id) {
      const partners = new Set<string>();
      for (const j of uses.get(id) ?? []) genesOf(rules[j], partners);
      return partners;
    },
  };
}

function reactions(model: Model): Targets {
  const network = networkOf(model);
  const none = new Set<string>();
  return {
    network,
    choose: (ids) => [...new Set(ids?.map((id) => model.reaction(id).id) ?? network.reactions)],
    closedBy: (...ids) => ids.map((id) => network.columns.get(id) as number),
    partnersOf: () => none,
  };
}

function toGrowth(objective: number): Growth {
  return Number.isNaN(objective) ? "infeasible" : objective;
}

async function screenSingles(
  targets: Targets,
  ids: readonly string[],
  options: JobOptions,
  wantActive = false,
): Promise<{ screen: DeletionScreen; singles: Map<string, Knockout> }> {
  const screen = await DeletionScreen.of(targets.network, options);
  const singles = new Map(ids.map((id) => [id, screen.add(targets.closedBy(id))]));
  await screen.solve(wantActive);
  return { screen, singles };
}

export interface DeletionOptions extends JobOptions {
  /** What to delete. Default all. */
  ids?: readonly string[];
}

async function deleteEach(
  targets: Targets,
  options: DeletionOptions,
): Promise<Map<string, Growth>> {
  const { screen, singles } = await screenSingles(targets, targets.choose(options.ids), options);
  return new Map(Array.from(singles, ([id, single]) => [id, toGrowth(screen.objectiveOf(single))]));
}

/** The optimum without each gene. */
export async function geneDeletions(
  model: Model,
  options: DeletionOptions = {},
): Promise<Map<string, Growth>> {
  return deleteEach(genes(model), options);
}

/** The optimum without each reaction. */
export async function reactionDeletions(
  model: Model,
  options: DeletionOptions = {},
): Promise<Map<string, Growth>> {
  return deleteEach(reactions(model), options);
}

export interface EssentialOptions extends DeletionOptions {
  /** A mutant with less than this share of the optimum is dead. Default 0.01. */
  threshold?: number;
}

/** Whether a mutant is infeasible, or keeps less than `threshold` of the wild type's optimum. */
export function isLethal(growth: Growth, wildType: number, threshold = 0.01): boolean {
  if (growth === "infeasible") return true;
  return wildType !== 0 && growth / wildType < threshold;
}

async function essential(targets: Targets, options: EssentialOptions): Promise<string[]> {
  checkFraction(options.threshold ?? 0);
  const { screen, singles } = await screenSingles(targets, targets.choose(options.ids), options);
  const wildType = screen.objectiveOf(screen.wildType);
  return [...singles]
    .filter(([, single]) =>
      isLethal(toGrowth(screen.objectiveOf(single)), wildType, options.threshold),
    )
    .map(([id]) => id);
}

export async function essentialGenes(
  model: Model,
  options: EssentialOptions = {},
): Promise<string[]> {
  return essential(genes(model), options);
}

export async function essentialReactions(
  model: Model,
  options: EssentialOptions = {},
): Promise<string[]> {
  return essential(reactions(model), options);
}

/** The optimum of every pair from two lists. An id paired with itself is a single deletion. */
export class PairedDeletions {
  constructor(
    readonly first: readonly string[],
    readonly second: readonly string[],
    /** Row by row of `first`; NaN for an infeasible mutant. */
    readonly objectives: Float64Array,
  ) {}

  get(a: string, b: string): Growth {
    const { first, second, objectives } = this;
    const [i, j] = first.includes(a) && second.includes(b) ? [a, b] : [b, a];
    if (!first.includes(i) || !second.includes(j)) {
      const all = new Set([...first, ...second]);
      const stranger = [a, b].find((id) => !all.has(id));
      const hint = stranger === undefined ? "" : didYouMean(stranger, all);
      throw new InputError(`"${a}" and "${b}" were not deleted together.${hint}`);
    }
    return toGrowth(objectives[first.indexOf(i) * second.length + second.indexOf(j)]);
  }

  /** Each pair of different ids, once. */
  *[Symbol.iterator](): Iterator<[a: string, b: string, growth: Growth]> {
    const { first, second, objectives } = this;
    const rows = new Map(first.map((id, i) => [id, i]));
    const columns = new Set(second);
    for (const [i, a] of first.entries()) {
      for (const [j, b] of second.entries()) {
        const mirrored = columns.has(a) && (rows.get(b) ?? Infinity) <= i;
        if (!mirrored) yield [a, b, toGrowth(objectives[i * second.length + j])];
      }
    }
  }
}

export interface PairOptions extends DeletionOptions {
  /** What to pair with `ids`. Default the same. */
  with?: readonly string[];
}

async function deletePairs(targets: Targets, options: PairOptions): Promise<PairedDeletions> {
  const first = targets.choose(options.ids);
  const second = options.with ? targets.choose(options.with) : first;
  const all = [...new Set([...first, ...second])];
  const { screen, singles } = await screenSingles(targets, all, options, true);
  const partners = second.map((id) => singles.get(id) as Knockout);
  const objectives = new Float64Array(first.length * second.length);
  const pending = new Map<number, Knockout>();
  first.forEach((a, i) => {
    const one = singles.get(a) as Knockout;
    const isozymes = targets.partnersOf(a);
    partners.forEach((other, j) => {
      // Most pairs close nothing that carries flux in one of the two single mutants.
      let same: Knockout | undefined;
      if (!isozymes.has(second[j])) {
        if (screen.isUnmoved(one, other.columns)) same = one;
        else if (screen.isUnmoved(other, one.columns)) same = other;
      }
      const place = i * second.length + j;
      if (same) objectives[place] = screen.objectiveOf(same);
      else pending.set(place, screen.add(targets.closedBy(a, second[j]), [one, other]));
    });
  });
  await screen.solve(false);
  pending.forEach((pair, place) => (objectives[place] = screen.objectiveOf(pair)));
  return new PairedDeletions(first, second, objectives);
}

export async function doubleGeneDeletions(
  model: Model,
  options: PairOptions = {},
): Promise<PairedDeletions> {
  return deletePairs(genes(model), options);
}

export async function doubleReactionDeletions(
  model: Model,
  options: PairOptions = {},
): Promise<PairedDeletions> {
  return deletePairs(reactions(model), options);
}
