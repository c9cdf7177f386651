import { InputError, didYouMean } from "@wc/units";
import type { JobOptions } from "../jobs/run-job.js";
import { addGenes, genesOf, isCatalysed } from "../model/gene-rule.js";
import type { Model } from "../model/model.js";
import { type ModelNetwork, networkOf } from "../network/network.js";
import { DeletionScreen, type Knockout } from "./deletion-screen.js";
import { checkFraction, checkSize } from "./solving.js";

/** Their table then takes 1.6 GB. All pairs of Human-GEM's 13,000 reactions fit. */
const MAX_PAIRS = 2e8;

/** A mutant's optimum. A deletion cannot make a bounded model unbounded. */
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
  const lost = new Set([...model.genes.values()].filter((g) => g.knockedOut).map((g) => g.id));
  return {
    network: networkOf(model),
    choose: (ids) => [...new Set(ids?.map((id) => model.gene(id).id) ?? model.genes.keys())],
    closedBy(...ids) {
      const isLost = (gene: string): boolean => ids.includes(gene) || lost.has(gene);
      const closed: number[] = [];
      for (const id of ids) {
        for (const j of uses.get(id) ?? []) if (!isCatalysed(rules[j], isLost)) closed.push(j);
      }
      return closed;
    },
    partnersOf(id) {
      const partners = new Set<string>();
      for (const j of uses.get(id) ?? []) addGenes(rules[j], partners);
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
  // The rules are evaluated while a worker solves the wild type.
  const [screen, closed] = await Promise.all([
    DeletionScreen.of(targets.network, options),
    Promise.resolve().then(() => ids.map((id) => targets.closedBy(id))),
  ]);
  const singles = new Map(ids.map((id, k) => [id, screen.add(closed[k])]));
  await screen.solve(wantActive);
  return { screen, singles };
}

/** What a screen of deletions takes. */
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

/** What `essentialGenes` and `essentialReactions` take. */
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

/** The genes without which the model is infeasible, or keeps almost none of its optimum. */
export async function essentialGenes(
  model: Model,
  options: EssentialOptions = {},
): Promise<string[]> {
  return essential(genes(model), options);
}

/** The reactions without which the model is infeasible, or keeps almost none of its optimum. */
export async function essentialReactions(
  model: Model,
  options: EssentialOptions = {},
): Promise<string[]> {
  return essential(reactions(model), options);
}

/** The optimum of every pair from two lists. An id paired with itself is a single deletion. */
export class PairedDeletions {
  /** @internal */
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

/** What a screen of double deletions takes. */
export interface PairedDeletionOptions extends DeletionOptions {
  /** What to pair with `ids`. Default the same. */
  with?: readonly string[];
}

/** Copies a square table's upper half to its lower one. */
function mirror(table: Float64Array, size: number): void {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) table[i * size + j] = table[j * size + i];
  }
}

async function deletePairs(
  targets: Targets,
  options: PairedDeletionOptions,
): Promise<PairedDeletions> {
  const first = targets.choose(options.ids);
  const second = options.with ? targets.choose(options.with) : first;
  checkSize(first.length * second.length, MAX_PAIRS, "pairs", "Screen some of the ids at a time.");
  const all = [...new Set([...first, ...second])];
  const { screen, singles } = await screenSingles(targets, all, options, true);
  const partners = second.map((id) => singles.get(id) as Knockout);
  const alone = Float64Array.from(partners, (other) => screen.objectiveOf(other));
  const places = new Map(second.map((id, j) => [id, j]));
  const objectives = new Float64Array(first.length * second.length);
  const pending = new Map<number, Knockout>();
  const fillRow = (a: string, i: number): void => {
    const one = singles.get(a) as Knockout;
    const own = screen.objectiveOf(one);
    const isIsozyme = new Uint8Array(second.length);
    for (const id of targets.partnersOf(a)) isIsozyme[places.get(id) ?? -1] = 1;
    for (let j = first === second ? i : 0; j < second.length; j++) {
      const other = partners[j];
      const place = i * second.length + j;
      // Most pairs close nothing that carries flux in one of the two single mutants.
      if (!isIsozyme[j] && screen.isUnmoved(one, other.columns)) objectives[place] = own;
      else if (!isIsozyme[j] && screen.isUnmoved(other, one.columns)) objectives[place] = alone[j];
      else pending.set(place, screen.add(targets.closedBy(a, second[j]), [one, other]));
    }
  };
  first.forEach(fillRow);
  await screen.solve(false);
  pending.forEach((pair, place) => (objectives[place] = screen.objectiveOf(pair)));
  if (first === second) mirror(objectives, first.length);
  return new PairedDeletions(first, second, objectives);
}

/** The optimum without each pair of genes. */
export async function doubleGeneDeletions(
  model: Model,
  options: PairedDeletionOptions = {},
): Promise<PairedDeletions> {
  return deletePairs(genes(model), options);
}

/** The optimum without each pair of reactions. */
export async function doubleReactionDeletions(
  model: Model,
  options: PairedDeletionOptions = {},
): Promise<PairedDeletions> {
  return deletePairs(reactions(model), options);
}
