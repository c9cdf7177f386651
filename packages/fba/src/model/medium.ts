import { InputError, didYouMean } from "@wc/units";
import type { Model } from "./model.js";
import {
  type Amounts,
  DEFAULT_BOUND,
  type Metabolite,
  type Reaction,
  type ReactionChanges,
  entriesOf,
} from "./parts.js";
import { reactionFrom } from "./reaction.js";

const BOUNDARIES = {
  exchange: { prefix: "EX_", sbo: "SBO:0000627", lower: -DEFAULT_BOUND },
  demand: { prefix: "DM_", sbo: "SBO:0000628", lower: 0 },
  sink: { prefix: "SK_", sbo: "SBO:0000632", lower: -DEFAULT_BOUND },
};
const BIOMASS_SBO = "SBO:0000629";
const OUTSIDE = /^(e0?|c_e|extra.?(cellular|organism).*|external|out|medium|environment)$/i;

/** How a boundary reaction trades: with the medium, as a drain, or both ways inside the cell. */
export type BoundaryKind = keyof typeof BOUNDARIES;

export function boundaryReaction(
  { id, name }: Metabolite,
  kind: BoundaryKind,
): ReactionChanges & { id: string } {
  if (!Object.hasOwn(BOUNDARIES, kind)) {
    throw new InputError(`"${kind}" is no boundary.${didYouMean(kind, Object.keys(BOUNDARIES))}`);
  }
  const { prefix, sbo, lower } = BOUNDARIES[kind];
  const stoichiometry = new Map([[id, -1]]);
  return {
    id: prefix + id,
    name: `${name || id} ${kind}`,
    annotation: { sbo: [sbo] },
    stoichiometry,
    lower,
  };
}

/** Whether a reaction has a single metabolite, which it brings in or takes away. */
export function isBoundary(reaction: Reaction): boolean {
  return reaction.stoichiometry.size === 1;
}

export function isBiomass({ id, name, annotation }: Reaction): boolean {
  return annotation.sbo?.[0] === BIOMASS_SBO || /biomass/i.test(`${id} ${name}`);
}

/** A boundary reaction's metabolite, and how much of it a positive flux brings in. */
export function boundaryOf(reaction: Reaction): { metabolite: string; imported: number } {
  const [[metabolite, imported]] = reaction.stoichiometry;
  return { metabolite, imported };
}

/**
 * The boundary reactions that trade with the medium: those that say so by their SBO term or id,
 * and any that are unmarked and lie in the compartment with the most boundary reactions.
 */
export function exchangesOf(model: Model): Reaction[] {
  const boundaries = [...model.reactions.values()].filter(isBoundary);
  const compartmentOf = (reaction: Reaction): string =>
    model.metabolite(boundaryOf(reaction).metabolite).compartment;
  const scores = new Map<string, number>();
  for (const compartment of boundaries.map(compartmentOf)) {
    const named =
      OUTSIDE.test(compartment) || OUTSIDE.test(model.compartments.get(compartment) ?? "");
    scores.set(compartment, (scores.get(compartment) ?? (named ? boundaries.length : 0)) + 1);
  }
  const outside = [...scores].sort((a, b) => b[1] - a[1])[0]?.[0];
  return boundaries.filter((reaction) => {
    const kinds = Object.values(BOUNDARIES);
    const marked =
      kinds.find(({ sbo }) => sbo === reaction.annotation.sbo?.[0]) ??
      kinds.find(({ prefix }) => reaction.id.startsWith(prefix));
    if (marked) return marked === BOUNDARIES.exchange;
    return compartmentOf(reaction) === outside && !/sink|demand|biomass/i.test(reaction.id);
  });
}

export function uptakeLimit(exchange: Reaction): number {
  return boundaryOf(exchange).imported < 0 ? 0 - exchange.lower : exchange.upper;
}

export function mediumOf(model: Model): Map<string, number> {
  const open = exchangesOf(model).filter((exchange) => uptakeLimit(exchange) > 0);
  return new Map(open.map((exchange) => [exchange.id, uptakeLimit(exchange)]));
}

/** The exchanges whose bounds a medium changes, as they will be. */
export function mediumChanges(model: Model, medium: Amounts): Reaction[] {
  const limits = new Map([...mediumOf(model).keys()].map((id) => [id, 0]));
  for (const [id, limit] of entriesOf(medium)) {
    if (!isBoundary(model.reaction(id))) {
      throw new InputError(`"${id}" is not an exchange. A medium gives exchanges' uptake limits.`);
    }
    if (!(limit >= 0)) {
      throw new InputError(`The uptake limit of "${id}" is ${limit}. Give it as a positive rate.`);
    }
    limits.set(id, limit);
  }
  return [...limits].map(([id, limit]) => {
    const exchange = model.reaction(id);
    const changes = boundaryOf(exchange).imported < 0 ? { lower: 0 - limit } : { upper: limit };
    return reactionFrom(id, changes, exchange);
  });
}
