import { InputError } from "@wc/units";
import { molarMass, type Molecule, speciesId } from "../knowledge-base/reconstruction/molecules.js";
import type { Reconstruction } from "../knowledge-base/reconstruction/reconstruction.js";
import { STRUCTURAL_CLASSES } from "../knowledge-base/reconstruction/references.js";
import { inCytosol, ROLES } from "../knowledge-base/roles.js";
import type { Physiology } from "./growth-laws.js";
import { mean } from "../numerics/vectors.js";

/** mM, by species. These take the place of a biomass reaction. */
export type Targets = Map<string, number>;

/** Each study, and its measurements that disagree with the others too much to use. */
const OUTLIERS = {
  Park: ["GLT", "THR", "VAL"],
  Lempp: ["ATP", "VAL"],
  Kochanowski: ["ATP"],
  Sander: ["GLT"],
};

/** mM, of a ligand that the medium supplies. */
const SUPPLIED_LIGAND = 0.1;

/** The factor on the pool of an amino acid that the medium supplies. */
const SUPPLIED_AMINO_ACID = 2;

/** @param supplied Replaces the target of each of these pools whose molecule the medium supplies. */
export function concentrationTargets(
  cell: Reconstruction,
  physiology: Physiology,
  medium: string,
  supplied: Targets = new Map(),
): Targets {
  const { parameters, tables } = cell.kb;
  const targets = measuredConcentrations(cell);
  assumeLowest(targets, cell.blocks.aminoAcids, cell);
  assumeLowest(targets, cell.blocks.dntps, cell);
  const assumed = {
    [ROLES.proton]: 1e3 * 10 ** -parameters.pH,
    [ROLES.pyrophosphate]: parameters.pyrophosphate,
    [ROLES.phosphate]: parameters.pyrophosphate,
    [ROLES.water]:
      (1e3 * parameters.density * parameters.waterFraction) / cell.blocks.massOf("water"),
    [ROLES.ppgpp]: physiology.ppgpp,
  };
  for (const [id, value] of Object.entries(assumed)) targets.set(inCytosol(id), value);

  const dryDensity = parameters.density * (1 - parameters.waterFraction);
  for (const name of STRUCTURAL_CLASSES) {
    for (const { id, share } of tables[name]) {
      if (targets.has(id) || share === 0) continue;
      const gramsPerLitre = dryDensity * physiology.fractions[name] * share;
      targets.set(id, (1e3 * gramsPerLitre) / massOfSpecies(cell, id));
    }
  }

  requirePools(cell, targets);
  return adaptToMedium(cell, targets, medium, supplied);
}

function adaptToMedium(
  cell: Reconstruction,
  basal: Targets,
  medium: string,
  supplied: Targets,
): Targets {
  const { equilibria, concentrationChanges, linkedMetabolites } = cell.kb.tables;
  const aminoAcids = cell.blocks.aminoAcids.map(speciesId);
  const targets = new Map(basal);
  const scale = (id: string, factor: number): void => {
    if (targets.has(id)) targets.set(id, factor * (targets.get(id) ?? 0));
  };
  for (const row of concentrationChanges) {
    if (row.medium === medium && !aminoAcids.includes(row.id)) scale(row.id, row.factor);
  }

  const bindings = equilibria.filter(({ stoichiometry }) => stoichiometry.length === 3);
  const ligands = new Set(bindings.flatMap(({ stoichiometry }) => stoichiometry.map(([id]) => id)));
  for (const { id, molecule } of cell.exchanges) {
    if (!cell.media.get(medium)?.has(molecule.id)) continue;
    const inside = speciesId(molecule);
    if (aminoAcids.includes(inside)) scale(inside, SUPPLIED_AMINO_ACID);
    else if (ligands.has(molecule.id) && cell.species.has(id)) targets.set(id, SUPPLIED_LIGAND);
    for (const pool of [id, inside]) {
      if (supplied.has(pool)) targets.set(pool, supplied.get(pool) ?? 0);
    }
  }
  for (const { lead, linked } of linkedMetabolites) {
    const ratio = (targets.get(lead) ?? NaN) / (basal.get(lead) ?? NaN);
    if (ratio > 0 && basal.has(linked)) targets.set(linked, ratio * (basal.get(linked) ?? 0));
  }
  return targets;
}

/** The table's own choice, else the mean of the studies. */
function measuredConcentrations({ kb }: Reconstruction): Targets {
  const targets: Targets = new Map();
  for (const row of kb.tables.concentrations) {
    const values = Object.entries(OUTLIERS).flatMap(([study, outliers]) =>
      outliers.includes(row.id) ? [] : (row[study as keyof typeof OUTLIERS] ?? []),
    );
    if (row.chosen !== null) targets.set(inCytosol(row.id), row.chosen);
    else if (values.length > 0) targets.set(inCytosol(row.id), mean(values));
  }
  return targets;
}

/** A member of the family that was not measured is taken to be as scarce as the scarcest that was. */
function assumeLowest(targets: Targets, family: Molecule[], cell: Reconstruction): void {
  const ids = family.map(speciesId);
  const measured = ids.flatMap((id) => targets.get(id) ?? []);
  if (measured.length === 0) throw missingPool(cell, ids[0]);
  for (const id of ids) if (!targets.has(id)) targets.set(id, Math.min(...measured));
}

/** Processes draw on these or release them, and only a pool is refilled or drained. */
function requirePools(cell: Reconstruction, targets: Targets): void {
  const ids = [...cell.blocks.ntps, ...cell.blocks.nmps].map(speciesId);
  const missing = ids.find((id) => !targets.has(id));
  if (missing) throw missingPool(cell, missing);
}

function missingPool({ kb }: Reconstruction, id: string): InputError {
  const file = kb.tables.concentrations[0]?.file ?? "metabolite_concentrations.tsv";
  return new InputError(`The model needs a concentration for ${id}. Add a row.`, { file });
}

function massOfSpecies({ species }: Reconstruction, id: string): number {
  const molecule = species.get(id);
  return molecule ? molarMass(molecule) : NaN;
}

/** Small molecules and water fill the density that macromolecules leave. Volume in fL, mass in fg. */
export function closeMass(
  cell: Reconstruction,
  { birthMass }: Physiology,
  targets: Targets,
): { volume: number; dryMass: number } {
  let [dissolved, water] = [0, 0];
  for (const [id, concentration] of targets) {
    const gramsPerLitre = (concentration * massOfSpecies(cell, id)) / 1e3;
    if (id === inCytosol(ROLES.water)) water = gramsPerLitre;
    else dissolved += gramsPerLitre;
  }
  const room = cell.kb.parameters.density - dissolved - water;
  if (!(room > 0)) {
    const problem = `Small molecules would weigh ${dissolved.toFixed(0)} g/L, which leaves no room for protein. Check the units.`;
    throw new InputError(problem, { file: cell.kb.tables.concentrations[0].file });
  }
  const macromolecules = birthMass.protein + birthMass.rna + birthMass.dna;
  const volume = macromolecules / room;
  return { volume, dryMass: macromolecules + dissolved * volume };
}
