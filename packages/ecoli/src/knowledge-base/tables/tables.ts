import type { Located } from "../problems.js";
import {
  amount,
  bareText,
  finite,
  fraction,
  idsFor,
  listOf,
  nonNegative,
  numberOrInfinity,
  numbersById,
  oneOf,
  optional,
  position,
  positive,
  stoichiometry,
  text,
  texts,
} from "../reading/cells.js";
import { KINETICS_TABLES } from "./kinetics.js";
import { REGULATION_TABLES } from "./regulation.js";
import { SIGNALLING_TABLES } from "./signalling.js";
import { type Column, column, ifPresent, type RowOf, table } from "../reading/table.js";

const id = column("id", text);
const synonyms = ifPresent(column("synonyms", texts));
const span = {
  left: column("left_end_pos", optional(position), "nt"),
  right: column("right_end_pos", optional(position), "nt"),
};
const direction = column("direction", optional(oneOf("+", "-")));
const reaction = { id, stoichiometry: column("stoichiometry", stoichiometry) };
const catalysts = column("catalyzed_by", texts);
const doublingTime = column("doublingTime", positive, "min");
const baseCode = { code: column("code", text), id };
const share = { id: column("metaboliteId", text), share: column("massFraction", fraction) };
const adjustment = { id: column("name", text), factor: column("value", positive) };
const halfLife = column("half life", positive, "min");
const concentration = (source: string): Column<number | null> =>
  ifPresent(column(`${source} Concentration`, optional(positive), "mmol/L"));

/** The column of the RNA-seq table that describes the basal condition. */
const BASAL_SAMPLE = "M9 Glucose minus AAs";

