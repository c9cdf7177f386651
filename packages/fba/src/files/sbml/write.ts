import type { GeneRule } from "../../model/gene-rule.js";
import type { Model } from "../../model/model.js";
import { describe } from "../../model/described.js";
import type { Group, Metabolite, Reaction } from "../../model/parts.js";
import { describedTag } from "./description.js";
import { encodeBareId, encodeId } from "./ids.js";
import { documentOf, listTag, tag } from "./tags.js";

const LEVEL_3 = "http://www.sbml.org/sbml/level3";
const FLUX_UNIT = "mmol_per_gDW_per_hr";
const FLUX_UNIT_PARTS = [
  { kind: "mole", exponent: 1, scale: -3, multiplier: 1 },
  { kind: "gram", exponent: -1, scale: 0, multiplier: 1 },
  { kind: "second", exponent: -1, scale: 0, multiplier: 3600 },
];

function speciesTag(metabolite: Metabolite): string[] {
  const id = encodeId(metabolite.id, "M_");
  // FBC holds only whole charges and plain formulas; the notes take any others.
  const { formula, charge } = metabolite;
  const plainFormula = /^([A-Z][a-z]*\d*)*$/.test(formula);
  const plainCharge = charge === null || Number.isInteger(charge);
  const notes = {
    ...metabolite.notes,
    ...(!plainFormula && { FORMULA: formula }),
    ...(!plainCharge && { CHARGE: String(charge) }),
  };
  return describedTag(
    "species",
    id,
    { ...metabolite, notes },
    {
      id,
      name: metabolite.name,
      compartment: encodeBareId(metabolite.compartment),
      hasOnlySubstanceUnits: false,
      boundaryCondition: false,
      constant: false,
      "fbc:charge": plainCharge ? (charge ?? undefined) : undefined,
      "fbc:chemicalFormula": plainFormula ? formula : undefined,
    },
  );
}

function ruleTag(rule: GeneRule): string[] {
  if (typeof rule === "string") {
    return tag("fbc:geneProductRef", { "fbc:geneProduct": encodeId(rule, "G_") });
  }
  // An "and" or an "or" must have two terms or more.
  const terms = rule.terms.flatMap(ruleTag);
  return rule.terms.length > 1 ? tag(`fbc:${rule.op}`, {}, terms) : terms;
}

function reactionTag(
  reaction: Reaction,
  bounds: ReadonlyMap<number, string>,
  version: number,
): string[] {
  const id = encodeId(reaction.id, "R_");
  const side = (name: string, sign: number): string[] =>
    listTag(name, reaction.stoichiometry, ([metabolite, coefficient]) => {
      if (sign * coefficient < 0) return [];
      const species = encodeId(metabolite, "M_");
      return tag("speciesReference", {
        species,
        stoichiometry: sign * coefficient,
        constant: true,
      });
    });
  const attributes = {
    id,
    name: reaction.name,
    reversible: reaction.lower < 0,
    fast: version === 1 ? false : undefined,
    "fbc:lowerFluxBound": bounds.get(reaction.lower),
    "fbc:upperFluxBound": bounds.get(reaction.upper),
  };
  const rule = reaction.geneRule
    ? tag("fbc:geneProductAssociation", {}, ruleTag(reaction.geneRule))
    : [];
  const sides = [side("listOfReactants", -1), side("listOfProducts", 1)];
  return describedTag("reaction", id, reaction, attributes, ...sides, rule);
}

function objectiveTag({ objective }: Model, id: string): string[] {
  const terms = listTag("fbc:listOfFluxObjectives", objective.coefficients, ([reaction, value]) =>
    tag("fbc:fluxObjective", {
      "fbc:reaction": encodeId(reaction, "R_"),
      "fbc:coefficient": value,
    }),
  );
  if (terms.length === 0) return [];
  const type = objective.direction === "max" ? "maximize" : "minimize";
  const only = tag("fbc:objective", { "fbc:id": id, "fbc:type": type }, terms);
  return tag("fbc:listOfObjectives", { "fbc:activeObjective": id }, only);
}

