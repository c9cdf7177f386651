import { ratioSql as ratio, totalSql as total, type CellSummaryQuery } from "@wc/analysis";
import { COLUMN as C } from "../columns.js";
import type { CellSql, GeneSql } from "./terms.js";

/** What a metric's formula is written in. */
export interface Terms extends CellSql {
  /** Summarises a row's expression over the cell's life. */
  over: CellSummaryQuery;
  /** The gene of this heatmap, in a metric drawn for each gene. */
  gene: GeneSql;
  nucleotide: number;
  /** SQL for the variant's `trl_eff`. */
  newGeneEfficiency: string;
}

export type Formula =
  /** An expression over one row, to average over time. */
  | { mean: (terms: Terms) => string }
  /** A number of events since the previous row, to give per second. */
  | { rate: (terms: Terms) => string }
  /** Any arithmetic on the summaries of one cell. */
  | { cell: (terms: Terms) => string }
  /** The number of elements whose average target exceeds their average actual value. */
  | { crowded: [target: string, actual: string] }
  /** The share of seeds that reached a generation. */
  | { completion: true };

/** What one heatmap shows. */
export interface HeatmapMetric {
  title: string;
  unit: string;
  /** Whose metric it is, if not the whole cell's. It is drawn for each new or capacity gene. */
  of?: "new gene" | "capacity gene" | "RNAP subunits" | "ribosomal proteins";
  /** Drawn for each of the four nucleotides. */
  byNucleotide?: boolean;
  /** Shown as log₁₀(mean + 1) and log₁₀(std + 1). */
  log?: boolean;
}

export type Metric = HeatmapMetric & Formula;

type Row = [
  name: string,
  title: string,
  unit: string,
  Formula & Pick<Metric, "log" | "byNucleotide">,
];

const yieldPerHour = ({ over, gene }: Terms): string =>
  `(${over.last(gene.proteinMass)} - ${over.first(gene.proteinMass)}) * 3600 / ${over.duration}`;

// prettier-ignore
const OF_THE_CELL: Row[] = [
  ["completed_gens", "Reached generation {generation}", "share of seeds", { completion: true }],
  ["doubling_times", "Doubling time", "min", { cell: (t) => `${t.over.duration} / 60` }],
  ["cell_mass", "Cell mass", "fg", { mean: () => C.cellMass }],
  ["cell_dry_mass", "Dry mass", "fg", { mean: () => C.dryMass }],
  ["cell_volume", "Volume", "fL", { mean: () => C.volume }],
  ["cell_mRNA_mass", "mRNA mass", "fg", { mean: () => C.mrnaMass }],
  ["cell_protein_mass", "Protein mass", "fg", { mean: () => C.proteinMass }],
  ["ppgpp_concentration", "ppGpp", "µM", { mean: () => C.ppgpp }],
  ["glucose_consumption_rate", "Glucose consumption", "fg/h", { mean: (t) => t.glucoseUptake }],
  ["rnap_counts", "All RNAPs", "count", { mean: (t) => t.rnaps.total }],
  ["active_rnap_counts", "Active RNAPs", "count", { mean: (t) => t.rnaps.active }],
  ["free_rnap_counts", "Free RNAPs", "count", { mean: (t) => t.rnaps.free }],
  ["ribosome_counts", "All ribosomes", "count", { mean: (t) => t.ribosomes.total }],
  ["active_ribosome_counts", "Active ribosomes", "count", { mean: (t) => t.ribosomes.active }],
  ["free_ribosome_counts", "Free ribosomes", "count", { mean: (t) => t.ribosomes.free }],
  ["rnap_ribosome_counts_ratio", "RNAPs per ribosome", "ratio", { cell: (t) => ratio(t.over.mean(t.rnaps.total), t.over.mean(t.ribosomes.total)) }],
  ["ribosome_init_events", "Ribosome initiations", "1/s", { rate: () => C.ribosomeInitiations }],
  ["rnap_crowding", "Crowded transcription units", "count", { crowded: [C.targetTranscription, C.actualTranscription] }],
  ["ribosome_crowding", "Crowded mRNA cistrons", "count", { crowded: [C.targetTranslation, C.actualTranslation] }],
  ["rna_synth_prob_max_p", "Cap on each promoter", "probability", { mean: () => C.transcriptionCap }],
  ["protein_init_prob_max_p", "Cap on translation", "probability", { mean: () => C.translationCap }],
  ["weighted_avg_translation_efficiency", "Mean translation efficiency", "relative", { mean: (t) => t.translationEfficiency(t.newGeneEfficiency) }],
  ["rrna_rnap_counts", "RNAPs on rRNA", "count", { mean: () => total(C.nascentRrnas) }],
  ["rrna_rnap_portion", "RNAPs on rRNA", "share of active", { mean: () => ratio(total(C.nascentRrnas), C.activeRnaps) }],
];

// prettier-ignore
const MACHINES_AT_WORK: Row[] = [
  ["rnap_counts", "RNAPs on {gene}", "count", { mean: (t) => t.gene.ofMrnas(C.nascentMrnas) }],
  ["rnap_portion", "RNAPs on {gene}", "share of active", { mean: (t) => ratio(t.gene.ofMrnas(C.nascentMrnas), C.activeRnaps) }],
  ["ribosome_counts", "Ribosomes on {gene}", "count", { mean: (t) => t.gene.ofMonomers(C.ribosomesOnMonomers) }],
  ["ribosome_portion", "Ribosomes on {gene}", "share of active", { mean: (t) => ratio(t.gene.ofMonomers(C.ribosomesOnMonomers), C.activeRibosomes) }],
];

