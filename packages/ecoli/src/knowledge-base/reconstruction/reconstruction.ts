import type { Chromosome } from "../../parameters.js";
import { findBindings, type LigandReaction } from "./bindings.js";
import { type BuildingBlocks, findBuildingBlocks, rnaMass } from "./building-blocks.js";
import { findChromosome } from "./chromosome.js";
import { Compartments } from "./compartments.js";
import { type Complexes, findComplexes } from "./complexes.js";
import { type Factor, findFactors } from "./factors.js";
import { countBases } from "../genome.js";
import type { KnowledgeBase } from "../load.js";
import { type Exchange, findExchanges, mixMedia, type Recipe } from "./media.js";
import { massesIn, type Molecule } from "./molecules.js";
import { type DirectedReaction, findReactions } from "./network.js";
import type { Problems } from "../problems.js";
import { findMonomers, findProteins, type Monomer } from "./proteins.js";
import { checkReferences } from "./references.js";
import { checkRegulationReferences } from "./regulation-references.js";
import { CYTOSOL, PERIPLASM } from "../roles.js";
import { chromosomeMass, listSpecies, placeholders } from "./species.js";
import {
  type Cistron,
  findCistrons,
  findTranscriptionUnits,
  type TranscriptionUnit,
} from "./transcripts.js";
import { warnOfStrayMeasurements } from "./stray-measurements.js";
import { findSensorSystems, type SensorSystem } from "./two-component-systems.js";

/** The tables joined up: what the cell is made of, before anything is fitted. */
export interface Reconstruction {
  kb: KnowledgeBase;
  blocks: BuildingBlocks;
  chromosome: Chromosome;
  /** g/mol */
  chromosomeMass: number;
  cistrons: Cistron[];
  units: TranscriptionUnit[];
  monomers: Monomer[];
  /** Every protein, RNA and complex, by id without compartment. */
  macromolecules: Map<string, Molecule>;
  complexation: Complexes["complexation"];
  bindings: LigandReaction[];
  sensorSystems: SensorSystem[];
  factors: Factor[];
  reactions: DirectedReaction[];
  exchanges: Exchange[];
  media: Map<string, Recipe>;
  /** By id with compartment, in the order of the `bulk` column. */
  species: Map<string, Molecule>;
}

/** Reports each reference that leads nowhere. The result is whole only if there were none. */
export function reconstruct(kb: KnowledgeBase, problems: Problems): Reconstruction {
  const { tables, genome } = kb;
  const compartments = new Compartments(tables.compartments, problems);
  const blocks = findBuildingBlocks(kb, problems);
  const cistrons = findCistrons(kb, problems);
  const units = findTranscriptionUnits(kb, cistrons, problems);
  const proteins = findProteins(kb, blocks, compartments, problems);

  const macromolecules = new Map<string, Molecule>();
  for (const rna of [...units, ...cistrons.filter(({ type }) => type !== "mRNA")]) {
    const isPolycistronic = "cistrons" in rna && rna.cistrons.length > 1;
    const mass = rnaMass(rna.baseCounts, blocks);
    const masses = massesIn(isPolycistronic ? "nonspecific_RNA" : rna.type, mass);
    macromolecules.set(rna.id, {
      id: rna.id,
      kind: "RNA",
      compartment: CYTOSOL,
      masses,
      parts: [],
    });
  }
  for (const protein of proteins) macromolecules.set(protein.id, protein);
  const subunits = asSubunits(macromolecules, units);
  const complexes = findComplexes(kb, subunits, blocks, compartments, problems);
  for (const complex of complexes.molecules) macromolecules.set(complex.id, complex);

  const reactions = findReactions(kb, macromolecules, compartments, problems);
  const exchanges = findExchanges(kb, blocks, compartments, problems);
  const wholeGenome = { left: 1, right: genome.length, forward: true };
  const dnaMass = chromosomeMass(countBases(genome, wholeGenome), blocks);
  const species = listSpecies(
    blocks,
    [...macromolecules.values(), ...placeholders(blocks, compartments.letters, dnaMass)],
    [
      ...reactions.flatMap(({ mentions }) => mentions),
      ...exchanges.map(({ id }) => id),
      ...tables.twoComponentSystems.map(({ molecules }) => `${molecules.LIGAND}[${PERIPLASM}]`),
    ],
  );
  const cell: Reconstruction = {
    kb,
    blocks,
    chromosome: findChromosome(kb, problems),
    chromosomeMass: dnaMass,
    cistrons,
    units,
    monomers: findMonomers(kb, proteins, cistrons, problems),
    macromolecules,
    complexation: complexes.complexation,
    bindings: findBindings({ kb, macromolecules }, problems),
    sensorSystems: findSensorSystems({ kb, macromolecules }, problems),
    factors: [],
    reactions,
    exchanges,
    media: mixMedia(kb, problems),
    species,
  };
  cell.factors = findFactors(cell, problems);
  checkReferences(cell, problems);
  checkRegulationReferences(cell, problems);
  warnOfStrayMeasurements(cell, problems);
  return cell;
}

/** A miscRNA is never cut from its transcript, so complexes take the transcript in its place. */
function asSubunits(
  molecules: Map<string, Molecule>,
  units: TranscriptionUnit[],
): Map<string, Molecule> {
  const subunits = new Map(molecules);
  for (const { id, type, cistrons } of units) {
    const transcript = molecules.get(id);
    if (transcript && type === "miscRNA" && cistrons.length === 1) {
      subunits.set(cistrons[0].id, transcript);
    }
  }
  return subunits;
}
