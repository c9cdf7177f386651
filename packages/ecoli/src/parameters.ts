import type { PreparedProblem } from "@wc/fba";
import type { Regulation } from "./regulation/regulation.js";

/**
 * What the fit hands to the cell. It is plain data, so it can be saved, sent to a worker and changed
 * by a variant. Times are in seconds, masses in fg, molar masses in g/mol and concentrations in mM.
 * A field called `species` holds indexes into `Species.ids`, which is the order of the `bulk` column.
 */
export interface FittedParameters {
  source: Source;
  constants: Constants;
  species: Species;
  molecules: Molecules;
  chromosome: Chromosome;
  cistrons: Cistrons;
  transcriptionUnits: TranscriptionUnits;
  matureRnas: MatureRnas;
  monomers: Monomers;
  complexation: Complexation;
  metabolism: Metabolism;
  /** By name; `basal` is always there. */
  conditions: Record<string, Condition>;
  /** The recipes that are no condition's medium. A cell on one keeps the basal growth laws. */
  media: Record<string, Medium>;
  /** By name, as in `0 minimal, 1200 minimal_plus_amino_acids`. */
  timelines: Record<string, string>;
  regulation: Regulation;
  /** What a variant multiplies to express inserted genes. Null if there are none. */
  newGeneBaselines: NewGeneBaselines | null;
}

/** A sparse matrix, or a list of lists: entry k of item i has `starts[i] <= k < starts[i + 1]`. */
export interface SparseLists {
  starts: Int32Array;
  indexes: Int32Array;
  values: Float64Array;
}

/** Sequences end to end, as indexes into an alphabet. Item i spans `starts[i]` to `starts[i + 1]`. */
export interface Sequences {
  starts: Int32Array;
  letters: Uint8Array;
}

/** The classes over which a molar mass is split. */
export const MASS_CLASSES = [
  "rRNA",
  "tRNA",
  "mRNA",
  "miscRNA",
  "nonspecific_RNA",
  "protein",
  "metabolite",
  "water",
  "DNA",
] as const;

/** One of `MASS_CLASSES`. */
export type MassClass = (typeof MASS_CLASSES)[number];

/** The code of each type of RNA, which is also its index in `MASS_CLASSES`. */
export const RNA_TYPE = { rRNA: 0, tRNA: 1, mRNA: 2, miscRNA: 3 } as const;

/** Charging a tRNA turns ATP into AMP, which costs two hydrolyses. */
export const ATP_PER_CHARGE = 2;

/** The knowledge base that the parameters were fitted to. */
export interface Source {
  /** For summaries and reports. It holds no path. */
  name: string;
  /** Of the knowledge base's files and the fit's options. */
  hash: string;
}

/** What is the same in every condition. */
export interface Constants {
  /** g/L, which is also fg/fL. */
  density: number;
  dryFraction: number;
  /** nt/s, of one fork. */
  forkSpeed: number;
  /** From the end of replication to division. */
  dPeriod: number;
  /** nt/s, on rRNA operons. */
  rrnaTranscriptionSpeed: number;
  /** aa/s, when amino acids are plentiful. */
  maxRibosomeSpeed: number;
  /** nt */
  rnapFootprint: number;
  /** nt */
  ribosomeFootprint: number;
  gtpPerPeptideBond: number;
  /** mmol ATP per g of new dry mass, without what translation pays itself. */
  residualGrowthMaintenance: number;
  /** mmol ATP per g dry mass per hour. */
  nonGrowthMaintenance: number;
  secretionCost: number;
}

/** All that `bulk` counts. */
export interface Species {
  /** With compartment, as in `ATP[c]`. */
  ids: string[];
  /** For each species, its molar mass in each of `MASS_CLASSES` where that is not zero. */
  masses: SparseLists;
}