// prettier-ignore
const EXPRESSION: Row[] = [
  ["mRNA_counts", "{gene} mRNA", "log₁₀(count + 1)", { mean: (t) => t.gene.ofMrnas(C.mrnas), log: true }],
  ["monomer_counts", "{gene} protein", "log₁₀(count + 1)", { mean: (t) => t.gene.ofMonomers(C.monomers), log: true }],
  ["mRNA_counts_fraction", "{gene} mRNA", "share of mRNA copies", { mean: (t) => ratio(t.gene.ofMrnas(C.mrnas), total(C.mrnas)) }],
  ["monomer_counts_fraction", "{gene} protein", "share of protein copies", { mean: (t) => ratio(t.gene.ofMonomers(C.monomers), total(C.monomers)) }],
  ["mRNA_mass_fraction", "{gene} mRNA", "share of mRNA mass", { mean: (t) => ratio(t.gene.mrnaMass, C.mrnaMass) }],
  ["monomer_mass_fraction", "{gene} protein", "share of protein mass", { mean: (t) => ratio(t.gene.proteinMass, C.proteinMass) }],
];

// prettier-ignore
const OF_A_NEW_GENE: Row[] = [
  ["copy_number", "{gene} gene copies", "count", { mean: (t) => t.gene.ofCistrons(C.geneCopies) }],
  ["rnap_init_rate", "RNAP initiations on {gene}", "1/s per gene copy", { rate: (t) => ratio(t.gene.ofCistrons(C.cistronInitiations), t.gene.ofCistrons(C.geneCopies)) }],
  ["ribosome_init_rate", "Ribosome initiations on {gene}", "1/s per mRNA", { rate: (t) => ratio(t.gene.ofMonomers(C.monomerInitiations), t.gene.ofMrnas(C.mrnas)) }],
  ["ribosome_init_events", "Ribosome initiations on {gene}", "1/s", { rate: (t) => t.gene.ofMonomers(C.monomerInitiations) }],
  ["ribosome_init_events_portion", "Ribosome initiations on {gene}", "share of all", { mean: (t) => ratio(t.gene.ofMonomers(C.monomerInitiations), C.ribosomeInitiations) }],
  ["target_rna_synth_prob", "{gene} transcription, target", "probability", { mean: (t) => t.gene.ofUnits(C.targetTranscription) }],
  ["actual_rna_synth_prob", "{gene} transcription, actual", "probability", { mean: (t) => t.gene.ofUnits(C.actualTranscription) }],
  ["target_protein_init_prob", "{gene} translation, target", "probability", { mean: (t) => t.gene.ofMonomers(C.targetTranslation) }],
  ["actual_protein_init_prob", "{gene} translation, actual", "probability", { mean: (t) => t.gene.ofMonomers(C.actualTranslation) }],
  ["rna_synth_prob_max_p_target_ratio", "{gene} transcription", "target over cap", { mean: (t) => ratio(t.gene.ofUnits(C.targetTranscription), `${C.transcriptionCap} * ${t.gene.ofUnits(C.promoterCopies)}`) }],
  ["protein_init_prob_max_p_target_ratio", "{gene} translation", "target over cap", { mean: (t) => ratio(t.gene.ofMonomers(C.targetTranslation), t.gene.ofMonomers(C.translationCaps)) }],
  ["rnap_time_overcrowded", "{gene} crowded by RNAPs", "share of time", { mean: (t) => `least(1, ${t.gene.ofUnits(C.unitIsCrowded)})` }],
  ["ribosome_time_overcrowded", "{gene} crowded by ribosomes", "share of time", { mean: (t) => t.gene.ofMonomers(C.mrnaIsCrowded) }],
  ["yield_per_hour", "{gene} yield", "fg/h", { cell: yieldPerHour }],
  ["yield_per_glucose", "{gene} yield", "fg per fg of glucose", { cell: (t) => ratio(yieldPerHour(t), t.over.mean(t.glucoseUptake)) }],
  ["mRNA_NTP_fraction", "{nucleotide} in {gene} mRNA", "share of that in all mRNA", { mean: (t) => t.gene.nucleotideShare(t.nucleotide), byNucleotide: true }],
];

function named(prefix: string, rows: Row[], of?: Metric["of"]): [string, Metric][] {
  return rows.map(([name, title, unit, formula]) => [
    prefix + name,
    { ...formula, title, unit, of },
  ]);
}

export const METRICS: Readonly<Record<string, Metric>> = Object.fromEntries([
  ...named("", OF_THE_CELL),
  ...named("new_gene_", [...EXPRESSION, ...MACHINES_AT_WORK, ...OF_A_NEW_GENE], "new gene"),
  ...named("capacity_gene_", [...EXPRESSION, ...MACHINES_AT_WORK], "capacity gene"),
  ...named("rnap_subunit_", MACHINES_AT_WORK, "RNAP subunits"),
  ...named("ribosomal_protein_", MACHINES_AT_WORK, "ribosomal proteins"),
]);

/** Every heatmap that `measureGrid` can measure, by name, in the order of the dashboard. */
export const HEATMAP_METRICS: Readonly<Record<string, HeatmapMetric>> = { ...METRICS };
