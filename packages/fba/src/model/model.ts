import { InputError, didYouMean } from "@wc/units";
import {
  type Contents,
  checkNewId,
  compartmentInId,
  copyContents,
  dropFromGroups,
  lookUp,
} from "./contents.js";
import { type Described, type PartDescription, describe } from "./described.js";
import { genesOf, isCatalysed } from "./gene-rule.js";
import { type BoundaryKind, boundaryReaction, mediumChanges, mediumOf } from "./medium.js";
import {
  type Amounts,
  type Draft,
  type Gene,
  type Group,
  type Metabolite,
  type Objective,
  type Reaction,
  type ReactionChanges,
  entriesOf,
} from "./parts.js";
import { reactionFrom } from "./reaction.js";

/**
 * A metabolic network with its bounds and objective. Its parts are read-only values: change them
 * through the model, which checks each change and makes none of one that it refuses.
 */
export class Model {
  private contents: Contents;
  /** The contents of each open scope, the innermost last. */
  private readonly scopes: Contents[] = [];

  constructor(id = "model", about: PartDescription = {}) {
    this.contents = {
      id,
      about: describe({}, about),
      compartments: new Map(),
      metabolites: new Map(),
      reactions: new Map(),
      genes: new Map(),
      groups: new Map(),
      objective: { direction: "max", coefficients: new Map() },
    };
  }

  /** A model from equations by reaction id. Metabolites are made as they are first named. */
  static fromEquations(equations: Readonly<Record<string, string>>, id?: string): Model {
    const model = new Model(id);
    for (const [id, equation] of Object.entries(equations)) model.addReaction({ id, equation });
    return model;
  }

  get id(): string {
    return this.contents.id;
  }
  get about(): Described {
    return this.contents.about;
  }
  /** Names by id. */
  get compartments(): ReadonlyMap<string, string> {
    return this.contents.compartments;
  }
  get metabolites(): ReadonlyMap<string, Metabolite> {
    return this.contents.metabolites;
  }
  get reactions(): ReadonlyMap<string, Reaction> {
    return this.contents.reactions;
  }
  get genes(): ReadonlyMap<string, Gene> {
    return this.contents.genes;
  }
  get groups(): ReadonlyMap<string, Group> {
    return this.contents.groups;
  }
  get objective(): Objective {
    return this.contents.objective;
  }
  /** The uptake limit of each exchange that is open. */
  get medium(): Map<string, number> {
    return mediumOf(this);
  }

  metabolite(id: string): Metabolite {
    return lookUp("metabolite", this.metabolites, id);
  }

  reaction(id: string): Reaction {
    return lookUp("reaction", this.reactions, id);
  }

  /** By id, or by a name that only one gene has. */
  gene(id: string): Gene {
    const named = this.genes.has(id) ? [] : [...this.genes.values()].filter((g) => g.name === id);
    if (named.length > 1 && id !== "") {
      const ids = named
        .map((gene) => gene.id)
        .slice(0, 5)
        .join(", ");
      throw new InputError(`${named.length} genes are named "${id}". Give an id, such as ${ids}.`);
    }
    return named.length === 1 ? named[0] : lookUp("gene", this.genes, id);
  }

  /** Adds a compartment, or renames one. */
  setCompartment(id: string, name: string): void {
    this.contents.compartments.set(id, name);
  }

  addMetabolite(draft: Draft<Metabolite>): Metabolite {
    checkNewId("metabolite", this.metabolites, draft.id);
    return this.putMetabolite(draft);
  }

  changeMetabolite(id: string, changes: Partial<Omit<Metabolite, "id">>): Metabolite {
    return this.putMetabolite({ ...this.metabolite(id), ...changes, id });
  }

  /** Also takes it out of its reactions. */
  removeMetabolite(id: string): void {
    this.contents.metabolites.delete(this.metabolite(id).id);
    dropFromGroups(this.contents, "metabolites", id);
    for (const reaction of this.reactions.values()) {
      if (!reaction.stoichiometry.has(id)) continue;
      const stoichiometry = new Map(reaction.stoichiometry).set(id, 0);
      this.changeReaction(reaction.id, { stoichiometry });
    }
  }

  addGene(draft: Draft<Omit<Gene, "knockedOut">>): Gene {
    checkNewId("gene", this.genes, draft.id);
    const gene = describe({ id: draft.id, knockedOut: false }, draft);
    this.contents.genes.set(gene.id, gene);
    return gene;
  }

  changeGene(id: string, changes: Partial<Described>): Gene {
    const before = this.gene(id);
    const gene = describe({ id: before.id, knockedOut: before.knockedOut }, changes, before);
    this.contents.genes.set(gene.id, gene);
    return gene;
  }

  /** Genes are made as they are first named. So are metabolites, in an `equation` only. */
  addReaction(draft: ReactionChanges & { id: string }): Reaction {
    checkNewId("reaction", this.reactions, draft.id);
    return this.putReaction(reactionFrom(draft.id, draft), draft);
  }

  changeReaction(id: string, changes: ReactionChanges): Reaction {
    return this.putReaction(reactionFrom(id, changes, this.reaction(id)), changes);
  }

