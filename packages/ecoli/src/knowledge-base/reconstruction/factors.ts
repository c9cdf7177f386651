import { flatten, type Molecule, speciesId } from "./molecules.js";
import { at, type Problems } from "../problems.js";
import type { Reconstruction } from "./reconstruction.js";
import type { Row } from "../tables/tables.js";

/** A transcription factor that the cell simulates. Its forms are ids with compartment. */
export interface Factor {
  /** Of the active form, without compartment. */
  id: string;
  symbol: string;
  active: string;
  /** Null if it has no signal. */
  inactive: string | null;
  /** The id of the binding that switches it, if a ligand does. */
  binding: string | null;
  /** The media that its fold changes compare. The second is null if they compare with its absence. */
  activeMedium: string;
  inactiveMedium: string | null;
}

type Signal = Pick<Factor, "inactive" | "binding">;

/** None, if the knowledge base lacks a table that their signals need. */
export function findFactors(cell: Reconstruction, problems: Problems): Factor[] {
  const { tables } = cell.kb;
  const rows = [...problems.byId(tables.factorConditions, "active TF").values()];
  checkListedFactors(cell, problems);
  const has = (type: string): boolean => rows.some((row) => row.type === type);
  if (has("1CS") && (cell.bindings.length === 0 || tables.ligandBoundFactors.length === 0))
    return [];
  if (has("2CS") && (cell.bindings.length === 0 || cell.sensorSystems.length === 0)) return [];

  const cistrons = new Set(cell.cistrons.map(({ id }) => id));
  return rows.flatMap((row) => {
    for (const state of ["active", "inactive"] as const) {
      for (const id of Object.keys(row[`${state}Genotype`]).filter((one) => !cistrons.has(one))) {
        problems.unknown(id, "rnas.tsv", cistrons, at(row, `${state} genotype perturbations`));
      }
      const medium = row[`${state}Medium`];
      if (cell.media.has(medium)) continue;
      problems.unknown(
        medium,
        "media_recipes.tsv",
        cell.media.keys(),
        at(row, `${state} nutrients`),
      );
    }
    const molecule = cell.macromolecules.get(row.id);
    if (!molecule) {
      const valid = cell.macromolecules.keys();
      problems.unknown(row.id, "any table of proteins", valid, at(row, "active TF"));
      return [];
    }
    const active = speciesId(molecule);
    const signal = signalOf(cell, row, active, problems);
    // Nothing in the model turns off a factor that has no signal, short of losing it.
    const isLost = row.type === "0CS" || isKnockedOut(cell, molecule, row.inactiveGenotype);
    const { id, symbol, activeMedium } = row;
    const inactiveMedium = isLost ? null : row.inactiveMedium;
    return signal ? [{ id, symbol, active, ...signal, activeMedium, inactiveMedium }] : [];
  });
}

/** A condition may list any factor that has an active form, simulated or not. */
function checkListedFactors({ kb: { tables } }: Reconstruction, problems: Problems): void {
  const forms = new Set(tables.factorForms.flatMap((row) => row.activeForms?.split(", ")[0] ?? []));
  if (forms.size === 0) return;
  for (const row of tables.conditions) {
    for (const state of ["active", "inactive"] as const) {
      for (const id of row[`${state}Factors`].filter((one) => !forms.has(one))) {
        problems.unknown(id, "transcription_factors.tsv", forms, at(row, `${state} TFs`));
      }
    }
  }
}

function signalOf(
  { kb, macromolecules, bindings, sensorSystems }: Reconstruction,
  row: Row<"factorConditions">,
  active: string,
  problems: Problems,
): Signal | undefined {
  if (row.type === "0CS") return { inactive: null, binding: null };
  const place = at(row, "active TF");
  if (row.type === "2CS") {
    const system = sensorSystems.find(({ regulator }) => regulator.phosphorylated === active);
    if (system) return { inactive: system.regulator.plain, binding: null };
    problems.report(`"${row.id}" is no PHOSPHO-RR in two_component_systems.tsv.`, place);
    return undefined;
  }
  const listed = kb.tables.ligandBoundFactors.find((one) => one.active === row.id);
  if (!listed) {
    const valid = kb.tables.ligandBoundFactors.map((one) => one.active);
    problems.unknown(row.id, "tf_one_component_bound.tsv", valid, place);
    return undefined;
  }
  const bound = macromolecules.get(listed.bound);
  const binding = bound && bindings.find(({ complex }) => complex === speciesId(bound));
  if (binding?.complex === active) return { inactive: binding.protein, binding: binding.id };
  if (binding?.protein === active) return { inactive: binding.complex, binding: binding.id };
  const problem = `No reaction in equilibrium_reactions.tsv makes "${listed.bound}" from a form of "${row.id}" and a ligand.`;
  problems.report(problem, at(listed, "metabolite bound form"));
  return undefined;
}

function isKnockedOut(
  { monomers }: Reconstruction,
  factor: Molecule,
  genotype: Record<string, number>,
): boolean {
  const subunits = flatten(factor);
  return monomers.some(
    ({ protein, cistron }) => genotype[cistron.id] === 0 && subunits.has(protein),
  );
}
