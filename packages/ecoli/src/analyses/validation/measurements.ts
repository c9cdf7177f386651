import { defineKind, field, InputError, mapValues } from "@wc/units";
import { finite, nonNegative, positive, text } from "../../knowledge-base/reading/cells.js";
import { type KnowledgeBaseFiles, pathShown } from "../../knowledge-base/files.js";
import { Problems } from "../../knowledge-base/problems.js";
import { column, readTable, table, type Column } from "../../knowledge-base/reading/table.js";

/** Schmidt's column for each condition that has one. */
export const SCHMIDT_COLUMNS = { basal: "Glucose", acetate: "Acetate", succinate: "Succinate" };

/** The columns that are read of the table of composition by growth rate, with their units. */
const COMPOSITION_UNITS = {
  doubling_time: "min",
  mass_per_cell: "ug",
  protein_per_cell_ug: "ug",
  RNA_per_cell_ug: "ug",
  DNA_per_cell_ug: "ug",
  origins_per_cell: undefined,
  replication_forks_per_cell: undefined,
  ribosomes_per_cell: undefined,
  fraction_active_ribosome: undefined,
  peptide_elongation_rate: "aa/s",
  RNAP_per_cell: undefined,
  RNAP_active_fraction: undefined,
  ppGpp_concn_per_mass: "pmol/ug",
};

/** The average cell at one growth rate. Times are in min, masses in µg, speeds in aa/s, and ppGpp in pmol/µg. */
export type MeasuredComposition = Record<keyof typeof COMPOSITION_UNITS, number>;

/** Published measurements. None is an input to the fit. */
export interface Measurements {
  /** Schmidt et al. 2016: copies per cell, by condition. */
  proteome: { geneId: string; symbol: string; counts: Record<string, number> }[];
  /** Toya et al. 2010, by base reaction id. */
  fluxes: { reaction: string; flux: number; deviation: number }[];
  /** Bremer and Dennis 2008: a row for each growth rate. */
  composition: MeasuredComposition[];
}

const FLUX_UNIT = "mmol/g/h";

/** The measurements as one portable file, which can stand in for their folder. */
export const VALIDATION_DATA = defineKind<Measurements>({
  name: "validation-data",
  version: 1,
  schema: {
    proteome: field.list({
      geneId: field.string,
      symbol: field.string,
      counts: field.record(field.number.in("count")),
    }),
    fluxes: field.list({
      reaction: field.string,
      flux: field.number.in(FLUX_UNIT),
      deviation: field.number.in(FLUX_UNIT),
    }),
    composition: field.list(mapValues(COMPOSITION_UNITS, (unit) => field.number.in(unit ?? "1"))),
  },
});

const MEASUREMENT_TABLES = {
  proteome: table("schmidt2015_javier_table", {
    geneId: column("EcoCycID", text),
    symbol: column("GeneName", text),
    ...mapValues(SCHMIDT_COLUMNS, (heading): Column<number> => column(heading, nonNegative)),
  }),
  fluxes: table("toya_2010_central_carbon_fluxes", {
    reaction: column("reactionID", text),
    flux: column("flux", finite, FLUX_UNIT),
    deviation: column("flux standard deviation", nonNegative, FLUX_UNIT),
  }),
  composition: table(
    "macromolecular_growth_rate_modulation",
    mapValues(COMPOSITION_UNITS, (unit, heading) => column(heading, positive, unit)),
  ),
};

/** Reads vEcoli's validation tables. A fault is reported with its file, line and column. */
export function parseMeasurements(files: KnowledgeBaseFiles): Measurements {
  const problems = new Problems();
  const proteome = readTable(files, MEASUREMENT_TABLES.proteome, problems);
  const fluxes = readTable(files, MEASUREMENT_TABLES.fluxes, problems);
  const composition = readTable(files, MEASUREMENT_TABLES.composition, problems);
  if (problems.found.length > 0) throw problems.found[0];
  for (const [name, rows] of Object.entries({ proteome, fluxes, composition })) {
    if (rows.length > 0) continue;
    const file = pathShown(files, `${MEASUREMENT_TABLES[name as keyof Measurements].path}.tsv`);
    throw new InputError("This table has headings, but no measurements.", { file });
  }
  problems.announceAssumptions();
  return {
    proteome: proteome.map((row) => {
      const counts = mapValues(SCHMIDT_COLUMNS, (_, condition) => row[condition]);
      return { geneId: row.geneId, symbol: row.symbol, counts };
    }),
    fluxes: fluxes.map(({ reaction, flux, deviation }) => ({ reaction, flux, deviation })),
    composition: composition.map((row) => mapValues(COMPOSITION_UNITS, (_, name) => row[name])),
  };
}
