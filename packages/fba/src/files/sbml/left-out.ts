import type { Reading } from "../reading.js";
import type { Element } from "./element.js";

/** Parts of SBML that would change a model's meaning, and that flux balance has no place for. */
const DYNAMIC = [
  ["listOfRules", "rateRule"],
  ["listOfRules", "algebraicRule"],
  ["listOfEvents", "event"],
  ["listOfConstraints", "constraint"],
] as const;

/** What a model or a reaction may hold that is either read, or has no bearing on its fluxes. */
const KNOWN = new RegExp(
  "^(annotation|kineticLaw|geneProductAssociation|listOf(" +
    "FunctionDefinitions|UnitDefinitions|CompartmentTypes|SpeciesTypes|Compartments|Species|" +
    "Parameters|InitialAssignments|Rules|Constraints|Reactions|Events|Reactants|Products|" +
    "Modifiers|FluxBounds|Objectives|GeneProducts|UserDefinedConstraints|Groups|Layouts|" +
    "Ports|Submodels))$",
);
const MOST_NAMED = 10;

/** Tells of all in a file that might have changed the answer, and that was not read. */
export function warnOfUnread(
  sbml: Element,
  model: Element,
  reactions: Element[],
  { warn }: Reading,
): void {
  for (const [list, item] of DYNAMIC) {
    const element = model.child(list)?.child(item);
    if (element) warn(`Each <${item}> was left out.`, { line: element.line });
  }
  // Without submodels, which are refused, the comp package changes nothing.
  const packages = sbml.requiredPackages.filter((prefix) => !/^(comp|fbc|groups)$/.test(prefix));
  if (packages.length > 0) {
    warn(`The file's meaning may depend on packages that are not read: ${packages.join(", ")}.`);
  }
  const unknown = new Set<string>();
  for (const parent of [model, ...reactions]) {
    for (let child = parent.child(); child; child = child.next()) {
      const { name } = child;
      if (KNOWN.test(name) || unknown.has(name)) continue;
      if (unknown.add(name).size > MOST_NAMED) return;
      warn(`<${name}> is not known, and was left out.`, { line: child.line });
    }
  }
}
