import { type Molecule, speciesId } from "./molecules.js";
import { at, type Problems } from "../problems.js";
import type { Reconstruction } from "./reconstruction.js";
import { inCytosol, PERIPLASM } from "../roles.js";
import type { Row } from "../tables/tables.js";

/** A reversible binding that the cell simulates. Ids are with compartment. */
export interface LigandReaction {
  id: string;
  protein: string;
  ligand: string;
  copies: number;
  complex: string;
  /** mM */
  dissociationConstant: number;
}

/** mM, for a reaction without measured rates: the median of the published table. */
const TYPICAL_DISSOCIATION_CONSTANT = 1e-3;

type Parts = Pick<Reconstruction, "kb" | "macromolecules">;

/**
 * The equilibrium reactions whose ligand has a measured concentration or is the signal of a sensor
 * kinase or a transcription factor. The others only define species. Each follows the one that makes
 * its protein, if any does.
 */
export function findBindings(cell: Parts, problems: Problems): LigandReaction[] {
  const { tables } = cell.kb;
  if (tables.equilibriumRates.length === 0) return [];
  const rates = problems.byId(tables.equilibriumRates);
  const measured = new Set(tables.concentrations.map(({ id }) => id));
  const sensed = new Set(tables.twoComponentSystems.map(({ molecules }) => molecules.LIGAND));
  const factors = new Set(tables.ligandBoundFactors.map(({ bound }) => bound));

  const byComplex = new Map<string, LigandReaction>();
  for (const row of tables.equilibria) {
    const product = row.stoichiometry.find(([, n]) => n > 0)?.[0] ?? "";
    const complex = cell.macromolecules.get(product);
    const ligands = row.stoichiometry.filter(([id]) => !cell.macromolecules.has(id));
    const isKnown = ligands.every(([id]) => measured.has(id) || sensed.has(id));
    if (!complex || !(isKnown || factors.has(product))) continue;
    if (!isSimple(complex, ligands)) {
      const problem = `"${row.id}" is not simulated: only one protein binding one kind of ligand is.`;
      problems.warn(problem, at(row, "stoichiometry"));
      continue;
    }
    if (byComplex.has(speciesId(complex))) {
      const problem = `"${row.id}" is not simulated: an earlier reaction makes "${product}".`;
      problems.warn(problem, at(row, "stoichiometry"));
      continue;
    }
    const [[ligand, coefficient]] = ligands;
    const rate = rates.get(row.id);
    byComplex.set(speciesId(complex), {
      id: row.id,
      protein: speciesId(complex.parts[0][0]),
      ligand: sensed.has(ligand) ? `${ligand}[${PERIPLASM}]` : inCytosol(ligand),
      copies: -coefficient,
      complex: speciesId(complex),
      dissociationConstant: rate
        ? (1e3 * rate.reverse) / rate.forward
        : TYPICAL_DISSOCIATION_CONSTANT,
    });
  }

  const depthOf = ({ protein }: LigandReaction): number => {
    const earlier = byComplex.get(protein);
    return earlier ? 1 + depthOf(earlier) : 0;
  };
  // EcoCyc's "MetJ-SAM-AdoMet" restates the binding of SAM to MetJ as a second one. At the typical
  // affinity it would take nearly all of the active repressor, and more of it the more SAM there is.
  const isRestated = ({ id, protein, ligand }: LigandReaction): boolean =>
    !rates.has(id) && byComplex.get(protein)?.ligand === ligand;
  return [...byComplex.values()]
    .filter((binding) => !isRestated(binding))
    .sort((a, b) => depthOf(a) - depthOf(b));
}

function isSimple({ parts }: Molecule, ligands: Row<"equilibria">["stoichiometry"]): boolean {
  return parts.length === 1 && parts[0][1] === 1 && ligands.length === 1 && ligands[0][1] < 0;
}
