import type { KnowledgeBase } from "../load.js";
import { massesIn, molarMass, type Molecule } from "./molecules.js";
import { at, type Problems } from "../problems.js";
import { CYTOSOL, ROLES, withoutCompartment } from "../roles.js";
import type { Row } from "../tables/tables.js";

/** The small molecules, and the masses that every polymer's mass is derived from. */
export interface BuildingBlocks {
  /** Those with a mass, by id. */
  metabolites: Map<string, Molecule>;
  /** The one-letter codes of `aminoAcids`. */
  alphabet: string;
  aminoAcids: Molecule[];
  /** A, C, G, and U or T. */
  ntps: Molecule[];
  nmps: Molecule[];
  dntps: Molecule[];
  /** g/mol, of each monomer once it is in a chain. */
  residues: { aminoAcids: number[]; ntps: number[]; dntps: number[] };
  /** g/mol, of the metabolite with that role. */
  massOf: (role: (typeof NEEDED)[number]) => number;
}

const NEEDED = ["water", "proton", "phosphate", "pyrophosphate", "atp", "adp", "ppgpp"] as const;

export function findBuildingBlocks({ tables }: KnowledgeBase, problems: Problems): BuildingBlocks {
  const metabolites = new Map<string, Molecule>();
  for (const { id, molarMass: mass } of problems.byId(tables.metabolites).values()) {
    if (mass === null) continue;
    const masses = massesIn(id === ROLES.water ? "water" : "metabolite", mass);
    metabolites.set(id, { id, kind: "metabolite", compartment: CYTOSOL, masses, parts: [] });
  }
  for (const id of NEEDED.map((role) => ROLES[role]).filter((role) => !metabolites.has(role))) {
    const place = { file: tables.metabolites[0]?.file ?? "metabolites.tsv" };
    problems.unknown(id, "this table with a mass, and the model needs it", [], place);
  }
  const massOf: BuildingBlocks["massOf"] = (role) => {
    const molecule = metabolites.get(ROLES[role]);
    return molecule ? molarMass(molecule) : NaN;
  };

  const coded = (rows: Row<"ntps">[]): Molecule[] =>
    rows.flatMap((row) => {
      const id = withoutCompartment(row.id);
      const molecule = metabolites.get(id);
      if (!/^[A-Z]$/.test(row.code)) problems.report("Expected one capital.", at(row, "code"));
      if (!molecule) problems.unknown(id, WITH_MASS, metabolites.keys(), at(row, "id"));
      return molecule ?? [];
    });
  const nucleotides = (rows: Row<"ntps">[], codes: string, file: string): Molecule[] => {
    const sorted = rows.toSorted((a, b) => codes.indexOf(a.code) - codes.indexOf(b.code));
    if (sorted.map(({ code }) => code).join("") !== codes) {
      const place = { file: rows[0]?.file ?? `base_codes/${file}.tsv`, column: "code" };
      problems.report(`Expected one row for each of ${[...codes].join(", ")}.`, place);
    }
    return coded(sorted);
  };
  const aminoAcids = coded(tables.aminoAcids);
  const ntps = nucleotides(tables.ntps, "ACGU", "ntp");
  const dntps = nucleotides(tables.dntps, "ACGT", "dntp");
  const less = (monomers: Molecule[], released: number): number[] =>
    monomers.map((monomer) => molarMass(monomer) - released);
  return {
    metabolites,
    alphabet: tables.aminoAcids.map(({ code }) => code).join(""),
    aminoAcids,
    ntps,
    nmps: nucleotides(tables.nmps, "ACGU", "nmp"),
    dntps,
    residues: {
      aminoAcids: less(aminoAcids, massOf("water")),
      ntps: less(ntps, massOf("pyrophosphate")),
      dntps: less(dntps, massOf("pyrophosphate")),
    },
    massOf,
  };
}

export const WITH_MASS = "metabolites.tsv with a mass";

/** g/mol. The first nucleotide keeps its triphosphate. */
export function rnaMass(baseCounts: number[], { residues, massOf }: BuildingBlocks): number {
  return baseCounts.reduce(
    (sum, n, base) => sum + n * residues.ntps[base],
    massOf("pyrophosphate"),
  );
}
