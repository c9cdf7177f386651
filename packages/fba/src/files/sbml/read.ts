import { Model } from "../../model/model.js";
import { DEFAULT_BOUND, type Group } from "../../model/parts.js";
import { numberIn, placeError } from "../placed.js";
import { readDescription } from "./description.js";
import { decodeId } from "./ids.js";
import { ReactionReader, legacyParameter, noteOf } from "./read-reactions.js";
import type { Element } from "./element.js";
import { scanXml } from "./scan-xml.js";

/** Parts of SBML that would change a model's meaning, and that flux balance has no place for. */
const UNREAD = [
  "listOfRules",
  "listOfEvents",
  "listOfConstraints",
  "listOfSubmodels",
  "listOfUserDefinedConstraints",
];
const GROUP_KINDS: Group["kind"][] = ["classification", "partonomy", "collection"];

/** Reads each element, and gives an error its line and id. */
function each(elements: Element[], read: (element: Element) => void): void {
  for (const element of elements) {
    try {
      read(element);
    } catch (error) {
      const id = element.get("id");
      throw placeError(error, { line: element.line, key: id && `${element.name} "${id}"` });
    }
  }
}

function readSpecies(model: Model, element: Element): string {
  const description = readDescription(element);
  const charge = element.get("charge")
    ? element.number("charge")
    : numberIn(noteOf(description, /^charge$/i) ?? "");
  return model.addMetabolite({
    id: decodeId(element.require("id"), "M_"),
    ...description,
    compartment: decodeId(element.require("compartment"), ""),
    formula: element.get("chemicalFormula") ?? noteOf(description, /^formula$/i),
    charge: Number.isFinite(charge) ? charge : null,
  }).id;
}

function readObjective(model: Model, root: Element): void {
  const coefficients = new Map<string, number>();
  const objectives = root.list("listOfObjectives", "objective");
  if (objectives.length === 0) {
    each(root.list("listOfReactions", "reaction"), (reaction) => {
      const coefficient = legacyParameter(reaction, "OBJECTIVE_COEFFICIENT");
      if (coefficient) coefficients.set(decodeId(reaction.require("id"), "R_"), coefficient);
    });
    model.setObjective(coefficients);
    return;
  }
  const active = root.child("listOfObjectives")?.get("activeObjective");
  const objective = active ? objectives.find((o) => o.get("id") === active) : objectives[0];
  if (!objective) throw objectives[0].fault(`There is no objective "${active}" to make active.`);
  const type = objective.require("type");
  if (!/^m(ax|in)imi[sz]e$/.test(type)) {
    throw objective.fault(`The objective's type is "${type}". Give maximize or minimize.`);
  }
  const terms = ["listOfFluxObjectives", "listOfFluxes"].flatMap((list) =>
    objective.list(list, "fluxObjective"),
  );
  each(terms, (term) => {
    if (term.get("variableType") === "quadratic") {
      throw term.fault("The objective is quadratic, and only linear ones can be solved.");
    }
    const { id } = model.reaction(decodeId(term.require("reaction"), "R_"));
    coefficients.set(id, (coefficients.get(id) ?? 0) + term.number("coefficient"));
  });
  model.setObjective(coefficients, type.startsWith("min") ? "min" : "max");
}

/** A group's name becomes the subsystem of its reactions. */
function readGroups(model: Model, root: Element, warn: (message: string) => void): void {
  const groups = root.list("listOfGroups", "group");
  if (groups.length === 0) return;
  const members = new Map<string, { list: "metabolites" | "reactions" | "genes"; id: string }>();
  for (const [list, prefix, elements] of [
    ["metabolites", "M_", root.list("listOfSpecies", "species")],
    ["reactions", "R_", root.list("listOfReactions", "reaction")],
    ["genes", "G_", root.list("listOfGeneProducts", "geneProduct")],
  ] as const) {
    for (const element of elements) {
      const member = { list, id: decodeId(element.require("id"), prefix) };
      members.set(element.require("id"), member).set(`#${element.get("metaid")}`, member);
    }
  }
  let strangers = 0;
  each(groups, (element) => {
    const lists = { metabolites: [] as string[], reactions: [] as string[], genes: [] as string[] };
    for (const reference of element.list("listOfMembers", "member")) {
      const member = members.get(reference.get("idRef") ?? `#${reference.require("metaIdRef")}`);
      if (member) lists[member.list].push(member.id);
      else strangers++;
    }
    const { name, reactions } = model.addGroup({
      id: decodeId(element.get("id") ?? `group_${model.groups.size + 1}`, "G_"),
      ...readDescription(element),
      kind: GROUP_KINDS.find((kind) => kind === element.get("kind")),
      ...lists,
    });
    if (name) for (const id of reactions) model.changeReaction(id, { subsystem: name });
  });
  if (strangers > 0) {
    warn(`${strangers} group members are no reaction, species or gene, and were left out.`);
  }
}

export async function read(text: string, warn: (message: string) => void): Promise<Model> {
  const sbml = scanXml(text) ?? (await import("./parse-xml.js")).parseXml(text);
  const root = sbml.name === "sbml" ? sbml.child("model") : undefined;
  if (!root) throw sbml.fault(`This XML is a <${sbml.name}> with no SBML <model> in it.`);
  if (sbml.get("level") === "1") throw sbml.fault("This is SBML level 1. Convert it to 2 or 3.");
  const model = new Model(decodeId(root.get("id") ?? "model", ""), readDescription(root));

  each(root.list("listOfCompartments", "compartment"), (element) => {
    model.setCompartment(decodeId(element.require("id"), ""), element.get("name") ?? "");
  });
  const species = new Map<string, string>();
  const unbalanced: string[] = [];
  each(root.list("listOfSpecies", "species"), (element) => {
    const id = readSpecies(model, element);
    species.set(element.require("id"), id);
    if (element.flag("boundaryCondition")) unbalanced.push(id);
  });
  const genes = new Map<string, string>();
  each(root.list("listOfGeneProducts", "geneProduct"), (element) => {
    const id = decodeId(element.require("id"), "G_");
    genes.set(element.require("id"), model.addGene({ id, ...readDescription(element) }).id);
  });

  const reader = new ReactionReader(root, species, genes);
  const reactions = root.list("listOfReactions", "reaction");
  // A boundary species need not balance, so it gets an exchange, as in COBRApy.
  const taken = new Set(reactions.map((element) => decodeId(element.get("id") ?? "", "R_")));
  for (const metabolite of unbalanced) {
    let id = `EX_${metabolite}`;
    while (taken.has(id) || model.reactions.has(id)) id += "_boundary";
    const annotation = { sbo: ["SBO:0000627"] };
    const stoichiometry = new Map([[metabolite, -1]]);
    model.addReaction({ id, name: id, annotation, stoichiometry, lower: -DEFAULT_BOUND });
  }
  each(reactions, (element) => model.addReaction(reader.read(element)));
  readObjective(model, root);
  readGroups(model, root, warn);

  if (unbalanced.length > 0) warn(`${unbalanced.length} boundary species were given exchanges.`);
  if (reader.unbounded.length > 0) {
    warn(
      `${reader.unbounded.length} reactions, such as "${reader.unbounded[0]}", lack a bound. ` +
        `They were given ±${DEFAULT_BOUND}, or 0 as the lower bound if irreversible.`,
    );
  }
  for (const list of UNREAD) if (root.child(list)?.children.length) warn(`<${list}> was left out.`);
  return model;
}