/** The species that processes know by their role. */
export interface Molecules {
  /** The alphabet of `Monomers.sequences`. */
  aminoAcids: Int32Array;
  /** A, C, G, U, as in the next two. */
  ntps: Int32Array;
  nmps: Int32Array;
  /** A, C, G, T. */
  dntps: Int32Array;
  water: number;
  proton: number;
  pyrophosphate: number;
  ppgpp: number;
  rnap: number;
  smallSubunit: number;
  largeSubunit: number;
}

/** Coordinates are signed and zero at oriC; a `+` gene is read towards larger ones. */
export interface Chromosome {
  /** The forward strand as A, C, G, T = 0 to 3, from the first base of the genome file. */
  bases: Uint8Array;
  /** The 1-based genome position of oriC. */
  origin: number;
  /** bp of the right (positive) and left replichores, which sum to the genome's length. */
  rightLength: number;
  leftLength: number;
  dnaABoxCoordinates: Int32Array;
}

/** One for each gene: its stretch of a transcript. */
export interface Cistrons {
  ids: string[];
  geneIds: string[];
  /** Gene symbols. */
  symbols: string[];
  /** Other names of each gene, such as its b-number. */
  synonyms: string[][];
  /** See `RNA_TYPE`. */
  types: Uint8Array;
  /** nt */
  lengths: Int32Array;
  /** Of the 5′ end. */
  coordinates: Int32Array;
  /** The monomer that each encodes, or −1. */
  monomers: Int32Array;
  /** 16, 23 or 5 for an rRNA, else 0. */
  rrnaKinds: Uint8Array;
  /** 1 for an inserted gene. */
  isNew: Uint8Array;
}

/** Sequences are not stored: a unit is a span of `Chromosome.bases`. */
export interface TranscriptionUnits {
  /** Without compartment. */
  ids: string[];
  species: Int32Array;
  /** See `RNA_TYPE`. */
  types: Uint8Array;
  /** The 1-based genome position of the left end, on either strand. */
  leftEnds: Int32Array;
  /** nt */
  lengths: Int32Array;
  /** 1 for `+`, 0 for `-`. */
  forward: Uint8Array;
  /** Of the promoter, which is the 5′ end. */
  coordinates: Int32Array;
  /** For each unit, its cistrons, and as values their offsets in nt from its 5′ end. */
  cistrons: SparseLists;
  /** 1 if it is cut into mature RNAs: one for each of its cistrons. */
  isPrecursor: Uint8Array;
  /** For each entry of `cistrons`, the share of that mature RNA that is kept: 1 but in a variant. */
  matureYields: Float64Array;
  /** 1 if it encodes a ribosomal protein or a subunit of RNA polymerase. */
  encodesMachinery: Uint8Array;
  /** 1/s */
  decayRates: Float64Array;
  /** Four for each unit: A, C, G, U. */
  baseCounts: Int32Array;
}

/** The rRNAs and tRNAs that are cut from precursors. */
export interface MatureRnas {
  cistrons: Int32Array;
  species: Int32Array;
  /** The mature RNA that each becomes: the form that ribosomes accept for an rRNA, else itself. */
  usedAs: Int32Array;
  /** 1/s, while free. */
  decayRates: Float64Array;
  /** Four for each RNA: A, C, G, U. */
  baseCounts: Int32Array;
}

/** The polypeptides. */
export interface Monomers {
  /** With compartment. */
  ids: string[];
  species: Int32Array;
  cistrons: Int32Array;
  sequences: Sequences;
  /** Relative initiation rates per mRNA, after the hand adjustments; the mean is near 1.1. */
  translationEfficiencies: Float64Array;
  /** 1/s, while free. */
  decayRates: Float64Array;
  /** For each species, the monomers that it holds at any depth and how many; a monomer holds itself. */
  content: SparseLists;
}

/** In dependency order: a complex comes after each of its subunits that is a complex. */
export interface Complexation {
  ids: string[];
  /** The species that each reaction makes, one at a time. */
  products: Int32Array;
  /** For each reaction, the species that it consumes and how many (positive). */
  subunits: SparseLists;
}

