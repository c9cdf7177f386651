import { CellSummaryQuery, elementSql, mean, standardDeviation, type Dataset } from "@wc/analysis";
import type { FittedParameters } from "../../parameters.js";
import { COLUMN as C, GLUCOSE, OXYGEN } from "../columns.js";
import { ribosomesSql, rnapsSql } from "../machines.js";

/** A quantity over several cells. */
export interface Spread {
  mean: number;
  /** Over cells. */
  std: number;
}

/** What is usually quoted of a lineage. */
export const HEADLINES = [
  "doubling_time_min",
  "dry_mass_at_division_fg",
  "rna_per_protein",
  "glucose_uptake",
  "oxygen_uptake",
] as const;

/** What is usually quoted of a lineage. Uptakes are in mmol per g dry mass per hour. */
export type HeadlineQuantity = (typeof HEADLINES)[number];

export type Quantity =
  | HeadlineQuantity
  | `${"dry_mass" | "protein" | "rna" | "dna"}_fg`
  | `active_${"ribosome" | "rnap"}_fraction`
  | "origins"
  | "forks"
  | "ribosomes"
  | "ribosome_speed"
  | "rnaps"
  | "ppgpp";

export interface Physiology {
  overall: Record<Quantity, Spread>;
  /** The means of each generation, in which a drift would show. */
  byGeneration: Record<"generation" | "cells" | HeadlineQuantity, number>[];
}

export async function measurePhysiology(
  data: Dataset,
  parameters: FittedParameters,
): Promise<Physiology> {
  const cell = new CellSummaryQuery();
  const columns = summaries(cell, parameters, await data.labels(C.exchanges));
  const table = await data.query(cell.sql("FROM history", columns));
  const overall = Object.keys(columns).map((name) => {
    const values = table.numbers(name);
    return [name, { mean: mean(values), std: standardDeviation(values) }] as const;
  });
  const generations = table.numbers("generation");
  const byGeneration = [...new Set(generations.toSorted())].map((generation) => {
    const own = (values: Float64Array): Float64Array =>
      values.filter((_, i) => generations[i] === generation);
    const means = HEADLINES.map((name) => [name, mean(own(table.numbers(name)))] as const);
    return { generation, cells: own(generations).length, ...Object.fromEntries(means) };
  });
  return { overall: Object.fromEntries(overall), byGeneration } as Physiology;
}

/** Amounts per cell are averaged as in a growing culture, which is how they were measured. */
function summaries(
  cell: CellSummaryQuery,
  parameters: FittedParameters,
  exchanges: string[],
): Record<Quantity, string> {
  const [ribosomes, rnaps] = [ribosomesSql(parameters), rnapsSql(parameters)];
  const uptake = (id: string): string =>
    exchanges.includes(id)
      ? cell.mean(`-${elementSql(C.exchanges, exchanges.indexOf(id))}`)
      : "NULL";
  return {
    doubling_time_min: `${cell.duration} / 60`,
    dry_mass_at_division_fg: cell.last(C.dryMass),
    rna_per_protein: cell.mean(`${C.rnaMass} / ${C.proteinMass}`),
    glucose_uptake: uptake(GLUCOSE),
    oxygen_uptake: uptake(OXYGEN),
    dry_mass_fg: cell.cultureMean(C.dryMass),
    protein_fg: cell.cultureMean(C.proteinMass),
    rna_fg: cell.cultureMean(C.rnaMass),
    dna_fg: cell.cultureMean(C.dnaMass),
    origins: cell.cultureMean(C.origins),
    forks: cell.cultureMean(C.forks),
    ribosomes: cell.cultureMean(ribosomes.total),
    active_ribosome_fraction: cell.mean(`${ribosomes.active} / ${ribosomes.total}`),
    ribosome_speed: cell.mean(C.ribosomeSpeed),
    rnaps: cell.cultureMean(rnaps.total),
    active_rnap_fraction: cell.mean(`${rnaps.active} / ${rnaps.total}`),
    // From µM to pmol per µg of dry mass.
    ppgpp: cell.mean(`${C.ppgpp} * ${C.volume} / ${C.dryMass}`),
  };
}
