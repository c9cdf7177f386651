import {
  type FittedParameters,
  MASS_CLASSES,
  type MassClass,
  type Species,
} from "../parameters.js";
import { type Genome, genomeOf } from "./genome.js";
import { memoize } from "./memoize.js";
import { FG_PER_DALTON } from "../fit/vectors.js";
import { molarMassesOf, residueMasses } from "./molar-masses.js";
import { type PlainTable, type UniqueType, type UniqueView, viewOf } from "./unique.js";

/** In fg. */
export type Masses = Record<MassClass, number>;

/** The individuals that weigh something. */
const MASSIVE_TYPES = [
  "active_ribosome",
  "RNA",
  "active_RNAP",
  "active_replisome",
  "full_chromosome",
] as const;

export type MassiveView = UniqueView<(typeof MASSIVE_TYPES)[number]>;

export function massiveView(tableOf: (type: UniqueType) => PlainTable<UniqueType>): MassiveView {
  const views = MASSIVE_TYPES.map((type) => [type, viewOf(tableOf(type))]);
  return Object.fromEntries(views) as MassiveView;
}

export function totalMass(masses: Masses): number {
  return MASS_CLASSES.reduce((sum, name) => sum + masses[name], 0);
}

/** Weighs a cell. No molecule stores its mass: a chain's follows from its sequence and its length. */
export class Balance {
  private readonly genome: Genome;
  private readonly molarMasses: Float64Array;
  private readonly residues: ReturnType<typeof residueMasses>;
  private readonly classes: ClassMembers[];
  private readonly transcriptStarts: Int32Array;
  private readonly bases = new Float64Array(4);
  private readonly mrnaBases = new Float64Array(4);
  private readonly daltons = new Float64Array(MASS_CLASSES.length);

  constructor(private readonly parameters: FittedParameters) {
    this.genome = genomeOf(parameters.chromosome);
    this.transcriptStarts = this.genome.transcriptStarts(parameters.transcriptionUnits);
    this.molarMasses = molarMassesOf(parameters.species);
    this.residues = residueMasses(parameters);
    this.classes = speciesByClass(parameters.species);
  }

  /** `peptides` is the mass in g/mol of all the unfinished proteins. */
  weigh(bulk: ArrayLike<number>, unique: MassiveView, peptides: number): Masses {
    const { daltons } = this;
    const { smallSubunit, largeSubunit, rnap } = this.parameters.molecules;
    for (let index = 0; index < daltons.length; index++)
      daltons[index] = weighCounts(bulk, this.classes[index]);
    this.addSpecies(smallSubunit, unique.active_ribosome.size);
    this.addSpecies(largeSubunit, unique.active_ribosome.size);
    this.addSpecies(rnap, unique.active_RNAP.size);

    const masses = {} as Masses;
    MASS_CLASSES.forEach((name, index) => (masses[name] = daltons[index] * FG_PER_DALTON));
    masses.protein += peptides * FG_PER_DALTON;
    this.addTranscripts(unique, masses);
    masses.DNA += this.dna(unique) * FG_PER_DALTON;
    return masses;
  }

  private addSpecies(species: number, count: number): void {
    const { starts, indexes, values } = this.parameters.species.masses;
    for (let k = starts[species]; k < starts[species + 1]; k++) {
      this.daltons[indexes[k]] += count * values[k];
    }
  }

  /** A non-coding RNA has no class of its own until it is finished. */
  private addTranscripts({ RNA: { size, columns } }: MassiveView, masses: Masses): void {
    const { TU_index, transcript_length, is_mRNA } = columns;
    const { lengths, species } = this.parameters.transcriptionUnits;
    const { mrnaBases, bases: otherBases, molarMasses, genome, transcriptStarts } = this;
    const triphosphate = molarMasses[this.parameters.molecules.pyrophosphate];
    mrnaBases.fill(0);
    otherBases.fill(0);
    let mrna = 0;
    let other = 0;
    for (let row = 0; row < size; row++) {
      const unit = TU_index[row];
      const length = transcript_length[row];
      if (length === 0) continue;
      const isWhole = length === lengths[unit];
      if (!isWhole)
        genome.countBases(transcriptStarts[unit], length, is_mRNA[row] ? mrnaBases : otherBases);
      const mass = isWhole ? molarMasses[species[unit]] : triphosphate;
      if (is_mRNA[row]) mrna += mass;
      else other += mass;
    }
    masses.mRNA += (mrna + weighBases(mrnaBases, this.residues.rna)) * FG_PER_DALTON;
    masses.nonspecific_RNA += (other + weighBases(otherBases, this.residues.rna)) * FG_PER_DALTON;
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
    return weighBases(bases, this.residues.dna);
  }
}

function weighBases(counts: Float64Array, residues: Float64Array): number {
  return counts.reduce((sum, count, base) => sum + count * residues[base], 0);
}

/** The species that have mass in one class, and that mass. */
interface ClassMembers {
  species: Int32Array;
  masses: Float64Array;
}

function weighCounts(bulk: ArrayLike<number>, { species, masses }: ClassMembers): number {
  let sum = 0;
  for (let k = 0; k < species.length; k++) sum += bulk[species[k]] * masses[k];
  return sum;
}

const speciesByClass = memoize(({ ids, masses }: Species): ClassMembers[] => {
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
});

/** Its tables take a while to build, so all who weigh cells of the same parameters share one. */
export const balanceOf: (parameters: FittedParameters) => Balance = memoize(
  (parameters: FittedParameters) => new Balance(parameters),
);