/** The model's groups, and one more for each subsystem that they would not give its reactions. */
function groupsOf(model: Model): Group[] {
  const groups = [...model.groups.values()];
  const implied = new Map<string, string>();
  for (const { name, reactions } of groups)
    for (const id of reactions) if (name) implied.set(id, name);
  const subsystems = new Map<string, string[]>();
  for (const { id, subsystem } of model.reactions.values()) {
    if (!subsystem || implied.get(id) === subsystem) continue;
    if (!subsystems.get(subsystem)?.push(id)) subsystems.set(subsystem, [id]);
  }
  for (const [name, reactions] of subsystems) {
    let id = `subsystem_${groups.length + 1}`;
    while (model.groups.has(id)) id += "_";
    const about = describe({}, { name, annotation: { sbo: ["SBO:0000633"] } });
    groups.push({ id, ...about, kind: "partonomy", reactions, metabolites: [], genes: [] });
  }
  return groups;
}

/** Groups take the genes' prefix, unless a gene has the same id. */
function groupId(model: Model, { id }: Group): string {
  if (!model.genes.has(id)) return encodeId(id, "G_");
  return encodeBareId(id, id === model.id || model.compartments.has(id));
}

function groupTag(group: Group, id: string): string[] {
  const members = [
    ...group.reactions.map((member) => encodeId(member, "R_")),
    ...group.metabolites.map((member) => encodeId(member, "M_")),
    ...group.genes.map((member) => encodeId(member, "G_")),
  ];
  const list = listTag("groups:listOfMembers", members, (member) =>
    tag("groups:member", { "groups:idRef": member }),
  );
  const attributes = { "groups:id": id, "groups:name": group.name, "groups:kind": group.kind };
  return describedTag("groups:group", id, group, attributes, list);
}

export function write(model: Model): string {
  // More tools read version 1, but it forbids a reaction without metabolites.
  const isEmpty = ({ stoichiometry }: Reaction): boolean => stoichiometry.size === 0;
  const version = [...model.reactions.values()].some(isEmpty) ? 2 : 1;
  // One parameter for each distinct bound.
  const bounds = new Map<number, string>();
  for (const { lower, upper } of model.reactions.values()) {
    for (const value of [lower, upper])
      if (!bounds.has(value)) bounds.set(value, `flux_bound_${bounds.size + 1}`);
  }
  const units = listTag("listOfUnits", FLUX_UNIT_PARTS, (part) => tag("unit", part));
  const groups = groupsOf(model);
  const id = encodeBareId(model.id, model.compartments.has(model.id));
  const body = describedTag(
    "model",
    id,
    model.about,
    { id, name: model.about.name, "fbc:strict": true },
    tag("listOfUnitDefinitions", {}, tag("unitDefinition", { id: FLUX_UNIT }, units)),
    listTag("listOfCompartments", model.compartments, ([id, name]) =>
      tag("compartment", { id: encodeBareId(id), name, constant: true }),
    ),
    listTag("listOfSpecies", model.metabolites.values(), speciesTag),
    listTag("listOfParameters", bounds, ([bound, id]) => {
      const value = String(bound).replace("Infinity", "INF");
      return tag("parameter", {
        sboTerm: "SBO:0000625",
        id,
        value,
        units: FLUX_UNIT,
        constant: true,
      });
    }),
    listTag("listOfReactions", model.reactions.values(), (r) => reactionTag(r, bounds, version)),
    objectiveTag(model, "flux_objective"),
    listTag("fbc:listOfGeneProducts", model.genes.values(), (gene) => {
      const id = encodeId(gene.id, "G_");
      const attributes = { "fbc:id": id, "fbc:name": gene.name, "fbc:label": gene.id };
      return describedTag("fbc:geneProduct", id, gene, attributes);
    }),
    listTag("groups:listOfGroups", groups, (group) => groupTag(group, groupId(model, group))),
  );
  const root = {
    xmlns: `${LEVEL_3}/version${version}/core`,
    "xmlns:fbc": `${LEVEL_3}/version1/fbc/version2`,
    level: 3,
    version,
    "fbc:required": false,
    ...(groups.length > 0 && {
      "xmlns:groups": `${LEVEL_3}/version1/groups/version1`,
      "groups:required": false,
    }),
  };
  return documentOf(tag("sbml", root, body));
}
