import { type FittedParameters, MASS_CLASSES, type MassClass } from "../parameters.js";
import { type Genome, genomeOf } from "./genome.js";
import { FG_PER_DALTON, molarMassesOf, residueMasses } from "./molar-masses.js";
import type { UniqueView } from "./unique.js";

/** In fg. */
export type Masses = Record<MassClass, number>;

/** The individuals that weigh something. */
export const MASSIVE_TYPES = [
  "active_ribosome",
  "RNA",
  "active_RNAP",
  "active_replisome",
  "full_chromosome",
] as const;

export type MassiveView = UniqueView<(typeof MASSIVE_TYPES)[number]>;

export function totalMass(masses: Masses): number {
  return MASS_CLASSES.reduce((sum, name) => sum + masses[name], 0);
}

/**
 * Weighs a cell. No molecule stores its mass: a chain's follows from its sequence and its length, so
 * a process can neither forget to update it nor hide an imbalance in it.
 */
export class Balance {
  private readonly genome: Genome;
  private readonly molarMasses: Float64Array;
  private readonly residues: ReturnType<typeof residueMasses>;
  /** For each class, the species with mass in it and that mass. */
  private readonly classes: { species: Int32Array; masses: Float64Array }[];
  /** The mass of the residues before each position of the proteins' letters. */
  private readonly residuesBefore: Float64Array;
  private readonly transcriptStarts: Int32Array;
  private readonly bases = new Float64Array(4);
  private readonly daltons = new Float64Array(MASS_CLASSES.length);

  constructor(private readonly parameters: FittedParameters) {
    this.genome = genomeOf(parameters.chromosome);
    this.transcriptStarts = this.genome.transcriptStarts(parameters.transcriptionUnits);
    this.molarMasses = molarMassesOf(parameters.species);
    this.residues = residueMasses(parameters);
    this.classes = speciesByClass(parameters);
    const { letters } = parameters.monomers.sequences;
    const before = (this.residuesBefore = new Float64Array(letters.length + 1));
    const { protein } = this.residues;
    for (let at = 0; at < letters.length; at++) before[at + 1] = before[at] + protein[letters[at]];
  }

  weigh(bulk: ArrayLike<number>, unique: MassiveView): Masses {
    const { daltons } = this;
    const { smallSubunit, largeSubunit, rnap } = this.parameters.molecules;
    this.classes.forEach(({ species, masses }, index) => {
      let sum = 0;
      for (let k = 0; k < species.length; k++) sum += bulk[species[k]] * masses[k];
      daltons[index] = sum;
    });
    this.addSpecies(smallSubunit, unique.active_ribosome.size);
    this.addSpecies(largeSubunit, unique.active_ribosome.size);
    this.addSpecies(rnap, unique.active_RNAP.size);

    const masses = {} as Masses;
    MASS_CLASSES.forEach((name, index) => (masses[name] = daltons[index] * FG_PER_DALTON));
    masses.protein += this.peptides(unique) * FG_PER_DALTON;
    masses.mRNA += this.transcripts(unique, 1) * FG_PER_DALTON;
    masses.nonspecific_RNA += this.transcripts(unique, 0) * FG_PER_DALTON;
    masses.DNA += this.dna(unique) * FG_PER_DALTON;
    return masses;
  }

  private addSpecies(species: number, count: number): void {
    const { starts, indexes, values } = this.parameters.species.masses;
    for (let k = starts[species]; k < starts[species + 1]; k++) {
      this.daltons[indexes[k]] += count * values[k];
    }
  }

  private peptides({ active_ribosome: { size, columns } }: MassiveView): number {
    const { protein_index: proteins, peptide_length: lengths } = columns;
    const { starts } = this.parameters.monomers.sequences;
    const before = this.residuesBefore;
    let residues = 0;
    let begun = 0;
    for (let row = 0; row < size; row++) {
      const start = starts[proteins[row]];
      residues += before[start + lengths[row]] - before[start];
      if (lengths[row] > 0) begun++;
    }
    return residues + begun * this.molarMasses[this.parameters.molecules.water];
  }

  private transcripts({ RNA: { size, columns } }: MassiveView, isMrna: 0 | 1): number {
    const { transcriptionUnits: units, molecules } = this.parameters;
    const { bases, molarMasses } = this;
    bases.fill(0);
    let mass = 0;
    for (let row = 0; row < size; row++) {
      if (columns.is_mRNA[row] !== isMrna) continue;
      const unit = columns.TU_index[row];
      const length = columns.transcript_length[row];
      if (length === units.lengths[unit]) {
        mass += molarMasses[units.species[unit]];
      } else if (length > 0) {
        this.genome.countBases(this.transcriptStarts[unit], length, bases);
        mass += molarMasses[molecules.pyrophosphate];
      }
    }
    return mass + this.weighBases(this.residues.rna);
  }

  /** A fork carries both new strands behind it; two finished forks weigh one chromosome. */
  private dna({ active_replisome: forks, full_chromosome: chromosomes }: MassiveView): number {
    const { bases, genome } = this;
    bases.fill(0);
    for (let n = 0; n < chromosomes.size; n++)
      genome.countReplicated(true, 0, genome.length, bases);
    for (let row = 0; row < forks.size; row++) {
      const distance = Math.abs(forks.columns.coordinates[row]);
      genome.countReplicated(forks.columns.right_replichore[row] === 1, 0, distance, bases);
    }
    return this.weighBases(this.residues.dna);
  }

  private weighBases(residues: Float64Array): number {
    return this.bases.reduce((sum, count, base) => sum + count * residues[base], 0);
  }
}

function speciesByClass({
  species: { ids, masses },
}: FittedParameters): { species: Int32Array; masses: Float64Array }[] {
  const classes = MASS_CLASSES.map(() => ({ species: [] as number[], masses: [] as number[] }));
  for (let species = 0; species < ids.length; species++) {
    for (let k = masses.starts[species]; k < masses.starts[species + 1]; k++) {
      classes[masses.indexes[k]].species.push(species);
      classes[masses.indexes[k]].masses.push(masses.values[k]);
    }
  }
  return classes.map((list) => ({
    species: Int32Array.from(list.species),
    masses: Float64Array.from(list.masses),
  }));
}
