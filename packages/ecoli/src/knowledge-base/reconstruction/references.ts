import { WITH_MASS } from "./building-blocks.js";
import { at, type Located, type Problems } from "../problems.js";
import type { Reconstruction } from "./reconstruction.js";
import { ROLES, withoutCompartment } from "../roles.js";
import { TABLES, type KnowledgeBaseTables } from "../tables/tables.js";

/** The classes of small molecule whose mass `mass_fractions/` divides. */
export const STRUCTURAL_CLASSES = [
  "glycogen",
  "murein",
  "lps",
  "lipid",
  "ions",
  "solublePool",
] as const;

/** The fewest doubling times that the growth laws' splines can pass through. */
const FEWEST_GROWTH_RATES = 4;

/** Checks what the fit looks up by id. Measurements of unknown genes are no fault. */
export function checkReferences(cell: Reconstruction, problems: Problems): void {
  const { tables } = cell.kb;
  const fileOf = (name: keyof KnowledgeBaseTables): string =>
    tables[name][0]?.file ?? `${TABLES[name].path}.tsv`;
  const check = (
    rows: (Located & { id: string })[],
    column: string,
    table: string,
    valid: ReadonlyMap<string, unknown> | ReadonlySet<string>,
  ): void => {
    for (const row of rows.filter(({ id }) => !valid.has(id))) {
      problems.unknown(row.id, table, valid.keys(), at(row, column));
    }
  };
  const need = (name: keyof KnowledgeBaseTables, ids: string[], present: string[]): void => {
    for (const id of ids.filter((wanted) => !present.includes(wanted))) {
      problems.unknown(id, "this table, and the model needs it", [], { file: fileOf(name) });
    }
  };
  const idsOf = (rows: { id: string }[]): string[] => rows.map(({ id }) => id);

  check(tables.concentrations, "Metabolite", WITH_MASS, cell.blocks.metabolites);
  for (const name of STRUCTURAL_CLASSES) {
    check(tables[name], "metaboliteId", `${WITH_MASS} and a reaction there`, cell.species);
  }
  const cistrons = new Set(idsOf(cell.cistrons));
  check(
    [...tables.expressionAdjustments, ...tables.rnaDecayAdjustments],
    "name",
    "rnas.tsv",
    cistrons,
  );
  for (const { rows } of cell.kb.trnaAbundances) check(rows, "rna id", "rnas.tsv", cistrons);
  const monomers = new Set(cell.monomers.map(({ protein }) => protein.id));
  const adjusted = [...tables.efficiencyAdjustments, ...tables.proteinDecayAdjustments];
  const unplaced = adjusted.map((row) => ({ ...row, id: withoutCompartment(row.id) }));
  check(unplaced, "name", "proteins.tsv with a gene", monomers);
  const balanced = tables.balancedEfficiencies.flatMap((row) =>
    row.proteins.map((id) => ({ ...row, id })),
  );
  check(balanced, "proteins", "proteins.tsv with a gene", monomers);

  const products = cell.complexation.map(({ product }) => product.id);
  need("complexation", [ROLES.rnap, ROLES.smallSubunit, ROLES.largeSubunit], products);
  need("footprints", [ROLES.rnap, ROLES.ribosomeFootprint], idsOf(tables.footprints));
  need("conditions", [ROLES.basalCondition], idsOf(tables.conditions));
  for (const type of ["mRNA", "tRNA", "rRNA"]) {
    if (cell.units.some((unit) => unit.type === type)) continue;
    problems.report(`A cell needs at least one ${type}.`, { file: fileOf("rnas"), column: "type" });
  }
  for (const name of ["composition", "growthRates"] as const) {
    const times = new Set(tables[name].map(({ doublingTime }) => doublingTime));
    if (times.size >= FEWEST_GROWTH_RATES && times.size === tables[name].length) continue;
    const problem = `Expected at least ${FEWEST_GROWTH_RATES} doubling times, each once.`;
    problems.report(problem, { file: fileOf(name), column: "doublingTime" });
  }
}
