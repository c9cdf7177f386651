import { speciesId } from "./molecules.js";
import { at, type Problems } from "../problems.js";
import type { Reconstruction } from "./reconstruction.js";
import { ROLES } from "../roles.js";
import type { Row } from "../tables/tables.js";

interface Forms {
  plain: string;
  phosphorylated: string;
}

/** A two-component system with its rate constants, in 1/(mM·s). Ids are with compartment. */
export interface SensorSystem {
  kinases: (Forms & { autophosphorylation: number; transfer: number })[];
  regulator: Forms & { hydrolysis: number };
}

const KINASES = ["HK", "HK-LIGAND"] as const;

type Role = (typeof KINASES)[number] | "RR";

const { atp, adp, proton, water, phosphate } = ROLES;

/** The reactions that a template may describe, as `equationOf` writes them. */
const equation = (reactants: string[], products: string[]): string =>
  `${reactants.toSorted().join(" + ")} -> ${products.toSorted().join(" + ")}`;
const autophosphorylation = (kinase: Role): string =>
  equation([kinase, atp], [`PHOSPHO-${kinase}`, adp, proton]);
const transfer = (kinase: Role): string =>
  equation([`PHOSPHO-${kinase}`, "RR"], [kinase, "PHOSPHO-RR"]);
const hydrolysis = (): string => equation(["PHOSPHO-RR", water], ["RR", phosphate]);

function equationOf({ terms }: Row<"twoComponentTemplates">): string {
  const side = (sign: number): string[] =>
    terms
      .filter(([, n]) => Math.sign(n) === sign)
      .map(([id, n]) => (n === sign ? id : `${Math.abs(n)} ${id}`));
  return equation(side(-1), side(1));
}

/** Each system with the `POS-` templates if its ligand activates the kinase, else the `NEG-` ones. */
export function findSensorSystems(
  { kb: { tables }, macromolecules }: Pick<Reconstruction, "kb" | "macromolecules">,
  problems: Problems,
): SensorSystem[] {
  if (tables.twoComponentTemplates.length === 0) return [];
  const known = [...KINASES.map(autophosphorylation), ...KINASES.map(transfer), hydrolysis()];
  const rates = new Map<string, number>();
  for (const row of tables.twoComponentTemplates) {
    const [prefix, written] = [row.id.slice(0, 4), equationOf(row)];
    if (prefix !== "POS-" && prefix !== "NEG-") {
      problems.report('The id of a template starts with "POS-" or "NEG-".', at(row, "id"));
    } else if (!known.includes(written)) {
      const problem = `Found ${written}, but a template is one of: ${known.join("; ")}.`;
      problems.report(problem, at(row, "stoichiometry"));
    } else if (row.reverse > 0) {
      problems.report("These reactions are irreversible. Set it to 0.", at(row, "reverse_rate"));
    } else rates.set(prefix + written, (rates.get(prefix + written) ?? 0) + row.forward);
  }

  const taken = new Set<string>();
  return tables.twoComponentSystems.map((row) => {
    const rateOf = (reaction: string): number =>
      rates.get((row.orientation > 0 ? "POS-" : "NEG-") + reaction) ?? 0;
    const placed = (id: string): string => {
      const molecule = macromolecules.get(id);
      return molecule ? speciesId(molecule) : id;
    };
    const formsOf = (role: Role): Forms => {
      const id = row.molecules[role];
      if (!macromolecules.has(id)) {
        problems.unknown(id, "any table of proteins", macromolecules.keys(), at(row, "molecules"));
      } else if (taken.has(id)) {
        problems.report(`"${id}" can have only one role in one system.`, at(row, "molecules"));
      }
      taken.add(id);
      return { plain: placed(id), phosphorylated: placed(row.molecules[`PHOSPHO-${role}`]) };
    };
    return {
      kinases: KINASES.map((role) => ({
        ...formsOf(role),
        autophosphorylation: rateOf(autophosphorylation(role)),
        transfer: rateOf(transfer(role)),
      })),
      regulator: { ...formsOf("RR"), hydrolysis: rateOf(hydrolysis()) },
    };
  });
}
