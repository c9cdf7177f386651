import { boundaryReaction } from "../../model/medium.js";
import type { Model } from "../../model/model.js";
import { numberIn } from "../numbers.js";
import type { Element } from "./element.js";
import { decodeId } from "./ids.js";
import type { Ids } from "./read-groups.js";
import type { Values } from "./values.js";

const COMPARTMENT = "constraints";

/** Refuses a term of an objective or of a constraint that multiplies two variables. */
export function checkLinear(term: Element): void {
  const isProduct = term.get("reaction2") ?? term.get("variable2");
  if (isProduct || term.get("variableType") === "quadratic") {
    throw term.fault("This term is quadratic, and only linear ones can be solved.");
  }
}

/**
 * Adds a user-defined constraint of FBC 3, `lower ≤ Σ coefficient × variable ≤ upper`, as a
 * pseudo-metabolite that each term makes and a sink with those bounds drains.
 */
export function readConstraint(model: Model, element: Element, values: Values, ids: Ids): void {
  const id = decodeId(element.get("id") ?? `constraint_${model.metabolites.size + 1}`, "");
  const metabolite = model.addMetabolite({
    id,
    name: element.get("name"),
    compartment: COMPARTMENT,
  });
  model.addReaction({
    ...boundaryReaction(metabolite, "sink"),
    lower: values.named(element, "lowerBound") ?? -Infinity,
    upper: values.named(element, "upperBound") ?? Infinity,
  });
  const item = "userDefinedConstraintComponent";
  for (const term of element.list("listOfUserDefinedConstraintComponents", item)) {
    checkLinear(term);
    const variable = term.require("variable");
    const reaction = ids.reactions.get(variable) ?? decodeId(variable, "R_");
    if (values.isFree(variable) && !model.reactions.has(reaction)) {
      // Marked as a sink, so that it is never taken for part of the medium.
      const { annotation } = boundaryReaction(metabolite, "sink");
      model.addReaction({ id: reaction, annotation, lower: -Infinity, upper: Infinity });
    }
    // Drafts of the specification, and files made then, have a number here.
    const written = numberIn(term.require("coefficient"));
    const coefficient = Number.isNaN(written) ? (values.named(term, "coefficient") ?? 0) : written;
    const stoichiometry = new Map(model.reaction(reaction).stoichiometry);
    stoichiometry.set(id, (stoichiometry.get(id) ?? 0) + coefficient);
    model.changeReaction(reaction, { stoichiometry });
  }
}
