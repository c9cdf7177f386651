import { Model } from "../../model/model.js";
import { numberIn } from "../numbers.js";
import type { Reading } from "../reading.js";
import { addExchanges, widenExchanges } from "./boundary-species.js";
import { readDescription } from "./description.js";
import { type Element, each } from "./element.js";
import { decodeId, decodeIds } from "./ids.js";
import { warnOfUnread } from "./left-out.js";
import { readConstraint } from "./read-constraints.js";
import { type Ids, membersOfGroups, readGroups } from "./read-groups.js";
import { readObjective } from "./read-objective.js";
import { ReactionReader, noteOf } from "./read-reactions.js";
import { scanXml } from "./scan-xml.js";
import { Values } from "./values.js";

function readSpecies(model: Model, element: Element, id: string): void {
  const description = readDescription(element);
  const { name, notes, readLinks } = description;
  const charge = element.get("charge")
    ? element.number("charge")
    : numberIn(noteOf(description, /^charge$/i) ?? "");
  model.addMetabolite({
    id,
    name,
    notes,
    readLinks,
    compartment: decodeId(element.get("compartment") ?? "", ""),
    formula: element.get("chemicalFormula") ?? noteOf(description, /^formula$/i),
    charge: Number.isFinite(charge) ? charge : null,
  });
}

/** A label is the gene's reference in the literature, where the id may be no more than a counter. */
function readGene(model: Model, element: Element, sbmlId: string, id: string): void {
  const { name, notes, readLinks } = readDescription(element);
  const label = element.get("label")?.trim();
  const isNews = label !== id && label !== sbmlId;
  model.addGene({ id, name: name || (isNews ? label : ""), notes, readLinks });
}

export async function read(text: string, reading: Reading): Promise<Model> {
  const { warn, maxItems } = reading;
  const sbml = scanXml(text, maxItems) ?? (await import("./parse-xml.js")).parseXml(text, maxItems);
  const root = sbml.name === "sbml" ? sbml.child("model") : undefined;
  if (!root) throw sbml.fault(`This XML is a <${sbml.name}> with no SBML <model> in it.`);
  const submodel = root.child("listOfSubmodels")?.child();
  if (submodel) {
    throw submodel.fault("The model is built from submodels. Flatten it first, as libSBML can.");
  }
  const model = new Model(decodeId(root.get("id") ?? "model", ""), readDescription(root));

  each(root.list("listOfCompartments", "compartment"), (element) => {
    model.setCompartment(decodeId(element.require("id"), ""), element.get("name") ?? "");
  });
  const species = root.list("listOfSpecies", "species");
  const genes = root.list("listOfGeneProducts", "geneProduct");
  const reactions = root.list("listOfReactions", "reaction");
  const idsOf = (elements: Element[]): string[] => elements.map((it) => it.require("id"));
  const [speciesIds, geneIds, reactionIds] = [species, genes, reactions].map(idsOf);
  const ids: Ids = {
    metabolites: decodeIds(speciesIds, "M_"),
    genes: decodeIds(geneIds, "G_"),
    reactions: decodeIds(reactionIds, "R_"),
  };
  const unbalanced: string[] = [];
  let homeless = 0;
  each(species, (element, i) => {
    const id = ids.metabolites.get(speciesIds[i]) as string;
    readSpecies(model, element, id);
    if (!element.get("compartment")) homeless++;
    if (element.flag("boundaryCondition")) unbalanced.push(id);
  });
  each(genes, (element, i) => {
    readGene(model, element, geneIds[i], ids.genes.get(geneIds[i]) as string);
  });

  // A group's name becomes the subsystem of its reactions.
  const groups = membersOfGroups(root, maxItems);
  const subsystems = new Map<string, string>();
  groups.forEach((members, group) => {
    const name = group.get("name")?.trim();
    if (name) for (const member of members) subsystems.set(member, name);
  });
  const values = new Values(root);
  const reader = new ReactionReader(root, ids, values, reading);
  const exchanges = addExchanges(model, unbalanced, ids.reactions.values());
  each(reactions, (element, i) => {
    model.addReaction(reader.read(element, reactionIds[i], subsystems.get(reactionIds[i])));
  });
  widenExchanges(model, exchanges);
  const constraints = root.list("listOfUserDefinedConstraints", "userDefinedConstraint");
  each(constraints, (element) => readConstraint(model, element, values, ids));
  readObjective(model, root, ids, reading);
  const strangers = readGroups(model, groups, ids);

  const tell = (count: number, problem: string): void => {
    if (count > 0) warn(count > 1 ? `${problem} There are ${count} such.` : problem);
  };
  tell(strangers, "A group's member is no reaction, species or gene, and was left out.");
  tell(homeless, "A species names no compartment, so that was guessed from its id.");
  if (exchanges.size > 0) {
    const { id, lower, upper } = model.reaction([...exchanges.values()][0]);
    tell(
      exchanges.size,
      `A boundary species was given the exchange "${id}", from ${lower} to ${upper}.`,
    );
  }
  const { unbounded, widest, withoutCoefficient } = reader;
  tell(
    unbounded.length,
    `Reaction "${unbounded[0]}" lacks a bound. It was taken to be ±${widest}, or 0 below an irreversible reaction.`,
  );
  // Until level 3, the coefficient was 1 by default.
  const unstated = sbml.get("level") === "3" ? [...withoutCoefficient] : [];
  tell(unstated.length, `Reaction "${unstated[0]}" lacks a coefficient. It was taken to be 1.`);
  tell(constraints.length, "A user-defined constraint became a pseudo-metabolite with a sink.");
  warnOfUnread(sbml, root, reactions, reading);
  return model;
}
