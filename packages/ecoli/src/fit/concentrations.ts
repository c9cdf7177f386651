import { InputError } from "@wc/units";
import type { Medium } from "../knowledge-base/media.js";
import { molarMass, type Molecule, speciesId } from "../knowledge-base/molecules.js";
import type { Reconstruction } from "../knowledge-base/reconstruction.js";
import { STRUCTURAL_CLASSES } from "../knowledge-base/references.js";
import { CARBON_SOURCES, inCytosol, ROLES } from "../knowledge-base/roles.js";
import type { Physiology } from "./growth-laws.js";
import { mean, vectorOf } from "./vectors.js";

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

/** mmol per g dry mass per hour. */
const CARBON_UPTAKE = { aerobic: 20, anaerobic: 100 };

export function concentrationTargets(
  cell: Reconstruction,
  physiology: Physiology,
  medium: Medium,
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

  const bindings = tables.equilibria.filter(({ stoichiometry }) => stoichiometry.length === 3);
  const ligands = new Set(bindings.flatMap(({ stoichiometry }) => stoichiometry.map(([id]) => id)));
  for (const { id, molecule } of cell.exchanges) {
    if (!medium.has(molecule.id)) continue;
    if (cell.blocks.aminoAcids.includes(molecule)) {
      const pool = speciesId(molecule);
      targets.set(pool, SUPPLIED_AMINO_ACID * (targets.get(pool) ?? 0));
    } else if (ligands.has(molecule.id) && cell.species.has(id)) targets.set(id, SUPPLIED_LIGAND);
  }
  requirePools(cell, targets);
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

/** For each exchange, in mmol per g dry mass per hour. */
export function uptakeLimits({ exchanges }: Reconstruction, medium: Medium): Float64Array {
  const carbon = medium.has(ROLES.oxygen) ? CARBON_UPTAKE.aerobic : CARBON_UPTAKE.anaerobic;
  return vectorOf(exchanges, ({ molecule: { id } }) => {
    if (!medium.has(id)) return 0;
    return CARBON_SOURCES.includes(id) ? carbon : Infinity;
  });
}
