import { bareText, finite, fraction, nonNegative, positive, text } from "./cells.js";
import { type KnowledgeBaseFiles, pathShown } from "../files.js";
import { at, type Problems } from "../problems.js";
import { unitFactor, unitProblem } from "./table-units.js";
import { type Column, column, ifPresent, readTable, table } from "./table.js";

/** A table with one named number on each row. Each `heading` here is the name of a row. An absent one is NaN. */
export interface ScalarTable {
  path: string;
  rows: Record<string, Column<number>>;
}

export type ScalarsOf<T extends ScalarTable> = Record<keyof T["rows"], number>;

const constant = (name: string, unit: string): Column<number> =>
  ifPresent(column(name, positive, unit));

/** A knowledge base that lacks any of these runs without tRNA charging. */
export const CHARGING_PARAMETERS = {
  synthetaseKcat: constant("synthetase_charging_rate", "1/s"),
  synthetaseTrnaKm: constant("Km_synthetase_uncharged_trna", "mmol/L"),
  synthetaseAminoAcidKm: constant("Km_synthetase_amino_acid", "mmol/L"),
  chargedTrnaKd: constant("Kdissociation_charged_trna_ribosome", "mmol/L"),
  unchargedTrnaKd: constant("Kdissociation_uncharged_trna_ribosome", "mmol/L"),
  relAKd: constant("KD_RelA_ribosome", "mmol/L"),
  relAKcat: constant("k_RelA_ppGpp_synthesis", "1/s"),
  spoTSynthesis: constant("k_SpoT_ppGpp_synthesis", "1/s"),
  spoTHydrolysis: constant("k_SpoT_ppGpp_degradation", "L/mmol/s"),
  spoTKi: constant("KI_SpoT_ppGpp_degradation", "mmol/L"),
};

export const PARAMETERS = {
  path: "parameters",
  rows: {
    density: column("cell_density", positive, "g/L"),
    gtpPerPeptideBond: column("gtp_per_translation", nonNegative),
    growthMaintenance: column("growth_associated_maintenance", nonNegative, "mmol/g"),
    nonGrowthMaintenance: column("non_growth_associated_maintenance", nonNegative, "mmol/g/h"),
    maxRibosomeSpeed: column("ribosome_elongation_rate_basal", positive, "aa/s"),
    rrnaTranscriptionSpeed: column("RNAP_elongation_rate_for_stable_RNA", positive, "nt/s"),
    secretionCost: column("secretion_penalty_coeff", nonNegative, "L/g"),
    pyrophosphate: column("ppi_concentration", positive, "mmol/L"),
    pH: column("pH", positive),
    dPeriod: column("d_period", positive, "min"),
    forkSpeed: column("replisome_elongation_rate", positive, "nt/s"),
    stableRnaHalfLife: column("stable_RNA_half_life", positive, "min"),
    exonucleaseKcat: constant("kcat_exoRNase", "1/s"),
    ...CHARGING_PARAMETERS,
  },
};

export const MASS_PARAMETERS = {
  path: "mass_parameters",
  rows: {
    averageAge: column("avg_cell_cell_cycle_progress", fraction),
    waterFraction: column("cell_water_mass_fraction", fraction),
    rrna23SShare: column("_rrna23s_mass_sub_fraction", fraction),
    rrna16SShare: column("_rrna16s_mass_sub_fraction", fraction),
    rrna5SShare: column("_rrna5s_mass_sub_fraction", fraction),
    trnaShare: column("_trna_mass_sub_fraction", fraction),
    mrnaShare: column("_mrna_mass_sub_fraction", fraction),
  },
};

export const NEW_GENE_BASELINES = {
  path: "new_gene_data/new_gene_baseline_expression_parameters",
  rows: {
    synthesisProbability: column("new_gene_rna_synth_prob_baseline", positive),
    expression: column("new_gene_rna_expression_baseline", positive),
    promoterStrength: column("new_gene_reg_basal_prob_baseline", positive),
  },
};

const COLUMNS = {
  id: column("name", text),
  value: column("value", finite),
  unit: ifPresent(column("units", bareText)),
};

export function readScalars<T extends ScalarTable>(
  files: KnowledgeBaseFiles,
  { path, rows: wanted }: T,
  problems: Problems,
): ScalarsOf<T> {
  const before = problems.found.length;
  const rows = problems.byId(readTable(files, table(path, COLUMNS), problems), "name");
  const unreadable = rows.size === 0 && problems.found.length > before;
  const values: Record<string, number> = {};
  for (const [field, { heading, cell, unit, mayBeAbsent }] of Object.entries(wanted)) {
    const row = rows.get(heading);
    values[field] = NaN;
    if (!row) {
      const place = { file: pathShown(files, `${path}.tsv`), column: "name" };
      if (!unreadable && !mayBeAbsent)
        problems.unknown(heading, "this table, which needs that row", [], place);
    } else if (cell.read(row.value, "") === undefined) {
      problems.report(`Expected ${cell.expected}, but found ${row.value}.`, at(row, "value"));
    } else {
      const factor = row.unit ? unitFactor(row.unit, unit) : 1;
      if (factor !== undefined) values[field] = row.value * factor;
      else problems.report(unitProblem(row.unit, unit), at(row, "units"));
    }
  }
  return values as ScalarsOf<T>;
}
