import type { BuildingBlocks } from "./building-blocks.js";
import { massesIn, type Molecule, speciesId } from "./molecules.js";
import { inCytosol, withoutCompartment } from "../roles.js";

/** g/mol, of both strands. A circle has no end group. */
export function chromosomeMass(baseCounts: number[], { residues }: BuildingBlocks): number {
  const { dntps } = residues;
  return baseCounts.reduce((sum, n, base) => sum + n * (dntps[base] + dntps[3 - base]), 0);
}

/**
 * Everything with a mass and a compartment, by id with compartment.
 *
 * @param mentioned Ids with compartment. Those of metabolites with a mass become species.
 */
export function listSpecies(
  blocks: BuildingBlocks,
  macromolecules: Iterable<Molecule>,
  mentioned: Iterable<string>,
): Map<string, Molecule> {
  const species = new Map<string, Molecule>();
  for (const metabolite of blocks.metabolites.values()) {
    species.set(inCytosol(metabolite.id), metabolite);
  }
  for (const id of mentioned) {
    const metabolite = species.has(id) ? undefined : blocks.metabolites.get(withoutCompartment(id));
    if (metabolite) species.set(id, metabolite);
  }
  for (const molecule of macromolecules) species.set(speciesId(molecule), molecule);
  return species;
}

/**
 * Residues and the chromosome as species. No process counts them, but they keep `bulk` in step with
 * vEcoli's, so that queries which name them carry over.
 */
export function placeholders(
  blocks: BuildingBlocks,
  compartments: string[],
  dnaMass: number,
): Molecule[] {
  const placeholder = (id: string, compartment: string, masses: number[]): Molecule => ({
    id,
    kind: "metabolite",
    compartment,
    masses,
    parts: [],
  });
  const residues = (["aminoAcids", "ntps", "dntps"] as const).flatMap((kind) =>
    blocks[kind].flatMap(({ id }, i) => {
      const masses = massesIn("metabolite", blocks.residues[kind][i]);
      return compartments.map((letter) => placeholder(`polymerized_${id}`, letter, masses));
    }),
  );
  return [...residues, placeholder("CHROM_FULL", "c", massesIn("DNA", dnaMass))];
}
