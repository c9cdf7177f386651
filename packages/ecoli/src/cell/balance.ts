import {
  type FittedParameters,
  MASS_CLASSES,
  type MassClass,
  type Species,
} from "../parameters.js";
import { type Genome, genomeOf } from "./genome.js";
import { memoize } from "./memoize.js";
import { FG_PER_DALTON } from "../numerics/conversions.js";
import { Chains } from "../mechanisms/transcription/chains.js";
import { RowList } from "../numerics/row-list.js";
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
  /** The molar mass of each unit's whole transcript. */
  private readonly transcriptMasses: Float64Array;
  private readonly nascent = new RowList();
  private readonly messengers = new Chains();
  private readonly others = new Chains();
  private readonly daltons = new Float64Array(MASS_CLASSES.length);

  constructor(private readonly parameters: FittedParameters) {
    this.genome = genomeOf(parameters.chromosome);
    this.transcriptStarts = this.genome.transcriptStarts(parameters.transcriptionUnits);
    this.molarMasses = molarMassesOf(parameters.species);
    this.transcriptMasses = Float64Array.from(
      parameters.transcriptionUnits.species,
      (species) => this.molarMasses[species],
    );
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
  private addTranscripts({ RNA }: MassiveView, masses: Masses): void {
    const { nascent, messengers, others } = this;
    nascent.selectUnflagged(RNA.columns.is_full_transcript, RNA.size);
    messengers.resize(nascent.size);
    others.resize(nascent.size);
    this.sortNascent(RNA);
    masses.mRNA += (this.weighFinished(RNA) + this.weighChains(messengers)) * FG_PER_DALTON;
    masses.nonspecific_RNA += this.weighChains(others) * FG_PER_DALTON;
  }

  private weighFinished({
    size,
    columns: { TU_index, is_full_transcript },
  }: MassiveView["RNA"]): number {
    const { transcriptMasses } = this;
    let mass = 0;
    for (let row = 0; row < size; row++)
      mass += is_full_transcript[row] * transcriptMasses[TU_index[row]];
    return mass;
  }

  /** Lists the transcripts that have begun. Each goes into both lists, and counts in one, which spares a branch. */
  private sortNascent({
    columns: { TU_index, transcript_length, is_mRNA },
  }: MassiveView["RNA"]): void {
    const { transcriptStarts, messengers, others } = this;
    const { rows, size } = this.nascent;
    const { positions, advances } = messengers;
    const { positions: otherPositions, advances: otherAdvances } = others;
    let messenger = 0;
    let other = 0;
    for (let k = 0; k < size; k++) {
      const row = rows[k];
      const length = transcript_length[row];
      positions[messenger] = otherPositions[other] = transcriptStarts[TU_index[row]];
      advances[messenger] = otherAdvances[other] = length;
      messenger += is_mRNA[row] & Number(length > 0);
      other += (1 - is_mRNA[row]) & Number(length > 0);
    }
    messengers.size = messenger;
    others.size = other;
  }

  /** Each chain's first nucleotide keeps its triphosphate. */
  private weighChains({ positions, advances, size }: Chains): number {
    const { bases } = this;
    this.genome.countSpans(positions, advances, size, bases.fill(0));
    const triphosphate = this.molarMasses[this.parameters.molecules.pyrophosphate];
    return size * triphosphate + weighBases(bases, this.residues.rna);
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
  let sum = 0;
  for (let base = 0; base < counts.length; base++) sum += counts[base] * residues[base];
  return sum;
}

/** The species that have mass in one class, and that mass. */
interface ClassMembers {
  species: Int32Array;
  masses: Float64Array;
}

/** Two sums, so that one addition need not wait for the last. */
function weighCounts(bulk: ArrayLike<number>, { species, masses }: ClassMembers): number {
  const last = species.length - 1;
  let even = last % 2 === 0 ? bulk[species[last]] * masses[last] : 0;
  let odd = 0;
  for (let k = 0; k < last; k += 2) {
    even += bulk[species[k]] * masses[k];
    odd += bulk[species[k + 1]] * masses[k + 1];
  }
  return even + odd;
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