/** The reaction network, its exchanges and its pools. */
export interface Metabolism {
  /** The rows of the network, with compartment. Many are not species. */
  metabolites: string[];
  /** Directed: a reversible reaction also has `<id> (reverse)`. */
  reactions: string[];
  /** For each reaction, its metabolites and their coefficients. */
  stoichiometry: SparseLists;
  /** For each reaction, the species of which any one suffices. One with none is always open. */
  catalysts: SparseLists;
  /** Reactions fixed at zero, because they would give energy for free, or leak mass. */
  closedReactions: Int32Array;
  baseReactions: string[];
  /** For each reaction, its index in `baseReactions`. */
  baseOf: Int32Array;
  /** For each reaction, 1 if it runs against its base reaction. */
  isReverse: Uint8Array;
  /** ATP + H₂O → ADP + Pi + H⁺, over `metabolites`. */
  hydrolysis: { metabolites: Int32Array; coefficients: Float64Array };
  exchanges: {
    /** With compartment, as in `GLC[p]`. */
    ids: string[];
    metabolites: Int32Array;
    molarMasses: Float64Array;
    /** For an amino acid, its cytosolic pool's index in `pools`; else −1. */
    aminoAcidPools: Int32Array;
  };
  /** What metabolism holds at a target concentration, in any condition. */
  pools: {
    species: Int32Array;
    metabolites: Int32Array;
    /** The pools that no cell can do without: nucleotides, and all of biomass but glycogen. */
    vital: Int32Array;
  };
  /** Lipid, murein and the like, whose share of dry mass changes with growth rate. */
  structure: {
    /** For each pool, its class's index in `fractions`, or −1 if it has a measured concentration. */
    classes: Int32Array;
    /** The RNA/protein mass ratios at which composition was measured. */
    ratios: Float64Array;
    /** For each class, its share of dry mass at each ratio. */
    fractions: Float64Array[];
  };
  /** Pools whose targets keep their ratio to that of another pool, which leads. */
  linkedPools: { leads: Int32Array; followers: Int32Array };
  /**
   * The programme as laid out and solved once. A cell whose network was changed does that anew.
   * @internal
   */
  prepared: PreparedProblem[];
}

/** What a medium offers, and the pools that a cell keeps on it. */
export interface Medium {
  /** For each exchange, outside the cell. Infinity stands for plenty. */
  concentrations: Float64Array;
  /** For each exchange, in mmol per g dry mass per hour: 0 if absent, Infinity if unlimited. */
  uptakeLimits: Float64Array;
  /** For each pool. It is 0 for a ligand that only other media supply. */
  targetConcentrations: Float64Array;
}

/** A medium, and the cell that grows on it. */
export interface Condition extends Medium {
  medium: string;
  /** The measured one that the fit aims at. */
  doublingTime: number;
  /** Of a newborn cell. `dry` includes the small molecules. */
  birthMass: { protein: number; rna: number; dna: number; dry: number };
  /** Wet mass per origin at which replication starts. */
  initiationMass: number;
  /** nt/s */
  rnapSpeed: number;
  /** aa/s */
  ribosomeSpeed: number;
  activeRnapFraction: number;
  activeRibosomeFraction: number;
  /** For each transcription unit, its share of RNA molecules. */
  expression: Float64Array;
  /** For each transcription unit, its share of initiations. */
  synthesisProbabilities: Float64Array;
  /** For each transcription unit, the share of initiations of one promoter copy. */
  promoterStrengths: Float64Array;
  /** The shares of all initiations that go to each type. */
  initiationShares: { mRNA: number; tRNA: number; rRNA: number };
  /**
   * For each amino acid, mol per g dry mass per second. It covers dilution, the decay of free
   * monomers and peptides abandoned on decayed mRNA, and holds no calibration factor.
   */
  aminoAcidSupply: Float64Array;
}

/** The entries of a barely expressed gene in the vectors of a `Condition`. */
export interface NewGeneBaselines {
  expression: number;
  synthesisProbability: number;
  promoterStrength: number;
}
