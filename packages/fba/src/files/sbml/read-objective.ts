import type { Model } from "../../model/model.js";
import type { Reading } from "../reading.js";
import { type Element, each } from "./element.js";
import { decodeId } from "./ids.js";
import { checkLinear } from "./read-constraints.js";
import type { Ids } from "./read-groups.js";
import { legacyParameter } from "./read-reactions.js";

/** The active objective of FBC, or else the coefficients that older files keep in kinetic laws. */
export function readObjective(model: Model, root: Element, ids: Ids, { warn }: Reading): void {
  const idOf = (sbmlId: string): string => ids.reactions.get(sbmlId) ?? decodeId(sbmlId, "R_");
  const coefficients = new Map<string, number>();
  const objectives = root.list("listOfObjectives", "objective");
  if (objectives.length === 0) {
    each(root.list("listOfReactions", "reaction"), (reaction) => {
      const coefficient = legacyParameter(reaction, "OBJECTIVE_COEFFICIENT");
      if (coefficient) coefficients.set(idOf(reaction.require("id")), coefficient);
    });
    model.setObjective(coefficients);
    return;
  }
  const active = root.child("listOfObjectives")?.get("activeObjective")?.trim();
  const objective = active ? objectives.find((o) => o.get("id") === active) : objectives[0];
  if (!objective) throw objectives[0].fault(`There is no objective "${active}" to make active.`);
  if (!active && objectives.length > 1) {
    warn("No objective is marked as active, so the first was taken.", { line: objective.line });
  }
  const type = objective.require("type");
  if (!/^m(ax|in)imi[sz]e$/.test(type)) {
    throw objective.fault(`The objective's type is "${type}". Give maximize or minimize.`);
  }
  const terms = ["listOfFluxObjectives", "listOfFluxes"].flatMap((list) =>
    objective.list(list, "fluxObjective"),
  );
  each(terms, (term) => {
    checkLinear(term);
    const { id } = model.reaction(idOf(term.require("reaction")));
    coefficients.set(id, (coefficients.get(id) ?? 0) + term.number("coefficient"));
  });
  model.setObjective(coefficients, type.startsWith("min") ? "min" : "max");
}