  /** Its metabolites and genes stay. */
  removeReaction(id: string): void {
    this.contents.reactions.delete(this.reaction(id).id);
    dropFromGroups(this.contents, "reactions", id);
    const rest = [...this.objective.coefficients].filter(([reaction]) => reaction !== id);
    this.setObjective(new Map(rest), this.objective.direction);
  }

  /** Adds `EX_id` or `SK_id`, which run both ways, or `DM_id`, which only drains. */
  addBoundary(metabolite: string, kind: BoundaryKind = "exchange"): Reaction {
    return this.addReaction(boundaryReaction(this.metabolite(metabolite), kind));
  }

  addGroup(draft: Draft<Group>): Group {
    const { id, kind = "collection", reactions = [], metabolites = [], genes = [] } = draft;
    checkNewId("group", this.groups, id);
    const members = {
      id,
      kind,
      reactions: reactions.map((member) => this.reaction(member).id),
      metabolites: metabolites.map((member) => this.metabolite(member).id),
      genes: genes.map((member) => this.gene(member).id),
    };
    const group = describe(members, draft);
    this.contents.groups.set(id, group);
    return group;
  }

  setBounds(reaction: string, lower: number, upper?: number): void {
    this.changeReaction(reaction, { lower, upper });
  }

  /** One reaction's id, or coefficients by id. */
  setObjective(objective: string | Amounts, direction: "max" | "min" = "max"): void {
    if (direction !== "max" && direction !== "min") {
      throw new InputError(`"${String(direction)}" is no direction. Choose "max" or "min".`);
    }
    const entries =
      typeof objective === "string" ? [[objective, 1] as const] : entriesOf(objective);
    const coefficients = new Map<string, number>();
    for (const [id, coefficient] of entries) {
      if (!Number.isFinite(coefficient)) {
        throw new InputError(`The objective gives "${id}" ${coefficient}. Give a finite number.`);
      }
      const reaction = this.reaction(id);
      if (coefficient !== 0) coefficients.set(reaction.id, coefficient);
    }
    this.contents.objective = { direction, coefficients };
  }

  /** Sets the uptake limits of the given exchanges, and closes the uptake of all the others. */
  setMedium(limits: Amounts): void {
    for (const reaction of mediumChanges(this, limits)) {
      this.contents.reactions.set(reaction.id, reaction);
    }
  }

  knockOutReactions(...ids: string[]): void {
    for (const { id } of ids.map((id) => this.reaction(id))) this.setBounds(id, 0, 0);
  }

  /** Closes each reaction that this leaves without an enzyme, and returns their ids. */
  knockOutGenes(...ids: string[]): string[] {
    const genes = ids.map((id) => this.gene(id));
    const isLost = (gene: string): boolean => this.gene(gene).knockedOut;
    const working = [...this.reactions.values()].filter((r) => isCatalysed(r.geneRule, isLost));
    for (const gene of genes) this.contents.genes.set(gene.id, { ...gene, knockedOut: true });
    const lost = working.filter((r) => !isCatalysed(r.geneRule, isLost)).map(({ id }) => id);
    this.knockOutReactions(...lost);
    return lost;
  }

  /** An independent model. It takes well under a millisecond, as the parts are shared. */
  copy(): Model {
    const copy = new Model();
    copy.contents = copyContents(this.contents);
    return copy;
  }

  /**
   * Runs `work`, then undoes every change made meanwhile, even if it throws. If it returns a
   * promise, that happens when the promise settles. Scopes may nest, but not run side by side.
   */
  scoped<Result>(work: (model: this) => Result): Result {
    const outer = this.contents;
    const inner = (this.contents = copyContents(outer));
    this.scopes.push(inner);
    const undo = (): void => {
      const depth = this.scopes.indexOf(inner);
      const innermost = depth >= 0 && depth === this.scopes.length - 1;
      if (depth >= 0) {
        this.scopes.length = depth;
        this.contents = outer;
      }
      if (innermost) return;
      throw new InputError(
        "Two scopes of one model ran side by side and saw each other's changes. " +
          "Await each in turn, or give each a model.copy().",
      );
    };
    let result: Result;
    try {
      result = work(this);
    } catch (error) {
      undo();
      throw error;
    }
    if (result instanceof Promise) return result.finally(undo) as Result;
    undo();
    return result;
  }

  private putMetabolite(draft: Draft<Metabolite>): Metabolite {
    const { id, formula = "", charge = null } = draft;
    const compartment = draft.compartment || compartmentInId(id);
    const metabolite = describe({ id, compartment, formula, charge }, draft);
    if (!this.compartments.has(compartment)) this.setCompartment(compartment, "");
    this.contents.metabolites.set(id, metabolite);
    return metabolite;
  }

  private putReaction(reaction: Reaction, changes: ReactionChanges): Reaction {
    for (const id of reaction.stoichiometry.keys()) {
      if (this.metabolites.has(id)) continue;
      if (changes.equation === undefined) {
        const hint = didYouMean(id, this.metabolites.keys()) || " Define it first.";
        throw new InputError(`There is no metabolite "${id}".${hint}`, {
          key: `reaction "${reaction.id}"`,
        });
      }
      this.addMetabolite({ id });
    }
    for (const id of genesOf(reaction.geneRule)) if (!this.genes.has(id)) this.addGene({ id });
    this.contents.reactions.set(reaction.id, reaction);
    return reaction;
  }
}
