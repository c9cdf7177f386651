import { type GeneRule, combine, renameGenes } from "../../model/gene-rule.js";
import type { PartDescription } from "../../model/described.js";
import { DEFAULT_BOUND, type ReactionChanges } from "../../model/parts.js";
import type { Reading } from "../reading.js";
import { readDescription } from "./description.js";
import { decodeId } from "./ids.js";
import type { Element } from "./element.js";
import type { Ids } from "./read-groups.js";
import type { Values } from "./values.js";

type Bounds = { lower?: number; upper?: number };

const REFERENCE = "speciesReference";

/** The first of some notes that is there, whatever its case. */
export function noteOf({ notes }: PartDescription, key: RegExp): string | undefined {
  for (const name in notes) if (key.test(name)) return notes[name] as string;
  return undefined;
}

/** A parameter of the kinetic law, where files from before FBC keep bounds and the objective. */
export function legacyParameter(reaction: Element, id: string): number | undefined {
  const law = reaction.child("kineticLaw");
  const parameters = law && [
    ...law.list("listOfParameters", "parameter"),
    ...law.list("listOfLocalParameters", "localParameter"),
  ];
  return parameters?.find((p) => (p.get("id") ?? p.get("name")) === id)?.number("value");
}

/** Reads the reactions of all three generations of files: FBC 2 or 3, FBC 1, and notes. */
export class ReactionReader {
  /** Reactions that lacked a bound. */
  readonly unbounded: string[] = [];
  /** Reactions with a species reference that has no coefficient. */
  readonly withoutCoefficient = new Set<string>();
  /** A missing bound's size. FBC 1 says that there is none; otherwise it is as in COBRApy. */
  readonly widest: number;
  /** FBC 1 keeps bounds and gene rules in lists of their own. */
  private readonly listedBounds = new Map<string, Bounds>();
  private readonly listedRules: Map<string, Element>;

  constructor(
    model: Element,
    private readonly ids: Ids,
    private readonly values: Values,
    private readonly reading: Reading,
  ) {
    const rules = model.child("annotation")?.list("listOfGeneAssociations", "geneAssociation");
    this.listedRules = new Map(rules?.map((rule) => [rule.require("reaction"), rule]));
    const lists = model.child("listOfFluxBounds") ?? model.child("listOfObjectives");
    const isFbc1 = lists !== undefined && model.get("strict") === undefined;
    this.widest = isFbc1 ? Infinity : DEFAULT_BOUND;
    if (model.child("listOfFluxBounds")) this.readListedBounds(model);
  }

  private readListedBounds(model: Element): void {
    for (const bound of model.list("listOfFluxBounds", "fluxBound")) {
      const reaction = bound.require("reaction");
      if (!this.ids.reactions.has(reaction))
        throw bound.fault(`There is no reaction "${reaction}" to bound.`);
      const operation = bound.require("operation");
      if (!/^((less|greater)(Equal)?|equal)$/.test(operation)) {
        throw bound.fault(`"${operation}" is no operation. Give lessEqual, greaterEqual or equal.`);
      }
      const bounds = this.listedBounds.get(reaction) ?? {};
      const value = bound.number("value");
      const { lower = -Infinity, upper = Infinity } = bounds;
      if (!operation.startsWith("less")) bounds.lower = Math.max(lower, value);
      if (!operation.startsWith("greater")) bounds.upper = Math.min(upper, value);
      this.listedBounds.set(reaction, bounds);
    }
  }

  read(element: Element, sbmlId: string, subsystem?: string): ReactionChanges & { id: string } {
    const id = this.ids.reactions.get(sbmlId) as string;
    const description = readDescription(element);
    const { lower, upper } = this.boundsOf(element, sbmlId);
    if (lower === undefined || upper === undefined) this.unbounded.push(id);
    const stoichiometry = new Map<string, number>();
    this.addSide(id, stoichiometry, element.list("listOfReactants", REFERENCE), -1);
    this.addSide(id, stoichiometry, element.list("listOfProducts", REFERENCE), 1);
    return {
      id,
      name: description.name,
      notes: description.notes,
      readLinks: description.readLinks,
      stoichiometry,
      // A bound outranks the mark of irreversibility.
      lower:
        lower ?? (element.flag("reversible") === false && (upper ?? 0) >= 0 ? 0 : -this.widest),
      upper: upper ?? this.widest,
      geneRule: this.geneRuleOf(element, sbmlId, description),
      subsystem: subsystem ?? noteOf(description, /^subsystem$/i),
    };
  }

  private addSide(
    reaction: string,
    sums: Map<string, number>,
    side: Element[],
    sign: number,
  ): void {
    for (const reference of side) {
      const species = reference.require("species");
      const id = this.ids.metabolites.get(species) ?? decodeId(species, "M_");
      const coefficient = this.values.coefficient(reference);
      if (coefficient === undefined) this.withoutCoefficient.add(reaction);
      sums.set(id, (sums.get(id) ?? 0) + sign * (coefficient ?? 1));
    }
  }

  private boundsOf(reaction: Element, id: string): Bounds {
    const listed = this.listedBounds.get(id);
    const lower = this.values.named(reaction, "lowerFluxBound") ?? listed?.lower;
    const upper = this.values.named(reaction, "upperFluxBound") ?? listed?.upper;
    return {
      lower: lower ?? legacyParameter(reaction, "LOWER_BOUND"),
      upper: upper ?? legacyParameter(reaction, "UPPER_BOUND"),
    };
  }

  private geneRuleOf(reaction: Element, id: string, description: PartDescription): GeneRule | null {
    const association = reaction.child("geneProductAssociation") ?? this.listedRules.get(id);
    if (association) {
      try {
        const terms = this.termsOf(association);
        if (terms.length > 1) throw association.fault('The gene rule lacks an "and" or an "or".');
        return terms[0] ?? null;
      } catch (error) {
        return this.reading.brokenRule(id, error);
      }
    }
    // Once a file lists its genes, rules left in the notes may name others.
    if (this.ids.genes.size > 0) return null;
    const rule = this.reading.geneRule(
      id,
      noteOf(description, /^(gene|gpr)[ _]association$/i) ?? "",
    );
    return rule && renameGenes(rule, (gene) => decodeId(gene, "G_"));
  }

  private termsOf(parent: Element): GeneRule[] {
    const terms: GeneRule[] = [];
    for (let element = parent.child(); element; element = element.next()) {
      const { name } = element;
      if (name === "geneProductRef") terms.push(this.geneOf(element));
      else if (name !== "annotation") terms.push(this.termOf(element, name));
    }
    return terms;
  }

  private geneOf(element: Element): string {
    const reference = element.require("geneProduct");
    const gene = this.ids.genes.get(reference);
    if (gene !== undefined) return gene;
    throw element.fault(`The gene rule names "${reference}", which listOfGeneProducts lacks.`);
  }

  private termOf(element: Element, name: string): GeneRule {
    if (name === "gene") return decodeId(element.require("reference"), "G_");
    if (name !== "and" && name !== "or") {
      throw element.fault(`<${name}> cannot be part of a gene rule.`);
    }
    const terms = this.termsOf(element);
    if (terms.length === 0) throw element.fault(`The gene rule has an empty "${name}".`);
    return combine(name, terms);
  }
}