/** Every table at a fixed path, and the columns that are read from it. */
export const TABLES = {
  genes: table("genes", {
    id,
    symbol: column("symbol", optional(text)),
    synonyms,
    ...span,
    direction,
    rnas: column("rna_ids", texts),
  }),
  rnas: table("rnas", {
    id,
    type: column("type", oneOf("mRNA", "tRNA", "rRNA", "miscRNA", "pseudo", "phantom")),
    gene: column("gene_id", text),
    monomers: column("monomer_ids", texts),
  }),
  transcriptionUnits: table("transcription_units", {
    id,
    genes: column("genes", texts),
    ...span,
    direction,
  }),
  proteins: table("proteins", {
    id,
    sequence: column("seq", optional(text)),
    observedIn: column("experimental_compartment", texts),
    predictedIn: column("computational_compartment", texts),
    losesMethionine: column("cleavage_of_initial_methionine", optional(oneOf(0, 1))),
  }),
  dnaSites: table("dna_sites", { id, ...span }),
  motifs: ifPresent(table("sequence_motifs", { id, sequences: column("sequences", texts) })),

  expression: table("rna_seq_data/rnaseq_rsem_tpm_mean", {
    id: column("Gene", text),
    tpm: column(BASAL_SAMPLE, nonNegative),
  }),
  rnaHalfLives: table("rna_half_lives", { id, halfLife: column("half_life", finite, "min") }),
  translationEfficiencies: table("translation_efficiency", {
    id: column("geneId", optional(text)),
    symbol: ifPresent(column("name", optional(text))),
    efficiency: column("translationEfficiency", optional(nonNegative)),
  }),
  measuredProteinHalfLives: ifPresent(table("protein_half_lives_measured", { id, halfLife })),
  silacProteinHalfLives: ifPresent(
    table("protein_half_lives_pulsed_silac", {
      id,
      halfLife: column("half_life", positive, "min"),
    }),
  ),
  nEndRule: table("protein_half_lives_n_end_rule", { code: column("aa_code", text), halfLife }),
  footprints: table("footprint_sizes", {
    id: column("molecule_id", text),
    size: column("footprint_size", positive, "nt"),
  }),

  efficiencyAdjustments: ifPresent(
    table("adjustments/translation_efficiencies_adjustments", adjustment),
  ),
  balancedEfficiencies: ifPresent(
    table("adjustments/balanced_translation_efficiencies", { proteins: column("proteins", texts) }),
  ),
  expressionAdjustments: ifPresent(table("adjustments/rna_expression_adjustments", adjustment)),
  rnaDecayAdjustments: ifPresent(table("adjustments/rna_deg_rates_adjustments", adjustment)),
  proteinDecayAdjustments: ifPresent(
    table("adjustments/protein_deg_rates_adjustments", adjustment),
  ),

  compartments: table("compartments", {
    id,
    letter: column("abbrev", text),
    priority: column("complexation_priority", finite),
  }),
  aminoAcids: table("base_codes/amino_acids", baseCode),
  ntps: table("base_codes/ntp", baseCode),
  nmps: table("base_codes/nmp", baseCode),
  dntps: table("base_codes/dntp", baseCode),
  metabolites: table("metabolites", {
    id,
    molarMass: column("mw", optional(nonNegative), "g/mol"),
    formula: ifPresent(column("chemical_formula", optional(text))),
    charge: ifPresent(column("molecular_charge", optional(finite))),
  }),

  complexation: table("complexation_reactions", reaction),
  equilibria: ifPresent(table("equilibrium_reactions", reaction)),
  charging: ifPresent(table("trna_charging_reactions", { ...reaction, catalysts })),
  twoComponentSystems: ifPresent(
    table("two_component_systems", {
      molecules: column(
        "molecules",
        idsFor("HK", "PHOSPHO-HK", "LIGAND", "HK-LIGAND", "PHOSPHO-HK-LIGAND", "RR", "PHOSPHO-RR"),
      ),
      orientation: column("orientation", oneOf(1, -1)),
    }),
  ),
  ...SIGNALLING_TABLES,
  modifiedProteins: ifPresent(
    table("modified_proteins", { id, compartment: column("compartment", text) }),
  ),
  reactions: table("metabolic_reactions", {
    ...reaction,
    direction: column("direction", oneOf("L2R", "R2L", "BOTH")),
    catalysts,
  }),

  concentrations: table("metabolite_concentrations", {
    id: column("Metabolite", text),
    chosen: ifPresent(column("Concentration", optional(positive), "mmol/L")),
    Park: concentration("Park"),
    Lempp: concentration("Lempp"),
    Kochanowski: concentration("Kochanowski"),
    Sander: concentration("Sander"),
  }),
  ...KINETICS_TABLES,
  linkedMetabolites: ifPresent(
    table("linked_metabolites", {
      lead: column("Lead metabolite", text),
      linked: column("Linked metabolite", text),
    }),
  ),
  glycogen: table("mass_fractions/glycogen_fractions", share),
  murein: table("mass_fractions/murein_fractions", share),
  lps: table("mass_fractions/LPS_fractions", share),
  lipid: table("mass_fractions/lipid_fractions", share),
  ions: table("mass_fractions/ion_fractions", share),
  solublePool: table("mass_fractions/soluble_fractions", share),
  composition: table("dry_mass_composition", {
    doublingTime,
    protein: column("proteinMassFraction", fraction),
    rna: column("rnaMassFraction", fraction),
    lipid: column("lipidMassFraction", fraction),
    lps: column("lpsMassFraction", fraction),
    murein: column("mureinMassFraction", fraction),
    glycogen: column("glycogenMassFraction", fraction),
    solublePool: column("solublePoolMassFraction", fraction),
    ions: column("inorganicIonMassFraction", fraction),
    dryMass: column("averageDryMass", positive, "fg"),
  }),
  growthRates: table("growth_rate_dependent_parameters", {
    doublingTime,
    activeRnapFraction: column("fractionActiveRnap", fraction),
    activeRibosomeFraction: column("fractionActiveRibosome", fraction),
    ribosomeSpeed: column("ribosomeElongationRate", positive, "aa/s"),
    rnapSpeed: column("rnaPolymeraseElongationRate", positive, "nt/s"),
    ppgpp: column("ppGpp_conc", positive, "mmol/g"),
    rnapCount: ifPresent(column("RNAP_per_cell", optional(positive))),
  }),

  exchanges: table("condition/environment_molecules", {
    id: column("molecule id", text),
    location: column("exchange molecule location", bareText),
  }),
  recipes: table("condition/media_recipes", {
    id: column("media id", text),
    base: column("base media", text),
    baseVolume: column("base media volume", positive, "L"),
    added: column("added media", optional(text)),
    addedVolume: column("added media volume", nonNegative, "L"),
    ingredients: column("ingredients", texts),
    weights: column("ingredients weight", listOf(numberOrInfinity), "g"),
  }),
  conditions: table("condition/condition_defs", {
    id: column("condition", text),
    medium: column("nutrients", text),
    doublingTime: column("doubling time", positive, "min"),
    genotype: ifPresent(column("genotype perturbations", numbersById(nonNegative))),
    activeFactors: ifPresent(column("active TFs", texts)),
    inactiveFactors: ifPresent(column("inactive TFs", texts)),
  }),
  timelines: ifPresent(
    table("condition/timelines_def", {
      id: column("timeline", text),
      events: column("events", text),
    }),
  ),
  /** The loader adds the rows of `relative_metabolite_concentrations` to these. */
  concentrationChanges: ifPresent(
    table("adjustments/relative_metabolite_concentrations_changes", {
      medium: column("media", text),
      id: column("metabolite", text),
      factor: column("fold_change", positive),
    }),
  ),

  ...REGULATION_TABLES,
};

/** Spelt out, so that a user's declarations need not name `RowOf`. */
type Cells<Row> = { [Name in Exclude<keyof Row, keyof Located>]: Row[Name] };

/**
 * The rows of each flat file. Whatever units the files state, times here are in min, rate constants
 * in 1/s, speeds in nt/s or aa/s, masses in fg, molar masses in g/mol, uptake in mmol/g/h, `ppgpp` in
 * mmol/g, and concentrations in mM, but for the constants of `kinetics`, in µM. An empty cell is null.
 * @expand
 */
export type KnowledgeBaseTables = {
  [Name in keyof typeof TABLES]: (Located & Cells<RowOf<(typeof TABLES)[Name]>>)[];
};

export type Row<Name extends keyof KnowledgeBaseTables> = KnowledgeBaseTables[Name][number];

/** Each file in this folder is a stock solution. */
export const STOCK = table("condition/media", {
  id: column("molecule id", text),
  concentration: column("concentration", amount, "mmol/L"),
});

/** One file for each growth rate, whose doublings per hour end its name: `0p4` is 0.4. */
export const TRNA_ABUNDANCE = table("trna_data/trna_ratio_to_16SrRNA_", {
  id: column("rna id", text),
  ratio: column("ratio to 16SrRNA", nonNegative),
});
