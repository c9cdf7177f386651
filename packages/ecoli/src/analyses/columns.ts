const listener = (group: string, field: string): string => `listeners__${group}__${field}`;

/** The listener columns that analyses read. Their names need no quoting in SQL. */
export const COLUMN = {
  cellMass: listener("mass", "cell_mass"),
  dryMass: listener("mass", "dry_mass"),
  proteinMass: listener("mass", "protein_mass"),
  rnaMass: listener("mass", "rna_mass"),
  rrnaMass: listener("mass", "rRna_mass"),
  trnaMass: listener("mass", "tRna_mass"),
  mrnaMass: listener("mass", "mRna_mass"),
  dnaMass: listener("mass", "dna_mass"),
  smallMoleculeMass: listener("mass", "smallMolecule_mass"),
  volume: listener("mass", "volume"),

  medium: listener("fba_results", "media_id"),

  monomers: "listeners__monomer_counts",
  mrnas: listener("rna_counts", "mRNA_counts"),
  nascentMrnas: listener("rna_counts", "partial_mRNA_counts"),
  nascentRrnas: listener("rna_counts", "partial_rRNA_counts"),
  mrnaCistrons: listener("rna_counts", "mRNA_cistron_counts"),
  fullMrnaCistrons: listener("rna_counts", "full_mRNA_cistron_counts"),

  activeRibosomes: listener("unique_molecule_counts", "active_ribosome"),
  activeRnaps: listener("unique_molecule_counts", "active_RNAP"),
  forks: listener("unique_molecule_counts", "active_replisome"),

  targetTranscription: listener("rna_synth_prob", "target_rna_synth_prob"),
  actualTranscription: listener("rna_synth_prob", "actual_rna_synth_prob"),
  unitIsCrowded: listener("rna_synth_prob", "tu_is_overcrowded"),
  transcriptionCap: listener("rna_synth_prob", "max_p"),
  promoterCopies: listener("rna_synth_prob", "promoter_copy_number"),
  geneCopies: listener("rna_synth_prob", "gene_copy_number"),

  rnapInitiations: listener("rnap_data", "did_initialize"),
  rnapTerminations: listener("rnap_data", "did_terminate"),
  rnapElongations: listener("rnap_data", "actual_elongations"),
  cistronInitiations: listener("rnap_data", "rna_init_event_per_cistron"),

  targetTranslation: listener("ribosome_data", "target_prob_translation_per_transcript"),
  actualTranslation: listener("ribosome_data", "actual_prob_translation_per_transcript"),
  mrnaIsCrowded: listener("ribosome_data", "mRNA_is_overcrowded"),
  translationCap: listener("ribosome_data", "max_p"),
  translationCaps: listener("ribosome_data", "max_p_per_protein"),
  monomerInitiations: listener("ribosome_data", "ribosome_init_event_per_monomer"),
  ribosomesOnMonomers: listener("ribosome_data", "n_ribosomes_per_transcript"),
  ribosomeInitiations: listener("ribosome_data", "did_initialize"),
  ribosomeTerminations: listener("ribosome_data", "did_terminate"),
  peptideBonds: listener("ribosome_data", "actual_elongations"),
  ribosomeSpeed: listener("ribosome_data", "effective_elongation_rate"),

  forkCoordinates: listener("replication_data", "fork_coordinates"),
  origins: listener("replication_data", "number_of_oric"),
  massPerOrigin: listener("replication_data", "critical_mass_per_oriC"),

  exchanges: listener("fba_results", "external_exchange_fluxes"),
  fluxes: listener("fba_results", "base_reaction_fluxes"),
  countsToMillimolar: listener("enzyme_kinetics", "counts_to_molar"),
  chargedTrnas: listener("growth_limits", "fraction_trna_charged"),
  ppgpp: listener("growth_limits", "ppgpp_conc"),
} as const;

/** Multiplies a flux in mM/s into mmol per g dry mass per hour. A fL per fg is a litre per gram. */
export const PER_GRAM_HOUR_SQL = `(3600 * ${COLUMN.volume} / ${COLUMN.dryMass})`;

export const GLUCOSE = "GLC[p]";
export const OXYGEN = "OXYGEN-MOLECULE[p]";
